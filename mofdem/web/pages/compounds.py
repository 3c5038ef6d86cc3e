"""Reviewing the analyses of phrases. The address holds the list, or its key, and the choices."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from textwrap import dedent
from typing import Literal, NamedTuple

from fastapi import APIRouter, Request, Response
from fastapi.responses import RedirectResponse
from lxml import etree

from mofdem import InflectedLine
from mofdem.base.resources import EXAMPLES
from mofdem.base.xml import Document, Element
from mofdem.compounds import writers
from mofdem.compounds.pack.parts import load_settings, part_sources
from mofdem.compounds.review import CANDIDATES
from mofdem.morphology.tagset import Tagset
from mofdem.web import limits, tasks
from mofdem.web.pages.paradigm import table
from mofdem.web.pages.view import PageNumber, Paging, View, url
from mofdem.web.refusal import RefusalError
from mofdem.web.unpacking import unpacked
from mofdem.web.uploads import Posted, digest, gone
from mofdem.web.workbench import Bench, Workbench

router = APIRouter()

_PAGE = 20
_SURE = 0.7
_LONGEST_ADDRESS = 2_000
_EXAMPLE = "example"


class _Upload(NamedTuple):
    name: str
    data: bytes
    pasted: str = ""


class _Rule(NamedTuple):
    example: str
    xml: str


@router.post("/compounds")
def send(request: Request, bench: Bench, sent: Posted) -> Response:
    phrases, lang = sent.fields.get("phrases", ""), sent.fields.get("lang", "")
    view = View(request, "compounds", phrases=phrases, lang=lang, name=None)
    with view.attempt():
        if not sent.name and not phrases.strip():
            raise RefusalError("empty", "type a phrase on each line, or choose a file")
        if sent.name or len(address := url("/compounds", phrases=phrases, lang=lang)) > _LONGEST_ADDRESS:
            name, data = (sent.name, sent.data) if sent.name else ("phrases", phrases.encode())
            upload = _Upload(
                name, unpacked(name, data, limits.PHRASE_LIST_BYTES), "" if sent.name else phrases
            )
            bench.kept.get(("phrases", key := digest(name.encode(), data)), lambda: upload)
            address = url("/compounds", upload=key, lang=lang)
        return RedirectResponse(f"{address}#results", 303)
    return view.response()


@router.get("/compounds")
def review(
    request: Request,
    bench: Bench,
    phrases: str = "",
    upload: str = "",
    lang: str = "",
    page: PageNumber = 1,
    download: Literal["delac", "delacf"] | None = None,
) -> Response:
    view = View(request, "compounds", phrases=phrases, lang=lang, name=None)
    with view.attempt():
        lang = bench.pack(lang)
        if not (phrases.strip() or upload):
            return view.response()
        name, data, pasted = _kept(bench, upload) if upload else _Upload("phrases", phrases.encode(), phrases)
        view.add(phrases=pasted, name=None if pasted else name)
        lines, findings = bench.kept.get(
            ("inflected", digest(name.encode(), data), lang),
            lambda: tasks.inflect(bench, lang, name, data, top=CANDIDATES),
        )
        solved = [line for line in lines if line.candidates]
        choices = dict(_choices(request, solved))
        if download:
            return _file(download, solved, choices)
        solved.sort(key=lambda line: round(line.candidates[0].confidence, 2))
        paging, tagset = Paging.of(page, _PAGE, len(solved)), _tagset(lang)
        view.add(lines=solved[paging.part], paging=paging, findings=findings, choices=choices, sure=_SURE)
        view.add(doubtful=sum(line.candidates[0].confidence < _SURE for line in solved))
        view.add(unsolved=len(lines) - len(solved), upload=upload, lang=lang, rules=_rules(lang))
        view.add(table=lambda forms: table(forms, tagset))
    return view.response()


def _kept(bench: Workbench, key: str) -> _Upload:
    def missing() -> _Upload:
        if key == _EXAMPLE and bench.examples:
            data = (EXAMPLES / bench.examples.phrases).read_bytes()
            return _Upload(bench.examples.phrases, data, data.decode())
        raise gone()

    return bench.kept.get(("phrases", key), missing)


def _choices(request: Request, lines: list[InflectedLine]) -> Iterator[tuple[int, int]]:
    """`c7=2` chooses the second candidate of line 7. The first needs no saying."""
    for line in lines:
        asked = request.query_params.get(f"c{line.line}")
        yield from ((line.line, rank) for rank in range(2, len(line.candidates) + 1) if str(rank) == asked)


def _file(kind: str, lines: list[InflectedLine], choices: dict[int, int]) -> Response:
    chosen = [replace(line, candidates=[line.candidates[choices.get(line.line, 1) - 1]]) for line in lines]
    text = "".join(writers.as_delac(chosen, False) if kind == "delac" else writers.as_delacf(chosen, False))
    return Response(text, 200, {"Content-Disposition": f'attachment; filename="{kind}.dic"'}, "text/plain")


@cache
def _tagset(lang: str) -> Tagset:
    return load_settings(lang).tagset


@cache
def _rules(lang: str) -> dict[str, _Rule]:
    rules = (rule for source in part_sources(lang, "Rules") for rule in Document(source).root.iter("Rule"))
    return {rule.get("ID", ""): _Rule(rule.get("Example", ""), _written(rule)) for rule in rules}


def _written(rule: Element) -> str:
    first, _, rest = etree.tostring(rule, encoding="unicode", with_tail=False).partition("\n")
    return f"{first}\n{dedent(rest)}"
