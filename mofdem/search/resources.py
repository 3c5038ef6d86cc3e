"""The dictionaries, wordnets and lists of names that a query is expanded with."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from mofdem.base.errors import InputError
from mofdem.base.findings import Report, discard
from mofdem.base.progress import silent
from mofdem.base.source import Source, StrPath
from mofdem.dictionary.model import ANNOTATIONS, XML_LANG, tag, word_of
from mofdem.dictionary.sources import DICTIONARY_KINDS
from mofdem.formats.concepts.model import language_tag
from mofdem.formats.concepts.read import concept_kind, read_concepts
from mofdem.morphology.spelling import Spelling
from mofdem.storage.concepts import ConceptShelf
from mofdem.storage.documents import stored

if TYPE_CHECKING:
    from mofdem.dictionary.lookup.entries import Entries
    from mofdem.dictionary.lookup.index import WordIndex
    from mofdem.dictionary.thesaurus import Thesaurus


class Translation(NamedTuple):
    meaning: str
    word: str
    lang: str


def _thesaurus(path: StrPath, encoding: str | None, report: Report) -> "Thesaurus":
    # numpy is slow to import, and wordnets do without it.
    from mofdem.dictionary.thesaurus import Thesaurus

    return Thesaurus(path, encoding=encoding, report=report)


class Resources:
    def __init__(
        self, paths: Sequence[StrPath], spelling: Spelling, encoding: str | None, report: Report
    ) -> None:
        self._spelling, self._encoding = spelling, encoding
        self.shelves: list[ConceptShelf] = []
        self._with_articles: list[StrPath] = []
        self.thesauri: list[Thesaurus] = []
        for path in paths:
            documents = stored(path, (*DICTIONARY_KINDS, "wordnet", "names"))
            self.shelves += [
                ConceptShelf(d.database, d.id, d.kind)
                for d in documents or ()
                if d.kind not in DICTIONARY_KINDS
            ]
            if documents is None and (kind := concept_kind(source := Source(path))):
                self.shelves.append(
                    ConceptShelf.in_memory(source.name, read_concepts(source, encoding, report, silent), kind)
                )
            elif documents is None or any(document.kind in DICTIONARY_KINDS for document in documents):
                self.thesauri.append(_thesaurus(path, encoding, report))
                self._with_articles.append(path)

    def translations(self, word: str) -> Iterator[Translation]:
        """Those that bilingual dictionaries give."""
        for owner in self._articles.owners(self._spelling.fold(word)) if self._with_articles else ():
            for meaning in owner.entry().iter(
                tag("MeaningsExpression" if owner.is_expression else "Meaning")
            ):
                holder = meaning.getparent()
                assert holder is not None
                if owner.is_expression and owner.word not in map(word_of, holder.iter(tag("Phrase"))):
                    continue
                article = "".join(a.get("NArticle", "") for a in meaning.iterancestors(tag("Article")))
                number = f"{article.strip()}.{meaning.get('NMeaning', '').strip()}"
                for found in meaning.iterchildren(f"{{{ANNOTATIONS}}}translation"):
                    yield Translation(number, word_of(found), language_tag(found.get(XML_LANG, "")))

    @cached_property
    def _articles(self) -> "WordIndex":
        from mofdem.dictionary.lookup.entries import open_entries
        from mofdem.dictionary.lookup.index import WordIndex

        def of(path: StrPath) -> Iterable["Entries"]:
            try:
                return list(open_entries([path], self._encoding, discard, silent))
            except InputError:
                return []  # a compiled lexicon has no articles, and other faults have been raised already

        return WordIndex(
            [entries for path in self._with_articles for entries in of(path)], self._spelling, {}
        )
