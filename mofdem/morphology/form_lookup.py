"""What a dictionary of forms must answer in order to serve as a lexicon. All words are folded."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple, Protocol

from mofdem.morphology.word_class import WordClass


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


class Probed:
    """Paradigms from a dictionary that cannot list them, by asking for each form that some class would give.

    A form that no class gives is not found.
    """

    def __init__(self, lookup: FormLookup, classes: Iterable[WordClass]) -> None:
        self._lookup = lookup
        self._classes = tuple(classes)

    def entries(self, form: str) -> Sequence[FormEntry]:
        return self._lookup.entries(form)

    def paradigm(self, lemma: str) -> Sequence[FormEntry]:
        kinds = {entry.tags.pos for entry in self.entries(lemma) if entry.lemma == lemma}
        forms = {form for c in self._classes if c.pos in kinds for form in c.forms(lemma) if form}
        return [
            entry for form in sorted({lemma, *forms}) for entry in self.entries(form) if entry.lemma == lemma
        ]
