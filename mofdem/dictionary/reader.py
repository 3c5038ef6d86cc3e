"""A dictionary as a stream of entries with true lines, in memory that does not grow with the file.

The bytes are cut between entries, and libxml2 parses each run of entries as a small document. Syntax errors
are mended where they can be, and a missing or mistyped namespace is put right, so that callers see the
model's own names.
"""

import re
from collections.abc import Callable, Iterable, Iterator
from functools import cached_property
from itertools import chain
from typing import NamedTuple, TypeVar

from mofdem.base.ahead import worked_ahead
from mofdem.base.errors import InputError
from mofdem.base.findings import Finding, Report, Severity, discard
from mofdem.base.progress import Progress, silent
from mofdem.base.source import Source
from mofdem.base.suggest import nearest
from mofdem.base.xml import Element, Fault, Fragment, is_well_formed, local_name, no_guessing
from mofdem.base.xml_mending import Vocabulary
from mofdem.base.xml_text import utf8_blocks
from mofdem.base.xml_tokens import excerpt
from mofdem.dictionary import model
from mofdem.dictionary.cutting import Opening, opening, pieces

Digest = TypeVar("Digest")


class Entry(NamedTuple):
    """An Entry element. `run.line` gives the line of anything in it."""

    element: Element
    run: Fragment

    @property
    def line(self) -> int:
        return self.run.line(self.element)

    @property
    def headword(self) -> str:
        return model.headword(self.element)


def read_entries(
    source: Source, report: Report = discard, progress: Progress = silent, encoding: str | None = None
) -> Iterator[Entry]:
    """Each entry, valid or not, with every antonym named `Antonym`. Syntax errors go to `report`."""
    for run in Runs(source, no_guessing(report), encoding, namespace_severity="warning").read(progress):
        refuse_newer_annotations(run)
        for fault in run.faults:
            report(located(fault, run))
        yield from entries_of(run)


def entries_of(run: Fragment) -> list[Entry]:
    for antonym in run.root.findall(f".//{model.tag('Antonyms')}/{model.tag('Antonyms')}"):
        antonym.tag = model.tag("Antonym")
    return [Entry(element, run) for element in run.root.iterchildren(model.tag("Entry"))]


def located(fault: Fault, run: Fragment) -> Finding:
    """`fault` as a finding that names the entry which it is in."""
    line_of_descent = [fault.element, *fault.element.iterancestors()]
    entries = [element for element in line_of_descent if local_name(element.tag) == "Entry"]
    # A misspelt Entry is still known by its place and by its Words.
    entries = entries or [
        element for element in line_of_descent[-2:-1] if element.find("{*}Words") is not None
    ]
    word = model.headword(entries[0]) if entries else ""
    return fault.finding(run.name, f'in "{excerpt(word)}": ' if word else "")


def refuse_newer_annotations(run: Fragment) -> None:
    for name, value in run.root.items():
        if (match := re.fullmatch(rf"\{{{model.ANNOTATIONS_STEM}(\d{{1,9}})\}}version", name)) is None:
            continue
        version = max(map(float, [match[1], *re.findall(r"^\s*([0-9]+(?:\.[0-9]+)?)\s*$", value)]))
        if version > model.ANNOTATIONS_VERSION:
            message = (
                f"the annotations are of version {version:g}, and this mofdem knows only version "
                f"{model.ANNOTATIONS_VERSION}; upgrade mofdem"
            )
            raise InputError(run.name, run.line(run.root), "newer-version", message)


def is_dictionary(root: Opening) -> bool:
    """Whether the root is meant to be a Dictionary, by its name or its namespace."""
    is_named_so = nearest(root.local_name, ["Dictionary"]) is not None
    return is_named_so or (root.namespaces.get(root.prefix) == model.NAMESPACE and root.local_name != "Entry")


class _Piece(NamedTuple):
    """Bytes of the file, with the tags that make them a document. The last piece needs no `end`."""

    start: bytes
    body: bytes
    end: bytes
    offset: int

    def document(self) -> bytes:
        return self.start + self.body + self.end


class Run(Fragment):
    """A few hundred entries as a document. `body` is its share of the file, from `first_line` on."""

    def __init__(self, name: str, piece: _Piece, vocabulary: Vocabulary | None = None) -> None:
        super().__init__(name, piece.document(), piece.offset, vocabulary)
        self.body, self.first_line = piece.body, piece.offset + piece.start.count(b"\n") + 1
        self.is_first, self.is_last = not piece.start, not piece.end


