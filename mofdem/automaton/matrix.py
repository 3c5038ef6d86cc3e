"""The matrix (Cartesian) lexicon: strings with features, and the repairs for a string that it lacks.

It is a grid with a row for each position and a column for each letter, so a string is a path down it.
The string's features lie in the bucket of its last node, under a hash of the letters before. Each node
also has a bit set of the letters that stand before it in some string.

         a    o    p    s    t
    0                        .        tap, top and tops:
    1    t    t                       each node with the letters that may precede it,
    2              a o *              and * for a bucket
    3                   p *

The bits know pairs of letters and not whole strings. A path that they allow may still be no string
(taps), but one that they forbid is part of none. So tracing a string from its start, and from its end,
brackets the place where it breaks. One edit can mend it only inside that bracket, and only with a letter
whose bit is set in the next node. The buckets then decide among the few strings that are left.

Unlike the automaton it shares no letters between strings, so it is far larger, but it can grow. The
bits say most where the grid is sparse, as with a few thousand morphemes.

>>> matrix = MatrixLexicon([("tap", "noun"), ("top", "noun"), ("top", "verb"), ("tops", "plural")])
>>> matrix.get("top"), matrix.get("taps")
(('noun', 'verb'), ())
>>> matrix.forwards("tips"), matrix.backwards("tips", 4), matrix.repairs("tips")
(1, 2, ['tops'])
>>> list(matrix.beginnings("topsoil"))
[(3, ('noun', 'verb')), (4, ('plural',))]
"""

from collections.abc import Iterable, Iterator
from typing import Generic, TypeVar

Feature = TypeVar("Feature")


class MatrixLexicon(Generic[Feature]):
    """Strings of one letter or more, each with its features in the order in which they were added."""

    def __init__(self, items: Iterable[tuple[str, Feature]] = ()) -> None:
        # The empty letter stands before the first row.
        self._bits = {"": 1}
        self._letters = [""]
        self._rows: list[dict[str, int]] = []
        self._buckets: list[dict[str, dict[str, tuple[Feature, ...]]]] = []
        for string, feature in items:
            self.add(string, feature)

    def add(self, string: str, feature: Feature) -> None:
        if not string:
            raise ValueError("expected a string of one letter or more, found an empty one")
        while len(self._rows) < len(string):
            self._rows.append({})
            self._buckets.append({})
        before = 1
        for row, letter in zip(self._rows, string, strict=False):
            row[letter] = row.get(letter, 0) | before
            if letter not in self._bits:
                self._bits[letter] = 1 << len(self._letters)
                self._letters.append(letter)
            before = self._bits[letter]
        bucket = self._buckets[len(string) - 1].setdefault(string[-1], {})
        bucket[string[:-1]] = (*bucket.get(string[:-1], ()), feature)

    def __len__(self) -> int:
        return sum(len(bucket) for row in self._buckets for bucket in row.values())

    def __iter__(self) -> Iterator[str]:
        return (head + last for row in self._buckets for last, bucket in row.items() for head in bucket)

    @property
    def depth(self) -> int:
        """The length of the longest string."""
        return len(self._rows)

    def get(self, string: str) -> tuple[Feature, ...]:
        """The string's features: none if it is absent."""
        if 0 < len(string) <= len(self._rows) and (bucket := self._buckets[len(string) - 1].get(string[-1])):
            return bucket.get(string[:-1], ())
        return ()

    def beginnings(self, text: str) -> Iterator[tuple[int, tuple[Feature, ...]]]:
        """The length and the features of each string that `text` starts with."""
        for length in range(1, self.forwards(text) + 1):
            if features := self.get(text[:length]):
                yield length, features

    def forwards(self, string: str) -> int:
        """How many letters from the start the bits allow. No string starts with more of them."""
        before = 1
        for position, (row, letter) in enumerate(zip(self._rows, string, strict=False)):
            if not row.get(letter, 0) & before:
                return position
            before = self._bits[letter]
        return min(len(string), len(self._rows))

    def backwards(self, string: str, length: int) -> int:
        """How many letters from the end the bits allow. No string of this `length` ends with more of them."""
        if not 0 < length <= len(self._rows) or string[-1:] not in self._buckets[length - 1]:
            return 0
        traced, most = 1, min(length, len(string))
        while traced < most:
            if not self._rows[length - traced][string[-traced]] & self._bits.get(string[-traced - 1], 0):
                break
            traced += 1
        return traced

    def repairs(self, string: str) -> list[str]:
        """The other strings that differ by one letter, replaced, added or dropped, or by a swap of two."""
        found: set[str] = set()
        reach = self.forwards(string)
        for removed, added in ((1, 1), (0, 1), (1, 0), (2, 2)):
            length = len(string) - removed + added
            if not 0 < length <= len(self._rows):
                continue
            last = len(string) - removed
            for place in range(max(0, last - self.backwards(string, length)), min(reach, last) + 1):
                head, tail = string[:place], string[place + removed :]
                if added == 1:
                    middles = self._letters_before(place + 1, tail)
                else:
                    middles = [string[place : place + added][::-1]]
                found.update(mended for middle in middles if self.get(mended := head + middle + tail))
        return sorted(found - {string})

    def _letters_before(self, position: int, tail: str) -> list[str]:
        if not tail:
            return list(self._buckets[position - 1])
        bits, letters = self._rows[position][tail[0]], []
        while bits:
            letters.append(self._letters[(bits & -bits).bit_length() - 1])
            bits &= bits - 1
        return letters
