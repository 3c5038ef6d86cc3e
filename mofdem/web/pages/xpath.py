"""XPath, with recipes and paged results."""

import tomllib
from pathlib import Path

from fastapi import APIRouter, Request, Response
from lxml import etree

from mofdem.base.xml import safe_parser
from mofdem.web import tasks
from mofdem.web.pages.view import PageNumber, Paging, View
from mofdem.web.workbench import QUERIED, Bench, Workbench

router = APIRouter()

RECIPES = tomllib.loads(Path(__file__).with_name("recipes.toml").read_text(encoding="utf-8"))

_PAGE = 50


@router.get("/xpath")
def xpath(
    request: Request,
    bench: Bench,
    expr: str = "",
    word: str | None = None,
    source: str = "",
    text: bool = False,
    page: PageNumber = 1,
) -> Response:
    word = _some_headword(bench) if word is None else word
    view = View(request, "xpath", expr=expr, word=word, text=text, recipes=RECIPES)
    view.add(source=source, sources=bench.having(QUERIED))
    with view.attempt():
        bench.chosen(QUERIED, source)
        if expr.strip():
            part = {"offset": (page - 1) * _PAGE, "limit": _PAGE}
            found = tasks.query(bench, source, expr, variables={"word": word}, xpath=None, **part)
            view.add(found=found, indented=_indented, paging=Paging(page, _PAGE, found["total"]))
    return view.response()


def _indented(xml: str) -> str:
    """libxml2 leaves mixed content as it is."""
    return etree.tostring(
        etree.fromstring(xml, safe_parser()), encoding="unicode", pretty_print=True
    ).rstrip()


def _some_headword(bench: Workbench) -> str:
    if bench.examples:
        return bench.examples.tries["dictionary"][0]
    headwords = bench.listing().headwords if bench.dictionary_lang else []
    return headwords[len(headwords) // 2] if headwords else ""
