"""Where each word is in the pages: for links, and for the search box."""

import json
from collections.abc import Iterator, Mapping

from mofdem.dictionary.html.article import Reference
from mofdem.dictionary.html.catalogue import Record
from mofdem.dictionary.html.pages import Page


class Addresses:
    def __init__(self, pages: list[Page]) -> None:
        self._pages = pages
        self._entries: dict[str, list[tuple[str, Record]]] = {}
        self._phrases: dict[str, str] = {}
        for page in pages:
            for record in page.records:
                for word in record.words:
                    self._entries.setdefault(word, []).append((page.name, record))
                for phrase, anchor in record.phrases:
                    self._phrases.setdefault(phrase, f"{page.name}#{anchor}")

    def link(self, reference: Reference) -> str | None:
        """The closest meaning, or else the word's entry, or else an expression."""
        if not (entries := self._entries.get(reference.word)):
            return self._phrases.get(reference.word)
        meaning = f"{reference.homograph}.{reference.meaning}"
        for page, record in entries:
            if meaning in record.meanings:
                return f"{page}#{record.id}.{meaning}"
        page, record = min(entries, key=lambda entry: entry[1].headword != reference.word)
        return f"{page}#{record.id}"

    def search_index(self, equals: Mapping[str, str]) -> str:
        """A script, because a page opened from a file may load scripts and not data."""
        index = {"equals": equals, "pages": [[page.name, list(_rows(page))] for page in self._pages]}
        text = json.dumps(index, ensure_ascii=False, separators=(",", ":"))
        return "var mofdemIndex=" + text.replace("<", "\\u003c") + ";\n"


def _rows(page: Page) -> Iterator[list[str]]:
    """A text; its ID, unless that is the text after "w-"; and the headword that it is under, if another."""
    for record in page.records:
        for text, anchor in (*((word, record.id) for word in dict.fromkeys(record.words)), *record.phrases):
            if text != record.headword:
                yield [text, anchor, record.headword]
            else:
                yield [text] if anchor == f"w-{text}" else [text, anchor]
