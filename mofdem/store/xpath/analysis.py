"""What can be known about an XPath 1.0 expression without a document."""

import sys
from enum import Enum, auto
from typing import NamedTuple

from mofdem.store.xpath.syntax import Call, Expr, Filter, Literal, Negation, Number, Operation, Path, Variable


class Type(Enum):
    NODES = auto()
    STRING = auto()
    NUMBER = auto()
    BOOLEAN = auto()
    SCALAR = auto()  # a variable: any of the three above


class Signature(NamedTuple):
    result: Type
    least: int
    most: int
    takes_nodes: bool = False


FUNCTIONS = {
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
