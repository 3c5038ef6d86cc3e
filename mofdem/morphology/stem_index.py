"""Running word classes backwards: from a form to the lemmas that can give it."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Generic, TypeVar

from mofdem.morphology.word_class import WordClass

Item = TypeVar("Item")
_Suffixes = dict[str, tuple[str, ...]]


class StemIndex(Generic[Item]):
    """Items filed under the stems of a lemma. A lemma has far fewer stems than forms, so this loads fast."""

    def __init__(self) -> None:
        self.stems: defaultdict[str, list[tuple[Item, _Suffixes]]] = defaultdict(list)
        self._suffixes: set[str] = set()
        self._longest_suffix = 0
        self._tables: dict[tuple[WordClass, tuple[int, ...]], list[tuple[int, _Suffixes]]] = {}

    def add(self, lemma: str, word_class: WordClass, item: Item) -> None:
        stems = word_class.stems(lemma)
        key = (word_class, tuple(map(stems.index, stems)))
        if key not in self._tables:
            self._tables[key] = self._suffix_tables(*key)
        for number, suffixes in self._tables[key]:
            if (stem := stems[number]) is not None:
                self.stems[stem].append((item, suffixes))

    def splits(self, word: str) -> Iterator[tuple[str, str]]:
        """Each way to cut `word` into a stem and a suffix of some class."""
        for cut in range(max(0, len(word) - self._longest_suffix), len(word) + 1):
            if word[cut:] in self._suffixes:
                yield word[:cut], word[cut:]

    def _suffix_tables(self, word_class: WordClass, same_as: tuple[int, ...]) -> list[tuple[int, _Suffixes]]:
        """For each distinct stem, the codes of each suffix. `same_as` tells which stems coincide."""
        tables: defaultdict[int, _Suffixes] = defaultdict(dict)
        for number, suffixes in zip(same_as, word_class.suffixes, strict=True):
            for suffix, codes in suffixes.items():
                tables[number][suffix] = tables[number].get(suffix, ()) + codes
                self._suffixes.add(suffix)
                self._longest_suffix = max(self._longest_suffix, len(suffix))
        return list(tables.items())
