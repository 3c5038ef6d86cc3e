"""Writing a file so that a failure never leaves half of one."""

import codecs
import gzip
import io
import os
import shutil
import signal
import sys
import threading
from collections.abc import Callable, Iterable, Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager, nullcontext, suppress
from pathlib import Path
from typing import TYPE_CHECKING, BinaryIO, cast

from mofdem.base.errors import MofdemError
from mofdem.base.source import StrPath

if TYPE_CHECKING:
    from _typeshed import ReadableBuffer

Writer = Callable[[StrPath], AbstractContextManager[BinaryIO]]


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
    with written_together() as write, write(path) as stream:
        yield stream


@contextmanager
def written_together() -> Iterator[Writer]:
    """An `atomic_write` for files that belong together: none is replaced until all are on the disk."""
    done: list[tuple[StrPath, Path]] = []

    @contextmanager
    def write(path: StrPath) -> Iterator[BinaryIO]:
        target = Path(path)
        if path == "-":
            yield sys.stdout.buffer
            return
        with explained_writing(path):
            # A device or a pipe, such as /dev/stdout, must be written to and not replaced.
            if target.exists() and not target.is_file():
                with target.open("wb") as device, _packed_if_named(device, target) as out:
                    yield out
                return
            draft = drafts.enter_context(draft_beside(target.resolve()))
            with _synced(draft, target) as stream, _packed_if_named(stream, target) as out:
                yield out
        done.append((path, draft))

    with ExitStack() as drafts:
        yield write
        with uninterrupted():
            for path, draft in done:
                with explained_writing(path):
                    draft.replace(Path(path).resolve())


@contextmanager
def explained_writing(what: StrPath) -> Iterator[None]:
    """Turn a full disk and the like into our own error."""
    try:
        yield
    except BrokenPipeError:
        raise
    except OSError as error:
        raise MofdemError(f"cannot write {os.fspath(what)}: {error.strerror}") from None


@contextmanager
def uninterrupted() -> Iterator[None]:
    """Ctrl-C and a request to terminate wait for the end of the block, which must be short."""
    caught: list[int] = []
    with ExitStack() as restore:
        # Other threads are never interrupted, and may not set a handler.
        if threading.current_thread() is threading.main_thread():
            for number in (signal.SIGINT, signal.SIGTERM):
                if (usual := signal.getsignal(number)) is not None:
                    restore.callback(signal.signal, number, usual)
                    signal.signal(number, lambda number, frame: caught.append(number))
        yield
    if caught:
        signal.raise_signal(caught[0])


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
        with uninterrupted(), suppress(OSError):
            if draft.is_dir():
                shutil.rmtree(draft)
            else:
                draft.unlink()


@contextmanager
def _synced(draft: Path, target: Path) -> Iterator[BinaryIO]:
    with draft.open("xb") as stream:
        if target.exists():
            shutil.copymode(target, draft)
        yield stream
        stream.flush()
        os.fsync(stream.fileno())


def _packed_if_named(stream: BinaryIO, target: Path) -> AbstractContextManager[BinaryIO]:
    if target.suffix != ".gz":
        return nullcontext(stream)
    return cast(BinaryIO, gzip.GzipFile("", "wb", compresslevel=6, fileobj=stream, mtime=0))
