"""The counts of a dictionary's elements, and its synonymy statistics."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache

import numpy as np
from lxml import etree

from mofdem.base.errors import MofdemError
from mofdem.base.findings import Report, discard
from mofdem.base.progress import Progress, silent
from mofdem.base.source import StrPath
from mofdem.base.xml import local_name
from mofdem.compounds.pack.alphabets import alphabetical_order
from mofdem.dictionary import model
from mofdem.dictionary.reader import Entry
from mofdem.dictionary.sources import Kind, open_all, open_one
from mofdem.dictionary.synonym_reader import headword_of
from mofdem.synonymy.measures import measure_named
from mofdem.synonymy.network import Network, network_of
from mofdem.synonymy.statistics import LISTS, Synonymy


@dataclass(frozen=True)
class Statistics:
    """`elements` counts each element outside expressions and inside them; a compiled lexicon has none.

    `synonymy` has the length of each list that `listing` gives, and `relations`, which counts a pair once
    for every time that it is listed. `sizes` tells how many entries have exactly each number of synonyms.
    """

    elements: Mapping[str, tuple[int, int]]
    synonymy: Mapping[str, int]
    sizes: Mapping[int, int]
    _lists: Synonymy = field(repr=False, compare=False)
    _network: Network = field(repr=False, compare=False)

    def listing(self, name: str | int) -> list[tuple[str, ...]]:
        """The words or pairs behind a figure, or the entries with that many synonyms, alphabetically."""
        if not isinstance(name, int) and name not in LISTS:
            raise MofdemError(f"there is no list {name}; give a number or one of {', '.join(LISTS)}")
        rows = list(self._lists.listing(name))
        key = cache(alphabetical_order("".join({word for row in rows for word in row})))
        return sorted(rows, key=lambda row: [*map(key, row)])

    def _degrees(self, measure: str, bins: int) -> list[int]:
        """How many listed synonyms have a degree in each equal part of 0 to 1. The last part includes 1."""
        # scipy is slow to import, and the command does without it.
        from mofdem.synonymy.degrees import listed_degrees

        degrees, closest = listed_degrees(self._network, False, measure_named(measure), True)
        parts = np.minimum((degrees[closest >= 0] * bins).round(9).astype(np.int64), bins - 1)
        return [int(count) for count in np.bincount(parts, minlength=bins)]


def stats(
    source: StrPath, *, encoding: str | None = None, report: Report = discard, progress: Progress = silent
) -> Statistics:
    """Count a MOFDEM dictionary, a thesaurus, a compiled lexicon, or a store's dictionaries together."""
    sources = open_all(source, encoding, report, progress)
    everywhere: Counter[object] = Counter()
    in_expressions: Counter[object] = Counter()
    if texts := [opened for opened in sources if opened.kind not in (Kind.COMPILED, Kind.OTHER)]:
        entries = (entry for opened in texts for entry in opened.entries())
        network = network_of([*map(headword_of, _counting(entries, everywhere, in_expressions))])
    else:
        network = (
            open_one(source, encoding, report, progress).network() if sources[1:] else sources[0].network()
        )
    order = {model.tag(name): place for place, name in enumerate(_in_document_order("Entry"))}
    elements = {
        local_name(tag): (everywhere[tag] - in_expressions[tag], in_expressions[tag])
        for tag in sorted(everywhere, key=lambda tag: order.get(str(tag), len(order)))
    }
    lists = Synonymy(network)
    return Statistics(
        elements, {**lists.counts(), "relations": lists.relations}, lists.entries_by_size(), lists, network
    )


def _counting(
    entries: Iterable[Entry], everywhere: Counter[object], in_expressions: Counter[object]
) -> Iterator[Entry]:
    for entry in entries:
        everywhere.update([element.tag for element in entry.element.iter(etree.Element)])
        for expressions in entry.element.iter(model.tag("Expressions")):
            in_expressions.update([element.tag for element in expressions.iter(etree.Element)])
        yield entry


def _in_document_order(root: str) -> list[str]:
    children, names, waiting = model.vocabulary(), dict[str, None](), [root]
    while waiting:
        if (name := waiting.pop()) not in names:
            names[name] = None
            waiting += reversed([*children.get(name, ())])
    return list(names)
