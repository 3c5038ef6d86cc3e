"""The home page: looking up, browsing, and completing."""

from contextlib import suppress
from typing import NamedTuple

from fastapi import APIRouter, Request, Response
from fastapi.responses import JSONResponse
from markupsafe import Markup

from mofdem import Dictionary, Match, MofdemError, Pronunciation
from mofdem.web.pages.article import linked_html
from mofdem.web.pages.paradigm import Table, table
from mofdem.web.pages.view import PageNumber, Paging, View
from mofdem.web.workbench import Bench, Workbench

router = APIRouter()

_PAGE = 120
_NEIGHBOURS = 7
_COMPLETIONS = 8


class _Article(NamedTuple):
    match: Match
    html: Markup
    said: Pronunciation | None
    paradigms: dict[str, Table]


@router.get("/")
def look_up(request: Request, bench: Bench, word: str = "", page: PageNumber = 1) -> Response:
    view = View(request, "dictionary", word=word.strip())
    with view.attempt():
        listing = bench.listing()
        view.add(
            pages={letter: place // _PAGE + 1 for letter, place in listing.initials.items()}, listing=listing
        )
        if not word.strip():
            view.add(paging=Paging.of(page, _PAGE, len(listing.headwords)))
        else:
            with bench.dictionary() as dictionary:
                found = dictionary.lookup(word)
                view.add(found=found, articles=[_article(bench, dictionary, m) for m in found.matches])
            place = listing.place(found.matches[0].headword if found.matches else found.query)
            view.add(nearby=listing.headwords[max(0, place - _NEIGHBOURS) : place + _NEIGHBOURS + 1])
    return view.response()


@router.get("/complete")
def complete(bench: Bench, word: str = "") -> Response:
    """The words that `word` is a form of, and then those that it starts."""
    with bench.dictionary() as dictionary:
        found = dictionary.lookup(word)
    options = {match.word: match.how.removeprefix(match.word).lstrip(", ") for match in found.matches[:3]}
    for other in bench.listing().starting(word, _COMPLETIONS) or found.suggestions:
        options.setdefault(other, "")
    return JSONResponse([*options.items()][:_COMPLETIONS])


def _article(bench: Workbench, dictionary: Dictionary, match: Match) -> _Article:
    said, tagset = None, dictionary._language.pack.tagset
    with suppress(MofdemError), bench.pronouncer(bench.dictionary_lang or bench.lang).turn() as pronouncer:
        said = pronouncer.word(match.word)
    paradigms = {
        pos: table(forms, tagset) for pos, forms in dictionary.forms(match.word).items() if forms[1:]
    }
    return _Article(match, linked_html(match._owner.entry()), said, paradigms)
