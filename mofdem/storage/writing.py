"""Putting documents into a store, and taking them out."""

import gzip
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from typing import NamedTuple

from mofdem.base.ahead import worked_ahead
from mofdem.base.source import Source
from mofdem.storage.database import Database
from mofdem.storage.documents import DocumentKind
from mofdem.storage.shelf import Record, Shape

_ROWS_AT_ONCE = 250
_TEXTS_AT_ONCE = 4_000
# Each document has tables of its own: they are indexed once, when full, and dropped at no cost.
_TABLES = {
    "records": "TABLE records_{n} (id INTEGER PRIMARY KEY, line INTEGER, xml BLOB)",
    "keys": "TABLE keys_{n} (name INTEGER, value TEXT, record INTEGER)",
    "prose": "TABLE prose_{n} (id INTEGER PRIMARY KEY, name INTEGER, value TEXT, record INTEGER)",
    "trigrams": "VIRTUAL TABLE trigrams_{n} USING fts5"
    "(value, content='', detail=none, columnsize=0, tokenize='trigram case_sensitive 1')",
}
CONCEPT_TABLES = {
    "members": ("key, concept, word, lang, pos", ("key", "concept")),
    "links": ("concept, relation, target, word, target_word", ("concept, relation", "target, relation")),
    "glosses": ("concept, gloss", ("concept",)),
}
"""Those of a wordnet or a list of names: the columns, and the indexes."""


class Batch(NamedTuple):
    """Records, and the texts in them: a name's place in the shape, the text, and the record's place here."""

    records: list[Record]
    entries: int
    keys: list[tuple[int, str, int]]
    prose: list[tuple[int, str, int]]


class Identity(NamedTuple):
    name: str
    kind: DocumentKind
    pack: str | None
    encoding: str | None
    size: int
    sha256: str


def add_document(database: Database, identity: Identity, source: Source, number: int | None) -> int:
    """Returns its number. Giving that of a removed document keeps its place in the order."""
    database.rows("INSERT INTO documents VALUES (?, ?, ?, ?, ?, ?, ?, NULL, NULL)", [number, *identity])
    number = int(database.rows("SELECT last_insert_rowid()")[0][0])
    for _, part in worked_ahead(lambda block: gzip.compress(block, 1, mtime=0), source.blocks()):
        database.rows("INSERT INTO originals VALUES (NULL, ?, ?)", [number, part])
    return number


def remove_document(database: Database, number: int) -> None:
    drop_shelf(database, number)
    database.rows("DELETE FROM originals WHERE document = ?", [number])
    database.rows("DELETE FROM documents WHERE id = ?", [number])


def drop_shelf(database: Database, number: int) -> None:
    for table in (*_TABLES, *CONCEPT_TABLES):
        database.rows(f"DROP TABLE IF EXISTS {table}_{number}")


class ShelfWriter:
    def __init__(self, database: Database, number: int) -> None:
        self._database, self._number = database, number
        self._records = self._entries = self._texts = self._indexed = 0
        for definition in _TABLES.values():
            database.rows(f"CREATE {definition.format(n=number)}")
        # Merging the index as it grows would double the time that it takes.
        for setting in (("automerge", 0), ("crisismerge", 64)):
            database.rows(f"INSERT INTO trigrams_{number} (trigrams_{number}, rank) VALUES (?, ?)", setting)

    def add(self, batch: Batch) -> None:
        first, n = self._records, self._number
        insert(
            self._database, f"records_{n} SELECT column1, column2, column3", [*self._numbered(batch.records)]
        )
        insert(self._database, f"keys_{n} SELECT column1, column2, column3 + ?", batch.keys, [first])
        insert(self._database, f"prose_{n} SELECT NULL, column1, column2, column3 + ?", batch.prose, [first])
        self._records += len(batch.records)
        self._entries += batch.entries
        self._texts += len(batch.prose)
        if self._texts - self._indexed >= _TEXTS_AT_ONCE:
            self._index_prose()

    def finish(self, shape: Shape) -> None:
        n = self._number
        self._index_prose()
        self._database.rows("PRAGMA threads = 2")
        self._database.rows(f"CREATE INDEX keys_{n}_by_value ON keys_{n} (name, value, record)")
        update = "UPDATE documents SET entries = ?, shape = ? WHERE id = ?"
        self._database.rows(update, [self._entries, shape.to_json(), n])

    def _index_prose(self) -> None:
        n = self._number
        statement = f"INSERT INTO trigrams_{n} (rowid, value) SELECT id, value FROM prose_{n} WHERE id > ?"
        self._database.rows(statement, [self._indexed])
        self._indexed = self._texts

    def _numbered(self, records: Iterable[Record]) -> Iterator[tuple[int, int, bytes]]:
        return ((number, *record) for number, record in enumerate(records, self._records))


def insert(
    database: Database, target: str, rows: Sequence[Sequence[object]], first: Sequence[int] = ()
) -> None:
    """`target` is a table and a SELECT of the rows' columns, in which `first` are the parameters."""
    # sqlite3 gives up the interpreter at every statement, and gets it back late while other threads
    # parse. So a statement takes many rows.
    for start in range(0, len(rows), _ROWS_AT_ONCE):
        some = rows[start : start + _ROWS_AT_ONCE]
        values = ",".join([f"({','.join('?' * len(some[0]))})"] * len(some))
        database.rows(f"INSERT INTO {target} FROM (VALUES {values})", [*first, *chain.from_iterable(some)])
