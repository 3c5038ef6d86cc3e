"""Finding words by a spelling that is not quite theirs."""

from collections import Counter
from collections.abc import Iterable, Iterator
from functools import cached_property

from mofdem.base import limits
from mofdem.base.collation import bare

SUGGESTIONS = 5

_COMMON_LETTERS = 80


class Spellings:
    """`words` have no line breaks."""

    def __init__(self, words: Iterable[str]) -> None:
        self._words = list(dict.fromkeys(words))
        self._by_bare: dict[str, list[str]] = {}
        # One long text is stripped much faster than many short ones.
        for key, word in zip(bare("\n".join(self._words)).split("\n"), self._words, strict=False):
            self._by_bare.setdefault(key, []).append(word)

    def __iter__(self) -> Iterator[str]:
        return iter(self._words)

    def alike(self, word: str) -> list[str]:
        """The words that differ from `word` at most by case and accents."""
        return sorted(self._by_bare.get(bare(word), ()))

    def nearest(self, word: str) -> list[str]:
        """The few words that are one slip of the hand away, likeliest first, or else two."""
        if len(key := bare(word)) > limits.WORD_LENGTH:
            return []
        keys = [slip for slip in dict.fromkeys(self._slips(key)) if slip in self._by_bare]
        if not keys and len(key) > 4:
            from rapidfuzz import distance, process

            sized = [k for size in range(len(key) - 2, len(key) + 3) for k in self._by_length.get(size, ())]
            keys = [k for k, *_ in process.extract(key, sized, scorer=distance.OSA.distance, score_cutoff=2)]
        return [found for near in keys for found in sorted(self._by_bare[near])][:SUGGESTIONS]

    def _slips(self, key: str) -> list[str]:
        """There is one way to swap or drop a letter and many to hit a wrong one, so those come first."""
        cuts = [(key[:cut], key[cut:]) for cut in range(len(key), -1, -1)]
        return [
            key,
            *(start + end[1] + end[0] + end[2:] for start, end in cuts if len(end) > 1),
            *(start + end[1:] for start, end in cuts if end and start.endswith(end[0])),
            *[start + letter + end for start, end in cuts for letter in self._letters],
            *(start + end[1:] for start, end in cuts if end),
            *[start + letter + end[1:] for start, end in cuts if end for letter in self._letters],
        ]

    @cached_property
    def _letters(self) -> list[str]:
        return [letter for letter, _ in Counter("".join(self._by_bare)).most_common(_COMMON_LETTERS)]

    @cached_property
    def _by_length(self) -> dict[int, list[str]]:
        found: dict[int, list[str]] = {}
        for key in self._by_bare:
            found.setdefault(len(key), []).append(key)
        return found
