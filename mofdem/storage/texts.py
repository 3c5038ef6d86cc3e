"""The texts of a store: documents of the kind "text", cut into passages behind one FTS5 index.

These tables are part of the store's format, and appear with its first text.
"""

import json
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterator, Sequence
from itertools import islice
from typing import Final, NamedTuple

from mofdem.base.findings import Finding
from mofdem.storage.database import Database

KIND: Final = "text"

_BATCH = 2_000
# A passage's segments stand one a line in `text`, and their language tags likewise in `languages`.
# `passage_words` keeps no text, so FTS5 cannot take a row out of it. Instead no number is used twice, each
# question is bounded by the numbers of living texts, and `tidy` starts afresh when half the rows are dead.
_SCHEMA = (
    """CREATE TABLE texts (
    document INTEGER PRIMARY KEY, stamp TEXT, first INTEGER NOT NULL, last INTEGER NOT NULL,
    languages TEXT NOT NULL, findings TEXT NOT NULL
)""",
    "CREATE TABLE passages (id INTEGER PRIMARY KEY, line INTEGER NOT NULL, languages TEXT, text TEXT)",
    "CREATE VIRTUAL TABLE passage_words USING fts5(words, content='', columnsize=0, tokenize='ascii')",
    "INSERT INTO passage_words (passage_words, rank) VALUES ('hashsize', 16000000)",
    "CREATE TABLE passage_counts (numbered INTEGER NOT NULL, in_index INTEGER NOT NULL)",
    "INSERT INTO passage_counts VALUES (0, 0)",
    """CREATE TRIGGER text_removed AFTER DELETE ON documents BEGIN
    DELETE FROM passages WHERE id BETWEEN (SELECT first FROM texts WHERE document = old.id)
        AND (SELECT last FROM texts WHERE document = old.id);
    DELETE FROM texts WHERE document = old.id;
END""",
)
_INDEX = "INSERT INTO passage_words (rowid, words) VALUES (?, ?)"
_MATCHING = "FROM passage_words WHERE passage_words MATCH ?"

Segments = Sequence[tuple[str, str]]
"""A language tag, empty if unknown, and a text. Neither has a line end."""
Unit = tuple[int, Segments]
"""A passage with its line."""
Wording = Callable[[Segments], str]
"""What the index is told of a passage: words with spaces between them."""


class Text(NamedTuple):
    """Its passages are numbered from `first` to `last`. `stamp` tells the state of its file."""

    document: int
    name: str
    encoding: str | None
    sha256: str
    stamp: str | None
    first: int
    last: int
    languages: str
    remarks: str

    def findings(self, file: str) -> list[Finding]:
        return [Finding(file, *fields) for fields in json.loads(self.remarks)]


def all_texts(database: Database) -> dict[str, Text]:
    if not _has_tables(database):
        return {}
    columns = "id, name, encoding, sha256, stamp, first, last, languages, findings"
    rows = database.rows(f"SELECT {columns} FROM documents JOIN texts ON id = document ORDER BY id")
    return {text.name: text for text in map(Text._make, rows)}


def add_text(
    database: Database, document: int, units: Iterator[Unit], wording: Wording, findings: list[Finding]
) -> None:
    """`findings` may grow while `units` are read."""
    if not _has_tables(database):
        for statement in _SCHEMA:
            database.rows(statement)
    [(before,)] = database.rows("SELECT numbered FROM passage_counts")
    last, languages, numbered = before, set[str](), enumerate(units, before + 1)
    while batch := list(islice(numbered, _BATCH)):
        database.repeat("INSERT INTO passages VALUES (?, ?, ?, ?)", [_row(n, *unit) for n, unit in batch])
        database.repeat(_INDEX, [(n, wording(segments)) for n, (_, segments) in batch])
        languages.update(tag for _, (_, segments) in batch for tag, _ in segments)
        last = batch[-1][0]
    database.rows("UPDATE passage_counts SET numbered = ?, in_index = in_index + ?", [last, last - before])
    remarks = json.dumps([(f.line, f.severity, f.code, f.message) for f in findings])
    row = [document, before + 1, last, "\n".join(sorted(languages)), remarks]
    database.rows("INSERT INTO texts VALUES (?, NULL, ?, ?, ?, ?)", row)


def set_stamp(database: Database, document: int, stamp: str | None) -> None:
    database.rows("UPDATE texts SET stamp = ? WHERE document = ?", [stamp, document])


def tidy(database: Database, wording: Wording) -> None:
    """Rid the index of removed passages, once they are half of it."""
    if not _has_tables(database):
        return
    [(living,)] = database.rows("SELECT coalesce(sum(last - first + 1), 0) FROM texts")
    if database.rows("SELECT in_index FROM passage_counts")[0][0] >= max(1, 2 * living):
        database.rows("INSERT INTO passage_words (passage_words) VALUES ('delete-all')")
        rows = database.each("SELECT id, languages, text FROM passages ORDER BY id")
        database.repeat(_INDEX, ((n, wording(_segments(tags, text))) for n, tags, text in rows))
        database.rows("UPDATE passage_counts SET in_index = ?", [living])


def matching(
    database: Database, query: str, ranges: Sequence[tuple[int, int]], most: int | None
) -> Iterator[int]:
    """The passages that meet an FTS5 query, range by range. More than `most` may follow, or none."""
    # Each question seeks every word anew, so for many ranges one question about all passages is quicker.
    if len(ranges) <= 8:
        statement = f"SELECT rowid {_MATCHING} AND rowid BETWEEN ? AND ? ORDER BY rowid LIMIT ?"
        for first, last in ranges:
            yield from (number for (number,) in database.rows(statement, [query, first, last, most or -1]))
        return
    [(listed,)] = database.rows(f"SELECT group_concat(rowid) {_MATCHING}", [query])
    numbers = sorted(json.loads(f"[{listed or ''}]"))
    for first, last in ranges:
        yield from numbers[bisect_left(numbers, first) : bisect_right(numbers, last)]


def passage(database: Database, number: int) -> Unit:
    [(line, tags, text)] = database.rows("SELECT line, languages, text FROM passages WHERE id = ?", [number])
    return line, _segments(tags, text)


def _has_tables(database: Database) -> bool:
    return bool(database.rows("PRAGMA table_info(texts)"))


def _row(number: int, line: int, segments: Segments) -> tuple[int, int, str, str]:
    tags, texts = zip(*segments, strict=True)
    return number, line, "\n".join(tags), "\n".join(texts)


def _segments(tags: str, text: str) -> Segments:
    return list(zip(tags.split("\n"), text.split("\n"), strict=True))
