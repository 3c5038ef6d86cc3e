"""Word classes: for each code, the edits that turn a lemma into its forms."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

Step = Callable[[str], str | None]
"""One change to a word. None means that it does not apply, and so that the form does not exist."""


@dataclass(frozen=True)
class Drop:
    ending: str

    def __call__(self, word: str) -> str | None:
        return word.removesuffix(self.ending) if word.endswith(self.ending) else None


@dataclass(frozen=True)
class Add:
    ending: str

    def __call__(self, word: str) -> str:
        return word + self.ending


class Cell(NamedTuple):
    """One form: the lemma after `steps`, plus `suffix`. `markers` belong to this form alone."""

    code: str
    steps: tuple[Step, ...] = ()
    suffix: str = ""
    markers: tuple[str, ...] = ()


class WordClass:
    """A paradigm. Cells share their stems, so that each stem and each form is computed once a lemma.

    `may_guess` tells whether an unknown lemma can belong to the class.
    """

    def __init__(
        self, name: str, pos: str, cells: Iterable[Cell], may_guess: Callable[[str], bool] = bool
    ) -> None:
        self.name = name
        self.pos = pos
        self.cells = tuple(dict.fromkeys(cells)) or (Cell(""),)
        self.may_guess = may_guess
        # Stem 0 is the lemma. Every other is an earlier stem after one step.
        self._derivations: list[tuple[int, Step]] = []
        numbers: dict[tuple[Step, ...], int] = {(): 0}
        edits: dict[tuple[int, str], int] = {}
        slots = []
        for cell in self.cells:
            for length in range(1, 0 if cell.steps in numbers else len(cell.steps) + 1):
                if (steps := cell.steps[:length]) not in numbers:
                    numbers[steps] = len(numbers)
                    self._derivations.append((numbers[steps[:-1]], steps[-1]))
            slots.append(edits.setdefault((numbers[cell.steps], cell.suffix), len(edits)))
        self.edits: Sequence[tuple[int, str]] = tuple(edits)
        self.slots: Sequence[int] = tuple(slots)
        """For each cell, where its form is in the result of `forms`."""
        self.suffixes: Sequence[dict[str, tuple[str, ...]]] = [{} for _ in numbers]
        """For each stem, the codes that each suffix gives it."""
        for cell in self.cells:
            table = self.suffixes[numbers[cell.steps]]
            table[cell.suffix] = (*table.get(cell.suffix, ()), cell.code)
        self._stem_tables = [(s, t, tuple(t)) for s, t in zip(numbers, self.suffixes, strict=True) if t]

    def stems(self, lemma: str) -> list[str | None]:
        stems: list[str | None] = [lemma]
        for parent, step in self._derivations:
            stem = stems[parent]
            stems.append(None if stem is None else step(stem))
        return stems

    def forms(self, lemma: str) -> list[str | None]:
        """The result of each distinct edit."""
        stems = self.stems(lemma)
        return [None if (stem := stems[number]) is None else stem + suffix for number, suffix in self.edits]

    def codes(self, lemma: str, form: str) -> tuple[str, ...]:
        """The codes under which `lemma` has `form`."""
        codes: tuple[str, ...] = ()
        for steps, suffixes, endings in self._stem_tables:
            if form.endswith(endings):
                stem: str | None = lemma
                for step in steps:
                    stem = None if stem is None else step(stem)
                if stem is not None and form.startswith(stem):
                    codes += suffixes.get(form[len(stem) :], ())
        return codes

    def paradigm(self, lemma: str) -> list[tuple[str, str]]:
        """Each form with its code."""
        forms = self.forms(lemma)
        pairs = ((forms[slot], cell.code) for cell, slot in zip(self.cells, self.slots, strict=True))
        return list(dict.fromkeys((form, code) for form, code in pairs if form))

    def __repr__(self) -> str:
        return f"<WordClass {self.name}>"
