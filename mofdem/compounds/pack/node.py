"""An element of a pack file that knows its place, so that readers can report faults and go on."""

import unicodedata
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import NamedTuple, TypeVar

from lxml import etree

from mofdem.base import limits
from mofdem.base.errors import EntryError
from mofdem.base.findings import Finding, Report, Severity
from mofdem.base.suggest import did_you_mean
from mofdem.base.text import clean
from mofdem.base.xml import Document, Element

Named = TypeVar("Named")


class Node(NamedTuple):
    element: Element
    document: Document
    report: Report

    @property
    def tag(self) -> str:
        return str(self.element.tag)

    def children(self, *tags: str) -> list["Node"]:
        found = self.element.iterchildren(*(tags or [etree.Element]))
        return [Node(child, self.document, self.report) for child in found]

    def has(self, name: str) -> bool:
        return name in self.element.attrib

    def get(self, name: str, default: str = "") -> str:
        return unicodedata.normalize("NFC", self.element.get(name, default))

    def flag(self, name: str, default: bool = False) -> bool:
        return self.get(name).strip() in ("true", "1") if self.has(name) else default

    def items(self, name: str) -> list[str]:
        return self.get(name).split()

    def words(self) -> list[str]:
        return clean("".join(self.element.itertext())).split()

    def note(self, severity: Severity, code: str, message: str) -> None:
        self.report(Finding(self.document.name, self.document.line(self.element), severity, code, message))

    @contextmanager
    def checking(self) -> Iterator[None]:
        """Report an `EntryError` of the block at this element's line, and go on after the block."""
        try:
            yield
        except EntryError as error:
            self.note("error", error.code, error.message)


def look_up(name: str, known: Mapping[str, Named], kind: str) -> Named:
    if name not in known:
        code = "unknown-class" if kind.endswith("class") else "unknown-name"
        raise EntryError(code, f"there is no {kind} {name}{did_you_mean(name, known)}")
    return known[name]


def by_name(nodes: list[Node]) -> dict[str, Node]:
    named: dict[str, Node] = {}
    for node in nodes:
        if named.setdefault(name := node.get("name"), node) is not node:
            node.note("error", "duplicate-name", f"a {node.tag} named {name} is defined already")
    return named


def lineage(node: Node, named: Mapping[str, Node], kind: str) -> list[Node]:
    """The classes that `node` extends, in the order in which they apply, and then `node` itself."""
    found: dict[Node, None] = {}

    def visit(current: Node, below: tuple[Node, ...]) -> None:
        if current in below:
            raise EntryError("circular-class", f"{current.get('name')} extends itself")
        if len(below) > limits.CLASS_ANCESTRY:
            raise EntryError("limit", f"classes extend each other more than {limits.CLASS_ANCESTRY} deep")
        for name in current.items("extends"):
            # An ancestor's unknown parent is reported at the ancestor.
            if (current is node or name in named) and (parent := look_up(name, named, kind)) not in found:
                visit(parent, (*below, current))
        found[current] = None

    visit(node, ())
    return list(found)
