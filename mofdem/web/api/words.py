"""Asking about a word: lookup, headwords, synonyms and pronounce."""

from dataclasses import asdict
from typing import Annotated, Literal

from fastapi import APIRouter, Query, Request, Response
from pydantic import BaseModel

import mofdem
from mofdem import Sense
from mofdem.dictionary.lookup.dictionary import MatchKind
from mofdem.web import tasks
from mofdem.web.api.answers import Lang, Limit, Measure, SourceName, answer, giving
from mofdem.web.workbench import Bench

router = APIRouter(tags=["words"])


class WordForm(BaseModel):
    form: str
    pos: str
    code: str


class Match(BaseModel):
    headword: str
    word: str
    kind: MatchKind
    how: str
    pos: str | None
    codes: list[str]
    definitions: list[str]
    file: str
    forms: list[WordForm] = []
    xml: str = ""


class Lookup(BaseModel):
    query: str
    matches: list[Match]
    suggestions: list[str]


class Headwords(BaseModel):
    headwords: list[str]


class Synonyms(BaseModel):
    query: str
    meanings: list[Sense]
    suggestions: list[str]


class Pronunciation(BaseModel):
    word: str
    syllables: list[str]
    stress: int | None
    hyphenation: list[str]
    ipa: str


@router.get("/lookup", **giving(Lookup))
def lookup(
    request: Request,
    bench: Bench,
    word: str,
    forms: Annotated[bool, Query(description="Give each match its paradigm.")] = False,
    xml: Annotated[bool, Query(description="Give each match its whole Entry.")] = False,
) -> Response:
    """The entries for any written form."""
    with bench.dictionary() as dictionary:
        found = dictionary.lookup(word)
        matches = [_match(match, dictionary if forms else None, xml) for match in found.matches]
    return answer(request, Lookup(query=found.query, matches=matches, suggestions=[*found.suggestions]))


def _match(match: mofdem.Match, dictionary: mofdem.Dictionary | None, xml: bool) -> Match:
    record = {key: getattr(match, key) for key, field in Match.model_fields.items() if field.is_required()}
    if dictionary:
        paradigms = dictionary.forms(match.word).items()
        record["forms"] = [WordForm(form=f, pos=pos, code=c) for pos, forms in paradigms for f, c in forms]
    return Match.model_validate(record | ({"xml": match.xml} if xml else {}))


@router.get("/headwords", **giving(Headwords))
def headwords(
    request: Request,
    bench: Bench,
    prefix: Annotated[
        str | None,
        Query(description="Complete this instead, to words and expressions; accents do not count."),
    ] = None,
    after: Annotated[str, Query(description="Start after this word, such as the last of a page.")] = "",
    limit: Limit = 100,
) -> Response:
    """Headwords in alphabetical order."""
    listing = bench.listing()
    if prefix is not None:
        return answer(request, Headwords(headwords=listing.starting(prefix, limit)))
    start = listing.place(after)
    start += listing.headwords[start : start + 1] == [after]
    return answer(request, Headwords(headwords=listing.headwords[start : start + limit]))


@router.get("/synonyms", **giving(Synonyms))
def synonyms(
    request: Request,
    bench: Bench,
    word: str,
    source: SourceName = None,
    antonyms: bool = False,
    threshold: Annotated[float, Query(ge=0, le=1)] = 0,
    measure: Measure = "jaccard",
    order: Literal["degree", "alphabet", "source"] = "degree",
    own_word: bool = True,
) -> Response:
    """Ranked synonyms or antonyms, meaning by meaning."""
    asked = {"antonyms": antonyms, "threshold": threshold, "measure": measure, "order": order}
    senses, suggestions = tasks.synonyms(bench, word, source, own_word=own_word, **asked)
    return answer(request, Synonyms(query=word, meanings=senses, suggestions=suggestions))


@router.get("/pronounce", **giving(Pronunciation))
def pronounce(
    request: Request,
    bench: Bench,
    word: str,
    variant: Annotated[list[str], Query(default_factory=list)],
    lang: Lang = None,
) -> Response:
    """Syllables, stress, line breaks and IPA; by default in the dictionary's language."""
    pack = bench.pack(lang) if lang else bench.dictionary_lang or bench.lang
    with bench.pronouncer(pack, frozenset(variant)).turn() as pronouncer:
        return answer(request, Pronunciation(**asdict(pronouncer.word(word))))
