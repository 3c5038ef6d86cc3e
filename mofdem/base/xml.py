"""Safe XML parsing, with true line numbers."""

import re
from functools import cached_property
from xml.parsers import expat

from lxml import etree

from mofdem.base.encoding import marked_encoding
from mofdem.base.errors import InputError
from mofdem.base.progress import Progress, silent
from mofdem.base.source import Source

Element = etree._Element


def looks_like_xml(source: Source) -> bool:
    head = source.head()[:4096]
    text = head.decode(marked_encoding(head) or "latin-1", "replace")
    return re.match(r"[\ufeff\s]*<[?!\w]", text) is not None


def safe_parser() -> etree.XMLParser:
    """A parser that expands internal entities and loads nothing from files or the network."""
    return etree.XMLParser(resolve_entities="internal", no_network=True, load_dtd=False)


class Document:
    """A parsed XML file. Raises `InputError` when it is not well-formed."""

    def __init__(self, source: Source, progress: Progress = silent) -> None:
        self.source = source
        self.name = source.name
        parser = safe_parser()
        try:
            for block in source.blocks(progress):
                parser.feed(block)
            self.root: Element = parser.close()
        except etree.XMLSyntaxError as error:
            raise InputError(self.name, error.lineno or 1, "not-well-formed", error.msg) from None

    def line(self, element: Element) -> int:
        """The line on which `element` starts."""
        return self._lines[element]

    @cached_property
    def _lines(self) -> dict[Element, int]:
        # libxml2 keeps an element's line in 16 bits and does not count a lone CR, so expat counts instead.
        lines: list[int] = []
        parser = expat.ParserCreate()
        parser.StartElementHandler = lambda name, attributes: lines.append(parser.CurrentLineNumber)
        for block in self.source.blocks():
            parser.Parse(block)
        return dict(zip(self.root.iter(etree.Element), lines, strict=True))