class Runs:
    """A dictionary as documents of a few hundred entries. The Title and root attributes are in the first."""

    def __init__(
        self, source: Source, report: Report, encoding: str | None, namespace_severity: Severity
    ) -> None:
        self._source = source
        self._report = report
        self._encoding = encoding
        self._namespace_severity = namespace_severity
        self._false_namespace: bytes | None = None
        self._said: set[str] = set()

    def read(self, progress: Progress = silent) -> Iterator[Run]:
        return self._digests(((piece, None) for piece in self._pieces(progress)), lambda run: run)

    def digests(
        self,
        quickly: Callable[[Run], Digest | None],
        thoroughly: Callable[[Run], Digest],
        progress: Progress = silent,
    ) -> Iterator[Digest]:
        """What the two functions make of each run, in order.

        `quickly` works in other threads, and must keep no element. `thoroughly` gets the first run, mended
        runs, and those for which `quickly` gave None.
        """

        def attempt(piece: _Piece) -> Digest | None:
            run = self._parsed(piece) if piece.start else None
            return quickly(run) if run else None

        return self._digests(worked_ahead(attempt, self._pieces(progress)), thoroughly)

    def _digests(
        self, attempts: Iterable[tuple[_Piece, Digest | None]], thoroughly: Callable[[Run], Digest]
    ) -> Iterator[Digest]:
        held: _Piece | None = None
        least = 0
        for piece, digest in attempts:
            if held:
                piece = held = held._replace(body=held.body + piece.body, end=piece.end)
                if piece.end and len(piece.body) < least:
                    continue
            elif digest is not None:
                yield digest
                continue
            run = self._parsed(piece)
            if run is None and piece.end and self._is_well_formed:
                # The fault is in the cut. Trying again at twice the size keeps the parsing linear.
                held, least = piece, 2 * len(piece.body)
                continue
            held = None
            run = run or self._mended(piece)
            run.root.tag = model.tag("Dictionary")
            yield thoroughly(run)

    def _pieces(self, progress: Progress) -> Iterator[_Piece]:
        stream = pieces(utf8_blocks(self._source, self._report, progress, self._encoding))
        first, is_only = next(stream)
        first, root = self._settled(first)
        start, lines = b"", 0
        for body, is_last in chain([(first, is_only)], stream):
            end = b"" if is_last else root.end()
            yield _Piece(start, self._in_namespace(body), end, lines - start.count(b"\n"))
            start, lines = root.start(), lines + body.count(b"\n")

    def _parsed(self, piece: _Piece) -> Run | None:
        try:
            return Run(self._source.name, piece)
        except InputError:
            return None

    def _mended(self, piece: _Piece) -> Run:
        run = Run(self._source.name, piece, self._vocabulary)
        run.faults = list(filter(self._is_news, run.faults))
        return run

    def _is_news(self, fault: Fault) -> bool:
        """One declaration cures every use of a prefix, so it is asked for once."""
        if fault.code != "undeclared-prefix":
            return True
        is_new = fault.message not in self._said
        self._said.add(fault.message)
        return is_new

    @cached_property
    def _is_well_formed(self) -> bool:
        return is_well_formed(utf8_blocks(self._source, encoding=self._encoding))

    @cached_property
    def _vocabulary(self) -> Vocabulary:
        return model.vocabulary()

    def _settled(self, first: bytes) -> tuple[bytes, Opening]:
        """The first piece and its root, with the root's name checked and its namespace put right."""
        name, root = self._source.name, opening(first)
        if root is None or not is_dictionary(root):
            found = f"the root element is {root.name}" if root else "there is no root element"
            raise InputError(name, root.line if root else 1, "unknown-root", f"{found}; expected Dictionary")
        if root.local_name != "Dictionary":
            message = f"the root element is {root.name}; did you mean Dictionary?"
            self._report(Finding(name, root.line, "error", "unknown-element", message))
        namespace = root.namespaces.get(root.prefix)
        if "&" in (namespace or "") or "xmlns" in root.doctype:
            return first, root  # only the parser knows what the DOCTYPE makes of it
        namespaces, problems = dict(root.namespaces), []
        if namespace not in (None, model.NAMESPACE):
            self._false_namespace = (namespace or "").encode("utf-8", "surrogateescape")
            namespaces = {
                key: model.NAMESPACE if uri == namespace else uri for key, uri in namespaces.items()
            }
            problems.append(f'the namespace is "{namespace}"; expected "{model.NAMESPACE}"')
        if "" not in namespaces and (not root.prefix or re.search(rb"<Title[\s>]", first)):
            declaration = f'xmlns="{model.NAMESPACE}"'
            first = first[: root.name_end] + f" {declaration}".encode() + first[root.name_end :]
            namespaces[""] = model.NAMESPACE
            subject = f"the elements in {root.name} have" if root.prefix else f"{root.name} has"
            problems.append(f"{subject} no namespace; add {declaration} to <{root.name}>")
        for problem in problems:
            self._report(Finding(name, root.line, self._namespace_severity, "namespace", problem))
        return first, root._replace(namespaces=namespaces)

    def _in_namespace(self, piece: bytes) -> bytes:
        if self._false_namespace is None:
            return piece
        declaration = rb"""(xmlns(?::[\w.-]+)?\s*=\s*["'])%s(?=["'])""" % re.escape(self._false_namespace)
        return re.sub(declaration, rb"\g<1>" + model.NAMESPACE.encode(), piece)
