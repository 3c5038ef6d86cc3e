"""The documents that a stylesheet is given, and the files that come of them."""

import threading
from collections.abc import Iterator

from lxml import etree

from mofdem.base.ahead import worked_ahead
from mofdem.base.xml import Element
from mofdem.compounds.pack.alphabets import Alphabet
from mofdem.dictionary.html import names
from mofdem.dictionary.html.addresses import Addresses
from mofdem.dictionary.html.article import add_links
from mofdem.dictionary.html.catalogue import Catalogue
from mofdem.dictionary.html.pages import Page
from mofdem.dictionary.html.stylesheet import Stylesheet
from mofdem.dictionary.model import tag

FRONT_PAGE = "index.html"

_ASSETS = (names.ARTICLE_CSS, names.PAGE_CSS, names.SCRIPT)


class Site:
    def __init__(
        self, catalogue: Catalogue, pages: list[Page], alphabet: Alphabet, stylesheet: Stylesheet
    ) -> None:
        self._catalogue, self._pages, self._stylesheet = catalogue, pages, stylesheet
        self._addresses, self._equals = Addresses(pages), alphabet.equals
        self.messages: list[str] = []

    def single_file(self) -> bytes:
        """The only page, with all that it needs inside."""
        article_css, page_css, script = (path.read_text(encoding="utf-8") for path in _ASSETS)
        script = self._addresses.search_index(self._equals) + script
        made = self._stylesheet.page(
            self._document(self._pages[0]), css=article_css + page_css, script=script
        )
        self.messages += self._stylesheet.messages
        return made

    def files(self) -> Iterator[tuple[str, bytes]]:
        own = threading.local()

        def render(page: Page) -> tuple[bytes, list[str]]:
            if not hasattr(own, "stylesheet"):
                own.stylesheet = Stylesheet(self._stylesheet.source)
            return own.stylesheet.page(self._document(page)), own.stylesheet.messages

        for page, (made, messages) in worked_ahead(render, self._pages):
            self.messages += messages
            yield page.name or FRONT_PAGE, made
        yield from ((path.name, path.read_bytes()) for path in _ASSETS)
        yield "search-index.js", self._addresses.search_index(self._equals).encode()
        if self._pages[0].name:
            yield FRONT_PAGE, self.contents()

    def contents(self, folder: str = "") -> bytes:
        """The front page of several. `folder` leads from it to them."""
        document = self._catalogue.dictionary([])
        self._add_navigation(document, None)
        made = self._stylesheet.page(document, folder=folder)
        # A stylesheet that knows nothing of pages would leave the reader no way to them.
        is_linked = f"{folder}{self._pages[-1].name}".encode() in made
        return made if is_linked else Stylesheet().page(document, folder=folder)

    def _document(self, page: Page) -> Element:
        document = self._catalogue.dictionary(page.records)
        add_links(document, self._addresses.link)
        entries = document.iterchildren(tag("Entry"))
        for section in page.sections:
            for _, entry in zip(section.records, entries, strict=False):
                entry.set(f"{{{names.NAMESPACE}}}letter", section.letter)
        self._add_navigation(document, page)
        return document

    def _add_navigation(self, document: Element, current: Page | None) -> None:
        """All in attributes, which a stylesheet that does not ask for them never prints."""
        navigation = _child(document, "navigation")
        letters: dict[str, Element] = {}
        for page in self._pages:
            for section in page.sections:
                address = f"{page.name}#{section.id}"
                if section.letter not in letters:
                    letters[section.letter] = _child(
                        navigation, "letter", name=section.letter, id=section.id, href=address
                    )
                first, last = section.records[0].headword, section.records[-1].headword
                part = _child(letters[section.letter], "part", page=page.name, first=first, last=last)
                if page is current:
                    part.set("current", "true")


def _child(parent: Element, kind: str, **attributes: str) -> Element:
    return etree.SubElement(parent, f"{{{names.NAMESPACE}}}{kind}", attributes)
