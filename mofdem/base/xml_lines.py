"""True line numbers. libxml2 keeps a line in 16 bits, and gives the last line of a tag that spans several."""

from collections.abc import Iterable
from itertools import chain
from xml.parsers import expat

from lxml import etree

Element = etree._Element

_LAST_LINE = 65_534
_ALL_BUT_BRACKETS_AND_LF = bytes(set(range(256)) - set(b"<>\n"))


def libxml2_counts_right(data: bytes) -> bool:
    """Whether `sourceline` can be trusted for the elements of `data`, which spares a second parse."""
    outline = data.translate(None, _ALL_BUT_BRACKETS_AND_LF)
    return outline.count(b"\n") < _LAST_LINE and b"<\n" not in outline and not has_entities(data)


def has_entities(data: bytes) -> bool:
    return b"!" in data and b"<!ENTITY" in data  # the search for one byte is far quicker


def start_lines(root: Element, blocks: Iterable[bytes]) -> dict[Element, int]:
    """The first line of each node from `root` on, counted by expat. Empty if expat sees another tree."""
    lines: list[int] = []
    parser = expat.ParserCreate("utf-8")

    def note_if_past_prolog(*_: object) -> None:
        if lines:
            lines.append(parser.CurrentLineNumber)

    parser.StartElementHandler = lambda name, attributes: lines.append(parser.CurrentLineNumber)
    parser.CommentHandler = parser.ProcessingInstructionHandler = note_if_past_prolog
    try:
        for block in blocks:
            parser.Parse(block)
        parser.Parse(b"", True)
        return dict(zip(chain(root.iter(), root.itersiblings()), lines, strict=True))
    except (expat.ExpatError, ValueError):
        return {}
