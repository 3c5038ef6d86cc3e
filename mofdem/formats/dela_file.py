"""Whole DELA files: telling their kind, and reading them past bad lines."""

from collections.abc import Callable, Iterator
from enum import Enum
from itertools import islice
from typing import TypeVar

from mofdem.base.errors import EntryError
from mofdem.base.findings import Finding, Report
from mofdem.base.progress import Progress, silent
from mofdem.base.text import TextFile
from mofdem.formats import dela

Line = TypeVar("Line", dela.FormLine, dela.LemmaLine)

_SAMPLE_LINES = 500


class DelaKind(Enum):
    FORMS = "DELAF or DELACF"
    LEMMAS = "DELAS or DELAC"


def dela_kind(file: TextFile, least_share: float = 0.5) -> DelaKind | None:
    """The kind that most of the first lines have, if it is that of `least_share` of them."""
    lines = [line for _, line in islice(file.lines(), _SAMPLE_LINES) if not dela.is_comment(line)]
    forms = sum(map(dela.is_form_line, lines))
    lemmas = sum(dela.is_lemma_line(line) and not dela.is_form_line(line) for line in lines)
    if max(forms, lemmas) < max(1, least_share * len(lines)):
        return None
    return DelaKind.FORMS if forms >= lemmas else DelaKind.LEMMAS


def read_entries(
    file: TextFile,
    parse: Callable[[str], Line],
    report: Report,
    progress: Progress = silent,
    keep: Callable[[str], None] | None = None,
) -> Iterator[tuple[int, Line]]:
    """Each sound line with its number. The others are reported. `keep` gets the text of each first."""
    for number, line in file.lines(report, progress):
        if dela.is_comment(line):
            continue
        try:
            entry = parse(line)
        except EntryError as error:
            report(error.at(file.name, number))
            continue
        if len(entry.markers) > 1 and (marker := repeated(entry.markers)):
            report(Finding(file.name, number, "warning", "repeated-marker", f"+{marker} is given twice"))
            entry = entry._replace(markers=tuple(dict.fromkeys(entry.markers)))
        if keep:
            keep(line.strip())
        yield number, entry


def repeated(items: tuple[str, ...]) -> str | None:
    seen = set()
    for item in items:
        if item in seen:
            return item
        seen.add(item)
    return None
