"""Checking a DELA file line by line."""

from collections.abc import Iterator

from mofdem.base.errors import InputError
from mofdem.base.findings import Finding, Report
from mofdem.base.progress import Progress
from mofdem.base.scripts import mixed_scripts
from mofdem.base.source import Source
from mofdem.base.text import TextFile
from mofdem.formats import dela
from mofdem.formats.dela_file import DelaKind, dela_kind, read_entries, repeated


def check_dela(source: Source, encoding: str | None, progress: Progress) -> Iterator[Finding]:
    pending: list[Finding] = []
    file = TextFile(source, encoding=encoding, report=pending.append)
    for number, code, message in _warnings(file, pending.append, progress):
        yield from pending
        pending.clear()
        if message:
            yield Finding(file.name, number, "warning", code, message)
    yield from pending


def _warnings(file: TextFile, report: Report, progress: Progress) -> Iterator[tuple[int, str, str | None]]:
    """For each sound line and each check: its number, the check's code, and a message if it fails."""
    kind = dela_kind(file, least_share=0)
    if kind is DelaKind.LEMMAS:
        for number, lemma in read_entries(file, dela.parse_lemma_line, report, progress):
            yield number, "mixed-scripts", mixed_scripts(lemma.lemma)
    elif kind is DelaKind.FORMS:
        for number, entry in read_entries(file, dela.parse_form_line, report, progress):
            code = repeated(entry.codes)
            yield number, "repeated-code", code and f"the code {code} is given twice"
            yield number, "mixed-scripts", mixed_scripts(f"{entry.form} {entry.lemma}")
    elif first := next(file.lines(), None):
        message = "neither XML nor a DELA file, whose lines are form,lemma.POS:code or lemma,CLASS"
        report(Finding(file.name, first[0], "error", "unknown-format", message))
    else:
        raise InputError(file.name, 0, "empty", "the file is empty")
