"""Finding an expression by an inflected form of it: each word may be any form of the listed one."""

import re
from collections.abc import Callable, Iterable
from functools import lru_cache

_SEPARATOR = re.compile("[ -]+")


def words_of(text: str) -> list[str]:
    return _SEPARATOR.split(text)


class Expressions:
    """`kin` gives the forms that a word shares a lemma with."""

    def __init__(self, keys: Iterable[str], kin: Callable[[str], set[str]]) -> None:
        self._kin = lru_cache(maxsize=4096)(kin)
        self._by_first: dict[tuple[str, int], list[tuple[str, list[str]]]] = {}
        for key in keys:
            if not key.isalpha() and len(words := words_of(key)) > 1:
                self._by_first.setdefault((words[0], len(words)), []).append((key, words))

    def matching(self, words: list[str]) -> list[tuple[str, list[tuple[str, str]]]]:
        """Those that differ in the fewest words, each with those words as asked for and as listed."""
        found = [
            (key, [(asked, own) for asked, own in zip(words, listed, strict=True) if asked != own])
            for first in sorted(self._kin(words[0]))
            for key, listed in self._by_first.get((first, len(words)), ())
            if all(asked == own or own in self._kin(asked) for asked, own in zip(words, listed, strict=True))
        ]
        least = min((len(changes) for _, changes in found), default=0)
        return [(key, changes) for key, changes in found if len(changes) == least]
