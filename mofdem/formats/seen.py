"""Telling repeated lines in bounded memory."""

import sqlite3

from mofdem.base.errors import MofdemError

_IN_MEMORY = 20_000


class Seen:
    """A set of texts. Beyond `in_memory` of them, it goes on in a temporary file that SQLite deletes."""

    def __init__(self, in_memory: int = _IN_MEMORY) -> None:
        self._in_memory = in_memory
        self._first: set[str] = set()
        self._rest: sqlite3.Connection | None = None

    def is_new(self, text: str) -> bool:
        """Whether `text` is given for the first time."""
        if text in self._first:
            return False
        if len(self._first) < self._in_memory:
            self._first.add(text)
            return True
        try:
            if self._rest is None:
                self._rest = sqlite3.connect("", check_same_thread=False)
                self._rest.execute("CREATE TABLE seen (text TEXT PRIMARY KEY) WITHOUT ROWID")
            return self._rest.execute("INSERT OR IGNORE INTO seen VALUES (?)", [text]).rowcount == 1
        except sqlite3.Error as error:
            raise MofdemError(f"cannot write a temporary file ({error}); free some space") from None

    def close(self) -> None:
        if self._rest is not None:
            self._rest.close()
