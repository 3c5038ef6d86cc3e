"""Forms as a table, laid out by the pack's categories alone."""

from collections.abc import Iterable
from typing import NamedTuple

from mofdem.morphology.tagset import Tagset

_MOST_COLUMNS = 3


class Form(NamedTuple):
    """`note` has what neither its row nor its column says."""

    text: str
    code: str
    note: str


class Table(NamedTuple):
    """`common` is what all forms share. A row has a cell for each column, or else one that spans them."""

    common: str
    columns: list[str]
    rows: list[tuple[str, list[list[Form]]]]


def table(forms: Iterable[tuple[str, str]], tagset: Tagset) -> Table:
    pairs = list(forms)
    codes = [set(code) for _, code in pairs]
    common = set.intersection(*codes) if codes else set()
    used = set().union(*codes) - common
    varying = [[letter for letter in letters if letter in used] for letters in tagset.categories.values()]
    # A category with an "either" divides only some cells, and would leave rows or columns half empty.
    noted = {letter for letters in varying if any(map(tagset.covers.get, letters)) for letter in letters}
    fitting = [v for v in varying if 1 < len(v) <= _MOST_COLUMNS and noted.isdisjoint(v)]
    columns: list[str] = max(reversed(fitting), key=len, default=[])
    rows: dict[str, dict[str, list[Form]]] = {}
    for form, code in pairs:
        cells = rows.setdefault(_only(code, used - noted - {*columns}), {})
        cell = cells.setdefault(_only(code, {*columns}), [])
        cell.append(Form(form, code, tagset.in_words(_only(code, noted))))
    order = "".join(tagset.categories.values())
    in_order = sorted(rows.items(), key=lambda row: sorted(map(order.find, row[0])))
    return Table(
        tagset.in_words(_only(pairs[0][1], common)) if pairs else "",
        list(map(tagset.in_words, columns)),
        [
            (tagset.in_words(row), line)
            for row, cells in in_order
            for line in ([cells.get("", [])], [cells.get(column, []) for column in columns])
            if any(line)
        ],
    )


def _only(code: str, letters: set[str]) -> str:
    return "".join(filter(letters.__contains__, code))
