"""Finding words by a spelling that is not quite theirs."""

from collections.abc import Iterable, Iterator

from mofdem.base.collation import bare

SUGGESTIONS = 5


class Spellings:
    def __init__(self, words: Iterable[str]) -> None:
        self._by_bare: dict[str, list[str]] = {}
        for word in sorted(set(words)):
            self._by_bare.setdefault(bare(word), []).append(word)

    def __iter__(self) -> Iterator[str]:
        return (word for words in self._by_bare.values() for word in words)

    def alike(self, word: str) -> list[str]:
        """The words that differ from `word` at most by case and accents."""
        return self._by_bare.get(bare(word), [])

    def nearest(self, word: str) -> list[str]:
        """The few words that are a slip or two of the hand away."""
        from rapidfuzz import distance, process

        edits = 1 if len(word) < 5 else 2
        keys = process.extract(
            bare(word), list(self._by_bare), scorer=distance.OSA.distance, score_cutoff=edits
        )
        return [found for key, *_ in keys for found in self._by_bare[key]][:SUGGESTIONS]
