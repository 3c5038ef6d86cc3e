"""Entries in alphabetical order, divided among letters and pages."""

import re
from collections.abc import Iterator, Sequence
from math import ceil
from typing import NamedTuple

from mofdem.base.collation import initial_letter, sort_key
from mofdem.dictionary.html.catalogue import Record

NO_LETTER = "#"


class Section(NamedTuple):
    """The entries of one letter on one page."""

    letter: str
    records: list[Record]

    @property
    def id(self) -> str:
        return "other" if self.letter == NO_LETTER else f"letter-{self.letter}"


class Page(NamedTuple):
    """`name` is that of its file, and empty if it is the only page."""

    name: str
    sections: list[Section]

    @property
    def records(self) -> list[Record]:
        return [record for section in self.sections for record in section.records]


def by_letter(records: list[Record], alphabet: Sequence[str]) -> list[Section]:
    """Entries with the same headword keep their order."""
    key, initial = sort_key(alphabet), initial_letter(alphabet)
    letters: dict[str, list[Record]] = {}
    for record in records:
        letters.setdefault(initial(_filed(record)), []).append(record)
    return [
        Section(
            letter.title() or NO_LETTER,
            sorted(letters[letter], key=lambda record: (key(_filed(record)), len(record.headword))),
        )
        for letter in sorted(letters, key=key)
    ]


def _filed(record: Record) -> str:
    """A suffix or exclamation goes under its first letter, and hyphens and apostrophes do not count."""
    return re.sub(r"^[\W_]+|[-\u2010-\u2015'’]", "", record.headword)


def paginated(sections: list[Section], most: int) -> list[Page]:
    """A long letter is divided evenly, and short ones share a page."""
    pages: list[Page] = []
    room = 0
    for section in sections:
        for part in _parts(section, most):
            if len(part.records) > room:
                pages.append(Page(f"page-{len(pages) + 1:03}.html", []))
                room = most
            pages[-1].sections.append(part)
            room = room - len(part.records) if len(section.records) <= most else 0
    return pages


def _parts(section: Section, most: int) -> Iterator[Section]:
    total = len(section.records)
    count = ceil(total / most)
    for number in range(count):
        yield Section(
            section.letter, section.records[total * number // count : total * (number + 1) // count]
        )
