"""One entry as HTML, and the links in it."""

from collections.abc import Callable
from copy import deepcopy
from typing import NamedTuple

from lxml import etree

from mofdem.base.xml import Element
from mofdem.dictionary.html.names import HOMOGRAPH, HREF, MEANING, drop_page_markup
from mofdem.dictionary.html.stylesheet import Stylesheet
from mofdem.dictionary.model import ANNOTATIONS, tag, word_of

_EXTRA = f"{{{ANNOTATIONS}}}extra"


class Reference(NamedTuple):
    """A synonym, an antonym or a cross-reference. The numbers are those of its closest meaning, or empty."""

    word: str
    homograph: str
    meaning: str


Link = Callable[[Reference], str | None]
"""The address that a reference leads to, or None to leave it as text."""


def article_html(entry: Element, link: Link, stylesheet: Stylesheet) -> str:
    """An Entry as an `<article>` for `article.css`, with no inline style, script or ID. It is not changed."""
    entry = deepcopy(entry)
    drop_page_markup(entry)
    add_links(entry, link)
    return etree.tostring(stylesheet.apply(entry).getroot(), method="html", encoding="unicode")


def add_links(root: Element, link: Link) -> None:
    for element in root.iter(tag("Synonym"), tag("Antonym"), _EXTRA):
        if (element.tag != _EXTRA or element.get("type") == "see") and (word := word_of(element)):
            homograph, meaning = element.get(HOMOGRAPH, "").strip(), element.get(MEANING, "").strip()
            if address := link(Reference(word, homograph, meaning)):
                element.set(HREF, address)
