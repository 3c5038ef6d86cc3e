"""The numbered minimal automaton: a set of words, and a perfect hash of it in both directions.

It lives in six arrays of unsigned integers. The last state is the start.

    first    for each state, where its transitions begin; one more item ends the last state's
    final    for each state, 1 if a word ends there
    labels   for each transition, its code point, ascending within a state
    targets  for each transition, the state that it leads to
    skips    for each transition, how many of its state's words sort before those that take it
    count    one item: the number of words

A word's rank is 1 plus the skips along its path. The way back takes, in each state, the last
transition whose skip does not exceed what is left of the rank. Both cost one binary search a letter.

Nothing can be added afterwards, since one new word changes the ranks of all later ones. The arrays'
values are trusted, as checking them would cost time on opening: the file's checksum guards them.

>>> from mofdem.automaton.builder import build
>>> automaton = build(["tap", "taps", "top", "tops"])
>>> automaton.word_to_index("top"), automaton.word_to_index("to"), automaton.index_to_word(2)
(3, 0, 'taps')
>>> list(automaton.with_prefix("to"))
['top', 'tops']
>>> automaton.indexes(["tops", "tip", "tap"]).tolist()
[4, 0, 1]
"""

import hashlib
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from mofdem.automaton.batch import BatchWalker
from mofdem.base.errors import MofdemError

_NAMES = ("first", "final", "labels", "targets", "skips", "count")

# Below this many words, numpy's cost for each call outweighs what it saves.
_SMALL_BATCH = 128


class Automaton:
    """An immutable set of words numbered from 1. Get one from `build` or `from_arrays`."""

    def __init__(self, **arrays: NDArray[Any]) -> None:
        _check_shapes(arrays)
        self._arrays = {name: _read_only(arrays[name]) for name in _NAMES}
        # A memoryview yields plain integers, several times faster than numpy yields scalars.
        views = (array.data for array in self._arrays.values())
        self._first, self._final, self._labels, self._targets, self._skips, self._count = views
        self._start = len(self._final) - 1

    @classmethod
    def from_arrays(cls, arrays: Mapping[str, NDArray[Any]]) -> "Automaton":
        """The inverse of `arrays`, without copying. Arrays of other names are ignored."""
        return cls(**{name: arrays[name] for name in _NAMES if name in arrays})

    def arrays(self) -> dict[str, NDArray[Any]]:
        return dict(self._arrays)

    def __len__(self) -> int:
        return self._count[0]

    @property
    def states(self) -> int:
        return len(self._final)

    @property
    def transitions(self) -> int:
        return len(self._labels)

    @cached_property
    def checksum(self) -> str:
        """Sixteen hexadecimal digits that depend on the set of words alone."""
        digest = hashlib.sha256()
        for array in self._arrays.values():
            digest.update(len(array).to_bytes(8, "little"))
            digest.update(array.astype("<u8").data)
        return digest.hexdigest()[:16]

    def word_to_index(self, word: str) -> int:
        """The word's rank from 1, or 0 if it is absent."""
        state, skipped = self._follow(word)
        return skipped + 1 if state >= 0 and self._final[state] else 0

    def index_to_word(self, index: int) -> str:
        """The word of a rank from 1. Any other number raises IndexError."""
        if not 1 <= index <= len(self):
            raise IndexError(f"expected a word number from 1 to {len(self)}, found {index}")
        first, final, skips = self._first, self._final, self._skips
        state, left = self._start, int(index) - 1
        letters = []
        while left or not final[state]:
            step = bisect_right(skips, left, first[state], first[state + 1]) - 1
            left -= skips[step]
            letters.append(chr(self._labels[step]))
            state = self._targets[step]
        return "".join(letters)

    def with_prefix(self, prefix: str) -> Iterator[str]:
        """The words that start with `prefix`, itself included, lazily and in order."""
        first, final, labels, targets = self._first, self._final, self._labels, self._targets
        state, _ = self._follow(prefix)
        pending = [(state, prefix)] if state >= 0 else []
        while pending:
            state, word = pending.pop()
            while True:
                if final[state]:
                    yield word
                step, last = first[state], first[state + 1] - 1
                if last < step:
                    break
                while last > step:
                    pending.append((targets[last], word + chr(labels[last])))
                    last -= 1
                word += chr(labels[step])
                state = targets[step]

    def indexes(self, words: Sequence[str]) -> NDArray[np.int64]:
        """`word_to_index` of each word. The first large batch builds a helper table, which is kept."""
        if len(words) < _SMALL_BATCH or not self.transitions:
            return np.fromiter(map(self.word_to_index, words), np.int64, len(words))
        return self._walker.indexes(words, self.word_to_index)

    @cached_property
    def _walker(self) -> BatchWalker:
        return BatchWalker(self._arrays)

    def _follow(self, letters: str) -> tuple[int, int]:
        """The state that the letters lead to, or -1, and the number of words that sort before them."""
        first, labels, targets, skips = self._first, self._labels, self._targets, self._skips
        state, skipped = self._start, 0
        for label in map(ord, letters):
            end = first[state + 1]
            step = bisect_left(labels, label, first[state], end)
            if step == end or labels[step] != label:
                return -1, 0
            skipped += skips[step]
            state = targets[step]
        return state, skipped


def _read_only(array: NDArray[Any]) -> NDArray[Any]:
    """A view that a memoryview can index: in the machine's byte order, aligned and contiguous."""
    native = np.require(array, array.dtype.newbyteorder("="), ["C", "A"])
    view: NDArray[Any] = native.view(array.dtype.char)
    view.flags.writeable = False
    return view


def _check_shapes(arrays: Mapping[str, NDArray[Any]]) -> None:
    for name in _NAMES:
        if name not in arrays or arrays[name].ndim != 1 or arrays[name].dtype.kind not in "iu":
            raise MofdemError(f"not an automaton: expected a flat array of integers named {name!r}")
    states, transitions = max(len(arrays["final"]), 1), len(arrays["labels"])
    lengths = (states + 1, states, transitions, transitions, transitions, 1)
    for name, expected in zip(_NAMES, lengths, strict=True):
        if (found := len(arrays[name])) != expected:
            raise MofdemError(f"not an automaton: expected {expected} items in {name!r}, found {found}")
