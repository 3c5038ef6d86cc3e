"""Running XPath 1.0 in lxml, after rewriting the tree for the document and for lxml's habits."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from typing import Any

from lxml import etree

from mofdem.base.xml import Element
from mofdem.store.xpath.analysis import EMIT, FUNCTIONS, Nodes, Type, is_positional, possible_nodes, type_of
from mofdem.store.xpath.errors import XPathError
from mofdem.store.xpath.functions import EXTENSIONS
from mofdem.store.xpath.items import Item, Scalar, node_item, scalar_item
from mofdem.store.xpath.names import Names
from mofdem.store.xpath.syntax import (
    ANY_DEPTH,
    PARENT,
    SELF,
    Call,
    Expr,
    Filter,
    NameTest,
    Negation,
    Number,
    Operation,
    Path,
    Root,
    Step,
)

_CONTEXT_NODE = Path(None, (SELF,))
_HAS_NO_PARENT = Call("not", (Path(None, (PARENT,)),))
_IDLE_STYLESHEET = (
    '<transform version="1.0" xmlns="http://www.w3.org/1999/XSL/Transform"><template match="/"/></transform>'
)


def evaluate(tree: Expr, names: Names, variables: Mapping[str, Scalar]) -> Iterator[Item]:
    rewriter = _Rewriter(names)
    tree = rewriter.expr(tree, outermost=True)

    emitted: list[Scalar] = []
    functions = {**EXTENSIONS, EMIT: lambda context, value: emitted.append(value)}
    extensions: Any = {(None, name): function for name, function in functions.items()}

    def run(expr: Expr) -> Any:
        try:
            compiled = etree.XPath(
                str(expr), namespaces=rewriter.namespaces, regexp=False, extensions=extensions
            )
            return compiled(names.root, **variables)
        except (etree.XPathError, ValueError) as error:
            raise XPathError(f"the expression cannot be evaluated ({error}); simplify it") from None

    if not rewriter.mixes_nodes:
        _number_elements(names.root)
    result = run(tree)
    if not isinstance(result, list):
        yield scalar_item(result)
        return
    yield from map(scalar_item, emitted)
    # lxml silently leaves the document node out of its results, so that takes a second question.
    if Nodes.DOCUMENT in possible_nodes(tree) and run(Call("boolean", (Filter(tree, (_HAS_NO_PARENT,)),))):
        yield Item("document", names.root, names.root)
    yield from map(_item, result)


def _number_elements(root: Element) -> None:
    """Have libxml2 number the elements, which lxml offers only as a side effect of a transformation.

    Without the numbers, sorting a result walks the list of entries for every comparison of two nodes.
    With them, libxml2 sorts the text after an element before that element's children, so they are only
    for expressions that never hold text and elements in one set.
    """
    etree.XSLT(etree.XML(_IDLE_STYLESHEET))(root.getroottree())


class _Rewriter:
    """Gives every name the prefix of its namespace, and starts outermost paths at the document node.

    lxml starts them at the root element, and gives `position()` and `last()` no value there.
    """

    def __init__(self, names: Names) -> None:
        self._names = names
        self._prefixes: dict[str, str] = {}
        self.mixes_nodes = False

    @property
    def namespaces(self) -> dict[str, str]:
        return {prefix: uri for uri, prefix in self._prefixes.items()}

    def expr(self, expr: Expr, outermost: bool) -> Expr:
        if type_of(expr) is Type.NODES and expr != _CONTEXT_NODE:
            self.mixes_nodes |= Nodes.NAMED | Nodes.LEAVES in possible_nodes(expr)
        match expr:
            case Call():
                call = replace(expr, arguments=self._each(expr.arguments, outermost))
                return _called_on_document(call) if outermost else call
            case Negation(operand):
                return Negation(self.expr(operand, outermost))
            case Operation(operators, operands):
                return Operation(operators, self._each(operands, outermost))
            case Filter(nodes, predicates):
                return Filter(self.expr(nodes, outermost), self._each(predicates, outermost=False))
            case Path(None, steps):
                return Path(Root() if outermost else None, self._steps(steps))
            case Path(start, steps) if start is not None:
                return Path(self.expr(start, outermost), self._steps(steps))
        return expr

    def _each(self, exprs: Iterable[Expr], outermost: bool) -> tuple[Expr, ...]:
        return tuple([self.expr(expr, outermost) for expr in exprs])

    def _steps(self, steps: Iterable[Step]) -> tuple[Step, ...]:
        done: list[Step] = []
        for step in steps:
            axis, test = step.axis, step.test
            if isinstance(test, NameTest):
                test = self._qualified(test, axis)
            # Taken literally, //Entry[...] first collects every node of the document.
            if done[-1:] == [ANY_DEPTH] and axis == "child" and not any(map(is_positional, step.predicates)):
                done.pop()
                axis = "descendant"
            done.append(Step(axis, test, self._each(step.predicates, outermost=False)))
        return tuple(done)

    def _qualified(self, test: NameTest, axis: str) -> NameTest:
        if not test.prefix and (test.local == "*" or axis in ("attribute", "namespace")):
            return test
        uri = self._names.element_namespace(test.prefix, test.local)
        if not uri:
            return test
        return NameTest(self._prefixes.setdefault(uri, f"n{len(self._prefixes)}"), test.local)


def _called_on_document(call: Call) -> Expr:
    if call.name in ("position", "last"):
        return Number("1")
    if call.name == "lang":
        return Call("false")
    if not call.arguments and FUNCTIONS[call.name].most:
        return Call(call.name, (Root(),))
    return call


def _item(found: Any) -> Item:
    if isinstance(found, tuple):
        return Item("namespace", found[1])
    if isinstance(found, etree._ElementUnicodeResult):
        holder = found.getparent()
        if found.is_tail and holder is not None:
            holder = holder.getparent()
        return Item("attribute" if found.is_attribute else "text", str(found), holder)
    return node_item(found)
