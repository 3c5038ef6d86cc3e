"""What users send: reading it, and keeping the last few so that their views have URLs."""

import hashlib
import threading
from collections.abc import Callable
from pathlib import PureWindowsPath
from typing import Annotated, TypeVar, cast

from fastapi import Depends, Request
from starlette.datastructures import FormData, UploadFile

from mofdem.web import limits
from mofdem.web.refusal import RefusalError

Made = TypeVar("Made")


def plain_name(name: str | None) -> str:
    """A name for messages, which leads to no folder."""
    last = "".join(filter(str.isprintable, PureWindowsPath(name or "").name))[-60:]
    return last if last.strip(". -") else "upload"


def digest(*parts: bytes) -> str:
    return hashlib.sha256(b"".join(hashlib.sha256(part).digest() for part in parts)).hexdigest()[:20]


class Kept:
    """The values that were last used, in memory only."""

    def __init__(self, most: int) -> None:
        self._most, self._lock = most, threading.Lock()
        self._values: dict[tuple[str, ...], object] = {}

    def get(self, key: tuple[str, ...], make: Callable[[], Made]) -> Made:
        with self._lock:
            value = self._values.get(key)
        value = make() if value is None else value
        with self._lock:
            self._values.pop(key, None)
            self._values[key] = value
            if len(self._values) > self._most:
                del self._values[next(iter(self._values))]
        return cast(Made, value)


def gone() -> RefusalError:
    return RefusalError("expired", "the server keeps only its last few uploads; send this one again", 404)


class Sent:
    """A posted form: its fields, and the name and bytes of the file, if one was chosen."""

    def __init__(self, form: FormData, name: str | None, data: bytes) -> None:
        self.fields = {key: value for key, value in form.items() if isinstance(value, str)}
        self.name, self.data = name, data


async def _form(request: Request) -> Sent:
    # Percent-encoding can triple a field.
    async with request.form(max_files=1, max_part_size=3 * limits.PHRASE_LIST_BYTES) as form:
        file = form.get("file")
        if isinstance(file, UploadFile) and file.filename:
            return Sent(form, plain_name(file.filename), await file.read())
        return Sent(form, None, b"")


async def _body(request: Request) -> bytes:
    return await request.body()


Posted = Annotated[Sent, Depends(_form)]
Body = Annotated[bytes, Depends(_body)]
