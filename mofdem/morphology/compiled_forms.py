"""A dictionary of forms as one automaton of its words, and flat arrays of its entries.

form, lemma, tags          for each entry, two word numbers and a place in the list of tags
by_form, by_lemma          the entries in the order of their forms, and of their lemmas
form_start, lemma_start    for each word number, where its entries begin in that order
"""

from array import array
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from mofdem.automaton.automaton import Automaton
from mofdem.automaton.builder import build
from mofdem.morphology.form_lookup import FormEntry, Tags


class CompiledForms:
    def __init__(self, tags: Sequence[Tags], arrays: Mapping[str, NDArray[Any]]) -> None:
        self.tags = tags
        self.arrays = arrays
        self._words = Automaton.from_arrays(arrays)

    def entries(self, form: str) -> Sequence[FormEntry]:
        return [FormEntry(form, lemma, tags) for lemma, tags in self._rows(form, "form", "lemma")]

    def paradigm(self, lemma: str) -> Sequence[FormEntry]:
        return [FormEntry(form, lemma, tags) for form, tags in self._rows(lemma, "lemma", "form")]

    def _rows(self, word: str, key: str, other: str) -> list[tuple[str, Tags]]:
        if not (number := self._words.word_to_index(word)):
            return []
        start, end = self.arrays[f"{key}_start"][number : number + 2].tolist()
        rows = self.arrays[f"by_{key}"][start:end]
        pairs = zip(self.arrays[other][rows].tolist(), self.arrays["tags"][rows].tolist(), strict=True)
        return [(self._words.index_to_word(index), self.tags[tags]) for index, tags in pairs]


def compile_forms(entries: Iterable[FormEntry]) -> CompiledForms:
    """Look-ups keep the order of `entries`."""
    words: dict[str, int] = {}
    tags: dict[Tags, int] = {}
    cells = array("I")
    for form, lemma, tag in entries:
        cells.append(words.setdefault(form, len(words)))
        cells.append(words.setdefault(lemma, len(words)))
        cells.append(tags.setdefault(tag, len(tags)))
    rows = np.array(cells, np.uint32).reshape(-1, 3)
    ordered = sorted(words)
    numbers = np.empty(len(words), np.uint32)
    numbers[[words[word] for word in ordered]] = np.arange(1, len(words) + 1)
    arrays = build(ordered).arrays() | {"tags": rows[:, 2].astype(np.min_scalar_type(len(tags)))}
    for column, key in enumerate(("form", "lemma")):
        arrays[key] = keys = numbers[rows[:, column]]
        arrays[f"by_{key}"] = order = keys.argsort(kind="stable").astype(np.uint32)
        arrays[f"{key}_start"] = keys[order].searchsorted(np.arange(len(words) + 2)).astype(np.uint32)
    return CompiledForms(list(tags), arrays)
