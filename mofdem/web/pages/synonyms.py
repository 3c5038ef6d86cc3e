"""Synonyms and antonyms, meaning by meaning."""

from typing import Annotated, Literal

from fastapi import APIRouter, Query, Request, Response

from mofdem.synonymy.measures import MEASURES
from mofdem.web import tasks
from mofdem.web.pages import neighbourhood
from mofdem.web.pages.view import View
from mofdem.web.workbench import SYNONYMS, Bench

router = APIRouter()


@router.get("/synonyms")
def synonyms(
    request: Request,
    bench: Bench,
    word: str = "",
    show: Literal["synonyms", "antonyms"] = "synonyms",
    threshold: Annotated[float, Query(ge=0, le=1)] = 0,
    measure: str = "jaccard",
    source: str = "",
) -> Response:
    view = View(request, "synonyms", word=word.strip(), show=show, threshold=threshold, measure=measure)
    view.add(measures=MEASURES, source=source, sources=bench.having(SYNONYMS), picture=neighbourhood)
    with view.attempt():
        bench.chosen(SYNONYMS, source)
        if word.strip():
            senses, suggestions = tasks.synonyms(
                bench, word, source, antonyms=show == "antonyms", threshold=threshold, measure=measure
            )
            view.add(senses=senses, suggestions=suggestions, nodes=neighbourhood.neighbourhood(senses))
    return view.response()
