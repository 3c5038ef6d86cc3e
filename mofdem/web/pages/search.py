"""Expanding a query, and searching the texts for it."""

from collections.abc import Iterable, Iterator
from typing import Annotated, Literal, NamedTuple

from fastapi import APIRouter, Query, Request, Response
from pydantic import BaseModel, Field

from mofdem import Expander, Finding, Passage, Term
from mofdem.compounds.pack.files import built_in_packs
from mofdem.formats.concepts.model import language_tag
from mofdem.search.engines import TARGETS
from mofdem.web import limits
from mofdem.web.pages.view import Paging, View
from mofdem.web.workbench import TEXTS, Bench

router = APIRouter()

_PAGE = 25
_NO_LANGUAGE = {"", "und"}
_KINDS = {"inflection": "forms", "scripts": "other alphabets", "synonyms": "synonyms", "aliases": "aliases"}


class _Asked(BaseModel):
    """`picked` is the query that `meaning` was chosen for."""

    query: str = ""
    kind: list[str] = [*_KINDS]
    spelling: list[str] = []
    relation: list[str] = []
    translate: list[str] = []
    meaning: list[str] = []
    picked: str | None = None
    depth: int = Field(1, ge=1)
    threshold: float = Field(0, ge=0, le=1)
    to: Literal["plain", "lucene", "fts5", "solr"] = "lucene"
    page: int = Field(1, ge=1, le=limits.ITEMS)


class _Offer(NamedTuple):
    """What the pack and the sources can add to a query."""

    spellings: list[str]
    relations: list[str]
    languages: list[str]


@router.get("/search")
def search(request: Request, bench: Bench, asked: Annotated[_Asked, Query()]) -> Response:
    asked.meaning = asked.meaning if asked.picked in (None, asked.query) else []
    findings: list[Finding] = []
    view = View(request, "search", asked=asked, kinds=_KINDS, targets=TARGETS, offer=_Offer([], [], []))
    view.add(findings=findings, has_texts=bool(bench.having(TEXTS)), marked=_marked, grouped=_by_lemma)
    with view.attempt():
        with bench.expander().turn(findings.append) as expander:
            view.add(offer=_offer(expander, bench.translated_to))
            if not asked.query.strip():
                return view.response()
            inflection, scripts, synonyms, aliases = (kind in asked.kind for kind in _KINDS)
            expansion = expander.expand(
                asked.query,
                inflection=inflection,
                scripts=scripts,
                synonyms=synonyms,
                aliases=aliases,
                spellings=asked.spelling,
                relations=asked.relation,
                depth=asked.depth,
                meanings=asked.meaning,
                threshold=asked.threshold,
                translate=asked.translate,
            )
        view.add(expansion=expansion, meanings={choice.id: choice for choice in expansion.meanings})
        if bench.having(TEXTS):
            with bench.corpus().turn(findings.append) as corpus:
                hits = corpus.search(expansion, top=asked.page * _PAGE + 1)
            paging = Paging.of(asked.page, _PAGE, len(hits))
            view.add(hits=hits[paging.part], paging=paging)
        view.add(formatted=expansion.format(asked.to))
    return view.response()


def _offer(expander: Expander, translated_to: set[str]) -> _Offer:
    resources = expander._lemmas._resources
    relations = {name for shelf in resources.shelves for name in shelf.relations}
    tags = [
        *map(language_tag, translated_to),
        *(tag for shelf in resources.shelves for tag in shelf.languages),
    ]
    # A source that names no language stands for whichever is asked.
    is_open = bool(_NO_LANGUAGE & {*map(language_tag, translated_to)}) or tags.count("") > 1
    languages = {*tags, *(built_in_packs() if is_open else ())}
    return _Offer(
        [*expander._forms.pack.spellings],
        sorted(relations | ({"antonym"} if resources.thesauri else set())),
        sorted(languages - _NO_LANGUAGE - {expander._lang}),
    )


def _by_lemma(terms: Iterable[Term]) -> list[list[Term]]:
    groups: dict[str, list[Term]] = {}
    for term in terms:
        groups.setdefault(term.lemma, []).append(term)
    return [*groups.values()]


def _marked(passage: Passage) -> Iterator[tuple[str, str]]:
    """The text as pairs of what comes before a term, and the term."""
    done = 0
    for start, end in passage.spans:
        yield passage.text[done:start], passage.text[start:end]
        done = end
    yield passage.text[done:], ""
