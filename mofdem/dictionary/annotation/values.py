"""The computed attributes of words, as text."""

from collections.abc import Iterator, Sequence
from functools import cache

from mofdem.formats.thesaurus import Headword
from mofdem.synonymy.degrees import Degrees, listed_degrees
from mofdem.synonymy.measures import Measure
from mofdem.synonymy.network import network_of

_BATCH = 100_000


class Values:
    """Synonyms, and antonyms, must be asked for in the order of `entries`."""

    def __init__(self, entries: Sequence[Headword], measure: Measure, own_word: bool, prefix: str) -> None:
        network = network_of(entries)
        self.words = list(network.words)[: network.indexed]
        # A word's number in the automaton is its rank.
        self._indexes = {word: f' {prefix}:index="{rank}"' for rank, word in enumerate(self.words, 1)}
        places = [
            f' {prefix}:homograph="{meaning.homograph}" {prefix}:meaning="{meaning.number}"'
            for entry in entries
            for meaning in entry.meanings
        ]
        self._places = [places[meaning] for meaning in network.row_meaning.tolist()]
        self._prefix = prefix
        self._synonyms = self._texts(listed_degrees(network, False, measure, own_word))
        self._antonyms = self._texts(listed_degrees(network, True, measure, own_word))

    def of_word(self, word: str) -> str:
        return self._indexes[word] if word else ""

    def of_synonym(self, word: str) -> str:
        return self._indexes[word] + next(self._synonyms) if word else ""

    def of_antonym(self, word: str) -> str:
        return self._indexes[word] + next(self._antonyms) if word else ""

    def _texts(self, found: Degrees) -> Iterator[str]:
        written = cache(f' {self._prefix}:degree="{{:.4f}}"'.format)
        for start in range(0, len(found.closest), _BATCH):
            degrees, rows = (array[start : start + _BATCH].tolist() for array in found)
            for degree, row in zip(degrees, rows, strict=True):
                yield written(degree) + self._places[row] if row >= 0 else ""
