"""Validating against an XSD, with every error explained.

libxml2 judges XSD 1.0, for its speed. xmlschema judges XSD 1.1, and lends its model of the schema to the
explanations; it is slow to import, so a valid document never loads it.
"""

import re
import warnings
from collections.abc import Callable, Iterator
from functools import cached_property
from pathlib import Path
from typing import Any

from lxml import etree

from mofdem.base.errors import InputError
from mofdem.base.findings import Finding
from mofdem.base.resources import SCHEMAS
from mofdem.base.schema_explain import Complaint, Explanation
from mofdem.base.schema_grammar import Grammar
from mofdem.base.schema_values import XSD
from mofdem.base.source import Source
from mofdem.base.xml import Document, Element, Fault, Tree, local_name, safe_parser

_XML_NAMESPACE = "http://www.w3.org/XML/1998/namespace"
_REFERENCES = [f"{XSD}{name}" for name in ("import", "include", "redefine", "override")]
_URL = re.compile(r"(?!file:)[A-Za-z][\w+.-]+://|//|\\\\|file://(?!/|localhost/)")
_VERSIONING = "{http://www.w3.org/2007/XMLSchema-versioning}"
# What the W3C's xml.xsd declares, so that a schema which imports it by its address works offline.
_XML_XSD = SCHEMAS / "xml.xsd"


def schema_findings(document: Document, xsd: Path) -> list[Finding]:
    """Every error of `document` under the schema in `xsd`, in the order of their lines."""
    return [fault.finding(document.name) for fault in Schema(xsd).faults(document)]


class Schema:
    """An XSD 1.0 or 1.1. Raises `InputError`, naming the schema's own file, if it is broken."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._parts: dict[Path, Document] = {}
        self._read(path)
        self._libxml2 = self._compiled()
        if self._libxml2 is None:
            self._model  # noqa: B018  (a broken schema is blamed now, before any document)

    def quick_verdict(self) -> Callable[[Element], bool]:
        """A test that many threads can share. Its yes is final; after a no, ask `faults`."""
        return self._compiled() or (lambda root: False)

    def faults(self, tree: Tree) -> list[Fault]:
        complaints = list(self._complaints(tree.root))
        return Explanation(tree, self._grammar, complaints).faults if complaints else []

    def _read(self, path: Path) -> None:
        """Read `path` and the files that it refers to, so that no library is left to fetch anything."""
        part = self._parts[path.resolve()] = Document(Source(path))
        if part.root.tag != f"{XSD}schema":
            raise _broken(
                part.name, part.line(part.root), f"its root is {local_name(part.root.tag)}, not xs:schema"
            )
        for reference in part.root.iterchildren(*_REFERENCES):
            location = reference.get("schemaLocation")
            if not location or reference.get("namespace") == _XML_NAMESPACE:
                continue
            target = path.parent / _unquoted(location)
            if _URL.match(location):
                cause = (
                    f"it needs {location}, and nothing is downloaded; save that file and refer to the copy"
                )
                raise _broken(part.name, part.line(reference), cause)
            if not target.is_file():
                raise _broken(part.name, part.line(reference), f"it needs {location}, which is not there")
            if target.resolve() not in self._parts:
                self._read(target)

    def _compiled(self) -> etree.XMLSchema | None:
        """The schema in libxml2, unless it is XSD 1.1 or broken."""
        elements = (element for part in self._parts.values() for element in part.root.iter(etree.Element))
        if any(name.startswith(_VERSIONING) for element in elements for name in element.attrib):
            return None
        parser = safe_parser()
        parser.resolvers.add(_Offline(self._parts))
        data = _standalone(self._parts[self._path.resolve()])
        try:
            return etree.XMLSchema(etree.fromstring(data, parser, base_url=self._path.resolve().as_uri()))
        except etree.XMLSchemaParseError:
            return None

    @cached_property
    def _model(self) -> Any:
        import xmlschema

        try:
            with warnings.catch_warnings(action="ignore"):
                if self._libxml2 is None:
                    return xmlschema.XMLSchema11(str(self._path.resolve()), allow="local")
                return xmlschema.XMLSchema10(str(self._path.resolve()), allow="local", validation="lax")
        except xmlschema.XMLSchemaException as error:
            raise self._blamed(error) from None

    def _blamed(self, error: Any) -> InputError:
        url = getattr(getattr(error, "source", None), "url", None) or ""
        part = self._parts.get(Path(_unquoted(url)), self._parts[self._path.resolve()])
        line = 0
        if url and error.elem is not None:
            twins = zip(error.source.root.iter("*"), part.root.iter(etree.Element), strict=False)
            line = next((part.line(ours) for theirs, ours in twins if theirs is error.elem), 0)
        cause = getattr(error, "reason", None) or getattr(error, "message", None) or str(error)
        return _broken(part.name, line, _plain(cause))

    @cached_property
    def _grammar(self) -> Grammar:
        return Grammar(self._model)

    def _complaints(self, root: Element) -> Iterator[Complaint]:
        if self._libxml2 is None:
            yield from self._complaints_of_xmlschema(root)
        elif not self._libxml2.validate(root):
            for entry in self._libxml2.error_log.filter_from_errors():
                # A path has the document's prefixes, which an XPath would need declared.
                path = re.sub(
                    r"/([^/\[@]+:[^/\[]+)", r"/*[name()='\1']", (entry.path or "/*").partition("/@")[0]
                )
                element = next(iter(root.xpath(path)), root)
                yield Complaint(element, _plain(entry.message), entry.type_name == "SCHEMAV_CVC_IDC")

    def _complaints_of_xmlschema(self, root: Element) -> Iterator[Complaint]:
        from xmlschema.validators import XsdAssert

        for error in self._model.iter_errors(root, use_location_hints=False):
            element = root if error.elem is None else error.elem
            is_assertion = isinstance(error.validator, XsdAssert)
            cause = (
                f"the assertion {error.validator.path} fails"
                if is_assertion
                else _plain(error.reason or error.message)
            )
            is_key = re.search("Xsd(11)?(Key|Unique)", error.reason or "") is not None
            yield Complaint(element, f"{local_name(element.tag)}: {cause}", is_assertion or is_key)


class _Offline(etree.Resolver):
    """Gives libxml2 the parts that were read already, and the built-in xml.xsd for anything else."""

    def __init__(self, parts: dict[Path, Document]) -> None:
        super().__init__()
        self._parts = parts

    def resolve(self, url: str | None, public_id: str | None, context: Any) -> Any:
        part = self._parts.get(Path(_unquoted(url or "")).resolve())
        return self.resolve_string(
            _standalone(part) if part else _XML_XSD.read_bytes(), context, base_url=url
        )


def _standalone(part: Document) -> bytes:
    """A schema file without its DOCTYPE, and with a location for the XML namespace if it imports that."""
    for reference in part.root.iterchildren(f"{XSD}import"):
        if reference.get("namespace") == _XML_NAMESPACE:
            reference.set("schemaLocation", _XML_XSD.as_uri())
    return etree.tostring(part.root)


def _unquoted(location: str) -> str:
    from urllib.parse import unquote

    return re.sub(r"^file:(//(localhost)?)?(/(?=[A-Za-z]:))?", "", unquote(location))


def _broken(name: str, line: int, cause: str) -> InputError:
    return InputError(name, line, "broken-schema", f"the schema cannot be used: {cause}")


def _plain(message: str) -> str:
    """A library's message on one line, without namespaces."""
    return " ".join(re.sub(r"\{[^{}\s']*[:/][^{}\s']*\}", "", message).split()).rstrip(".:")
