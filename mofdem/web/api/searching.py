"""expand and search."""

from typing import Annotated, Literal

from fastapi import APIRouter, Query, Request, Response
from pydantic import BaseModel, Field

import mofdem
from mofdem import Finding, Meaning, Term
from mofdem.base.findings import Report
from mofdem.web import limits
from mofdem.web.api.answers import answer, giving
from mofdem.web.workbench import Bench, Workbench

router = APIRouter(tags=["search"])


class _Asked(BaseModel):
    query: str
    inflection: bool = True
    scripts: bool = True
    synonyms: bool = True
    aliases: bool = True
    spelling: list[str] = []
    relation: list[str] = []
    depth: int = Field(1, ge=1)
    meaning: list[str] = []
    threshold: float = Field(0, ge=0, le=1)
    translate: list[str] = []
    keywords: bool = False

    def expanded(self, bench: Workbench, report: Report, literal: bool = False) -> mofdem.Expansion:
        same = self.model_dump(include=set(_Asked.model_fields) - {"spelling", "relation", "meaning"})
        with bench.expander().turn(report) as expander:
            return expander.expand(
                spellings=self.spelling,
                relations=self.relation,
                meanings=self.meaning,
                literal=literal,
                **same,
            )


class _ToExpand(_Asked):
    to: Literal["json", "plain", "lucene", "solr", "fts5"] = "json"


class _ToSearch(_Asked):
    top: int = Field(100, ge=1, le=limits.ITEMS)


class Expansion(BaseModel):
    query: str
    terms: list[Term]
    translations: dict[str, list[Term]]
    meanings: list[Meaning]
    findings: list[Finding]
    text: str = Field("", description="The query in the syntax that `to` asks for.")


class Segment(BaseModel):
    lang: str | None
    text: str
    spans: list[tuple[int, int]]
    terms: list[Term]


class Passage(Segment):
    file: str
    line: int
    degree: float
    parallel: list[Segment]


class Passages(BaseModel):
    query: str
    hits: list[Passage]
    findings: list[Finding]


@router.get("/expand", **giving(Expansion))
def expand(request: Request, bench: Bench, asked: Annotated[_ToExpand, Query()]) -> Response:
    """A query with its forms, scripts and synonyms."""
    findings: list[Finding] = []
    found = asked.expanded(bench, findings.append, literal=asked.to == "solr" and not asked.keywords)
    record = {key: getattr(found, key) for key in ("query", "terms", "translations", "meanings")}
    text = {} if asked.to == "json" else {"text": found.format(asked.to)}
    return answer(request, Expansion.model_validate(record | {"findings": findings} | text))


@router.get("/search", **giving(Passages))
def search(request: Request, bench: Bench, asked: Annotated[_ToSearch, Query()]) -> Response:
    """Ranked hits in the server's texts and translation memories."""
    findings: list[Finding] = []
    shared, expansion = bench.corpus(), asked.expanded(bench, findings.append)
    with shared.turn(findings.append) as corpus:
        hits = [
            Passage.model_validate(hit, from_attributes=True)
            for hit in corpus.search(expansion, top=asked.top)
        ]
    return answer(request, Passages(query=asked.query, hits=hits, findings=findings))
