"""Safe XML parsing, with true line numbers and explained syntax errors."""

import re
from collections.abc import Iterable
from functools import cached_property
from itertools import islice
from typing import Any, NamedTuple, Protocol, cast

from lxml import etree

from mofdem.base import limits
from mofdem.base.errors import InputError
from mofdem.base.findings import Finding, Report, Severity, discard
from mofdem.base.progress import Progress, silent
from mofdem.base.source import Source
from mofdem.base.xml_lines import has_entities, libxml2_counts_right, start_lines
from mofdem.base.xml_mending import MARK, Mender, Vocabulary
from mofdem.base.xml_text import opening_text, utf8_blocks

Element = etree._Element

ENTITY_GROWTH = "entities expand to many times the size of the file; write their text out"
TOO_DEEP = f"elements are nested more than {limits.XML_DEPTH} deep; look for end tags in the wrong place"
TEXT_TOO_LONG = f"one text or attribute is longer than {limits.XML_TEXT_BYTES // 10**6} MB; split it"
# libxml2's own bounds, by a phrase of the message with which it refuses to pass each.
_LIMITS = {
    "amplification": ENTITY_GROWTH,
    "entity nesting": "entities are nested too deeply; write their text out",
    "reference loop": "an entity is defined by itself; correct the DOCTYPE",
    "Excessive depth": TOO_DEEP,
    "XML_PARSE_HUGE": TEXT_TOO_LONG,
}


class Tree(Protocol):
    """Parsed XML that knows where its elements were."""

    name: str
    root: Element

    def line(self, element: Element) -> int: ...


class Fault(NamedTuple):
    """A finding that still knows its element, so that a caller can say which entry it is in."""

    element: Element
    line: int
    code: str
    message: str
    severity: Severity = "error"

    def finding(self, file: str, context: str = "") -> Finding:
        return Finding(file, self.line, self.severity, self.code, context + self.message)


def looks_like_xml(source: Source) -> bool:
    return re.match(r"\s*<[?!\w]", opening_text(source)) is not None


def safe_parser() -> etree.XMLParser:
    """A parser that expands internal entities and loads nothing from files or the network."""
    return etree.XMLParser(resolve_entities="internal", no_network=True, load_dtd=False)


def local_name(name: object) -> str:
    """A tag or an attribute's name without its namespace."""
    return str(name).rpartition("}")[2]


def text_of(element: Element) -> str:
    """All the text in `element`, whatever comments interrupt it."""
    return str(element.xpath("string()")) if len(element) else element.text or ""


class Document:
    """A parsed XML file. Raises `InputError` when it is not well-formed.

    Slips in the XML declaration that leave no doubt about the content go to `report` instead.
    """

    def __init__(
        self,
        source: Source,
        progress: Progress = silent,
        *,
        encoding: str | None = None,
        report: Report = discard,
    ) -> None:
        self.source = source
        self.name = source.name
        self._encoding = encoding
        try:
            self.root: Element = _parse(utf8_blocks(source, no_guessing(report), progress, encoding))
        except etree.XMLSyntaxError as error:
            refusal = _refusal(error, self.name, 0)
            if refusal.finding.code != "limit":
                text = b"".join(utf8_blocks(source, encoding=encoding)).decode("utf-8", "surrogateescape")
                if flaw := next(Mender(text, 1, {}).flaws(), None):
                    refusal = InputError(self.name, *flaw)
            raise refusal from None

    def line(self, element: Element) -> int:
        """The line on which `element` starts."""
        return self._lines.get(element) or element.sourceline or 0

    def blocks(self) -> Iterable[bytes]:
        """The file again, in UTF-8."""
        return utf8_blocks(self.source, encoding=self._encoding)

    @cached_property
    def _lines(self) -> dict[Element, int]:
        return start_lines(self.root, self.blocks())


