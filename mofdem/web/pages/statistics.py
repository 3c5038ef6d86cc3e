"""The counts of a dictionary, the lists behind them, and what an improvement would make of them."""

from collections import Counter
from typing import Annotated, Literal

from fastapi import APIRouter, Query, Request, Response

from mofdem.synonymy.measures import MEASURES
from mofdem.web import limits, tasks
from mofdem.web.counts import DEGREE_BINS
from mofdem.web.pages.view import PageNumber, Paging, View
from mofdem.web.workbench import ARTICLES, SYNONYMS, Bench

router = APIRouter(prefix="/statistics")

_PAGE = 200
_SIZES = 12


@router.get("")
def statistics(request: Request, bench: Bench, source: str = "", measure: str = "jaccard") -> Response:
    view = _view(request, bench, "statistics", source, measure=measure, measures=MEASURES, add=[])
    with view.attempt():
        with bench.counts(chosen := bench.chosen(SYNONYMS, source)[0]).turn() as counts:
            found, degrees = counts.statistics, counts.degrees(measure)
        sizes: Counter[int] = Counter()
        for size, count in found.sizes.items():
            sizes[min(size, _SIZES)] += count
        view.add(found=found, chosen=chosen)
        view.add(degrees=[(f"{place / DEGREE_BINS:.1f}", count, None) for place, count in enumerate(degrees)])
        view.add(
            sizes=[
                (f"{size}+", sizes[size], None) if size == _SIZES else (str(size), sizes[size], str(size))
                for size in range(max(sizes, default=0) + 1)
            ]
        )
    return view.response()


@router.get("/list")
def listing(request: Request, bench: Bench, name: str, source: str = "", page: PageNumber = 1) -> Response:
    view = _view(request, bench, "list", source, title=name)
    with view.attempt():
        with bench.counts(bench.chosen(SYNONYMS, source)[0]).turn() as counts:
            rows = counts.listing(name)
        view.add(paging=(paging := Paging.of(page, _PAGE, len(rows))), rows=rows[paging.part])
    return view.response()


@router.get("/improve")
def improve(
    request: Request,
    bench: Bench,
    add: Annotated[list[Literal["no-entries", "reflexive", "related"]], Query(default_factory=list)],
    source: str = "",
    measure: str = "jaccard",
    download: bool = False,
) -> Response:
    view = _view(request, bench, "improve", source, add=add, measure=measure)
    with view.attempt():
        chosen = bench.chosen(ARTICLES, source)[0]
        if download:
            return tasks.annotated(bench, chosen, add, measure)
        if add:
            with bench.counts(chosen).turn() as counts:
                view.add(before=counts.statistics.synonymy)
            asked = {"path": chosen.path, "add": add, "encoding": bench.encoding}
            view.add(preview=bench.isolation.run("preview", limits.WHOLE_FILE, **asked))
    return view.response()


def _view(request: Request, bench: Bench, template: str, source: str, **values: object) -> View:
    return View(request, template, source=source, sources=bench.having(SYNONYMS), **values)
