"""Looking words up: the public face."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property
from os import PathLike
from typing import Literal

from lxml import etree

from mofdem.base import limits
from mofdem.base.collation import bare
from mofdem.base.errors import EntryError
from mofdem.base.findings import Report, discard
from mofdem.base.progress import Progress, silent
from mofdem.base.source import StrPath
from mofdem.base.spellings import SUGGESTIONS
from mofdem.base.text import tidy
from mofdem.dictionary.lookup.entries import open_entries
from mofdem.dictionary.lookup.expressions import Expressions, words_of
from mofdem.dictionary.lookup.index import Owner, WordIndex
from mofdem.dictionary.lookup.language import likeliest_pack
from mofdem.language.language import Language
from mofdem.morphology.lookup.class_choice import Grammar
from mofdem.morphology.lookup.finder import Analysis, Finder

MatchKind = Literal["exact", "inflection", "spelling", "derivation"]


@dataclass(frozen=True, slots=True)
class Match:
    """An entry that a form leads to. `word` is the spelling or the expression of it that matched.

    `how` says in words how the form comes from `word`, and `codes` are those of an inflected form.
    """

    headword: str
    word: str
    kind: MatchKind
    how: str
    pos: str | None
    codes: tuple[str, ...]
    definitions: tuple[str, ...]
    file: str = field(compare=False)
    _owner: Owner = field(compare=False, repr=False)

    @property
    def xml(self) -> str:
        """The whole Entry."""
        return etree.tostring(self._owner.entry(), encoding="unicode", with_tail=False)


@dataclass(frozen=True, slots=True)
class Lookup:
    """`suggestions` are headwords spelt like the query. There are none if a match is certain."""

    query: str
    matches: tuple[Match, ...]
    suggestions: tuple[str, ...]


class Dictionary:
    """One or more dictionaries, thesauri or stores. The pack `lang` is by default told by their content."""

    def __init__(
        self,
        sources: StrPath | Sequence[StrPath],
        lang: StrPath | None = None,
        *,
        encoding: str | None = None,
        report: Report = discard,
        progress: Progress = silent,
    ) -> None:
        paths = [sources] if isinstance(sources, str | PathLike) else sources
        self._entries = entries = list(open_entries(paths, encoding, report, progress))
        self._lang = lang or likeliest_pack(entries)
        self._language = language = Language(self._lang, report)
        self._index = WordIndex(entries, language.pack.spelling, language.labels)
        self._finder = Finder(language.choice, language.rules, self._index.keys, self._grammar)
        self._codes_in_words = cache(language.in_words)

    def lookup(self, word: str) -> Lookup:
        """Exact matches, inflections, and other capitals or accents. Derivations come only if those fail."""
        query = tidy(word)
        if not query or len(query) > limits.PHRASE_LENGTH:
            return Lookup(query, (), ())
        key = self._language.pack.spelling.fold(query)
        exact = sorted(self._index.owners(key), key=lambda owner: owner.word != query)
        matches = [_match(owner, "exact" if owner.word == query else "spelling") for owner in exact]
        analyses = self._analyses(key)
        matches += self._matches(
            [a for a in analyses if not (exact and (a.cost or a.lemma == key))], "inflection"
        )
        matches += [] if exact else self._expressions(key)
        is_certain = (
            bool(exact) or any(not analysis.cost for analysis in analyses) or (bool(matches) and not analyses)
        )
        if exact or not is_certain or key == bare(key):
            alike = [other for other in self._index.spellings.alike(key) if other != key]
            found = [_match(owner, "spelling") for other in alike for owner in self._index.owners(other)]
            matches = matches + found if is_certain else found + matches
        matches = matches or self._last_resorts(key)
        return Lookup(
            query, _distinct(matches), () if is_certain else self._suggestions(key, far=not matches)
        )

    def forms(self, headword: str) -> dict[str, list[tuple[str, str]]]:
        """For each part of speech of a headword or expression, its forms with their codes."""
        key = self._language.pack.spelling.fold(headword := tidy(headword))
        if key not in self._index.keys:
            raise EntryError("unknown-word", f'"{headword}" is not a headword')
        known = self._index.grammar(key)
        return self._language.paradigms(headword, [g for g in known if g.pos] if known else None)

    def describe(self, code: str) -> str:
        """The code of a form in words, such as "feminine plural"."""
        return self._codes_in_words((code,))

    def _forget_beyond(self, words: int) -> None:
        """The caches are sized for a batch. A process that lives for days keeps them smaller."""
        for cached in (self._index.owners, self._finder._likely):
            if cached.cache_info().currsize > words:
                cached.cache_clear()

    def _grammar(self, key: str) -> list[Grammar]:
        return self._index.grammar(key) or [Grammar(pos) for pos in self._language.choice.by_pos]

    def _analyses(self, key: str) -> list[Analysis]:
        *before, last = key.split(" ")
        if len(last) > limits.WORD_LENGTH:
            return []
        if not before:
            return self._finder.inflections(key)
        hosts = {clitics.pos for clitics in self._language.rules.clitics if clitics.before.issuperset(before)}
        return [
            analysis
            for analysis in (self._finder.inflections(last) if hosts else ())
            if analysis.pos in hosts
        ]

    def _expressions(self, key: str) -> list[Match]:
        words = [] if key.isalpha() else words_of(key)
        if not 1 < len(words) <= limits.PHRASE_WORDS or max(map(len, words)) > limits.WORD_LENGTH:
            return []
        return [
            _match(owner, "inflection", ", ".join([owner.word, *(f"{a} for {b}" for a, b in changes)]))
            for found, changes in self._expression_index.matching(words)
            for owner in self._index.owners(found)
        ]

    def _last_resorts(self, key: str) -> list[Match]:
        if len(key) > limits.WORD_LENGTH or " " in key:
            return []
        derived = self._matches(self._finder.derivations(key), "derivation")
        return derived or self._matches(self._finder.misaccented(key), "spelling")

    def _matches(self, analyses: Iterable[Analysis], kind: MatchKind) -> list[Match]:
        return [
            _match(owner, kind, self._how(owner.word, analysis), analysis)
            for analysis in analyses
            for owner in self._index.owners(analysis.lemma)
            if not owner.grammar or any(grammar.pos == analysis.pos for grammar in owner.grammar)
        ]

    def _how(self, word: str, analysis: Analysis) -> str:
        affixed = [
            *(f"{prefix}-" for prefix in analysis.prefixes),
            word,
            *(f"-{text}" for text, _ in analysis.suffixes),
        ]
        names = [name for _, name in analysis.suffixes] or [self._codes_in_words(analysis.codes)]
        clitics = " ".join(f"+ {clitic}" for clitic in analysis.clitics)
        return ", ".join(filter(None, [" + ".join(affixed), *names, clitics]))

    def _suggestions(self, key: str, far: bool) -> tuple[str, ...]:
        near = [
            owner.word
            for other in self._index.spellings.nearest(key, far)
            for owner in self._index.owners(other)
        ]
        return tuple(dict.fromkeys(near))[:SUGGESTIONS]

    @cached_property
    def _expression_index(self) -> Expressions:
        return Expressions(self._index.keys, self._finder.kin)


def _distinct(matches: Iterable[Match]) -> tuple[Match, ...]:
    """The first way to each entry or expression."""
    first: dict[object, Match] = {}
    for match in matches:
        owner = match._owner
        first.setdefault(
            (owner.entries, owner.record, owner.place, owner.is_expression and owner.word), match
        )
    return tuple(first.values())


def _match(owner: Owner, kind: MatchKind, how: str = "", analysis: Analysis | None = None) -> Match:
    pos = analysis.pos if analysis else next((grammar.pos for grammar in owner.grammar), "")
    codes = tuple(filter(None, analysis.codes)) if analysis and not analysis.suffixes else ()
    return Match(
        owner.headword,
        owner.word,
        kind,
        how or owner.word,
        pos or None,
        codes,
        owner.definitions,
        owner.entries.name,
        owner,
    )
