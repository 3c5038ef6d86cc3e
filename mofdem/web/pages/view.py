"""Rendering a page, with its refusal if it has one, and the addresses in it."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated, NamedTuple
from urllib.parse import urlencode

from fastapi import Query, Request, Response
from jinja2 import Environment, FileSystemLoader, StrictUndefined

from mofdem.base.errors import MofdemError
from mofdem.web import limits
from mofdem.web.refusal import RefusalError, as_refusal

PageNumber = Annotated[int, Query(ge=1, le=10**9)]


class Paging(NamedTuple):
    """`number` counts from 1."""

    number: int
    size: int
    total: int

    @classmethod
    def of(cls, number: int, size: int, total: int) -> "Paging":
        """A page past the end becomes the last."""
        return cls(min(number, cls(1, size, total).last), size, total)

    @property
    def last(self) -> int:
        return max(1, -(-self.total // self.size))

    @property
    def part(self) -> slice:
        return slice((self.number - 1) * self.size, min(self.total, self.number * self.size))


def url(path: str, **parameters: object) -> str:
    given = {name: value for name, value in parameters.items() if value not in (None, "", [])}
    return f"{path}?{urlencode(given, doseq=True)}" if given else path


def _counted(number: int, noun: str, plural: str = "") -> str:
    return f"{number:,} {noun if number == 1 else plural or f'{noun}s'}"


_TEMPLATES = Environment(
    loader=FileSystemLoader(Path(__file__).parent.with_name("templates")),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
    auto_reload=False,
)
_TEMPLATES.globals.update(url=url, limits=limits)
_TEMPLATES.filters.update(grouped="{:,}".format, counted=_counted, file_name=lambda path: Path(path).name)


class View:
    """The template `name` and its values. A refusal inside `attempt` is shown under the page's own form."""

    def __init__(self, request: Request, name: str, /, **values: object) -> None:
        self._request, self._name = request, name
        self._values: dict[str, object] = {"error": None, **values}

    def add(self, **values: object) -> None:
        self._values.update(values)

    @contextmanager
    def attempt(self) -> Iterator[None]:
        try:
            yield
        except MofdemError as error:
            self.add(error=as_refusal(error))

    def response(self) -> Response:
        bench, error = self._request.app.state.workbench, self._values["error"]
        # A page without its kind of source is in order: it says what to give.
        status = error.status if isinstance(error, RefusalError) and error.code != "no-source" else 200
        text = _TEMPLATES.get_template(f"{self._name}.html").render(
            bench=bench, path=self._request.scope["path"], here=self._here, **self._values
        )
        return Response(text.encode("utf-8", "replace"), status, media_type="text/html")

    def _here(self, path: str = "", **changes: object) -> str:
        """This view's address, with some parameters changed."""
        asked = self._request.query_params
        return url(
            path or self._request.scope["path"], **{key: asked.getlist(key) for key in asked} | changes
        )
