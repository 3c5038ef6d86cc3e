"""The application: the pages, the API, and one way to refuse."""

from pathlib import Path

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.responses import FileResponse
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect

from mofdem.base.errors import MofdemError
from mofdem.dictionary.html.names import ARTICLE_CSS
from mofdem.web.api import answers, dictionaries, inflection, searching, words
from mofdem.web.guard import HEADERS, Guard
from mofdem.web.pages import compounds, dictionary, search, statistics, synonyms, validate, xpath
from mofdem.web.pages.view import View
from mofdem.web.refusal import RefusalError, as_refusal
from mofdem.web.workbench import Workbench

_API = "/api/v1"
_STATIC = {file.name: file for file in (ARTICLE_CSS, *Path(__file__).with_name("static").iterdir())}
# Python asks the system for these, and Windows often has them wrong.
_MEDIA_TYPES = {".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}


def application(workbench: Workbench, host: str) -> FastAPI:
    app = FastAPI(
        title="mofdem",
        version="1",
        description="The jobs of the mofdem commands, on the sources that the server was started with.",
        # Their pages load scripts from other hosts.
        docs_url=None,
        redoc_url=None,
        generate_unique_id_function=lambda route: route.name,
    )
    app.state.workbench = workbench
    for group in (words, dictionaries, inflection, searching):
        app.include_router(group.router, prefix=_API, responses=answers.refusals())
    for page in (dictionary, synonyms, compounds, validate, xpath, search, statistics):
        app.include_router(page.router, include_in_schema=False)
    app.get("/static/{name}", include_in_schema=False)(_static)
    for kind in (MofdemError, RequestValidationError, HTTPException, ClientDisconnect, Exception):
        app.add_exception_handler(kind, _refuse)
    app.add_middleware(Guard, host=host, refuse=_refuse)
    return app


async def _static(name: str) -> Response:
    if name not in _STATIC:
        raise HTTPException(404)
    file = _STATIC[name]
    return FileResponse(file, media_type=_MEDIA_TYPES[file.suffix], headers={"Cache-Control": "max-age=60"})


def _refuse(request: Request, error: Exception) -> Response:
    refusal = _refusal(error)
    if request.scope["path"].startswith(f"{_API}/"):
        problem = answers.Problem(code=refusal.code, message=refusal.message)
        response = answers.answer(request, problem, refusal.status)
    else:
        response = View(request, "refusal", error=refusal).response()
    # An internal error is answered outside the guard.
    response.headers.update({**HEADERS, **(getattr(error, "headers", None) or {})})
    return response


def _refusal(error: Exception) -> RefusalError:
    match error:
        case MofdemError():
            return as_refusal(error)
        case RequestValidationError():
            faults = (f"{'.'.join(map(str, fault['loc'][1:]))}: {fault['msg']}" for fault in error.errors())
            return RefusalError("bad-request", "; ".join(faults))
        case HTTPException(status_code=404):
            return RefusalError("not-found", "there is nothing at this address", 404)
        case HTTPException():
            return RefusalError("bad-request", error.detail, error.status_code)
        case ClientDisconnect():
            return RefusalError("bad-request", "the upload was cut short")
    return RefusalError("internal", "internal error; please report it, with what the server printed", 500)
