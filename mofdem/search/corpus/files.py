"""The files of a corpus: finding them, telling whether they have changed, and reading their passages."""

import os
import time
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from mofdem.base.errors import InputError
from mofdem.base.findings import Finding, Report, discard
from mofdem.base.progress import Progress
from mofdem.base.source import Source, StrPath
from mofdem.base.text import TextFile
from mofdem.storage.texts import Unit

_SECOND = 10**9


@dataclass(eq=False)
class File:
    """`path` is as the user wrote it. One that is not `named` was found in a folder."""

    path: str
    named: bool = True

    @cached_property
    def source(self) -> Source:
        return Source(self.path)

    @cached_property
    def status(self) -> os.stat_result | None:
        with suppress(OSError):
            return os.stat(self.path)  # noqa: PTH116 (a Path costs more than the call)
        return None

    @cached_property
    def stamp(self) -> str | None:
        """Changes with the file. None if it is so new that a further change might get the same time."""
        if not (status := self.status):
            return None
        tick = _SECOND // 50 if status.st_mtime_ns % (_SECOND // 100) else 2 * _SECOND
        settled = abs(time.time_ns() - status.st_mtime_ns) > tick
        return f"{status.st_size} {status.st_mtime_ns} {status.st_ctime_ns}" if settled else None


def files_in(folder: str, report: Report) -> Iterator[File]:
    """At any depth, in order of name. Hidden files and links to folders are passed over."""
    try:
        entries = sorted(os.scandir(folder), key=lambda entry: entry.name)
    except OSError as error:
        report(Finding(folder, 0, "error", "unreadable", f"cannot be read: {error.strerror}"))
        return
    for entry in entries:
        if entry.name.startswith("."):
            continue
        if entry.is_dir(follow_symlinks=False):
            yield from files_in(entry.path, report)
        elif Path(entry).is_file() if entry.is_symlink() else entry.is_file():
            yield File(entry.path, named=False)


class Reader:
    """A file whose format and encoding are settled. Raises `InputError` if they cannot be."""

    def __init__(self, source: Source, encoding: str | None, lang: StrPath | None) -> None:
        from mofdem.formats.tmx import is_tmx

        self.source = source
        self.findings: list[Finding] = []
        self._encoding = encoding
        self._text = None if is_tmx(source) else self._text_file(lang)

    def units(self, progress: Progress) -> Iterator[Unit]:
        """A fault that ends the reading becomes the last of `findings`."""
        from mofdem.formats.tmx import read_tmx

        try:
            if self._text:
                lines = self._text.lines(self.findings.append, progress)
                yield from ((number, [("", line.strip())]) for number, line in lines)
            else:
                yield from read_tmx(self.source, self._encoding, self.findings.append, progress)
        except InputError as error:
            self.findings.append(error.finding)

    def _text_file(self, lang: StrPath | None) -> TextFile:
        try:
            return TextFile(self.source, encoding=self._encoding, report=self.findings.append)
        except InputError as error:
            if error.finding.code != "encoding" or lang is None:
                raise
        from mofdem.compounds.pack.load import load_pack

        alphabets = [script.letters for script in load_pack(lang, None, discard).spelling.scripts]
        return TextFile(self.source, alphabets=alphabets, report=self.findings.append)
