"""A dictionary's words in alphabetical order, to browse and to complete."""

import re
from bisect import bisect_left
from collections import Counter
from collections.abc import Iterable, Sequence

from mofdem.base.collation import bare, initial_letter, sort_key
from mofdem.base.text import clean, tidy
from mofdem.compounds.pack.alphabets import Alphabet
from mofdem.dictionary.lookup.entries import Entries
from mofdem.morphology.spelling import Spelling

# A suffix or exclamation goes under its first letter, and hyphens and apostrophes do not count.
_UNFILED = re.compile(r"^[\W_]+|[-\u2010-\u2015'’]")


class Listing:
    """`headwords` has every spelling of every entry, and `initials` the place where each letter starts."""

    def __init__(self, sources: Sequence[Entries], alphabet: Alphabet, spelling: Spelling) -> None:
        self._order, self._fold = sort_key(alphabet.letters), spelling.fold
        words = Counter(word for entries in sources for word in entries.words()[0])
        phrases = Counter(phrase for entries in sources for phrase in entries.phrases())
        self.headwords = sorted(_tidy(words - phrases), key=self._filed)
        self._typeable = sorted(_tidy(words), key=lambda word: (self._typed(word), word.swapcase()))
        initial = initial_letter(alphabet.letters)
        self.initials: dict[str, int] = {}
        for place, word in enumerate(self.headwords):
            if letter := initial(_UNFILED.sub("", word)):
                self.initials.setdefault(letter, place)

    def place(self, word: str) -> int:
        """Where `word` stands among the headwords, or would."""
        return bisect_left(self.headwords, self._filed(word), key=self._filed)

    def starting(self, prefix: str, most: int) -> list[str]:
        """The words and expressions that start so, whatever the case, accents and script."""
        key = self._typed(clean(prefix).lstrip())
        start = bisect_left(self._typeable, key, key=self._typed)
        return [word for word in self._typeable[start : start + most] if self._typed(word).startswith(key)]

    def _filed(self, word: str) -> tuple[str, ...]:
        return (*self._order(_UNFILED.sub("", word)), word)

    def _typed(self, word: str) -> str:
        return bare(self._fold(word))


def _tidy(words: Iterable[str]) -> set[str]:
    return {tidy(word) for word in words} - {""}
