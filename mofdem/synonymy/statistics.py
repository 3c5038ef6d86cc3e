"""The synonymy statistics. A pair is an entry and one of its synonyms, whatever the meaning."""

from collections.abc import Iterator

import numpy as np

from mofdem.synonymy.network import Network
from mofdem.synonymy.ragged import Ints, Ragged

LISTS = ("entries", "no-entries", "pairs", "symmetric", "one-way")


class Synonymy:
    def __init__(self, network: Network) -> None:
        self._words = network.words
        rows = np.flatnonzero(network.is_target)
        place, synonym = network.synonyms.gather(network.row_meaning[rows])
        self.relations = len(synonym)
        pairs = Ragged.of_pairs(network.row_word[rows][place], synonym, len(network.words))
        word, synonym, width = pairs.keys(), pairs.values.astype(np.int64), len(network.words)
        mutual = np.isin(word * width + synonym, synonym * width + word)
        is_listed = np.bincount(network.synonyms.values.astype(np.int64), minlength=width) > 0
        entries = np.flatnonzero(network.is_entry)
        self._sizes = pairs.sizes()[entries]
        self._lists: dict[str, tuple[Ints, ...]] = {
            "entries": (entries,),
            "no-entries": (np.flatnonzero(is_listed & (network.is_entry == 0)),),
            "pairs": (word, synonym),
            "symmetric": (word[mutual], synonym[mutual]),
            "one-way": (word[~mutual], synonym[~mutual]),
        }

    def counts(self) -> dict[str, int]:
        return {name: len(columns[0]) for name, columns in self._lists.items()}

    def entries_by_size(self) -> dict[int, int]:
        """How many entries have exactly each number of synonyms."""
        return {size: count for size, count in enumerate(np.bincount(self._sizes).tolist()) if count}

    def listing(self, name: str | int) -> Iterator[tuple[str, ...]]:
        """One of `LISTS`, or the entries with that number of synonyms."""
        words = list(self._words)
        entries = self._lists["entries"][0]
        columns = (entries[self._sizes == name],) if isinstance(name, int) else self._lists[name]
        return zip(*(map(words.__getitem__, column.tolist()) for column in columns), strict=True)
