"""Readings of an unknown word, from how many known lemmas of each class end like it."""

from collections.abc import Iterable
from functools import lru_cache
from operator import itemgetter
from typing import NamedTuple

from mofdem.morphology.reading import Reading
from mofdem.morphology.stem_index import StemIndex
from mofdem.morphology.word_class import WordClass

# A letter that an ending accounts for is one that need not occur by chance, at about these odds.
LETTER_ODDS = 9.0
_LEAST_SHARE = 0.0005
_MOST_READINGS = 12
# Stands for the unknown start of a lemma, so that no pattern takes an ending for a whole word.
_START = "\0" * 8


class Ending(NamedTuple):
    """So many `lemmas` of the class end in `text`, leaving out those that a longer ending covers."""

    text: str
    word_class: WordClass
    lemmas: float


class Guesser:
    def __init__(self, endings: Iterable[Ending]) -> None:
        self._index: StemIndex[Ending] = StemIndex()
        for ending in endings:
            self._index.add(_START + ending.text, ending.word_class, ending)
        # An edit that reaches past the ending cannot be undone from it.
        stems = self._index.stems.items()
        self._stems = {stem.removeprefix(_START): found for stem, found in stems if stem.startswith(_START)}
        self._longest = max(map(len, self._stems), default=0)
        self._by_suffix: dict[str, dict[str, list[Ending]]] = {}
        self._ranked = lru_cache(maxsize=4096)(self._rank)

    def readings(self, word: str) -> list[Reading]:
        """The likeliest readings, with weights that add up to 1."""
        # Letters before the longest match have no say, so words that end alike share their ranking.
        cut = len(word)
        for stem, suffix in self._index.splits(word):
            for place in range(max(0, len(stem) - self._longest), min(cut, len(stem) + 1)):
                if (tail := stem[place:]) in self._stems and suffix in self._endings(tail):
                    cut = place
                    break
        start = word[:cut]
        found: list[tuple[str, WordClass, tuple[str, ...], float]] = []
        least = total = 0.0
        for (end, word_class), weight in self._ranked(word[cut:]):
            if weight < least or len(found) == _MOST_READINGS:
                break
            lemma = start + end
            # The whole lemma may call for a change that its ending alone does not.
            if len(lemma) > 1 and word_class.may_guess(lemma) and (codes := word_class.codes(lemma, word)):
                found.append((lemma, word_class, codes, weight))
                least, total = least or _LEAST_SHARE * weight, total + weight
        return [
            Reading(lemma, cls, (), codes, weight / total, "guess") for lemma, cls, codes, weight in found
        ]

    def _rank(self, word: str) -> list[tuple[tuple[str, WordClass], float]]:
        """Each lemma and class that some ending suggests, with its weight, heaviest first."""
        weights: dict[tuple[str, WordClass], float] = {}
        for stem, suffix in self._index.splits(word):
            for cut in range(max(0, len(stem) - self._longest), len(stem) + 1):
                if (tail := stem[cut:]) in self._stems:
                    start, odds = stem[:cut], LETTER_ODDS ** (len(word) - cut)
                    for text, word_class, lemmas in self._endings(tail).get(suffix, ()):
                        key = (start + text, word_class)
                        weights[key] = weights.get(key, 0) + lemmas * odds
        return sorted(weights.items(), key=itemgetter(1), reverse=True)

    def _endings(self, tail: str) -> dict[str, list[Ending]]:
        """The endings that have a stem in `tail`, by the suffixes that follow it."""
        if (table := self._by_suffix.get(tail)) is None:
            table = self._by_suffix[tail] = {}
            for ending, suffixes in self._stems[tail]:
                for suffix in suffixes:
                    table.setdefault(suffix, []).append(ending)
        return table
