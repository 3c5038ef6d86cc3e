"""Readings of an unknown word, from how many known lemmas of each class end like it."""

from collections.abc import Iterable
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

    def readings(self, word: str) -> list[Reading]:
        """The likeliest readings, with weights that add up to 1."""
        weights: dict[tuple[str, WordClass], float] = {}
        for stem, suffix in self._index.splits(word):
            for cut in range(max(0, len(stem) - self._longest), len(stem) + 1):
                odds = LETTER_ODDS ** (len(word) - cut)
                for (text, word_class, lemmas), suffixes in self._stems.get(stem[cut:], ()):
                    if suffix in suffixes:
                        key = (stem[:cut] + text, word_class)
                        weights[key] = weights.get(key, 0) + lemmas * odds
        found: list[tuple[str, WordClass, tuple[str, ...], float]] = []
        for (lemma, word_class), weight in sorted(weights.items(), key=itemgetter(1), reverse=True):
            if len(found) == _MOST_READINGS or (found and weight < _LEAST_SHARE * found[0][3]):
                break
            # The whole lemma may call for a change that its ending alone does not.
            if len(lemma) > 1 and word_class.may_guess(lemma) and (codes := word_class.codes(lemma, word)):
                found.append((lemma, word_class, codes, weight))
        total = sum(weight for *_, weight in found)
        return [
            Reading(lemma, cls, (), codes, weight / total, "guess") for lemma, cls, codes, weight in found
        ]
