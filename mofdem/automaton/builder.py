"""Building the minimal automaton of a sorted word list in one pass.

The method is the incremental one of Daciuk, Mihov, Watson and Watson (2000). Only the states along
the latest word are open. Where the next word leaves that path, the order guarantees that nothing
will be added to the states further on, so they are closed, deepest first: each is replaced by an
earlier state with the same finality and transitions, if there is one. Its targets are unique by
then, so that comparison finds every equivalent state, and the result is minimal.

Time is linear in the letters read. Memory follows the size of the automaton, not that of the list.
Words are taken as they come: normalising them is the caller's job.

>>> automaton = build(["tap", "taps", "top", "top", "tops"])
>>> len(automaton), automaton.states, automaton.transitions
(4, 5, 5)
"""

from collections.abc import Iterable
from itertools import chain

import numpy as np
from numpy.typing import NDArray

from mofdem.automaton.automaton import Automaton
from mofdem.base.errors import MofdemError

# A state is written (final, label, target, label, target, ...), and maps to its number.
_Register = dict[tuple[int, ...], int]


class OrderError(MofdemError):
    """A word that sorts before the one that it follows."""

    def __init__(self, previous: str, found: str) -> None:
        super().__init__(previous, found)
        self.previous = previous
        self.found = found

    def __str__(self) -> str:
        return (
            f"words must be in code-point order: expected {self.previous!r} or a later word, "
            f"found {self.found!r}; sort them first"
        )


def build(words: Iterable[str]) -> Automaton:
    """The automaton of words in code-point order, as `sorted` gives them. Repeats are skipped."""
    register: _Register = {}
    path = [[0]]
    previous = ""
    for word in words:
        if word < previous:
            raise OrderError(previous, word)
        shared = len(previous)
        if not word.startswith(previous):
            shared = 0
            while word[shared] == previous[shared]:
                shared += 1
            _close(path, shared, register)
        for letter in word[shared:]:
            path[-1].append(ord(letter))
            path.append([0])
        path[-1][0] = 1
        previous = word
    _close(path, 0, register)
    return _flatten([*register, tuple(path[0])])


def _close(path: list[list[int]], depth: int, register: _Register) -> None:
    """Close the states past `depth`. Each one's number completes its parent's last transition."""
    for _ in range(len(path) - 1 - depth):
        number = register.setdefault(tuple(path.pop()), len(register))
        path[-1].append(number)


def _flatten(states: list[tuple[int, ...]]) -> Automaton:
    """Number the words. A state comes after all its targets, so one pass can count them."""
    counts: list[int] = []
    skips = []
    for state in states:
        count = state[0]
        for target in state[2::2]:
            skips.append(count)
            count += counts[target]
        counts.append(count)
    return Automaton(
        first=_narrow(np.cumsum([0, *(len(state) // 2 for state in states)]).tolist()),
        final=_narrow(state[0] for state in states),
        labels=_narrow(chain.from_iterable(state[1::2] for state in states)),
        targets=_narrow(chain.from_iterable(state[2::2] for state in states)),
        skips=_narrow(skips),
        count=_narrow(counts[-1:]),
    )


def _narrow(values: Iterable[int]) -> NDArray[np.unsignedinteger]:
    wide = np.fromiter(values, np.uint64)
    return wide.astype(np.min_scalar_type(int(wide.max(initial=0))))
