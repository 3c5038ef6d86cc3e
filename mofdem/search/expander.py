"""Expanding queries: the public face."""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache, partial
from os import PathLike

from mofdem.base import limits
from mofdem.base.errors import EntryError
from mofdem.base.findings import Finding, Report, discard
from mofdem.base.source import StrPath
from mofdem.base.text import tidy
from mofdem.compounds.engine import Engine
from mofdem.compounds.pack.files import DEFAULT_PACK, built_in_packs
from mofdem.formats.concepts.model import language_tag
from mofdem.search.forms import Forms
from mofdem.search.lemmas import Lemma, Lemmas, Wanted
from mofdem.search.resources import Resources
from mofdem.search.syntax import Operation, Words, joined, leaves, mapped, parse
from mofdem.search.terms import Alternatives, Expansion, Meaning, Term, Tree

_RESPELT_WEIGHT = 0.9
_LONGEST_KNOWN = 6
_SAME_POS = ("synonym", "antonym", "translation")
_UNINFLECTED = "-"


@dataclass(frozen=True)
class _Spread:
    """How a lemma becomes terms."""

    inflection: bool
    scripts: bool
    spellings: Sequence[str]
    threshold: float


@dataclass
class _Found:
    """The terms of one word or phrase of a query, by language and by their text in small letters."""

    text: str
    terms: dict[str, dict[str, Term]] = field(default_factory=dict)
    meanings: list[Meaning] = field(default_factory=list)
    is_cut: bool = False


