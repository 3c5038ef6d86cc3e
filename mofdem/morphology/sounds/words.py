"""The words of a text as the rules see them, with the way back to the letters that the user wrote."""

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from mofdem.base.errors import EntryError
from mofdem.morphology.spelling import Spelling

_APART = "\u200c"
"""Keeps two letters of one script from being read as a digraph of another. No rule matches it."""
_GAP = " "
_APOSTROPHES = "'’ʼ"
_WORD = re.compile(f"[^{_GAP}]+")


class Word(NamedTuple):
    """`places` has the place in the text of each of the `letters`."""

    letters: str
    places: Sequence[int]


class WordFinder:
    def __init__(self, spelling: Spelling, alphabet: frozenset[str]) -> None:
        self._spelling = spelling
        self._alphabet = alphabet
        self._digraphs = {first for s in spelling.scripts for first in s.write.table if len(first) > 1}
        self._fold = lru_cache(maxsize=1024)(self._folded)

    def __call__(self, text: str) -> list[Word]:
        small = text.lower()
        if len(small) == len(text) and self._alphabet.issuperset(small):
            return [Word(small, range(len(text)))]
        letters = previous = ""
        places: list[int] = []
        for place, character in enumerate(text):
            new = folded = self._fold(character)
            if previous + folded in self._digraphs and previous and character.lower() not in self._alphabet:
                new = _APART + folded
            letters += new
            places += [place] * len(new)
            previous = folded or previous
        return [Word(match[0], places[match.start() : match.end()]) for match in _WORD.finditer(letters)]

    def _folded(self, character: str) -> str:
        category = unicodedata.category(character)
        if character in _APOSTROPHES or category == "Mn":
            return ""
        if character.isspace() or category.startswith("P"):
            return _GAP
        if category.startswith("N"):
            raise EntryError("not-a-word", f"{character} is a digit; write numbers out in words")
        # A ligature is read as its letters, and a letter with a foreign accent as the bare letter.
        bare = "".join(c for c in unicodedata.normalize("NFKD", character) if not unicodedata.combining(c))
        for form in (character, unicodedata.normalize("NFKC", character), bare):
            folded = self._spelling.fold(form.lower())
            if category.startswith("L") and self._alphabet.issuperset(folded):
                return folded
        name = unicodedata.name(character, f"U+{ord(character):04X}").lower()
        shown = f"{character} ({name})" if character.isprintable() else name.upper()
        raise EntryError("not-a-word", f"{shown} is not a letter of this language")
