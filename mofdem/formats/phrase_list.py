"""Lists of phrases: one a line, or one column of a table saved from a spreadsheet."""

import csv
import re
from collections import Counter
from collections.abc import Collection, Iterable, Iterator
from contextlib import closing
from dataclasses import dataclass
from itertools import chain, islice

from mofdem.base.errors import InputError
from mofdem.base.findings import Finding, Report
from mofdem.base.progress import Progress, silent
from mofdem.base.text import TextFile
from mofdem.formats.seen import Seen

Row = tuple[int, list[str]]

_SAMPLE_LINES = 200
_CELL_LINES = 20
_TITLE_ROWS = 5
_NO_DELIMITER = "\0"
_HEADINGS = frozenset({"compound", "entry", "headword", "lemma", "name", "phrase", "query", "term", "word"})


@dataclass(frozen=True)
class TableOptions:
    """`column` is a number from 1 or a heading. None, here and for `header`, means "tell by content"."""

    column: str | None = None
    header: bool | None = None
    headings: Collection[str] = ()


def read_phrases(
    file: TextFile, options: TableOptions, report: Report, progress: Progress = silent
) -> Iterator[tuple[int, str]]:
    """Each phrase once, with its line."""
    delimiter = _delimiter(file, options)
    rows = _rows(file.lines(report, progress), delimiter)
    sample = list(islice(rows, _SAMPLE_LINES))
    header = _header(sample, options)
    body = sample if header is None else sample[header + 1 :]
    column = _column(file.name, [] if header is None else sample[header][1], body, options)
    if header is not None and options.header is None:
        message = "taken as the header; phrases start below it (--no-header overrides this)"
        report(Finding(file.name, sample[header][0], "note", "header", message))
    if options.column is None and any(sum(map(bool, cells)) > 1 for _, cells in body):
        message = f"read as a table; the phrases are column {column + 1} (--column chooses another)"
        report(Finding(file.name, body[0][0], "note", "column", message))
    with closing(Seen()) as seen:
        for number, cells in chain(body, rows):
            phrase = cells[column] if column < len(cells) else ""
            if not phrase:
                report(Finding(file.name, number, "warning", "empty-cell", f"column {column + 1} is empty"))
            elif seen.is_new(phrase):
                yield number, phrase


def _delimiter(file: TextFile, options: TableOptions) -> str:
    """A comma also occurs inside phrases, so it separates columns only when the whole file agrees."""
    lines = list(islice(file.lines(), _SAMPLE_LINES))
    if lines and re.fullmatch("sep=.", lines[0][1]):
        return lines[0][1][-1]
    tabbed = sum("\t" in line.strip() for _, line in lines)
    if tabbed * 2 > len(lines):
        return "\t"
    declared = options.column is not None or ".csv" in map(str.lower, file.source.path.suffixes)
    for delimiter in ";,|":
        # Spreadsheets put no space after a delimiter; people typing a list of keywords do.
        used = sum(bool(re.search(rf"[{delimiter}](?! )", line)) for _, line in lines)
        widths = Counter(len(cells) for _, cells in _rows(lines, delimiter))
        width, count = widths.most_common(1)[0] if widths else (1, 0)
        regular = count >= max(2, 0.6 * widths.total()) and used >= count / 2
        if width > 1 and (declared or regular):
            return delimiter
    return "\t" if tabbed else _NO_DELIMITER


def _rows(lines: Iterable[tuple[int, str]], delimiter: str) -> Iterator[Row]:
    """The rows that are not blank. An unclosed quote stays text instead of swallowing the lines below."""
    lines = iter(lines)
    padding = " \t".replace(delimiter, "")
    ahead: list[tuple[int, str]] = []
    while ahead or (ahead := list(islice(lines, 1))):
        number, line = ahead[0]
        cells, taken = line.split(delimiter), 1
        if '"' in line:
            ahead += islice(lines, _CELL_LINES - len(ahead))
            reader = csv.reader(
                (f"{text.strip(padding)}\n" for _, text in ahead),
                delimiter=delimiter,
                skipinitialspace=True,
                strict=True,
            )
            try:
                cells, taken = next(reader), reader.line_num
            except csv.Error:
                taken = 1
        del ahead[:taken]
        cells = [" ".join(cell.split()) for cell in cells]
        if any(cells) and line != f"sep={delimiter}":
            yield number, cells


def _header(sample: list[Row], options: TableOptions) -> int | None:
    """Which row holds the headings. A title may stand above it."""
    if options.header is False or not sample:
        return None
    width = Counter(sum(map(bool, cells)) for _, cells in sample).most_common(1)[0][0]
    top = [cells for _, cells in sample[:_TITLE_ROWS]]
    index = next((index for index, cells in enumerate(top) if sum(map(bool, cells)) >= width), 0)
    cells, below = top[index], [cells for _, cells in sample[index + 1 :]]
    if options.header or (options.column and not options.column.isdecimal()):
        return index
    named = _heading_column(cells, options) is not None
    # A column of numbers under a word.
    typed = any(
        _has_letters(cell)
        and all(re.fullmatch(r"[\W\d]*\d[\W\d]*", "".join(row[at : at + 1])) for row in below)
        for at, cell in enumerate(cells if width > 1 else ())
    )
    return index if (named and (below or width > 1)) or (typed and below) else None


def _heading_column(cells: list[str], options: TableOptions) -> int | None:
    known = {*_HEADINGS, *(f"{heading}s" for heading in _HEADINGS), *options.headings}
    return next((index for index, cell in enumerate(cells) if cell.casefold() in known), None)


def _column(name: str, headings: list[str], body: list[Row], options: TableOptions) -> int:
    width = max((len(cells) for _, cells in body), default=1)
    if options.column is None:
        if (named := _heading_column(headings, options)) is not None:
            return named
        worded = Counter(at for _, cells in body for at, cell in enumerate(cells) if _has_letters(cell))
        return next((at for at in range(width) if worded[at] * 2 >= len(body)), 0)
    if options.column.isdecimal() and 1 <= int(options.column) <= width:
        return int(options.column) - 1
    for index, heading in enumerate(headings):
        if heading.casefold() == options.column.casefold():
            return index
    choices = ", ".join(filter(None, headings)) or f"1 to {width}"
    raise InputError(name, 1, "column", f"there is no column {options.column}; the columns are {choices}")


def _has_letters(cell: str) -> bool:
    return any(map(str.isalpha, cell))
