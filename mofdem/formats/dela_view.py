"""The XML view of a DELA file: an Entry for each line, on the same line."""

import re
from collections.abc import Iterator
from html import escape
from typing import NamedTuple

from mofdem.base.findings import Report
from mofdem.base.progress import Progress
from mofdem.base.text import TextFile
from mofdem.formats import dela
from mofdem.formats.dela_file import DelaKind, read_entries

ROOT = "Dela"
LINE_ATTRIBUTE = "dela"
FIELDS = ("Form", "Lemma", "POS", "Class", "Marker", "Code")

_NEEDS_ESCAPE = re.compile('[&<>"]').search


class Row(NamedTuple):
    """A line of the file, and the name and text of each of its elements."""

    line: int
    text: str
    fields: list[tuple[str, str]]

    def xml(self) -> str:
        text, fields = self.text, self.fields
        if _NEEDS_ESCAPE(text):
            text, fields = escape(text), [(name, escape(value)) for name, value in fields]
        children = "".join([f"<{name}>{value}</{name}>" for name, value in fields])
        return f'<Entry {LINE_ATTRIBUTE}="{text}">{children}</Entry>'


def rows(file: TextFile, kind: DelaKind, report: Report, progress: Progress) -> Iterator[Row]:
    texts: list[str] = []
    if kind is DelaKind.FORMS:
        for number, line in read_entries(file, dela.parse_form_line, report, progress, texts.append):
            fields = [("Form", line.form), ("Lemma", line.lemma), *_tags(line.pos, line.markers)]
            yield Row(number, texts.pop(), fields + [("Code", code) for code in line.codes])
    else:
        for number, entry in read_entries(file, dela.parse_lemma_line, report, progress, texts.append):
            fields = [("Lemma", entry.lemma), ("POS", entry.pos), ("Class", entry.class_name)]
            yield Row(number, texts.pop(), fields + [("Marker", marker) for marker in entry.markers])


def _tags(tag: str, markers: tuple[str, ...]) -> list[tuple[str, str]]:
    """Some dictionaries keep a form's class where its part of speech would be."""
    pos = tag if tag.isalpha() else dela.part_of_speech(tag) or tag
    return [("POS", pos), *[("Class", tag)] * (pos != tag), *[("Marker", marker) for marker in markers]]