class Expander:
    """Expands with the pack `lang` and `sources`: dictionaries, thesauri, wordnets, names or stores.

    `words` are lexicons, as for `Inflector`.
    """

    def __init__(
        self,
        lang: StrPath = DEFAULT_PACK,
        sources: StrPath | Sequence[StrPath] = (),
        *,
        words: StrPath | Sequence[StrPath] = (),
        encoding: str | None = None,
        report: Report = discard,
    ) -> None:
        self._report = report
        self._forms = Forms(Engine(lang, words, None, encoding, report))
        self._lang = language_tag(self._forms.pack.name)
        paths = [sources] if isinstance(sources, str | PathLike) else sources
        self._lemmas = Lemmas(Resources(paths, self._forms.pack.spelling, encoding, report), self._lang)
        self._has_sources = bool(paths)
        self._foreign_forms = cache(lambda tag: Forms(Engine(tag)) if tag in built_in_packs() else None)

    def expand(
        self,
        query: str,
        *,
        inflection: bool = True,
        scripts: bool = True,
        spellings: Sequence[str] = (),
        synonyms: bool = True,
        aliases: bool = True,
        relations: Sequence[str] = (),
        depth: int = 1,
        meanings: Collection[str] = (),
        threshold: float = 0,
        translate: Sequence[str] = (),
        keywords: bool = False,
        literal: bool = False,
    ) -> Expansion:
        """The options are those of the command. A `literal` query is one term, with no operators.

        Raises `MofdemError` for a query that is empty or unbalanced.
        """
        query = tidy(query)
        if len(query) > limits.PHRASE_LENGTH:
            raise EntryError("limit", f"the query is longer than {limits.PHRASE_LENGTH:,} characters")
        for name in spellings:
            self._forms.spelling_named(name)
        self._lemmas.check_relations(relations)
        others = [tag for tag in dict.fromkeys(map(language_tag, translate)) if tag != self._lang]
        wanted = Wanted(synonyms, aliases, relations, depth, meanings, others)
        find = cache(
            partial(self._find, wanted=wanted, spread=_Spread(inflection, scripts, spellings, threshold))
        )
        parsed = Words(query, quoted=True) if literal and query else parse(query)
        parts: Operation[str] | str = mapped(
            parsed, lambda words: joined("AND", [*self._segments(words, keywords)])
        )
        found = list(map(find, dict.fromkeys(leaves(parts))))
        trees = {tag if tag else self._lang: self._tree(parts, found, tag) for tag in ["", *others]}
        terms = {
            tag: tuple(dict.fromkeys(t for leaf in leaves(tree) for t in leaf.terms))
            for tag, tree in trees.items()
        }
        choices = tuple(dict.fromkeys(choice for one in found for choice in one.meanings))
        if any(one.is_cut for one in found):
            message = f"{query} has more than {limits.TERMS:,} terms, and only the heaviest are kept"
            self._report(Finding("query", 0, "warning", "limit", message))
        if meanings and not any(choice.id in meanings for choice in choices):
            known = ", ".join(dict.fromkeys(choice.id for choice in choices)) or "none"
            self._report(
                Finding("query", 0, "warning", "unknown-meaning", f"{query} has other meanings: {known}")
            )
        return Expansion(query, terms.pop(self._lang), terms, choices, trees)

    def _segments(self, words: Words, keywords: bool) -> Iterator[str]:
        """The longest terms that the sources know. A run with none is a phrase if the pack can inflect it."""
        parts = words.text.split(" ")
        if words.quoted or keywords:
            yield from [words.text] if words.quoted else parts
            return
        segments, start = [], 0
        while start < len(parts):
            spans = (
                " ".join(parts[start:end])
                for end in range(min(len(parts), start + _LONGEST_KNOWN), start + 1, -1)
            )
            segments.append(next(filter(self._is_known, spans), parts[start]))
            start += segments[-1].count(" ") + 1
        yield from [words.text] if segments == parts and self._forms.is_phrase(words.text) else segments

    def _is_known(self, text: str) -> bool:
        return self._has_sources and self._lemmas.knows(
            [s for lemma in self._forms.possible_lemmas(text) for s in self._forms.scripts(lemma)]
        )

    def _find(self, text: str, wanted: Wanted, spread: _Spread) -> _Found:
        found, forms = _Found(text), self._forms
        own: list[tuple[str, str, float]] = []
        others: list[Lemma] = []
        # The sources tell which lemma is meant, if they know any.
        for candidate in forms.possible_lemmas(text) if self._has_sources else ():
            if items := list(
                self._lemmas.of(list(dict.fromkeys([candidate, *forms.scripts(candidate)])), wanted)
            ):
                pos = forms.part_of_speech(candidate)
                own = [(candidate, pos, 1.0)]
                found.meanings = [item for item in items if isinstance(item, Meaning)]
                # A dictionary's synonyms and translations are of the word's own part of speech.
                others = [
                    i._replace(pos=i.pos or pos * (i.origin in _SAME_POS))
                    for i in items
                    if isinstance(i, Lemma)
                ]
                break
        lemmas = [Lemma(text, 1, "query", pos=_UNINFLECTED)]
        for candidate, pos, weight in own or forms.likely_lemmas(text):
            lemmas.append(Lemma(candidate, weight, "query" if candidate == text else "inflection", pos=pos))
        lemmas += others
        for lemma in sorted(lemmas, key=lambda lemma: -lemma.weight):
            terms = found.terms.setdefault(lemma.lang, {})
            if len(terms) > limits.TERMS:
                found.is_cut = True
            elif lemma.weight >= spread.threshold and (spread.inflection or lemma.origin != "inflection"):
                for term in self._terms(lemma, spread):
                    known = terms.get(key := term.text.casefold())
                    if term.weight >= spread.threshold and (known is None or known.weight < term.weight):
                        terms[key] = term
        return found

    def _terms(self, lemma: Lemma, spread: _Spread) -> Iterator[Term]:
        forms = self._foreign_forms(lemma.lang) if lemma.lang else self._forms
        inflected = forms.of(lemma.text, lemma.pos) if forms and spread.inflection else {lemma.text: 1.0}
        found = [
            (form, lemma.weight * weight, [lemma.origin, *["inflection"] * (form != lemma.text)])
            for form, weight in inflected.items()
        ]
        written = list(found)
        for form, weight, origins in found if forms else ():
            assert forms
            written += [
                (other, weight, [*origins, "script"]) for other in forms.scripts(form) if spread.scripts
            ]
            written += [
                (forms.spelt(form, name), weight * _RESPELT_WEIGHT, [*origins, name])
                for name in spread.spellings
                if not lemma.lang
            ]
        for form, weight, origins in written:
            origin = "+".join(dict.fromkeys(name for name in origins if name != "query")) or "query"
            yield Term(form, max(round(float(weight), 3), 0.001), origin, lemma.text, lemma.meaning)

    def _tree(self, parts: Operation[str] | str, found: Iterable[_Found], lang: str) -> Tree:
        """The query in one language, with no more terms than the limit. Each part keeps its first."""
        ranked = [
            (one, sorted(one.terms.get(lang, {}).values(), key=lambda term: -term.weight)) for one in found
        ]
        places = [
            (place > 0, -term.weight, place, one.text)
            for one, terms in ranked
            for place, term in enumerate(terms)
        ]
        kept = Counter(text for *_, text in sorted(places)[: limits.TERMS])
        for one, terms in ranked:
            one.is_cut |= kept[one.text] < len(terms)
        leaf = {one.text: Alternatives(one.text, tuple(terms[: kept[one.text]])) for one, terms in ranked}
        return mapped(parts, leaf.__getitem__)
