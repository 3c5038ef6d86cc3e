"""A document as a row of records, any of which can be parsed without the others."""

import json
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass
from functools import cached_property
from itertools import accumulate
from typing import NamedTuple, Protocol

from mofdem.base.progress import Progress, silent
from mofdem.base.xml import Element, Fragment
from mofdem.storage.conditions import AllOf, AnyOf, Condition, Holds, Passes
from mofdem.storage.database import Database

_BATCH = 300
_MOST_TRIGRAMS = 30


class Record(NamedTuple):
    """One or more whole Entry elements, with what stands between them. `xml` starts on `line`."""

    line: int
    xml: bytes


@dataclass(frozen=True)
class Shape:
    """`head`, the records and `end` make the document, in which every Entry is a child of the root.

    `depths` gives the least depth below Entry of each element that can be in one. The texts of `keys` are
    indexed whole, and those of `prose` by trigrams. `plain` tells that only the head declares namespaces.
    """

    head: str
    end: str
    depths: dict[str, int]
    keys: Sequence[str] = ()
    prose: Sequence[str] = ()
    plain: bool = True

    @classmethod
    def from_json(cls, text: str) -> "Shape":
        return cls(**json.loads(text))

    def to_json(self) -> str:
        return json.dumps(asdict(self))


class Excerpt(Fragment):
    """A document with only some of its records, and the lines of the whole."""

    def __init__(self, name: str, shape: Shape, records: Sequence[Record]) -> None:
        self._records = [Record(1, shape.head.encode()), *records]
        super().__init__(name, b"\n".join([*(record.xml for record in self._records), shape.end.encode()]))

    def line(self, element: Element) -> int:
        own = super().line(element)
        place = bisect_right(self._starts, own) - 1
        return self._records[place].line + own - self._starts[place]

    @cached_property
    def _starts(self) -> list[int]:
        return list(accumulate((record.xml.count(b"\n") + 1 for record in self._records[:-1]), initial=1))


class Shelf(Protocol):
    name: str
    shape: Shape

    def batches(self, condition: Condition | None, progress: Progress = silent) -> Iterator[list[Record]]:
        """In order, at least the records that meet `condition`."""

    def mentions(self, name: str) -> bool:
        """False only if no element or attribute in the records has this local name."""


class StoredShelf:
    def __init__(self, database: Database, number: int, name: str, shape: Shape) -> None:
        self.name, self.shape = name, shape
        self._database, self._number = database, number

    def batches(self, condition: Condition | None, progress: Progress = silent) -> Iterator[list[Record]]:
        table = f"records_{self._number}"
        if condition is None:
            wanted: Sequence[int] = range(self._database.rows(f"SELECT max(id) FROM {table}")[0][0] + 1)
        else:
            wanted = sorted(self._meeting(condition))
        for start in range(0, len(wanted), _BATCH):
            listed = ",".join(map(str, wanted[start : start + _BATCH]))
            rows = self._database.rows(f"SELECT line, xml FROM {table} WHERE id IN ({listed}) ORDER BY id")
            yield list(map(Record._make, rows))
            progress(start + len(rows), len(wanted))

    def mentions(self, name: str) -> bool:
        test = " OR ".join(["instr(xml, ?)"] * 5)
        texts = [f"{name}{after}".encode() for after in "=>/ \n"]
        return bool(self._database.rows(f"SELECT 1 FROM records_{self._number} WHERE {test} LIMIT 1", texts))

    def values(self, name: str) -> list[str]:
        """The distinct texts of one of the shape's keys."""
        statement = f"SELECT DISTINCT value FROM keys_{self._number} WHERE name = ?"
        return [value for (value,) in self._database.rows(statement, [self.shape.keys.index(name)])]

    def places(self, name: str) -> tuple[list[str], list[int]]:
        """The texts of one of the shape's keys, and the numbers of their records."""
        # Two long strings cross from SQLite much faster than many rows, and no XML text has the separator.
        columns = "group_concat(value, char(1)), group_concat(record, char(1))"
        statement = f"SELECT {columns} FROM keys_{self._number} WHERE name = ?"
        [(texts, records)] = self._database.rows(statement, [self.shape.keys.index(name)])
        return (texts.split("\1"), list(map(int, records.split("\1")))) if records else ([], [])

    def record(self, number: int) -> list[Record]:
        """The record with this number, if there is one."""
        statement = f"SELECT line, xml FROM records_{self._number} WHERE id = ?"
        return list(map(Record._make, self._database.rows(statement, [number])))

    def _meeting(self, condition: Condition) -> set[int]:
        if isinstance(condition, AllOf):
            return set.intersection(*map(self._meeting, condition.parts))
        if isinstance(condition, AnyOf):
            return set().union(*map(self._meeting, condition.parts))
        is_key = condition.name in self.shape.keys
        table = f"{'keys' if is_key else 'prose'}_{self._number}"
        name = (self.shape.keys if is_key else self.shape.prose).index(condition.name)
        if isinstance(condition, Passes):
            rows = self._database.each(f"SELECT record, value FROM {table} WHERE name = ?", [name])
            return {record for record, value in rows if condition.test(value)}
        test, values = self._key_test(condition) if is_key else self._prose_test(condition)
        rows = self._database.each(f"SELECT record FROM {table} WHERE name = ? AND {test}", [name, *values])
        return {record for (record,) in rows}

    def _key_test(self, condition: Holds) -> tuple[str, list[str]]:
        if condition.relation == "=":
            return "value = ?", [condition.text]
        if condition.relation == "starts with":
            # No UTF-8 text has this byte, so it sorts after every continuation.
            return "value >= ? AND value < (? || CAST(x'ff' AS TEXT))", [condition.text] * 2
        return "instr(value, ?)", [condition.text]

    def _prose_test(self, condition: Holds) -> tuple[str, list[str]]:
        text, index = condition.text, f"trigrams_{self._number}"
        if len(text) < 3:
            return "instr(value, ?)", [text]
        # The index has no positions, which halves it, so its answer is checked against the text.
        trigrams = (text[start : start + 3] for start in range(min(len(text) - 2, _MOST_TRIGRAMS)))
        query = " ".join('"{}"'.format(trigram.replace('"', '""')) for trigram in trigrams)
        return f"id IN (SELECT rowid FROM {index} WHERE {index} MATCH ?) AND instr(value, ?)", [query, text]
