"""Finding the best passages without looking at the others."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import groupby, islice

from mofdem.search.corpus.fuzzy import FuzzyQuery
from mofdem.search.corpus.indexing import Indexed
from mofdem.storage.database import Database
from mofdem.storage.texts import matching

Place = tuple[int, int]
"""A text's place in the corpus, and the number of one of its passages. These sort in the corpus's order."""


class Ranker:
    def __init__(self, texts: Sequence[Indexed]) -> None:
        filled = [(place, text) for place, text in enumerate(texts) if text.text.first <= text.text.last]
        self._stores = [
            _Store(database, list(group))
            for database, group in groupby(filled, lambda pair: pair[1].database)
        ]

    def candidates(self, query: FuzzyQuery, top: int | None) -> list[Place]:
        """In order, fewer than twice `top` passages, among which are the best `top`.

        Halving finds the highest cut that has enough. The best are those of the cut above it, and then
        its own first ones.
        """
        levels = query.levels()

        @cache
        def first_of(step: int) -> list[Place]:
            cut = query.cut(levels[step])
            return list(islice((place for store in self._stores for place in store.meeting(cut, top)), top))

        if not levels:
            return []
        lowest = first_of(len(levels) - 1)
        if top is None or len(lowest) < top:
            return lowest
        step = bisect_left(range(len(levels)), top, key=lambda step: len(first_of(step)))
        return sorted({*first_of(step), *(first_of(step - 1) if step else ())})


class _Store:
    """Texts that follow each other in the corpus, and are in one store."""

    def __init__(self, database: Database, texts: list[tuple[int, Indexed]]) -> None:
        self._database = database
        self._starts = sorted((indexed.text.first, place) for place, indexed in texts)
        self._ranges: list[tuple[int, int]] = []
        for _, (_, _, text) in texts:
            follows = self._ranges and self._ranges[-1][1] + 1 == text.first
            self._ranges.append((self._ranges.pop()[0] if follows else text.first, text.last))

    def meeting(self, cut: str, most: int | None) -> Iterator[Place]:
        for number in matching(self._database, cut, self._ranges, most):
            yield self._starts[bisect_right(self._starts, number, key=lambda start: start[0]) - 1][1], number
