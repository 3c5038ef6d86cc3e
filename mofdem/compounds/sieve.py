"""Ruling out most alternatives of a strategy at once. A set of them is an integer, with a bit for each."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

from mofdem.compounds.matcher import Matcher
from mofdem.compounds.rules import WordTest
from mofdem.morphology.reading import Reading
from mofdem.morphology.tagset import Tagset


class Sieve:
    """The tests on the word at one position, as far as they do not depend on the other words."""

    def __init__(self, matchers: Sequence[Matcher], index: int, tagset: Tagset) -> None:
        self._tagset = tagset
        self._untested = self._any_lemma = 0
        self._by_lemma: dict[str, int] = {}
        self._tests: defaultdict[WordTest, int] = defaultdict(int)
        for number, matcher in enumerate(matchers):
            bit = 1 << number
            if (test := dict(matcher.examined).get(index)) is None:
                self._untested |= bit
                continue
            self._tests[replace(test, lemmas=frozenset(), shapes=frozenset(), after=frozenset())] |= bit
            self._any_lemma |= 0 if test.lemmas else bit
            for lemma in test.lemmas:
                self._by_lemma[lemma] = self._by_lemma.get(lemma, 0) | bit
        self._of_code = lru_cache(maxsize=8192)(self._test_code)
        self._of_codes = lru_cache(maxsize=8192)(self._test_codes)

    def passing(self, readings: Sequence[Reading]) -> int:
        """The alternatives that admit one of the readings here."""
        bits = self._untested
        for lemma, word_class, markers, codes, _, _ in readings:
            of_lemma = self._any_lemma | self._by_lemma.get(lemma, 0)
            bits |= self._of_codes(word_class.pos, markers, codes) & of_lemma
        return bits

    def _test_codes(self, pos: str, markers: tuple[str, ...], codes: tuple[str, ...]) -> int:
        bits = 0
        for code in codes:
            bits |= self._of_code(pos, markers, code)
        return bits

    def _test_code(self, pos: str, markers: tuple[str, ...], code: str) -> int:
        letters = set(self._tagset.expanded(code))
        return sum(
            bits
            for test, bits in self._tests.items()
            if (not test.pos or pos in test.pos)
            and test.markers.issubset(markers)
            and test.banned_markers.isdisjoint(markers)
            and letters.issuperset(test.letters)
            and all(e.variable or not letters.isdisjoint(e.letters) for e in test.equations)
        )
