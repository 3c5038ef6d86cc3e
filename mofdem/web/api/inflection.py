"""inflect."""

import json
from typing import Annotated, Literal

from fastapi import APIRouter, Query, Request, Response
from pydantic import BaseModel, Field

from mofdem import Finding
from mofdem.base.limits import CANDIDATES
from mofdem.compounds import writers
from mofdem.compounds.inflector import InputKind
from mofdem.web import tasks
from mofdem.web.api.answers import Lang, answer, taking_file
from mofdem.web.uploads import Body
from mofdem.web.workbench import Bench

router = APIRouter(tags=["inflection"])


class Form(BaseModel):
    form: str
    code: str
    markers: list[str] = []


class Candidate(BaseModel):
    lemma: str
    class_name: str = Field(alias="class")
    pos: str
    delac: str
    rule: str | None
    guessed: bool
    confidence: float
    markers: list[str]
    forms: list[Form]


class Phrase(BaseModel):
    line: int
    phrase: str
    candidates: list[Candidate]
    explanation: list[str] = []


class Phrases(BaseModel):
    phrases: list[Phrase]
    findings: list[Finding]
    text: str = Field("", description="The DELAC or DELACF that `to` asks for.")


@router.post("/inflect", **taking_file(Phrases))
def inflect(
    request: Request,
    bench: Bench,
    data: Body,
    lang: Lang = None,
    to: Literal["json", "delac", "delacf"] = "json",
    top: Annotated[int, Query(ge=1, le=CANDIDATES)] = 1,
    explain: bool = False,
    kind: Annotated[InputKind | None, Query(alias="from")] = None,
    column: Annotated[str | None, Query(max_length=200)] = None,
    header: bool | None = None,
    encoding: str | None = None,
) -> Response:
    """The DELAC entries and all the forms of a phrase list, a DELAC or a DELAS."""
    reading = {"kind": kind, "column": column, "header": header, "encoding": encoding}
    lines, findings = tasks.inflect(
        bench, bench.pack(lang), "upload", data, top=top, explain=explain, **reading
    )
    found = Phrases.model_validate(
        {"phrases": [*map(json.loads, writers.as_json(lines))], "findings": findings}
    )
    if to != "json":
        found.text = "".join(
            writers.as_delac(lines, top > 1) if to == "delac" else writers.as_delacf(lines, False)
        )
    return answer(request, found)
