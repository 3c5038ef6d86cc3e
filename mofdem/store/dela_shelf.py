"""A DELA file as a shelf of records, straight from its lines."""

from collections.abc import Iterator
from itertools import islice

from mofdem.base.findings import Report, discard
from mofdem.base.progress import Progress, silent
from mofdem.base.text import TextFile
from mofdem.formats import dela_view
from mofdem.formats.dela_file import DelaKind
from mofdem.storage.conditions import Condition
from mofdem.storage.shelf import Record, Shape
from mofdem.storage.writing import Batch

# Neighbouring lines share most of their texts, so a record of several keeps the index small.
_LINES_IN_RECORD = 16
_RECORDS_IN_BATCH = 200
_PLACES = {name: place for place, name in enumerate(dela_view.FIELDS)}


class DelaShelf:
    shape = Shape(f"<{dela_view.ROOT}>", f"</{dela_view.ROOT}>", {"Entry": 0} | dict.fromkeys(_PLACES, 1))

    def __init__(self, file: TextFile, kind: DelaKind, report: Report) -> None:
        self.name = file.name
        self._file, self._kind, self._report = file, kind, report

    def batches(self, condition: Condition | None, progress: Progress = silent) -> Iterator[list[Record]]:
        return (list(map(_record, groups)) for groups in self._groups(progress))

    def mentions(self, name: str) -> bool:
        return name in (*self.shape.depths, dela_view.LINE_ATTRIBUTE)

    def indexed(self, progress: Progress) -> Iterator[Batch]:
        """With the texts of `dela_view.FIELDS` as keys."""
        for groups in self._groups(progress):
            keys = [
                (_PLACES[name], value, place)
                for place, group in enumerate(groups)
                for name, value in dict.fromkeys([field for row in group for field in row.fields])
            ]
            yield Batch(list(map(_record, groups)), sum(map(len, groups)), keys, [])

    def _groups(self, progress: Progress) -> Iterator[list[list[dela_view.Row]]]:
        # A bad line is reported on the first pass only.
        report, self._report = self._report, discard
        rows = dela_view.rows(self._file, self._kind, report, progress)
        groups = iter(lambda: list(islice(rows, _LINES_IN_RECORD)), [])
        return iter(lambda: list(islice(groups, _RECORDS_IN_BATCH)), [])


def _record(rows: list[dela_view.Row]) -> Record:
    gaps = ("\n" * (row.line - last.line) for last, row in zip([rows[0], *rows], rows, strict=False))
    return Record(
        rows[0].line, "".join([gap + row.xml() for gap, row in zip(gaps, rows, strict=True)]).encode()
    )
