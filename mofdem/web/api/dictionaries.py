"""Whole files: sources, validate, query, stats and annotate."""

from typing import Annotated, Literal

from fastapi import APIRouter, Query, Request, Response
from pydantic import BaseModel, Field

from mofdem import Finding
from mofdem.store.xpath.items import ItemKind
from mofdem.web import tasks
from mofdem.web.api.answers import (
    Lang,
    Limit,
    Measure,
    Offset,
    SourceName,
    answer,
    as_xml,
    giving,
    taking_file,
)
from mofdem.web.refusal import RefusalError
from mofdem.web.sources import SourceKind
from mofdem.web.uploads import Body, plain_name
from mofdem.web.workbench import ARTICLES, SYNONYMS, Bench

router = APIRouter(tags=["dictionaries"])


class Source(BaseModel):
    name: str
    file: str
    kind: SourceKind


class Sources(BaseModel):
    sources: list[Source]
    lang: str = Field(description="The pack of expand and search, and at first of inflect.")
    packs: list[str]


class Findings(BaseModel):
    findings: list[Finding]


class Hit(BaseModel):
    file: str
    line: int | None
    kind: ItemKind
    text: str
    xml: str | None


class Hits(BaseModel):
    total: int
    hits: list[Hit]
    findings: list[Finding]


class ElementCount(BaseModel):
    words: int
    expressions: int


class Stats(BaseModel):
    elements: dict[str, ElementCount]
    synonymy: dict[str, int]
    sizes: dict[str, int]
    degrees: list[int] = Field(description="How many listed synonyms have a degree in each tenth of 0 to 1.")


class Row(BaseModel):
    word: str
    synonym: str = ""


class Rows(BaseModel):
    total: int
    rows: list[Row]


@router.get("/sources", **giving(Sources))
def sources(request: Request, bench: Bench) -> Response:
    """What the server was started with."""
    listed = [Source(name=source.name, file=source.path, kind=source.kind) for source in bench.sources]
    return answer(request, Sources(sources=listed, lang=bench.lang, packs=bench.packs))


@router.post("/validate", **taking_file(Findings))
def validate(
    request: Request,
    bench: Bench,
    data: Body,
    ignore: Annotated[list[str], Query(default_factory=list, description="Codes of warnings.")],
    name: Annotated[str, Query(description="What the findings call the file.")] = "upload",
    strict: bool = False,
    lang: Lang = None,
    encoding: str | None = None,
) -> Response:
    """Every mistake in a dictionary, thesaurus, wordnet, rule file or DELA file."""
    found = tasks.validate(
        bench, plain_name(name), data, lang, strict=strict, ignore=ignore, encoding=encoding
    )
    return answer(request, Findings(findings=found["findings"]))


@router.get("/query", **giving(Hits))
def query(
    request: Request,
    bench: Bench,
    expr: str,
    var: Annotated[list[str], Query(default_factory=list, description="NAME=VALUE")],
    source: SourceName = None,
    xpath: Literal["1.0", "2.0", "3.0", "3.1"] | None = None,
    offset: Offset = 0,
    limit: Limit = 100,
) -> Response:
    """An XPath expression on one source, or on each in turn."""
    variables = dict(map(_variable, var))
    found = tasks.query(bench, source, expr, variables=variables, xpath=xpath, offset=offset, limit=limit)
    return answer(request, Hits.model_validate(found))


def _variable(assignment: str) -> tuple[str, str]:
    name, equals, value = assignment.partition("=")
    if not (name and equals):
        raise RefusalError("bad-request", f"var takes NAME=VALUE, and not {assignment!r}")
    return name.strip().removeprefix("$"), value


@router.get("/stats", **giving(Stats))
def stats(
    request: Request, bench: Bench, source: SourceName = None, measure: Measure = "jaccard"
) -> Response:
    """Element counts and synonymy statistics; by default of the first dictionary."""
    with bench.counts(bench.chosen(SYNONYMS, source)[0]).turn() as counts:
        found, degrees = counts.statistics, counts.degrees(measure)
    elements = {name: ElementCount(words=a, expressions=b) for name, (a, b) in found.elements.items()}
    sizes = {str(size): count for size, count in found.sizes.items()}
    return answer(
        request, Stats(elements=elements, synonymy={**found.synonymy}, sizes=sizes, degrees=degrees)
    )


@router.get("/stats/list", **giving(Rows))
def stats_list(
    request: Request,
    bench: Bench,
    name: Annotated[
        str, Query(description="entries, no-entries, pairs, symmetric, one-way, or a number of synonyms.")
    ],
    source: SourceName = None,
    offset: Offset = 0,
    limit: Limit = 100,
) -> Response:
    """The words or pairs behind a figure."""
    with bench.counts(bench.chosen(SYNONYMS, source)[0]).turn() as counts:
        rows = counts.listing(name)
    page = [Row(**dict(zip(Row.model_fields, row, strict=False))) for row in rows[offset : offset + limit]]
    return answer(request, Rows(total=len(rows), rows=page))


@router.get("/annotate", response_class=Response, responses={200: as_xml()})
def annotate(
    bench: Bench,
    add: Annotated[
        list[Literal["no-entries", "reflexive", "related", "none"]],
        Query(default_factory=list, description="Improvements, in order."),
    ],
    source: SourceName = None,
    measure: Measure | None = None,
) -> Response:
    """A copy of a dictionary, by default the first, with its degrees and improvements."""
    steps = [step for step in add if step != "none"] if add else None
    return tasks.annotated(bench, bench.chosen(ARTICLES, source)[0], steps, measure)
