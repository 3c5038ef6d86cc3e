"""Analysing a form against a dictionary's own headwords."""

from collections.abc import Callable, Container, Iterator, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from mofdem.morphology.lookup.affixes import Clitics, LookupRules
from mofdem.morphology.lookup.backwards import Backwards
from mofdem.morphology.lookup.class_choice import ClassChoice, Grammar
from mofdem.morphology.word_class import WordClass

_MOST_AFFIXES = 3
_SHORTEST_BASE = 2


class Analysis(NamedTuple):
    """`cost` counts what is doubtful: an unlikely class, a misplaced accent, a rare suffix.

    `suffixes` are pairs of a suffix and its name.
    """

    lemma: str
    pos: str
    codes: tuple[str, ...]
    cost: int = 0
    clitics: tuple[str, ...] = ()
    prefixes: tuple[str, ...] = ()
    suffixes: tuple[tuple[str, str], ...] = ()


class _Need(NamedTuple):
    """What the affixes taken off so far ask of the rest. None allows any part of speech."""

    pos: frozenset[str] | None = None
    letters: frozenset[str] = frozenset()
    outermost: bool = True


class Finder:
    """`grammar` tells the parts of speech of each of the `lemmas`, which are folded, like all words here."""

    def __init__(
        self,
        choice: ClassChoice,
        rules: LookupRules,
        lemmas: Container[str],
        grammar: Callable[[str], Sequence[Grammar]],
    ) -> None:
        self._choice, self._rules, self._lemmas, self._grammar = choice, rules, lemmas, grammar
        self._classes = [word_class for found in choice.by_pos.values() for word_class in found]
        self._backwards = Backwards(self._classes, choice.examples)
        self._hosts = cache(self._make_hosts)
        self._likely = lru_cache(maxsize=1 << 17)(self._find_likely)

    def inflections(self, word: str) -> list[Analysis]:
        """The least doubtful ways in which `word` is a form, perhaps with clitics."""
        found = self._forms(word, self._backwards)
        return _cheapest([*found, *self._with_clitics(word, min([a.cost for a in found], default=1))])

    def derivations(self, word: str) -> list[Analysis]:
        """The least doubtful of the analyses with the fewest affixes."""
        for affixes in range(1, _MOST_AFFIXES + 1):
            if found := _cheapest(list(self._derived(word, _Need(), affixes))):
                return found
        return []

    def misaccented(self, word: str) -> list[Analysis]:
        spellings = dict.fromkeys([self._rules.accents.plain(word), *self._rules.accents.marked(word)])
        return _cheapest([found for other in spellings if other != word for found in self.inflections(other)])

    def kin(self, word: str) -> set[str]:
        """The forms of whatever `word` may be a form of, whether or not that is a headword."""
        forms = {word}
        hosts = [host for clitics in self._rules.clitics for host, *_ in self._host_spellings(word, clitics)]
        for form in {word, *hosts}:
            for lemma in self._backwards.lemmas(form):
                for pos in self._choice.by_pos:
                    for word_class in self._choice.listed(lemma, pos) or self._choice.possible(lemma, pos):
                        if word_class.codes(lemma, form):
                            forms.update(filter(None, word_class.forms(lemma)))
        return forms

    def _forms(self, word: str, backwards: Backwards) -> list[Analysis]:
        lemmas = sorted(filter(self._lemmas.__contains__, backwards.lemmas(word)))
        tries = [(lemma, pos, likely) for lemma in lemmas for pos, likely in self._likely(lemma)]
        possible = self._choice.possible
        return [
            Analysis(lemma, pos, codes)
            for lemma, pos, likely in tries
            if (codes := _codes(likely, lemma, word))
        ] or [
            Analysis(lemma, pos, codes, cost=1)
            for lemma, pos, _ in tries
            if (codes := _codes(possible(lemma, pos), lemma, word))
        ]

    def _find_likely(self, lemma: str) -> list[tuple[str, list[WordClass]]]:
        return [(grammar.pos, self._choice.likely(lemma, grammar)) for grammar in self._grammar(lemma)]

    def _with_clitics(self, word: str, most_cost: int = 1) -> Iterator[Analysis]:
        for number, clitics in enumerate(self._rules.clitics):
            for host, taken, cost in self._host_spellings(word, clitics):
                for found in self._forms(host, self._hosts(number)) if cost <= most_cost else ():
                    codes = tuple(code for code in found.codes if not clitics.hosts.isdisjoint(code))
                    if codes and found.pos == clitics.pos:
                        yield Analysis(found.lemma, found.pos, codes, found.cost + cost, taken)

    def _host_spellings(self, word: str, clitics: Clitics) -> Iterator[tuple[str, tuple[str, ...], int]]:
        accents = self._rules.accents
        for written, taken in clitics.splits(word):
            plain = accents.plain(written)
            cost = int(plain == written and not (len(taken) == 1 and clitics.short(written)))
            # A short host may have lost its mark to the clitic, as a long one may have gained one.
            spellings = (
                [written, plain] if plain != written else [written, *accents.marked(written)[: 1 - cost]]
            )
            for spelling in spellings:
                yield from ((host, taken, cost) for host in clitics.restored(spelling, taken[0]))

    def _make_hosts(self, number: int) -> Backwards:
        clitics = self._rules.clitics[number]
        classes = self._choice.by_pos.get(clitics.pos, ())
        return Backwards(classes, self._choice.examples, lambda _, code: not clitics.hosts.isdisjoint(code))

    def _derived(self, word: str, need: _Need, affixes: int) -> Iterator[Analysis]:
        """The analyses with exactly so many affixes."""
        if len(word) < _SHORTEST_BASE:
            return
        if not affixes:
            yield from self._bases(word, need)
            return
        for text, prefix in self._rules.prefixes_of(word) if need.outermost else ():
            inner = need._replace(pos=prefix.pos if need.pos is None else need.pos & prefix.pos)
            for base in prefix.bases(text, word[len(text) :]):
                for found in self._derived(base, inner, affixes - 1):
                    yield found._replace(prefixes=(text, *found.prefixes))
        for text, suffix in self._rules.suffixes_of(word):
            pos = suffix.pos if need.pos is None else need.pos & suffix.pos
            for base in suffix.bases(word.removesuffix(text)) if pos else ():
                for spelling in dict.fromkeys([base, *self._rules.accents.marked(base)[:4]]):
                    for found in self._derived(spelling, _Need(pos, suffix.letters, False), affixes - 1):
                        suffixes = (*found.suffixes, (text, suffix.name))
                        yield found._replace(suffixes=suffixes, cost=found.cost + suffix.cost)

    def _bases(self, word: str, need: _Need) -> Iterator[Analysis]:
        for found in [
            *self._forms(word, self._backwards),
            *(self._with_clitics(word) if need.outermost else ()),
        ]:
            codes = tuple(code for code in found.codes if not code or need.letters <= set(code))
            if codes and (need.pos is None or found.pos in need.pos):
                yield found._replace(codes=codes)


def _codes(classes: Sequence[WordClass], lemma: str, word: str) -> tuple[str, ...]:
    for word_class in classes:
        if codes := word_class.codes(lemma, word):
            return tuple(dict.fromkeys(codes))
    return ()


def _cheapest(found: list[Analysis]) -> list[Analysis]:
    least = min([analysis.cost for analysis in found], default=0)
    return [analysis for analysis in dict.fromkeys(found) if analysis.cost == least]
