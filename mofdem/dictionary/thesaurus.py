"""Asking a dictionary or thesaurus for the synonyms of a word."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from mofdem.base.collation import SortKey, bare
from mofdem.base.errors import MofdemError
from mofdem.base.findings import Report, discard
from mofdem.base.progress import Progress, silent
from mofdem.base.source import Source, StrPath
from mofdem.base.text import clean
from mofdem.dictionary.sources import Opened
from mofdem.formats.thesaurus import NOTE_SEPARATOR, Listed
from mofdem.synonymy.measures import in_words, measure_named
from mofdem.synonymy.neighbours import neighbours

SynonymKind = Literal["listed", "related", "no-entry"]

_KINDS = ("listed", "related", "no-entry")
_ORDERS = ("degree", "alphabet", "source")
_SUGGESTIONS = 5


@dataclass(frozen=True, slots=True)
class Synonym:
    """A synonym or antonym, with its closest `homograph` and `meaning`. A non-entry has no degree.

    `added` names the improvement that put it in the dictionary.
    """

    word: str
    kind: SynonymKind
    degree: float | None
    strength: str | None
    homograph: str | None
    meaning: str | None
    notes: tuple[str, ...]
    added: str | None


@dataclass(frozen=True, slots=True)
class Sense:
    """One meaning of a word: its own synonyms, then the related words, then the non-entries."""

    word: str
    homograph: str
    meaning: str
    category: str
    definition: str
    notes: tuple[str, ...]
    synonyms: tuple[Synonym, ...]


class Thesaurus:
    """A MOFDEM dictionary, a MyThes file, a list of relations or a compiled lexicon, ready for questions."""

    def __init__(
        self,
        source: StrPath,
        *,
        encoding: str | None = None,
        report: Report = discard,
        progress: Progress = silent,
    ) -> None:
        self._network = Opened(Source(source), encoding, report, progress).network()

    def synonyms(
        self,
        word: str,
        *,
        antonyms: bool = False,
        threshold: float = 0,
        measure: str = "jaccard",
        order: str = "degree",
        own_word: bool = True,
    ) -> list[Sense]:
        """The meanings of `word` or, failing that, of the words that differ from it by case or accent.

        `order` is "degree", "alphabet" or "source". `own_word` counts a word among its own synonyms.
        """
        similarity = measure_named(measure)
        if order not in _ORDERS:
            raise MofdemError(f"there is no order {order}; the orders are {', '.join(_ORDERS)}")
        senses = []
        for row in self._rows(" ".join(clean(word).split())):
            degrees = neighbours(self._network, row, antonyms, similarity, own_word)
            found = self._ordered(list(self._answers(row, antonyms, degrees, threshold)), order)
            own, meaning = self._network.words[int(self._network.row_word[row])], self._network.meaning(row)
            texts = (meaning.homograph, meaning.number, meaning.category, meaning.definition)
            senses.append(Sense(own, *texts, _notes(meaning.note), found))
        return senses

    def suggestions(self, word: str) -> list[str]:
        """For a word with no meanings: the entries that list it, or else those spelt most like it."""
        from rapidfuzz import distance, process

        network, word = self._network, " ".join(clean(word).split())
        if (number := network.words.find(word)) is not None and len(rows := network.listings.row(number)):
            return [network.words[own] for own in dict.fromkeys(network.row_word[rows].tolist())][
                :_SUGGESTIONS
            ]
        edits = 1 if len(word) < 5 else 2
        scorer = distance.OSA.distance
        matches = process.extract(bare(word), list(self._by_bare), scorer=scorer, score_cutoff=edits)
        return [network.words[number] for key, *_ in matches for number in self._by_bare[key]][:_SUGGESTIONS]

    def _rows(self, word: str) -> list[int]:
        rows = self._network.rows
        if (number := self._network.words.find(word)) is not None and len(rows.row(number)):
            return list(rows.row(number).tolist())
        return [row for number in self._by_bare.get(bare(word), ()) for row in rows.row(number).tolist()]

    def _answers(
        self, row: int, antonyms: bool, degrees: dict[int, tuple[float, int]], threshold: float
    ) -> Iterator[Synonym]:
        network = self._network
        listed: dict[int, Listed] = {}
        for number, item in network.listed(row, antonyms):
            listed.setdefault(number, item)
        for number, item in listed.items():
            if number in degrees:
                if degrees[number][0] >= threshold:
                    yield self._synonym(item, "listed", *degrees[number])
            elif threshold <= 0:
                kind: SynonymKind = "listed" if network.is_entry[number] else "no-entry"
                yield Synonym(item.word, kind, None, None, None, None, _notes(item.note), item.added or None)
        spellings = network.row_word[network.row_meaning == network.row_meaning[row]].tolist()
        for number, (degree, closest) in degrees.items():
            if degree > 0 and degree >= threshold and number not in listed and number not in spellings:
                yield self._synonym(Listed(network.words[number]), "related", degree, closest)

    def _synonym(self, item: Listed, kind: SynonymKind, degree: float, row: int) -> Synonym:
        closest = self._network.meaning(row)
        place = (closest.homograph, closest.number)
        notes = _notes(item.note, closest.note)
        return Synonym(item.word, kind, degree, in_words(degree), *place, notes, item.added or None)

    def _ordered(self, found: list[Synonym], order: str) -> tuple[Synonym, ...]:
        if order == "alphabet":
            found.sort(key=lambda synonym: self._alphabetical(synonym.word))
        elif order == "degree":
            found.sort(key=lambda synonym: -(synonym.degree or 0))
        return tuple(sorted(found, key=lambda synonym: _KINDS.index(synonym.kind)))

    @cached_property
    def _by_bare(self) -> dict[str, list[int]]:
        """The words that have meanings, by their spelling without capitals and accents."""
        found: dict[str, list[int]] = {}
        sizes = self._network.rows.sizes().tolist()
        for number, word in enumerate(self._network.words):
            if sizes[number]:
                found.setdefault(bare(word), []).append(number)
        return found

    @cached_property
    def _alphabetical(self) -> SortKey:
        from mofdem.compounds.pack.alphabets import alphabetical_order

        return alphabetical_order("".join(self._network.words))


def _notes(*texts: str) -> tuple[str, ...]:
    return tuple(dict.fromkeys(note for text in texts if text for note in text.split(NOTE_SEPARATOR)))
