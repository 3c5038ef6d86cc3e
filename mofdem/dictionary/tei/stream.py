"""A TEI file as a stream of its header and its outermost entries, with the files that it includes."""

from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple
from urllib.parse import unquote
from xml.parsers import expat

from lxml import etree

from mofdem.base import limits
from mofdem.base.errors import InputError
from mofdem.base.findings import Report
from mofdem.base.progress import Progress, silent
from mofdem.base.source import Source
from mofdem.base.text import TextFile
from mofdem.base.xml import TOO_DEEP, Document, Element, local_name, no_guessing
from mofdem.base.xml_text import utf8_blocks
from mofdem.dictionary.model import XML_LANG

ENTRIES = ("entry", "entryFree", "superEntry")
_INCLUDE = "{http://www.w3.org/2001/XInclude}include"
_UNITS = ("teiHeader", *ENTRIES)
_WATCHED = (*_UNITS, "include")
_CONTAINERS = frozenset(
    ["TEI", "TEI.2", "teiCorpus", "text", "group", "body", "div", *(f"div{n}" for n in range(8))]
)


class Place(NamedTuple):
    """The file of an element, and how many headers, entries and inclusions start before it there."""

    source: Source
    rank: int


class Unit(NamedTuple):
    """`element` is gone once the next is asked for. `lang` is that of the place where it stands."""

    element: Element
    lang: str
    place: Place


class TeiStream:
    """`passed` counts what stands outside the header and the entries."""

    def __init__(self, source: Source, encoding: str | None, report: Report) -> None:
        self._source, self._encoding, self._report = source, encoding, report
        self.passed: Counter[str] = Counter()
        self._lines: dict[Source, list[int]] = {}
        self._included = 0

    def units(self, progress: Progress = silent) -> Iterator[Unit]:
        return self._units((self._source,), "", progress)

    def body_line(self) -> int:
        document = Document(self._source, encoding=self._encoding)
        return document.line(next(document.root.iter("{*}body"), document.root))

    def line(self, place: Place) -> int:
        """libxml2 keeps a line in 16 bits, so expat counts them, and only if one is needed."""
        if place.source not in self._lines:
            lines = self._lines[place.source] = []
            parser = expat.ParserCreate("utf-8")

            def note(name: str, attributes: object) -> None:
                if name.rpartition(":")[2] in _WATCHED:
                    lines.append(parser.CurrentLineNumber)

            parser.StartElementHandler = note
            with suppress(expat.ExpatError):
                for block in utf8_blocks(place.source, encoding=self._encoding):
                    parser.Parse(block)
        return next(iter(self._lines[place.source][place.rank : place.rank + 1]), 0)

    def _units(self, sources: tuple[Source, ...], lang: str, progress: Progress) -> Iterator[Unit]:
        """Those of the last of `sources`, each of which includes the next."""
        depth, started, place = 0, 0, Place(sources[-1], 0)
        parent: Element | None = None
        own = lang
        for event, element in self._events(sources[-1], progress):
            if event == "start":
                place = place if depth else Place(sources[-1], started)
                depth, started = depth + 1, started + 1
                continue
            if depth := depth - 1:
                continue
            if element.getparent() is not parent:
                parent = element.getparent()
                own = next(filter(None, (e.get(XML_LANG) for e in element.iterancestors())), lang)
            if element.tag == _INCLUDE:
                yield from self._units((*sources, self._target(element, sources, place)), own, silent)
            elif local_name(element.tag) in _UNITS:
                self._splice(element, sources, place)
                yield Unit(element, own, place)
            element.clear()
            if (previous := element.getprevious()) is not None and local_name(previous.tag) in _WATCHED:
                element.getparent().remove(previous)  # type: ignore[union-attr]

    def _events(self, source: Source, progress: Progress) -> Iterator[tuple[str, Element]]:
        tags = [f"{{*}}{name}" for name in _WATCHED]
        parser = etree.XMLPullParser(
            ("start", "end"),
            tag=tags,
            resolve_entities="internal",
            no_network=True,
            remove_comments=True,
            remove_pis=True,
        )
        try:
            for block in utf8_blocks(source, no_guessing(self._report), progress, self._encoding):
                parser.feed(block)
                yield from parser.read_events()
            root = parser.close()
        except etree.XMLSyntaxError as error:
            Document(source, encoding=self._encoding)  # explains the fault in its own words
            raise InputError(source.name, error.lineno or 0, "not-well-formed", error.msg) from None
        yield from parser.read_events()
        self._count_passed(root)

    def _count_passed(self, element: Element) -> None:
        name = local_name(element.tag)
        if name in _CONTAINERS:
            for child in element.iterchildren(etree.Element):
                self._count_passed(child)
        elif name not in _WATCHED:
            self.passed[name] += 1

    def _splice(self, element: Element, sources: tuple[Source, ...], place: Place) -> None:
        """Put the content of the files that `element` includes into their include elements."""
        for include in list(element.iter(_INCLUDE)):
            target = self._target(include, sources, place)
            as_text, tail = include.get("parse") == "text", include.tail
            include.clear()
            if as_text:
                include.tag = "seg"
                include.text = " ".join(line for _, line in TextFile(target, encoding=self._encoding).lines())
            else:
                root = Document(target, encoding=self._encoding).root
                self._splice(root, (*sources, target), place)
                include.tag, include.text, include[:] = root.tag, root.text, list(root)
                include.attrib.update(dict(root.attrib))
                # The parser has bounded only the depth of each file by itself.
                room = limits.XML_DEPTH - len(list(include.iterancestors()))
                if include.find("/".join("*" * room)) is not None:
                    raise InputError(place.source.name, self.line(place), "limit", TOO_DEEP)
            include.tail = tail

    def _target(self, include: Element, sources: tuple[Source, ...], place: Place) -> Source:
        href, folder = include.get("href", ""), self._source.path.resolve().parent
        path = sources[-1].path.parent / unquote(href).replace("\0", "")
        self._included += 1
        if self._included > limits.INCLUSIONS or len(sources) > limits.INCLUSION_DEPTH:
            message = (
                f"there are more than {limits.INCLUSIONS:,} inclusions, or they nest more than "
                f"{limits.INCLUSION_DEPTH} deep; join some of the files"
            )
            raise InputError(place.source.name, self.line(place), "limit", message)
        if ":" in href or not self._source.is_file or not path.resolve().is_relative_to(folder):
            cause = "only files in or under the dictionary's folder are included; copy it there"
        elif not path.is_file():
            cause = "there is no such file"
        elif any(path.samefile(source.path) for source in sources):
            cause = "it includes itself"
        elif include.get("xpointer"):
            cause = "xpointer is not supported; include a whole file"
        else:
            return Source(path)
        raise InputError(place.source.name, self.line(place), "include", f'cannot include "{href}": {cause}')
