"""Writing a file so that a failure never leaves half of one."""

import codecs
import gzip
import io
import os
import shutil
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, BinaryIO, cast

from mofdem.base.errors import MofdemError
from mofdem.base.source import StrPath

if TYPE_CHECKING:
    from _typeshed import ReadableBuffer


def refuse_to_replace(path: StrPath, inputs: Iterable[StrPath | None]) -> None:
    """Guard against a slip of the hand that would lose an input."""
    if Path(path).is_file() and any(
        name and Path(name).is_file() and Path(name).samefile(path) for name in inputs
    ):
        raise MofdemError(
            f"the result would replace {os.fspath(path)}, which is an input; give -o another name"
        )


@contextmanager
def atomic_write(path: StrPath) -> Iterator[BinaryIO]:
    """A stream that replaces `path` only if the block succeeds. A name in `.gz` is gzipped.

    `-` is standard output.
    """
    if path == "-":
        yield sys.stdout.buffer
        return
    target = Path(path)
    # A device or a pipe, such as /dev/stdout, must be written to and not replaced.
    special = target.exists() and not target.is_file()
    try:
        with target.open("wb") if special else _replacing(target.resolve()) as stream:
            if target.suffix == ".gz":
                with gzip.GzipFile("", "wb", compresslevel=6, fileobj=stream, mtime=0) as packed:
                    yield cast(BinaryIO, packed)
            else:
                yield stream
    except BrokenPipeError:
        raise
    except OSError as error:
        raise MofdemError(f"cannot write {os.fspath(path)}: {error.strerror}") from None


class _Utf16(io.RawIOBase):
    def __init__(self, stream: BinaryIO) -> None:
        self._stream, self._decode = stream, codecs.getincrementaldecoder("utf-8")().decode
        stream.write(codecs.BOM_UTF16_LE)

    def writable(self) -> bool:
        return True

    def write(self, data: "ReadableBuffer") -> int:
        self._stream.write(self._decode(bytes(data)).replace("\n", "\r\n").encode("utf-16-le"))
        return memoryview(data).nbytes


def as_unitex_text(stream: BinaryIO) -> BinaryIO:
    """A stream that takes UTF-8 with LF, and passes it on as Unitex writes text: UTF-16LE with CRLF."""
    return cast(BinaryIO, _Utf16(stream))


@contextmanager
def draft_beside(target: Path) -> Iterator[Path]:
    """A free name in the folder of `target`. Whatever has that name after the block is deleted."""
    draft = target.with_name(f".mofdem-{os.urandom(6).hex()}.part")
    try:
        yield draft
    finally:
        draft.unlink(missing_ok=True)


@contextmanager
def _replacing(target: Path) -> Iterator[BinaryIO]:
    with draft_beside(target) as draft:
        with draft.open("xb") as stream:
            if target.exists():
                shutil.copymode(target, draft)
            yield stream
            stream.flush()
            os.fsync(stream.fileno())
        draft.replace(target)
