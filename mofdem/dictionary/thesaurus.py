"""Asking a dictionary or thesaurus for the synonyms of a word."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from os import PathLike
from typing import Literal

from mofdem.base.collation import SortKey
from mofdem.base.errors import MofdemError
from mofdem.base.findings import Report, discard
from mofdem.base.progress import Progress, silent
from mofdem.base.source import StrPath
from mofdem.base.spellings import SUGGESTIONS, Spellings
from mofdem.base.text import tidy
from mofdem.dictionary.networks import networks
from mofdem.formats.thesaurus import NOTE_SEPARATOR, Listed
from mofdem.synonymy.measures import in_words, measure_named
from mofdem.synonymy.neighbours import neighbours
from mofdem.synonymy.network import Network

SynonymKind = Literal["listed", "related", "no-entry"]

_KINDS = ("listed", "related", "no-entry")
_ORDERS = ("degree", "alphabet", "source")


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
    file: str = field(compare=False)


class Thesaurus:
    """One or more dictionaries, thesauri, compiled lexicons or stores. Degrees hold within each."""

    def __init__(
        self,
        sources: StrPath | Sequence[StrPath],
        *,
        encoding: str | None = None,
        report: Report = discard,
        progress: Progress = silent,
    ) -> None:
        paths = [sources] if isinstance(sources, str | PathLike) else sources
        self._sources = [found for path in paths for found in networks(path, encoding, report, progress)]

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
        for name, network, row in self._rows(tidy(word)):
            degrees = neighbours(network, row, antonyms, similarity, own_word)
            found = self._ordered(list(_answers(network, row, antonyms, degrees, threshold)), order)
            own, meaning = network.words[int(network.row_word[row])], network.meaning(row)
            texts = (meaning.homograph, meaning.number, meaning.category, meaning.definition)
            senses.append(Sense(own, *texts, _notes(meaning.note), found, name))
        return senses

    def suggestions(self, word: str) -> list[str]:
        """For a word with no meanings: the entries that list it, or else those spelt most like it."""
        word = tidy(word)
        listers = [
            network.words[own]
            for network in (source.around(word) for source in self._sources)
            if (number := network.words.find(word)) is not None
            for own in network.row_word[network.listings.row(number)].tolist()
        ]
        return list(dict.fromkeys(listers))[:SUGGESTIONS] or self._headwords.nearest(word)

    def _rows(self, word: str) -> list[tuple[str, Network, int]]:
        return self._exact_rows(word) or [
            r for like in self._headwords.alike(word) for r in self._exact_rows(like)
        ]

    def _exact_rows(self, word: str) -> list[tuple[str, Network, int]]:
        return [
            (name, network, row)
            for name, network in ((source.name, source.around(word)) for source in self._sources)
            if (number := network.words.find(word)) is not None
            for row in network.rows.row(number).tolist()
        ]

    def _ordered(self, found: list[Synonym], order: str) -> tuple[Synonym, ...]:
        if order == "alphabet":
            found.sort(key=lambda synonym: self._alphabetical(synonym.word))
        elif order == "degree":
            found.sort(key=lambda synonym: -(synonym.degree or 0))
        return tuple(sorted(found, key=lambda synonym: _KINDS.index(synonym.kind)))

    @cached_property
    def _headwords(self) -> Spellings:
        return Spellings(word for source in self._sources for word in source.headwords())

    @cached_property
    def _alphabetical(self) -> SortKey:
        from mofdem.compounds.pack.alphabets import alphabetical_order

        return alphabetical_order("".join(self._headwords))


def _answers(
    network: Network, row: int, antonyms: bool, degrees: dict[int, tuple[float, int]], threshold: float
) -> Iterator[Synonym]:
    listed: dict[int, Listed] = {}
    for number, item in network.listed(row, antonyms):
        listed.setdefault(number, item)
    for number, item in listed.items():
        if number in degrees:
            if degrees[number][0] >= threshold:
                yield _synonym(network, item, "listed", *degrees[number])
        elif threshold <= 0:
            kind: SynonymKind = "listed" if network.is_entry[number] else "no-entry"
            yield Synonym(item.word, kind, None, None, None, None, _notes(item.note), item.added or None)
    spellings = network.row_word[network.row_meaning == network.row_meaning[row]].tolist()
    for number, (degree, closest) in degrees.items():
        if degree > 0 and degree >= threshold and number not in listed and number not in spellings:
            yield _synonym(network, Listed(network.words[number]), "related", degree, closest)


def _synonym(network: Network, item: Listed, kind: SynonymKind, degree: float, row: int) -> Synonym:
    closest = network.meaning(row)
    place, notes = (closest.homograph, closest.number), _notes(item.note, closest.note)
    return Synonym(item.word, kind, degree, in_words(degree), *place, notes, item.added or None)


def _notes(*texts: str) -> tuple[str, ...]:
    return tuple(dict.fromkeys(note for text in texts if text for note in text.split(NOTE_SEPARATOR)))
