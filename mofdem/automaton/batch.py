"""Looking up many words at once: all of them take their first letter, then their second, and so on.

Words go in chunks, each sorted by length, so that those still walking are always one slice. A
missing transition leads to a dead state with no way out, which spares a test at each letter.

A step is one read from a table of states by letters. Where that table would be too large, as with
thousands of Chinese characters, it is a binary search among all transitions, which is slower.
"""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

_CHUNK = 1 << 13
# Longer words go one at a time, so a chunk's memory is bounded whatever it holds.
_LONGEST = 255
_TABLE_CELLS = 1 << 24


class BatchWalker:
    """An automaton with at least one transition, rearranged for numpy.

    Here states, letters and transitions count from 1, and 0 is the dead, unknown or missing one.
    """

    def __init__(self, arrays: Mapping[str, NDArray[Any]]) -> None:
        alphabet, letters = np.unique(arrays["labels"], return_inverse=True)
        # Code points past the alphabet are clipped to the last item, which stays 0.
        self._letters = np.zeros(int(alphabet[-1]) + 2, np.int32)
        self._letters[alphabet] = np.arange(1, len(alphabet) + 1)
        self._width = len(alphabet) + 1
        self._final = _after_zero(arrays["final"]).astype(bool)
        self._skips = _after_zero(arrays["skips"])
        # A state is held as the start of its row, so that adding a letter gives the cell.
        rows = np.arange(1, len(self._final), dtype=np.int64) * self._width
        self._start = int(rows[-1])
        self._targets = _after_zero(rows[arrays["targets"]])
        first = arrays["first"].astype(np.intp)
        self._cells = _after_zero(rows.repeat(first[1:] - first[:-1]) + letters + 1)
        self._table = None
        if (size := self._start + self._width) <= _TABLE_CELLS:
            self._table = np.zeros(size, np.int32)
            self._table[self._cells] = np.arange(len(self._cells))

    def indexes(self, words: Sequence[str], look_up_one: Callable[[str], int]) -> NDArray[np.int64]:
        found = np.empty(len(words), np.int64)
        for start in range(0, len(words), _CHUNK):
            chunk = list(words[start : start + _CHUNK])
            lengths = np.fromiter(map(len, chunk), np.int64, len(chunk))
            long = np.flatnonzero(lengths > _LONGEST).tolist()
            for place in long:
                chunk[place], lengths[place] = "", 0
            found[start : start + _CHUNK] = self._walk("".join(chunk), lengths)
            for place in long:
                found[start + place] = look_up_one(words[start + place])
        return found

    def _walk(self, text: str, lengths: NDArray[np.int64]) -> NDArray[np.int64]:
        code_points = np.frombuffer(text.encode("utf-32-le", "surrogatepass"), "<u4")
        letters = self._letters.take(code_points, mode="clip")
        order = lengths.astype(np.uint8).argsort(kind="stable")
        starts = (lengths.cumsum() - lengths)[order]
        rows = np.full(len(order), self._start, np.int64)
        ranks = np.ones(len(order), np.int64)
        for depth, ended in enumerate(np.bincount(lengths).cumsum()[:-1].tolist()):
            steps = self._steps(rows[ended:] + letters[depth:].take(starts[ended:]))
            ranks[ended:] += self._skips.take(steps)
            rows[ended:] = self._targets.take(steps)
        found = np.empty_like(ranks)
        found[order] = ranks * self._final[rows // self._width]
        return found

    def _steps(self, cells: NDArray[np.int64]) -> NDArray[np.intp]:
        if self._table is not None:
            return self._table.take(cells).astype(np.intp)
        steps = self._cells.searchsorted(cells)
        return np.where(self._cells.take(steps, mode="clip") == cells, steps, 0)


def _after_zero(values: NDArray[Any]) -> NDArray[np.int64]:
    return np.concatenate((np.zeros(1, np.int64), values.astype(np.int64)))