class Fragment:
    """A document from `utf8_blocks`, or a piece cut from one with `offset` lines before it.

    With a `vocabulary`, even an empty one, syntax errors are mended and listed in `faults`, and the elements
    that they were in are `mended`. Otherwise, and past mending, they raise `InputError`.
    """

    def __init__(self, name: str, data: bytes, offset: int = 0, vocabulary: Vocabulary | None = None) -> None:
        self.name = name
        self.faults: list[Fault] = []
        self.mended: set[Element] = set()
        self.data = data
        self._offset = offset
        try:
            self.root: Element = _parse([data])
        except etree.XMLSyntaxError as error:
            refusal = _refusal(error, name, offset)
            if vocabulary is None:
                raise refusal from None
            self._mend(vocabulary)

    def line(self, element: Element) -> int:
        """The line of the file on which `element` starts."""
        return self._offset + (self._lines.get(element) or element.sourceline or 1)

    @cached_property
    def _lines(self) -> dict[Element, int]:
        return {} if libxml2_counts_right(self.data) else start_lines(self.root, [self.data])

    def _mend(self, vocabulary: Vocabulary) -> None:
        mender = Mender(self.data.decode("utf-8", "surrogateescape"), self._offset + 1, vocabulary)
        flaws = list(islice(mender.flaws(), limits.SYNTAX_ERRORS_IN_RUN))
        if len(flaws) == limits.SYNTAX_ERRORS_IN_RUN:
            message = (
                f"{len(flaws):,} syntax errors start here, too many to go on; the first: {flaws[0].message}"
            )
            raise InputError(self.name, flaws[0].line, "limit", message)
        self.data = mender.text().encode("utf-8", "surrogateescape")
        try:
            self.root = _parse([self.data])
        except etree.XMLSyntaxError as error:
            refusal = _refusal(error, self.name, self._offset)
            explained = flaws and refusal.finding.code != "limit" and flaws[0].line <= refusal.finding.line
            raise InputError(self.name, *flaws[0]) if explained else refusal from None
        owners = {}
        for mark in self.root.xpath(f"//processing-instruction('{MARK}')"):
            self.mended.add(mark.getparent())
            owners[mark.text] = mark.getparent()
        self.faults = [Fault(owners.get(str(number), self.root), *flaw) for number, flaw in enumerate(flaws)]


class _NoTree:
    """A parser target that keeps nothing."""

    def close(self) -> None:
        pass


def is_well_formed(blocks: Iterable[bytes]) -> bool:
    """One pass over the result of `utf8_blocks`, in constant memory."""
    parser = etree.XMLParser(target=cast(Any, _NoTree()), resolve_entities="internal", no_network=True)
    try:
        for block in blocks:
            parser.feed(block)
        parser.close()
    except etree.XMLSyntaxError:
        return False
    return True


def no_guessing(report: Report) -> Report:
    """`report` for a reader that must stop rather than guess an encoding."""

    def refuse_or_report(finding: Finding) -> None:
        if finding.code == "encoding":
            raise InputError(finding.file, finding.line, finding.code, finding.message)
        report(finding)

    return refuse_or_report


def _parse(blocks: Iterable[bytes]) -> Element:
    parser = safe_parser()
    entities = False
    for block in blocks:
        entities = entities or has_entities(block)
        # In larger pieces, libxml2 takes the input for one endless token.
        for start in range(0, len(block) or 1, 1 << 20):
            parser.feed(block[start : start + (1 << 20)])
    root = parser.close()
    # lxml forgets an error that is not fatal, such as an undeclared prefix, if a warning follows it.
    for error in parser.feed_error_log.filter_from_errors():
        raise etree.XMLSyntaxError(error.message, error.type, error.line, error.column)
    if entities:
        # An element written inside an entity misses the default namespace of the place where it is used.
        for element in root.iter("{}*"):
            element.tag = etree.QName(element.nsmap.get(None) or None, str(element.tag)).text
    return root


def _refusal(error: etree.XMLSyntaxError, name: str, offset: int) -> InputError:
    line = offset + (error.lineno or 1)
    for phrase, message in _LIMITS.items():
        if phrase in error.msg:
            return InputError(name, line, "limit", message)
    cause = " ".join(re.sub(r",? line \d+(, column \d+)?", "", error.msg).split())
    return InputError(name, line, "not-well-formed", f"this is not well-formed XML ({cause})")
