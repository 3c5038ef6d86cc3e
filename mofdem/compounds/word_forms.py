"""The forms of one simple word. A large DELAS has millions, so they become text without being listed."""

from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from itertools import combinations, groupby
from typing import overload

from mofdem.formats.dela import escaped, line_end
from mofdem.morphology.word_class import WordClass

_LEMMA = "\0"

Respell = Callable[[list[str | None]], Sequence[str | None]]


class LineTemplate:
    """A class's DELAF lines without their stems and their lemma."""

    def __init__(self, word_class: WordClass) -> None:
        cells = [
            (*word_class.edits[slot], c.markers, c.code)
            for slot, c in zip(word_class.slots, word_class.cells, strict=True)
        ]
        self._runs = [
            (
                stem,
                [
                    "",
                    *(
                        f"{escaped(suffix)}{_LEMMA}{line_end(markers, code)}"
                        for _, suffix, markers, code in run
                    ),
                ],
            )
            for stem, run in groupby(cells, lambda cell: cell[0])
        ]
        alike: dict[object, list[tuple[int, str]]] = {}
        for stem, suffix, markers, code in cells:
            alike.setdefault((markers, code), []).append((stem, suffix))
        # Two cells give the same line if one's stem is the other's with this much of its suffix.
        self._rivals = {
            (short[0], long[0], long[1][: len(long[1]) - len(short[1])])
            for found in alike.values()
            for short, long in combinations(sorted(found, key=lambda edit: len(edit[1])), 2)
            if long[1].endswith(short[1])
        }

    def text(self, stems: Sequence[str | None], lemma: str) -> str | None:
        """None if some line would be repeated or have no form."""
        if "" in stems or any(stems[short] == f"{stems[long]}{more}" for short, long, more in self._rivals):
            return None
        runs = [escaped(stem).join(tails) for number, tails in self._runs if (stem := stems[number])]
        return "".join(runs).replace(_LEMMA, lemma)


class WordForms(Sequence[tuple[str, str]]):
    """Pairs of a form and its code. `respell` gives forms the script and capitals that the user wrote."""

    def __init__(
        self, word_class: WordClass, lemma: str, template: LineTemplate, respell: Respell | None
    ) -> None:
        self._class, self._lemma, self._template, self._respell = word_class, lemma, template, respell
        self._stems = word_class.stems(lemma)

    @cached_property
    def marked(self) -> list[tuple[str, str, tuple[str, ...]]]:
        """Each form with its code, and the markers that it alone has."""
        found = self._class.forms(self._lemma)
        forms = self._respell(found) if self._respell else found
        cells = zip(self._class.slots, self._class.cells, strict=True)
        return list({(form, cell.code, cell.markers): None for slot, cell in cells if (form := forms[slot])})

    def lines(self, middle: str) -> str:
        """Its DELAF lines, where `middle` is what all of them have after the form."""
        text = None if self._respell else self._template.text(self._stems, middle)
        return text or "".join(
            [f"{escaped(f)}{middle}{line_end(markers, code)}" for f, code, markers in self.marked]
        )

    @cached_property
    def _pairs(self) -> list[tuple[str, str]]:
        return list({row[:2]: None for row in self.marked})

    def __bool__(self) -> bool:
        return bool(self._stems[self._class.edits[0][0]] or self.marked)

    def __len__(self) -> int:
        return len(self._pairs)

    def __iter__(self) -> Iterator[tuple[str, str]]:
        return iter(self._pairs)

    @overload
    def __getitem__(self, index: int) -> tuple[str, str]: ...
    @overload
    def __getitem__(self, index: slice) -> list[tuple[str, str]]: ...
    def __getitem__(self, index: int | slice) -> tuple[str, str] | list[tuple[str, str]]:
        return self._pairs[index]

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Sequence) and self._pairs == list(other)

    def __repr__(self) -> str:
        return repr(self._pairs)
