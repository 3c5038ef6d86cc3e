"""What a dictionary of forms must answer in order to serve as a lexicon. All words are folded."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple, Protocol


class Tags(NamedTuple):
    """`codes` are in the tagset's order. A `name` is written with a capital."""

    pos: str
    markers: tuple[str, ...]
    codes: tuple[str, ...]
    name: bool


class FormEntry(NamedTuple):
    form: str
    lemma: str
    tags: Tags


class FormLookup(Protocol):
    def entries(self, form: str) -> Sequence[FormEntry]: ...


class ParadigmLookup(FormLookup, Protocol):
    def paradigm(self, lemma: str) -> Sequence[FormEntry]:
        """The entries of every word with this lemma."""


class FormTable:
    """Entries held in memory."""

    def __init__(self, entries: Iterable[FormEntry]) -> None:
        self._by_form: dict[str, list[FormEntry]] = {}
        self._by_lemma: dict[str, list[FormEntry]] = {}
        for entry in entries:
            self._by_form.setdefault(entry.form, []).append(entry)
            self._by_lemma.setdefault(entry.lemma, []).append(entry)

    def entries(self, form: str) -> Sequence[FormEntry]:
        return self._by_form.get(form, ())

    def paradigm(self, lemma: str) -> Sequence[FormEntry]:
        return self._by_lemma.get(lemma, ())
