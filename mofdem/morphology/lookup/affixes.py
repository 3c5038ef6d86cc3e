"""Clitics, suffixes and prefixes, and taking them off a word."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from mofdem.base.collation import bare
from mofdem.morphology.changes import Undoing


class Accents:
    """The letters that mark stress. An affix may move the stress, and so put a mark on or take it off."""

    def __init__(self, marked: str = "") -> None:
        self._marks = {bare(letter): letter for letter in marked}
        self._table = str.maketrans({letter: bare(letter) for letter in marked})

    def plain(self, word: str) -> str:
        return word.translate(self._table)

    def marked(self, word: str) -> list[str]:
        """`word` with one mark and no other, from its end to its start."""
        plain = self.plain(word)
        places = [(place, letter) for place, letter in enumerate(plain) if letter in self._marks]
        return [
            plain[:place] + self._marks[letter] + plain[place + 1 :] for place, letter in reversed(places)
        ]


class Joint(NamedTuple):
    """The `letters` that are lost or gained at a seam, after one of these endings and before a beginning."""

    letters: str
    after: tuple[str, ...]
    before: tuple[str, ...]

    def fits(self, left: str, right: str) -> bool:
        return left.endswith(self.after) and right.startswith(self.before)


@dataclass(frozen=True)
class Clitics:
    """Up to `most` follow a form whose code has a letter of `hosts`, at most one from each slot, in order.

    A `short` host keeps its spelling before one clitic. `before` are the words that may precede a form.
    """

    pos: str
    hosts: frozenset[str]
    slots: Sequence[tuple[str, ...]]
    most: int
    joints: Sequence[Joint]
    short: Callable[[str], bool]
    before: frozenset[str]

    def splits(
        self, word: str, slots: int | None = None, taken: tuple[str, ...] = ()
    ) -> Iterator[tuple[str, tuple[str, ...]]]:
        """Each host as it is written, with its clitics."""
        for number, slot in enumerate(self.slots[:slots] if len(taken) < self.most else ()):
            for clitic in filter(word.endswith, slot) if word.endswith(slot) else ():
                if host := word.removesuffix(clitic):
                    yield host, (clitic, *taken)
                    yield from self.splits(host, number, (clitic, *taken))

    def restored(self, host: str, clitic: str) -> list[str]:
        """`host`, and what it may have been before it lost letters to `clitic`."""
        return [host, *[host + j.letters for j in self.joints if j.fits(host, clitic)]]


class Suffix(NamedTuple):
    """Follows a form with the `letters` in its code, once that is changed. A rare one has a higher `cost`."""

    name: str
    pos: frozenset[str]
    letters: frozenset[str]
    changes: Sequence[Undoing]
    cost: int

    def bases(self, stem: str) -> list[str]:
        stems = [stem]
        for undo in reversed(self.changes):
            stems += [earlier for later in stems for earlier in undo(later)]
        return list(dict.fromkeys(stems))


class Prefix(NamedTuple):
    pos: frozenset[str]
    before: tuple[str, ...]
    joints: Sequence[Joint]

    def bases(self, prefix: str, rest: str) -> list[str]:
        joined = [
            base
            for j in self.joints
            if (base := rest.removeprefix(j.letters)) != rest and j.fits(prefix, base)
        ]
        return [base for base in (rest, *joined) if base.startswith(self.before)]


@dataclass
class LookupRules:
    """`labels` gives the part of speech and the code letters that a word of a category stands for."""

    labels: Mapping[str, tuple[str, str]] = field(default_factory=dict)
    accents: Accents = field(default_factory=Accents)
    clitics: Sequence[Clitics] = ()
    suffixes: dict[str, list[Suffix]] = field(default_factory=dict)
    prefixes: dict[str, list[Prefix]] = field(default_factory=dict)

    def suffixes_of(self, word: str) -> Iterator[tuple[str, Suffix]]:
        for cut in range(max(1, len(word) - self._longest), len(word)):
            yield from ((word[cut:], suffix) for suffix in self.suffixes.get(word[cut:], ()))

    def prefixes_of(self, word: str) -> Iterator[tuple[str, Prefix]]:
        for cut in range(1, min(self._longest + 1, len(word))):
            yield from ((word[:cut], prefix) for prefix in self.prefixes.get(word[:cut], ()))

    @cached_property
    def _longest(self) -> int:
        return max(map(len, [*self.suffixes, *self.prefixes]), default=0)
