"""Running XPath 2.0 to 3.1 in elementpath, which is slow to import: only such an expression loads it."""

import json
import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from decimal import Decimal
from typing import Any

from elementpath import ElementPathError, XPath2Parser, XPathFunction, XPathToken, xpath_nodes
from elementpath.datatypes import UntypedAtomic
from elementpath.sequences import XSequence
from elementpath.xpath30 import XPath30Parser
from elementpath.xpath31 import XPath31Parser
from elementpath.xpath_tokens import XPathArray, XPathMap
from lxml import etree

from mofdem.base.suggest import did_you_mean
from mofdem.store.xpath.elementpath_repairs import Context, in_document_order
from mofdem.store.xpath.errors import XPathError
from mofdem.store.xpath.items import Item, Scalar, node_item, scalar_item
from mofdem.store.xpath.names import Names
from mofdem.store.xpath.tokens import Kind, Token

_PARSERS: dict[str, type[XPath2Parser]] = {"2.0": XPath2Parser, "3.0": XPath30Parser, "3.1": XPath31Parser}
# Named outright, or the order of strings would depend on the machine's locale.
_COLLATION = "http://www.w3.org/2005/xpath-functions/collation/codepoint"
# The two XML parsers are here because a string can declare external entities.
_REFUSED = frozenset(
    {
        *("doc", "doc-available", "collection", "uri-collection", "json-doc"),
        *("unparsed-text", "unparsed-text-lines", "unparsed-text-available"),
        *("environment-variable", "available-environment-variables"),
        *("parse-xml", "parse-xml-fragment", "transform", "load-xquery-module"),
    }
)
_ATOMS: dict[str, Callable[[str], object]] = {
    "string": str,
    "comment": str,
    "processing-instruction": str,
    "number": int,
    "boolean": "true".__eq__,
}


class Program:
    """An expression of XPath 2.0 or later. Making one checks all that needs no document."""

    def __init__(self, text: str, tokens: Sequence[Token], version: str) -> None:
        self._text = text
        self._version = version
        self._class = _PARSERS[version]
        for token in tokens:
            if token.kind is Kind.FUNCTION:
                self._check_function(token)
        # The document's prefixes are not known yet, so any namespace stands in for them.
        prefixes = {token.prefix for token in tokens if token.kind is Kind.NAME} - {"", "*"}
        self._parse(text, {prefix: f"urn:{prefix}" for prefix in prefixes}, "")

    def evaluate(self, names: Names, variables: Mapping[str, Scalar]) -> Iterator[Item]:
        return self._evaluate(self._text, names, variables, {})

    def evaluate_rest(
        self, rest: str, variables: Mapping[str, Scalar], values: Mapping[str, Sequence[tuple[str, str]]]
    ) -> Iterator[Item]:
        """Evaluate what is left when variables stand for paths. `values` has each item's kind and text."""
        atoms = {
            name: [_ATOMS.get(kind, UntypedAtomic)(text) for kind, text in items]
            for name, items in values.items()
        }
        return self._evaluate(rest, Names(etree.Element("none")), variables, atoms)

    def _evaluate(
        self, text: str, names: Names, variables: Mapping[str, Scalar], atoms: Mapping[str, object]
    ) -> Iterator[Item]:
        root = self._parse(text, names.prefixes, names.main_namespace)
        # Untyped, like text in the document, a string from the command line serves as a number too.
        values = {name: UntypedAtomic(v) if isinstance(v, str) else v for name, v in variables.items()}
        with self._faults():
            for found in root.select(Context(names, {**values, **atoms})):
                yield _item(found, root)

    def _check_function(self, name: Token) -> None:
        functions = {qname.qname.removeprefix("fn:") for qname, _ in self._class.function_signatures}
        if name.local in _REFUSED:
            message = f"{name.local} is refused: a query reads its sources and nothing else"
        elif name.prefix and name.prefix not in self._class.DEFAULT_NAMESPACES:
            message = f"there is no function {name.text}{did_you_mean(name.local, functions - _REFUSED)}"
        elif name.local not in self._class.symbol_table:
            advice = did_you_mean(name.text, functions - _REFUSED)
            message = f"XPath {self._version} has no function {name.text}{advice}"
        else:
            return
        raise XPathError(message, self._text, name.start)

    def _parse(self, text: str, prefixes: Mapping[str, str], default_namespace: str) -> XPathToken:
        parser = self._class({**prefixes, **self._class.DEFAULT_NAMESPACES}, default_collation=_COLLATION)
        parser.default_namespace = default_namespace
        # Without their symbols, the refused functions are out of reach of function-lookup too.
        symbols = {symbol: token for symbol, token in parser.symbol_table.items() if symbol not in _REFUSED}
        parser.symbol_table = symbols | {slash: in_document_order(symbols[slash]) for slash in ("/", "//")}
        with self._faults():
            return parser.parse(text)

    @contextmanager
    def _faults(self) -> Iterator[None]:
        try:
            yield
        except ElementPathError as error:
            message = f"{error.message} ({error.code.removeprefix('err:')})" if error.code else error.message
            raise XPathError(message, self._text, self._position(error)) from None
        except (MemoryError, RecursionError):
            raise
        except Exception as error:
            # elementpath lets Python's own errors through for many a wrong operand.
            raise XPathError(f"the expression cannot be evaluated ({error}); check its values") from None

    def _position(self, error: ElementPathError) -> int | None:
        if error.token is None:
            return None
        return len(self._text.rstrip()) if error.token.symbol == "(end)" else error.token.span[0]


def _item(found: Any, root: XPathToken) -> Item:
    match found:
        case xpath_nodes.XPathNode():
            return _node(found)
        case XPathMap() | XPathArray():
            kind: Any = "map" if isinstance(found, XPathMap) else "array"
            return Item(kind, json.dumps(_plain(found, root), ensure_ascii=False))
        case XPathFunction():
            return Item("function", f"{found.qname or 'function'}#{found.arity}")
        case str() | int() | float() | Decimal():
            return scalar_item(found)
    return Item("string", root.string_value(found))


def _node(node: Any) -> Item:
    match node.node_kind:
        case "document":
            root = node.getroot().value
            return Item("document", root, root)
        case "attribute" | "text":
            return Item(node.node_kind, node.string_value, getattr(node.parent, "value", None))
        case "namespace":
            return Item("namespace", node.string_value)
    return node_item(node.value)


def _plain(value: Any, root: XPathToken) -> object:
    """A value as JSON holds it. A node becomes its text, and a sequence of several items a list."""
    match value:
        case XPathMap():
            return {root.string_value(key): _plain(member, root) for key, member in value.items()}
        case XPathArray():
            return [_plain(member, root) for member in value.items()]
        case xpath_nodes.XPathNode():
            return value.string_value
        case int():
            return value
        case float() | Decimal() if math.isfinite(value):
            return int(value) if value == int(value) else float(value)
        case list() | XSequence() | None:
            members = [_plain(member, root) for member in value or ()]
            return members if len(members) > 1 else next(iter(members), None)
    return _item(value, root).value
