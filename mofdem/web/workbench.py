"""The sources of one server, and the library objects that answer from them."""

import os
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from typing import Annotated, TypeVar, cast

from fastapi import Depends, Request

from mofdem import Corpus, Dictionary, Expander, Inflector, Pronouncer, Thesaurus
from mofdem.base.findings import Report, discard
from mofdem.base.progress import Progress, silent
from mofdem.base.resources import EXAMPLES
from mofdem.compounds.pack.alphabets import alphabet_of
from mofdem.compounds.pack.files import DEFAULT_PACK, built_in_packs
from mofdem.compounds.pack.parts import load_settings, part_sources
from mofdem.dictionary.lookup.language import translation_languages
from mofdem.dictionary.lookup.listing import Listing
from mofdem.web import limits
from mofdem.web.counts import Counts
from mofdem.web.examples import examples
from mofdem.web.isolation import Isolation
from mofdem.web.refusal import RefusalError
from mofdem.web.shared import Shared
from mofdem.web.sources import Served, SourceKind, served
from mofdem.web.uploads import Kept

Made = TypeVar("Made")

ARTICLES: tuple[SourceKind, ...] = ("dictionary",)
SYNONYMS: tuple[SourceKind, ...] = ("dictionary", "compiled")
QUERIED: tuple[SourceKind, ...] = ("dictionary", "dela", "xml")
TEXTS: tuple[SourceKind, ...] = ("text",)

_EXPANDING: tuple[SourceKind, ...] = ("dictionary", "compiled", "wordnet", "names")
_WANTED = {
    ARTICLES: "a MOFDEM or TEI dictionary, a thesaurus, or a store that holds one",
    SYNONYMS: "a dictionary, a thesaurus, a compiled lexicon, or a store that holds one",
    QUERIED: "a dictionary, a thesaurus, a DELA file, other XML, or a store that holds one",
    TEXTS: "text files, TMX files, a folder of them, or a store that holds them",
}
_REMEMBERED_WORDS = 5_000


class Workbench:
    """With no `paths`, it has the examples. Dictionaries are read at once, and all else on first use."""

    def __init__(
        self,
        paths: Sequence[str] = (),
        lang: str | None = None,
        *,
        words: Sequence[str] = (),
        encoding: str | None = None,
        report: Report = discard,
        progress: Progress = silent,
    ) -> None:
        self.examples = shipped = None if paths else examples()
        if shipped:
            paths = [str(EXAMPLES / name) for name in (*shipped.dictionaries, *shipped.others)]
        self.sources, self.encoding = served(paths, encoding), encoding
        self._words, self._log = list(words), report
        self._shared: dict[tuple[object, ...], Shared[object]] = {}
        self.isolation, self.kept = Isolation(limits.JOBS), Kept(limits.KEPT_UPLOADS)
        self.dictionary_lang: str | None = None
        self.translated_to: set[str] = set()
        if articles := [source.path for source in self.having(ARTICLES)]:
            own = None if shipped else lang
            self._open(Dictionary(articles, own, encoding=encoding, report=report, progress=progress))
        self.lang = lang or (shipped.lang if shipped else self.dictionary_lang or DEFAULT_PACK)
        load_settings(self.lang)  # a wrong name should stop the start, not each request
        self.packs = list(dict.fromkeys([self.lang, *built_in_packs()]))
        self.inflecting_packs = [p for p in self.packs if p == self.lang or part_sources(p, "Rules")]
        self.expanding = [
            source
            for source in self.sources
            if source.kind in _EXPANDING and not (shipped and source.name in shipped.dictionaries)
        ]

    def having(self, kinds: tuple[SourceKind, ...]) -> list[Served]:
        return [source for source in self.sources if source.kind in kinds]

    def chosen(self, kinds: tuple[SourceKind, ...], name: str | None = None) -> list[Served]:
        """The source with this name, or else all of these kinds. There is at least one."""
        if not (found := self.having(kinds)):
            raise RefusalError("no-source", f"start mofdem serve with {_WANTED[kinds]}", 404)
        if name and not any(source.name == name for source in found):
            names = ", ".join(source.name for source in found)
            raise RefusalError("unknown-source", f"{name} is none of the sources for this job: {names}", 404)
        return [source for source in found if not name or source.name == name]

    def pack(self, lang: str | None) -> str:
        """A request may name a built-in pack or the server's own, and never a folder."""
        if lang and lang not in self.packs:
            raise RefusalError("unknown-pack", f"there is no pack {lang}; use {', '.join(self.packs)}")
        return lang or self.lang

    @contextmanager
    def dictionary(self) -> Iterator[Dictionary]:
        self.chosen(ARTICLES)
        with self._dictionary.turn() as dictionary:
            dictionary._forget_beyond(_REMEMBERED_WORDS)
            yield dictionary

    def listing(self) -> Listing:
        self.chosen(ARTICLES)
        return self._listing

    def thesaurus(self, source: Served) -> Shared[Thesaurus]:
        return self._one(lambda _: Thesaurus(source.path, encoding=self.encoding), Thesaurus, source)

    def counts(self, source: Served) -> Shared[Counts]:
        return self._one(lambda _: Counts(source.path, self.encoding), Counts, source)

    def pronouncer(self, lang: str, variants: frozenset[str] = frozenset()) -> Shared[Pronouncer]:
        key = (Pronouncer, lang, variants)
        # Made at once, so that made-up variants are refused before they can pile up as keys.
        made = None if key in self._shared else Pronouncer(lang, variants=variants)
        return self._one(lambda _: made or Pronouncer(lang, variants=variants), *key)

    def inflector(self, lang: str) -> Shared[Inflector]:
        make = partial(Inflector, lang, words=self._words * (lang == self.lang), encoding=self.encoding)
        return self._one(lambda report: make(report=report), Inflector, lang)

    def expander(self) -> Shared[Expander]:
        paths = [source.path for source in self.expanding]
        make = partial(Expander, self.lang, paths, words=self._words, encoding=self.encoding)
        return self._one(lambda report: make(report=report), Expander)

    def corpus(self) -> Shared[Corpus]:
        paths = [source.path for source in self.chosen(TEXTS)]
        make = partial(Corpus, paths, lang=self.lang, encoding=self.encoding)
        return self._one(lambda report: make(report=report), Corpus)

    def _open(self, dictionary: Dictionary) -> None:
        self.dictionary_lang = os.fspath(dictionary._lang)
        pack = dictionary._language.pack
        self._listing = Listing(dictionary._entries, alphabet_of(self.dictionary_lang), pack.spelling)
        self.translated_to = translation_languages(dictionary._entries)
        self._dictionary = Shared(lambda _: dictionary, self._log)

    def _one(self, make: Callable[[Report], Made], *key: object) -> Shared[Made]:
        return cast(Shared[Made], self._shared.setdefault(key, Shared(make, self._log)))


async def _of_request(request: Request) -> Workbench:
    workbench: Workbench = request.app.state.workbench
    return workbench


Bench = Annotated[Workbench, Depends(_of_request)]
