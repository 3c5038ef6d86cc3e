"""Running XPath 2.0 and later in lxml, where both would give the same answer.

The versions share most of their syntax but not all of its meaning, so only expressions whose every operand
has a type on which they agree are lowered. Where a later version raises an error, a guard does.
"""

from collections.abc import Mapping
from dataclasses import replace

from mofdem.store.xpath.analysis import EMIT, Nodes, Type, possible_nodes, type_of
from mofdem.store.xpath.items import Scalar
from mofdem.store.xpath.syntax import (
    SELF,
    Call,
    Expr,
    Filter,
    Literal,
    Number,
    Operation,
    Path,
    Root,
    Step,
    Variable,
)

_HERE = Path(None, (SELF,))
_TEXTS = (Type.NODES, Type.STRING, Type.SCALAR)
_ANY_ARGUMENT = ("not", "boolean", "count", "true", "false", "position", "last")
_ON_STRINGS = (
    *("string", "concat", "contains", "starts-with", "ends-with", "matches", "lower-case", "upper-case"),
    *("string-length", "normalize-space", "substring-before", "substring-after", "translate"),
)


class UnlowerableError(Exception):
    pass


def lowered(expr: Expr, variables: Mapping[str, Scalar]) -> Expr:
    """The tree for lxml that means what `expr` does in XPath 3.1. `variables` are those that it may use."""
    return _Lowering(variables).expr(expr)


class _Lowering:
    def __init__(self, variables: Mapping[str, Scalar]) -> None:
        self._variables = variables

    def expr(self, expr: Expr) -> Expr:
        # Several lowered expressions share one tree, which a set of text and elements cannot: see `evaluate`.
        if (
            type_of(expr) is Type.NODES
            and expr != _HERE
            and Nodes.NAMED | Nodes.LEAVES in possible_nodes(expr)
        ):
            raise UnlowerableError
        match expr:
            case Literal() | Root():
                return expr
            case Variable(name) if isinstance(self._variables.get(name), str):
                return expr
            case Number(digits) if digits.isdecimal() and len(digits) < 10:
                return expr
            case Call():
                return self._call(expr)
            case Operation():
                return self._operation(expr)
            case Filter(nodes, predicates):
                return Filter(self.expr(nodes), tuple(map(self.expr, predicates)))
            case Path(start, steps):
                return Path(start and self.expr(start), tuple(map(self._step, steps)))
        raise UnlowerableError

    def _step(self, step: Step) -> Step:
        if step.axis in ("following", "namespace"):
            raise UnlowerableError
        return replace(step, predicates=tuple(map(self.expr, step.predicates)))

    def _operation(self, expr: Operation) -> Expr:
        operator, types = expr.operators[0], [type_of(operand) for operand in expr.operands]
        if operator in ("=", "!=", "<", "<=", ">", ">="):
            one, other = expr.operands[0], expr.operands[-1]
            if types == [Type.NODES, Type.NUMBER] and isinstance(other, Number):
                test = Operation(expr.operators, (Call("as-double", (Call("string"),)), other))
                return Call("boolean", (Filter(self.expr(one), (test,)),))
            is_equality = operator in ("=", "!=") and all(kind in _TEXTS for kind in types)
            agreed = len(types) == 2 and (is_equality or set(types) == {Type.NUMBER})
        elif operator in ("+", "-"):
            agreed = set(types) == {Type.NUMBER}
        else:
            agreed = operator in ("and", "or", "|")
        if not agreed:
            raise UnlowerableError
        return Operation(expr.operators, tuple(map(self.expr, expr.operands)))

    def _call(self, call: Call) -> Expr:
        name, types = call.name, [type_of(argument) for argument in call.arguments]
        arguments = tuple(map(self.expr, call.arguments))
        if name in _ANY_ARGUMENT or name == EMIT:
            return Call(name, arguments)
        if name in ("exists", "empty"):
            return Call("boolean" if name == "exists" else "not", arguments)
        if name == "string-join":
            if all(kind in _TEXTS for kind in types) and Nodes.DOCUMENT not in possible_nodes(
                call.arguments[0]
            ):
                return Call(name, (arguments[0], *(_string(a, name) for a in arguments[1:])))
        elif name == "substring":
            if types[0] in _TEXTS and set(types[1:]) == {Type.NUMBER}:
                return Call(name, (_string(arguments[0], name), *arguments[1:]))
        elif name in _ON_STRINGS and (name in ("string", "concat") or all(kind in _TEXTS for kind in types)):
            return Call(name, tuple(_string(argument, name) for argument in arguments))
        raise UnlowerableError


def _string(argument: Expr, function: str) -> Expr:
    """XPath 1.0 takes the first of several nodes, which later versions refuse."""
    if type_of(argument) is not Type.NODES:
        return argument
    if argument == _HERE:
        return Call("string", (argument,))
    guard = Filter(argument, (Number("2"), Call("refuse-several", (Literal(function),))))
    return Call("concat", (argument, guard))
