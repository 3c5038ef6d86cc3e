"""TMX translation memories, read as a stream of units.

The parser is expat, which counts lines past 65,535. It is fed a unit at a time, so that after a syntax
error a new one can go on with the next unit.
"""

import re
from collections.abc import Iterable, Iterator
from xml.parsers import expat

from mofdem.base import limits
from mofdem.base.errors import InputError
from mofdem.base.findings import Finding, Report, Severity
from mofdem.base.progress import Progress, silent
from mofdem.base.source import Source
from mofdem.base.text import tidy
from mofdem.base.xml import TOO_DEEP, looks_like_xml, no_guessing
from mofdem.base.xml_expat import syntax_fault
from mofdem.base.xml_text import root_name, utf8_blocks

Unit = tuple[int, list[tuple[str, str]]]
"""The line of a `tu`, and the language tag and the text of each of its segments."""

_BEFORE_UNIT = re.compile(rb"(?=<(?:[\w.-]+:)?tu[\s>])")
# These hold the formatting codes of the original file. Those that stand alone, as a line break does, part
# the words around them.
_CODES = {"bpt": "", "ept": "", "it": "", "ut": "", "ph": " "}


def is_tmx(source: Source) -> bool:
    return looks_like_xml(source) and root_name(source).rpartition(":")[2] == "tmx"


def read_tmx(
    source: Source, encoding: str | None, report: Report, progress: Progress = silent
) -> Iterator[Unit]:
    """The units that have text. One that is not well-formed is reported and left out."""
    pieces = _pieces(utf8_blocks(source, no_guessing(report), progress, encoding), source.name)
    parser, head, errors = _Parser(source.name, report), b"<tmx><body>", 0
    for count, (line, piece, is_last) in enumerate(pieces):
        sound = parser.feed(piece, is_last)
        yield from parser.units
        parser.units.clear()
        if sound and not count:
            # A comment may have cut it short. Its DOCTYPE defines entities that later units use.
            head = piece if parser.in_body else head
        elif not sound:
            if (errors := errors + 1) == limits.SYNTAX_ERRORS_IN_RUN:
                raise InputError(source.name, line, "limit", f"{errors:,} syntax errors; too many to go on")
            parser = _Parser(source.name, report, line + piece.count(b"\n") - head.count(b"\n") - 1)
            parser.feed(head, False)


def _pieces(blocks: Iterable[bytes], name: str) -> Iterator[tuple[int, bytes, bool]]:
    """What comes before the first unit, and then each unit: its line, its bytes, and whether it is last."""
    line, rest = 1, b""
    for block in blocks:
        # What is left has been searched, but for a tag that the end of its block may have cut.
        searched = max(1, rest.rfind(b"<")) if rest.rfind(b"<") >= rest.rfind(b">") else len(rest)
        first, *others = _BEFORE_UNIT.split(rest[searched:] + block)
        *whole, rest = rest[:searched] + first, *others
        for piece in whole:
            yield line, piece, False
            line += piece.count(b"\n")
        if len(rest) > limits.XML_TEXT_BYTES:
            message = f"a unit is longer than {limits.XML_TEXT_BYTES // 10**6} MB; split it"
            raise InputError(name, line, "limit", message)
    yield line, rest, True


class _Parser:
    def __init__(self, name: str, report: Report, lines_before: int = 0) -> None:
        self.units: list[Unit] = []
        self.in_body = False
        self._name, self._report, self._lines_before = name, report, lines_before
        self._unit: Unit = (0, [])
        self._language = ""
        self._text: list[str] | None = None
        self._length = self._codes = self._depth = self._fed = 0
        self._expat = expat.ParserCreate("utf-8")
        self._expat.buffer_text = True
        self._expat.StartElementHandler = self._start
        self._expat.EndElementHandler = self._end
        self._expat.CharacterDataHandler = self._characters
        self._expat.SkippedEntityHandler = lambda name, is_parameter: self._outside(f"&{name};")
        self._expat.ExternalEntityRefHandler = lambda context, base, system, public: self._outside(system)

    def feed(self, data: bytes, is_last: bool) -> bool:
        try:
            self._expat.Parse(data, is_last)
        except expat.ExpatError as error:
            code, cause = syntax_fault(error, data, self._expat.ErrorByteIndex - self._fed)
            self._tell("error", code, f"{cause}; its unit is not searched until that is corrected")
            return False
        self._fed += len(data)
        return True

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        name = name.rpartition(":")[2]
        self._depth += 1
        if self._depth > limits.XML_DEPTH:
            raise InputError(self._name, self._line, "limit", TOO_DEEP)
        if name in _CODES:
            self._characters(_CODES[name])
            self._codes += 1
        elif name == "seg":
            self._text, self._length, self._codes = [], 0, 0
        elif name == "tuv":
            # Before TMX 1.3 the attribute had no prefix.
            self._language = "".join((attributes.get("xml:lang") or attributes.get("lang", "")).split())
            if not self._language:
                self._tell("warning", "no-language", "this tuv has no xml:lang, so all terms match it")
        elif name == "tu":
            self._close_unit()
            self._depth = 0  # a unit that lacks its end tag does not hold the next
        elif name == "body":
            self.in_body = True

    def _end(self, name: str) -> None:
        name = name.rpartition(":")[2]
        self._depth -= 1
        if name in _CODES:
            self._codes -= 1
        elif name == "seg":
            if text := tidy("".join(self._text or ())):
                self._unit[1].append((self._language, text))
            self._text = None
        elif name == "tu":
            self._close_unit()

    def _characters(self, text: str) -> None:
        if self._text is not None and not self._codes:
            self._text.append(text)
            self._length += len(text)
            if self._length > limits.LINE_LENGTH:
                message = f"the segment is longer than {limits.LINE_LENGTH:,} characters; split it"
                self._tell("error", "limit", message)
                self._text = None

    def _close_unit(self) -> None:
        if self._unit[1]:
            self.units.append(self._unit)
        self._unit = (self._line, [])

    def _outside(self, entity: str | None) -> int:
        self._tell("error", "entity", f"{entity} is outside this file, and is never loaded; write its text")
        self._characters(" ")
        return 1

    @property
    def _line(self) -> int:
        return self._lines_before + self._expat.CurrentLineNumber

    def _tell(self, severity: Severity, code: str, message: str) -> None:
        self._report(Finding(self._name, self._line, severity, code, message))
