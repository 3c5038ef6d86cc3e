"""A user's input as bytes: a file, a pipe or standard input, gzipped or not."""

import gzip
import io
import os
import shutil
import sys
import tempfile
import weakref
import zlib
from collections.abc import Generator
from pathlib import Path
from typing import BinaryIO

from mofdem.base import limits
from mofdem.base.errors import InputError
from mofdem.base.progress import Progress, silent

StrPath = str | os.PathLike[str]

_BLOCK = 1 << 18
_GZIP_MAGIC = b"\x1f\x8b"


class Source:
    """An input that can be read more than once, since its encoding and format are told by content.

    `-` is standard input. With `data`, `path` only names the bytes in messages.
    """

    def __init__(self, path: StrPath, data: bytes | None = None) -> None:
        self.path = Path(path)
        self.name = os.fspath(path)
        self._data = data
        self._file = self.path
        if data is not None:
            return
        try:
            if self.name == "-":
                self.name = "<stdin>"
                self._spool(sys.stdin.buffer)
            elif self.path.is_dir():
                raise InputError(self.name, 0, "unreadable", "this is a folder; name a file in it")
            elif not self.path.is_file():
                with self.path.open("rb") as pipe:
                    self._spool(pipe)
        except OSError as error:
            raise self._unreadable(error) from None

    @property
    def is_file(self) -> bool:
        """Whether `path` holds these bytes, and so can be opened again by others."""
        return self._data is None and self._file == self.path

    def blocks(self, progress: Progress = silent) -> Generator[bytes, None, None]:
        """The unpacked content from its start, in blocks of a bounded size."""
        try:
            with self._file.open("rb") if self._data is None else io.BytesIO(self._data) as raw:
                packed = raw.read(2) == _GZIP_MAGIC
                size = raw.seek(0, os.SEEK_END)
                raw.seek(0)
                stream = gzip.GzipFile(fileobj=raw) if packed else raw
                while block := stream.read(_BLOCK):
                    if packed and stream.tell() > limits.UNPACKED_BYTES:
                        message = f"unpacks to more than {limits.UNPACKED_BYTES:,} bytes; unpack it first"
                        raise InputError(self.name, 0, "limit", message)
                    yield block
                    progress(raw.tell(), size)
        except (gzip.BadGzipFile, EOFError, zlib.error) as error:
            message = f"the gzip data is damaged or cut short ({error}); get a whole copy"
            raise InputError(self.name, 0, "unreadable", message) from None
        except OSError as error:
            raise self._unreadable(error) from None

    def head(self) -> bytes:
        """The first block: enough to tell a format by."""
        return next(self.blocks(), b"")

    def read(self, progress: Progress = silent) -> bytes:
        return b"".join(self.blocks(progress))

    def _spool(self, stream: BinaryIO) -> None:
        try:
            with tempfile.NamedTemporaryFile(prefix="mofdem-", delete=False) as spool:
                self._file = Path(spool.name)
                weakref.finalize(self, self._file.unlink, missing_ok=True)
                shutil.copyfileobj(stream, spool)
        except OSError as error:
            message = f"cannot be copied to a temporary file ({error.strerror}); save it, and name that file"
            raise InputError(self.name, 0, "unreadable", message) from None

    def _unreadable(self, error: OSError) -> InputError:
        missing = isinstance(error, FileNotFoundError)
        cause = "no such file; check the path" if missing else f"cannot be read: {error.strerror}"
        return InputError(self.name, 0, "unreadable", cause)
