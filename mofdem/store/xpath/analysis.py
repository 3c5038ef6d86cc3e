"""What can be known about an XPath 1.0 expression without a document."""

import sys
from enum import Enum, Flag, auto
from functools import reduce
from operator import or_
from typing import NamedTuple

from mofdem.store.xpath.syntax import (
    ANY_NODE,
    Call,
    Expr,
    Filter,
    Literal,
    NameTest,
    Negation,
    Number,
    Operation,
    Path,
    Root,
    Step,
    Variable,
)


class Type(Enum):
    NODES = auto()
    STRING = auto()
    NUMBER = auto()
    BOOLEAN = auto()
    SCALAR = auto()  # a variable: any of the three above


class Nodes(Flag):
    DOCUMENT = auto()
    NAMED = auto()  # elements, attributes and namespaces
    LEAVES = auto()  # text, comments and processing instructions


class Signature(NamedTuple):
    result: Type
    least: int
    most: int
    takes_nodes: bool = False


FIRST_FUNCTIONS = {
    "last": Signature(Type.NUMBER, 0, 0),
    "position": Signature(Type.NUMBER, 0, 0),
    "count": Signature(Type.NUMBER, 1, 1, takes_nodes=True),
    "id": Signature(Type.NODES, 1, 1),
    "local-name": Signature(Type.STRING, 0, 1, takes_nodes=True),
    "namespace-uri": Signature(Type.STRING, 0, 1, takes_nodes=True),
    "name": Signature(Type.STRING, 0, 1, takes_nodes=True),
    "string": Signature(Type.STRING, 0, 1),
    "concat": Signature(Type.STRING, 2, sys.maxsize),
    "starts-with": Signature(Type.BOOLEAN, 2, 2),
    "contains": Signature(Type.BOOLEAN, 2, 2),
    "substring-before": Signature(Type.STRING, 2, 2),
    "substring-after": Signature(Type.STRING, 2, 2),
    "substring": Signature(Type.STRING, 2, 3),
    "string-length": Signature(Type.NUMBER, 0, 1),
    "normalize-space": Signature(Type.STRING, 0, 1),
    "translate": Signature(Type.STRING, 3, 3),
    "boolean": Signature(Type.BOOLEAN, 1, 1),
    "not": Signature(Type.BOOLEAN, 1, 1),
    "true": Signature(Type.BOOLEAN, 0, 0),
    "false": Signature(Type.BOOLEAN, 0, 0),
    "lang": Signature(Type.BOOLEAN, 1, 1),
    "number": Signature(Type.NUMBER, 0, 1),
    "sum": Signature(Type.NUMBER, 1, 1, takes_nodes=True),
    "floor": Signature(Type.NUMBER, 1, 1),
    "ceiling": Signature(Type.NUMBER, 1, 1),
    "round": Signature(Type.NUMBER, 1, 1),
}
EMIT = "emit"
"""As the predicate of a whole expression, it makes the result its argument's value for each node."""
FUNCTIONS = FIRST_FUNCTIONS | {
    "matches": Signature(Type.BOOLEAN, 2, 3),
    "ends-with": Signature(Type.BOOLEAN, 2, 2),
    "lower-case": Signature(Type.STRING, 1, 1),
    "upper-case": Signature(Type.STRING, 1, 1),
    "string-join": Signature(Type.STRING, 1, 2, takes_nodes=True),
    "exists": Signature(Type.BOOLEAN, 1, 1, takes_nodes=True),
    "empty": Signature(Type.BOOLEAN, 1, 1, takes_nodes=True),
    EMIT: Signature(Type.BOOLEAN, 1, 1),
    "refuse-several": Signature(Type.BOOLEAN, 1, 1),
    "as-double": Signature(Type.NUMBER, 1, 1),
}


def type_of(expr: Expr) -> Type:
    match expr:
        case Literal():
            return Type.STRING
        case Number() | Negation() | Operation(operators=["+" | "-" | "*" | "div" | "mod", *_]):
            return Type.NUMBER
        case Operation(operators=[operator, *_]) if operator != "|":
            return Type.BOOLEAN
        case Variable():
            return Type.SCALAR
        case Call(name):
            return FUNCTIONS[name].result
    return Type.NODES


def possible_nodes(expr: Expr | None) -> Nodes:
    """What a node set can hold. None is the context node, as at the start of a `Path`."""
    match expr:
        case Root():
            return Nodes.DOCUMENT
        case Filter(nodes):
            return possible_nodes(nodes)
        case Operation(operands=operands):
            return reduce(or_, map(possible_nodes, operands))
        case Path(start, steps):
            return reduce(_reached, steps, possible_nodes(start))
    return Nodes.NAMED if expr else Nodes.DOCUMENT | Nodes.NAMED | Nodes.LEAVES


def _reached(origin: Nodes, step: Step) -> Nodes:
    if step.test != ANY_NODE:
        return Nodes.NAMED if isinstance(step.test, NameTest) else Nodes.LEAVES
    if step.axis == "self":
        return origin
    upwards = step.axis.startswith(("parent", "ancestor"))
    reached = Nodes.NAMED | (Nodes.DOCUMENT if upwards else Nodes.LEAVES)
    return reached | origin if step.axis.endswith("-or-self") else reached


def is_positional(predicate: Expr) -> bool:
    """Whether a predicate can depend on where a node stands among the others, and not on the node alone."""
    return type_of(predicate) in (Type.NUMBER, Type.SCALAR) or _reads_position(predicate)


def _reads_position(expr: Expr) -> bool:
    match expr:
        case Call(name, arguments):
            return name in ("position", "last") or any(map(_reads_position, arguments))
        case Operation(operands=operands):
            return any(map(_reads_position, operands))
        case Negation(inner) | Filter(nodes=inner) | Path(start=inner) if inner is not None:
            return _reads_position(inner)
    return False
