"""The findings of an uploaded file, each in its source lines."""

from collections import Counter
from typing import NamedTuple

from fastapi import APIRouter, Request, Response
from fastapi.responses import RedirectResponse

from mofdem import Finding
from mofdem.base.resources import EXAMPLES
from mofdem.web import tasks
from mofdem.web.jobs.validate import CONTEXT
from mofdem.web.pages.view import PageNumber, Paging, View, url
from mofdem.web.refusal import RefusalError
from mofdem.web.uploads import Posted, digest, gone
from mofdem.web.workbench import Bench, Workbench

router = APIRouter()

_PAGE = 50
_EXAMPLE = "example"


class _Report(NamedTuple):
    name: str
    strict: bool
    findings: list[Finding]
    lines: dict[str, str]


@router.post("/validate")
def send(request: Request, bench: Bench, sent: Posted) -> Response:
    view = View(request, "validate", strict=(strict := "strict" in sent.fields))
    with view.attempt():
        if not (name := sent.name):
            raise RefusalError("empty", "choose a file first")
        key = digest(name.encode(), sent.data, bytes([strict]))
        bench.kept.get(("report", key), lambda: _report(bench, name, sent.data, strict))
        return RedirectResponse(url("/validate", upload=key), 303)
    return view.response()


@router.get("/validate")
def show(request: Request, bench: Bench, upload: str = "", code: str = "", page: PageNumber = 1) -> Response:
    def missing() -> _Report:
        if upload == _EXAMPLE and bench.examples:
            return _report(bench, name := bench.examples.broken, (EXAMPLES / name).read_bytes(), False)
        raise gone()

    view = View(request, "validate", strict=False)
    with view.attempt():
        if upload:
            report = bench.kept.get(("report", upload), missing)
            findings = [finding for finding in report.findings if code in ("", finding.code)]
            paging = Paging.of(page, _PAGE, len(findings))
            view.add(report=report, strict=report.strict, findings=findings[paging.part], paging=paging)
            view.add(code=code, codes=Counter(finding.code for finding in report.findings).most_common())
            view.add(severities=Counter(finding.severity for finding in report.findings), context=CONTEXT)
    return view.response()


def _report(bench: Workbench, name: str, data: bytes, strict: bool) -> _Report:
    found = tasks.validate(bench, name, data, None, strict=strict, ignore=[], encoding=bench.encoding)
    return _Report(name, strict, [Finding(**finding) for finding in found["findings"]], found["lines"])
