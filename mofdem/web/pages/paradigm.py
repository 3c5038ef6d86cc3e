"""Forms as a table, laid out by the pack's categories alone."""

from collections.abc import Iterable
from typing import NamedTuple

from mofdem.morphology.tagset import Tagset

_MOST_COLUMNS = 3


class Table(NamedTuple):
    """`common` is what all forms share. A row has a cell for each column, or else one that spans them."""

    common: str
    columns: list[str]
    rows: list[tuple[str, list[list[tuple[str, str]]]]]


def table(forms: Iterable[tuple[str, str]], tagset: Tagset) -> Table:
    pairs = list(forms)
    codes = {code for _, code in pairs}
    common = {letter for code in codes for letter in code if all(letter in other for other in codes)}
    used = {letter for code in codes for letter in code if letter not in common}
    # Of the categories that vary and fit across a page, the fullest. A tie goes to the later one.
    varying = ([c for c in letters if c in used] for letters in reversed([*tagset.categories.values()]))
    fitting = (v for v in varying if 1 < len(v) <= _MOST_COLUMNS and not any(map(tagset.covers.get, v)))
    columns: list[str] = max(fitting, key=len, default=[])
    rows: dict[str, dict[str, list[tuple[str, str]]]] = {}
    for form, code in pairs:
        column = next((letter for letter in code if letter in columns), "")
        row = "".join(letter for letter in code if letter != column and letter not in common)
        rows.setdefault(row, {}).setdefault(column, []).append((form, code))
    return Table(
        tagset.in_words("".join(letter for letter in min(codes, default="") if letter in common)),
        list(map(tagset.in_words, columns)),
        [
            (tagset.in_words(row), cells)
            for row, found in rows.items()
            for cells in ([found[""]] if "" in found else [], [found.get(c, []) for c in columns])
            if any(cells)
        ],
    )
