"""Opening a store, for reading or for one transaction of writing."""

import os
import sqlite3
import weakref
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

from mofdem.base.errors import InputError
from mofdem.base.output import draft_beside
from mofdem.formats.magic import STORE_ID, is_store

FORMAT_VERSION = 1

_WAIT_SECONDS = 30.0
_TRIGRAMS_SINCE = (3, 34)
# `originals` is all that a user gave us. The tables of `writing.py` and `texts.py` are derived from it.
_SCHEMA = f"""
PRAGMA page_size = 16384;
PRAGMA auto_vacuum = INCREMENTAL;
PRAGMA application_id = {STORE_ID};
PRAGMA user_version = {FORMAT_VERSION};
CREATE TABLE documents (
    id INTEGER PRIMARY KEY, name TEXT NOT NULL UNIQUE, kind TEXT NOT NULL, pack TEXT, encoding TEXT,
    size INTEGER NOT NULL, sha256 TEXT NOT NULL, entries INTEGER, shape TEXT
);
CREATE TABLE originals (id INTEGER PRIMARY KEY, document INTEGER NOT NULL, gzip BLOB NOT NULL);
CREATE INDEX originals_by_document ON originals (document);
"""


class Database:
    """A connection whose failures are explained. With no path, it is to a file that ends with it."""

    def __init__(self, name: str, path: Path | None, options: str = "mode=rw") -> None:
        self.name = name
        if sqlite3.sqlite_version_info < _TRIGRAMS_SINCE:
            message = f"a store needs SQLite 3.34 or later, and this Python has {sqlite3.sqlite_version}"
            raise InputError(name, 0, "unreadable", message)
        with _explained(name):
            address = f"{path.resolve().as_uri()}?{options}" if path else ""
            self._connection = sqlite3.connect(
                address, timeout=_WAIT_SECONDS, isolation_level=None, check_same_thread=False, uri=True
            )
        self.close = weakref.finalize(self, self._connection.close)

    def rows(self, statement: str, values: Sequence[object] = ()) -> list[Any]:
        with _explained(self.name):
            return self._connection.execute(statement, values).fetchall()

    def each(self, statement: str, values: Sequence[object] = ()) -> Iterator[Any]:
        with _explained(self.name):
            yield from self._connection.execute(statement, values)

    def repeat(self, statement: str, rows: Iterable[Sequence[object]]) -> None:
        with _explained(self.name):
            self._connection.executemany(statement, rows)

    def check_version(self) -> None:
        if (version := self.rows("PRAGMA user_version")[0][0]) > FORMAT_VERSION:
            message = f"the store has format {version}, and this mofdem reads up to {FORMAT_VERSION}"
            raise InputError(self.name, 0, "newer-version", f"{message}; upgrade mofdem")


def reading(path: Path) -> Database:
    """The store as it is now. Loads that end later do not show."""
    # SQLite keeps files beside a store while it is open, and cannot on a medium that no one writes to.
    frozen = not os.access(path.resolve().parent, os.W_OK) and not Path(f"{path.resolve()}-wal").exists()
    database = Database(str(path), path, "immutable=1" if frozen else "mode=rw")
    database.rows("PRAGMA query_only = ON")
    database.rows("BEGIN")
    database.check_version()
    return database


@contextmanager
def writing(path: Path) -> Iterator[Database]:
    """All the changes of the block are kept, or none."""
    if is_store(path):
        with closing(Database(str(path), path)) as database:
            database.check_version()
            database.rows("BEGIN IMMEDIATE")
            yield database
            database.rows("COMMIT")
            database.rows("PRAGMA incremental_vacuum")
    elif _is_taken(path):
        message = "this is not a store, and is left as it is; the store comes first: mofdem load STORE FILE"
        raise InputError(str(path), 0, "not-a-store", message)
    else:
        with _creating(path) as database:
            yield database


def temporary() -> Database:
    """An empty store that no one else sees, and that leaves nothing behind."""
    return _begun(Database("the temporary store", None))


def _begun(database: Database) -> Database:
    for statement in ["PRAGMA journal_mode = MEMORY", *_SCHEMA.split(";"), "BEGIN"]:
        database.rows(statement)
    return database


def _is_taken(path: Path) -> bool:
    return path.exists() and (not path.is_file() or path.stat().st_size > 0)


@contextmanager
def _creating(path: Path) -> Iterator[Database]:
    """A new store is built under another name, which spares it the log and its double writes."""
    with draft_beside(path.resolve()) as draft:
        with closing(Database(str(path), draft, "mode=rwc")) as database:
            yield _begun(database)
            database.rows("COMMIT")
            database.rows("PRAGMA journal_mode = WAL")
        if _is_taken(path):
            raise InputError(str(path), 0, "busy", "another load has just made this store; load again")
        # A log left by a store that was deleted would be played into this one.
        Path(f"{path.resolve()}-wal").unlink(missing_ok=True)
        draft.replace(path.resolve())


@contextmanager
def _explained(name: str) -> Iterator[None]:
    try:
        yield
    except sqlite3.DatabaseError as error:
        kind = getattr(error, "sqlite_errorname", "")
        if kind.startswith(("SQLITE_BUSY", "SQLITE_LOCKED")):
            code, message = "busy", "another load is writing to the store; try again when it has ended"
        elif kind.startswith(("SQLITE_FULL", "SQLITE_IOERR", "SQLITE_CANTOPEN", "SQLITE_READONLY")):
            code, message = "unreadable", f"{error}; the store is unchanged. Check the path and the disk"
        else:
            code, message = "damaged", f"the store is damaged ({error}); load its files into a new one"
        raise InputError(name, 0, code, message) from None
