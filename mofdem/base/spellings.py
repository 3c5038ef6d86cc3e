"""Finding words by a spelling that is not quite theirs."""

from collections import Counter
from collections.abc import Iterable, Iterator
from functools import cached_property

from mofdem.base import limits
from mofdem.base.collation import bare

SUGGESTIONS = 5

_COMMON_LETTERS = 80
_SAMPLE_WORDS = 10_000


class Spellings:
    """`words` have no line breaks."""

    def __init__(self, words: Iterable[str]) -> None:
        self._words = dict.fromkeys(words)
        # One long text is stripped much faster than many short ones, and most words stay as they are.
        self._keys = bare("\n".join(self._words)).split("\n")
        self._marked: dict[str, list[str]] = {}
        for key, word in [pair for pair in zip(self._keys, self._words, strict=False) if pair[0] != pair[1]]:
            self._marked.setdefault(key, []).append(word)

    def __iter__(self) -> Iterator[str]:
        return iter(self._words)

    def alike(self, word: str) -> list[str]:
        """The words that differ from `word` at most by case and accents."""
        key = bare(word)
        return sorted([key] * (key in self._words) + self._marked.get(key, []))

    def nearest(self, word: str, far: bool = True) -> list[str]:
        """The few words that are one slip of the hand away, likeliest first, or else two if `far`."""
        if len(key := bare(word)) > limits.WORD_LENGTH:
            return []
        keys = [slip for slip in self._slips(key) if slip in self._words or slip in self._marked]
        if far and not keys and len(key) > 4:
            from rapidfuzz import distance, process

            for size in sorted(range(len(key) - 2, len(key) + 3), key=lambda size: abs(size - len(key))):
                sized = self._by_length.get(size, ())
                keys += [
                    k for k, *_ in process.extract(key, sized, scorer=distance.OSA.distance, score_cutoff=2)
                ]
        return [found for near in dict.fromkeys(keys) for found in self.alike(near)][:SUGGESTIONS]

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
        sample = "".join(self._keys[:: 1 + len(self._keys) // _SAMPLE_WORDS])
        return [letter for letter, _ in Counter(sample).most_common(_COMMON_LETTERS)]

    @cached_property
    def _by_length(self) -> dict[int, list[str]]:
        found: dict[int, list[str]] = {}
        for key in sorted(self._keys):
            found.setdefault(len(key), []).append(key)
        return found
