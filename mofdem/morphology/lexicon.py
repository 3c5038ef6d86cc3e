"""Readings from a list of lemmas whose classes are known."""

from collections.abc import Iterable
from typing import NamedTuple

from mofdem.morphology.reading import Origin, Reading
from mofdem.morphology.stem_index import StemIndex
from mofdem.morphology.word_class import WordClass

# People often type search queries without capitals.
NAME_IN_SMALL_LETTERS = 0.3
# The count that is left for the readings that no lexicon lists.
_UNSEEN = 0.05


class Lexeme(NamedTuple):
    """`lemma` is folded. A `name` is unlikely in a word that does not start with a capital.

    The `weight` of a `counted` lexeme is how often it was seen, and is shared with its counted homographs.
    """

    lemma: str
    word_class: WordClass
    markers: tuple[str, ...] = ()
    name: bool = False
    weight: float = 1.0
    counted: bool = False


class Lexicon:
    def __init__(self, lexemes: Iterable[Lexeme], origin: Origin) -> None:
        self._origin = origin
        self._index: StemIndex[Lexeme] = StemIndex()
        for lexeme in lexemes:
            self._index.add(lexeme.lemma, lexeme.word_class, lexeme)

    def lemmas(self, word: str) -> list[str]:
        return [lexeme.lemma for lexeme in self._having(word)]

    def lexemes(self, lemma: str) -> list[Lexeme]:
        """The lexemes with this lemma, provided that it is one of their forms."""
        return [lexeme for lexeme in self._having(lemma) if lexeme.lemma == lemma]

    def _having(self, word: str) -> dict[Lexeme, tuple[str, ...]]:
        found: dict[Lexeme, tuple[str, ...]] = {}
        for stem, suffix in self._index.splits(word):
            for lexeme, suffixes in self._index.stems.get(stem, ()):
                if suffix in suffixes:
                    found[lexeme] = found.get(lexeme, ()) + suffixes[suffix]
        return found

    def readings(self, word: str, capital: bool) -> list[Reading]:
        found = self._having(word)
        readings = []
        seen = _UNSEEN + sum([lexeme.weight for lexeme in found if lexeme.counted])
        for (lemma, word_class, markers, name, weight, counted), codes in found.items():
            weight /= seen if counted else 1
            weight *= NAME_IN_SMALL_LETTERS if name and not capital else 1
            readings.append(Reading(lemma, word_class, markers, codes, weight, self._origin))
        return readings
