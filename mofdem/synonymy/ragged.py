"""Lists of lists of numbers, as two flat arrays."""

from collections.abc import Iterable, Sequence
from itertools import chain
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

Ints = NDArray[Any]


class Ragged(NamedTuple):
    """List `i` is `values[offsets[i]:offsets[i + 1]]`."""

    offsets: Ints
    values: Ints

    @classmethod
    def of_lists(cls, lists: Sequence[Sequence[int]]) -> "Ragged":
        return cls(offsets_of(map(len, lists)), np.fromiter(chain.from_iterable(lists), np.int32))

    @classmethod
    def of_pairs(cls, keys: Ints, values: Ints, length: int) -> "Ragged":
        """For each key below `length`, its distinct values in order."""
        width = int(values.max(initial=0)) + 1
        pairs = np.sort(keys.astype(np.int64) * width + values)
        keys, values = np.divmod(pairs[starts_of_runs(pairs)], width)
        return cls(np.searchsorted(keys, np.arange(length + 1)).astype(np.int32), values.astype(np.int32))

    def row(self, index: int) -> Ints:
        return self.values[self.offsets[index] : self.offsets[index + 1]]

    def sizes(self) -> Ints:
        return np.diff(self.offsets)

    def keys(self) -> Ints:
        """For each value, the list that it is in."""
        return np.repeat(np.arange(len(self.offsets) - 1), self.sizes())

    def gather(self, indexes: Ints) -> tuple[Ints, Ints]:
        """The values of the lists at `indexes`, each with the place in `indexes` that it came from."""
        indexes = indexes.astype(np.int64)
        starts = self.offsets[indexes].astype(np.int64)
        sizes = self.offsets[indexes + 1] - starts
        places = np.repeat(np.arange(len(indexes)), sizes)
        return places, self.values[np.arange(len(places)) + (starts - (np.cumsum(sizes) - sizes))[places]]


def offsets_of(sizes: Iterable[int]) -> Ints:
    return np.cumsum(np.fromiter(chain([0], sizes), np.int32), dtype=np.int32)


def starts_of_runs(ordered: Ints) -> Ints:
    """Where each run of equal values begins."""
    return np.flatnonzero(np.diff(ordered, prepend=ordered[:1].astype(np.int64) - 1))
