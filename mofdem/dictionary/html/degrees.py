"""Degrees for a dictionary that has none, as `annotate` computes them by default."""

from collections.abc import Sequence

from mofdem.base.xml import Element
from mofdem.dictionary.html.names import DEGREE, HOMOGRAPH, MEANING
from mofdem.dictionary.model import tag, word_of
from mofdem.formats.thesaurus import Headword
from mofdem.synonymy.degrees import listed_degrees
from mofdem.synonymy.measures import measure_named
from mofdem.synonymy.network import network_of
from mofdem.synonymy.ragged import offsets_of


class ComputedDegrees:
    def __init__(self, entries: Sequence[Headword]) -> None:
        network, measure = network_of(entries), measure_named("jaccard")
        meanings = [meaning for entry in entries for meaning in entry.meanings]
        rows = [meanings[number] for number in network.row_meaning.tolist()]
        self._homographs, self._numbers = [m.homograph for m in rows], [m.number for m in rows]
        first_meanings = offsets_of(len(entry.meanings) for entry in entries)
        self._lists = [
            (
                tag(name),
                lists.offsets[first_meanings].tolist(),
                listed_degrees(network, opposed, measure, True),
            )
            for name, lists, opposed in (
                ("Synonym", network.synonyms, False),
                ("Antonym", network.antonyms, True),
            )
        ]

    def write(self, entry: Element, number: int) -> None:
        """Annotate `entry`, which had this number among the entries."""
        for name, starts, found in self._lists:
            start, stop = starts[number : number + 2]
            if start == stop:
                continue
            # Words that are misplaced before the first meaning were not counted.
            elements = list(filter(word_of, entry.iter(name)))[start - stop :]
            degrees, rows = (array[start:stop].tolist() for array in found)
            for element, degree, row in zip(elements, degrees, rows, strict=True):
                if row >= 0:
                    element.set(DEGREE, f"{degree:.4f}")
                    element.set(HOMOGRAPH, self._homographs[row])
                    element.set(MEANING, self._numbers[row])
