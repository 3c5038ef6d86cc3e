"""The syntax tree of XPath 1.0. `str()` prints a tree as an expression that parses to an equal tree.

Abbreviations are spelt out: `//` is a descendant-or-self step, `@` the attribute axis, `..` a parent step.
"""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Literal:
    value: str

    def __str__(self) -> str:
        return f'"{self.value}"' if "'" in self.value else f"'{self.value}'"


@dataclass(frozen=True, slots=True)
class Number:
    digits: str

    def __str__(self) -> str:
        return self.digits


@dataclass(frozen=True, slots=True)
class Variable:
    name: str

    def __str__(self) -> str:
        return f"${self.name}"


@dataclass(frozen=True, slots=True)
class Call:
    name: str
    arguments: tuple[Expr, ...] = ()

    def __str__(self) -> str:
        return f"{self.name}({', '.join(map(str, self.arguments))})"


@dataclass(frozen=True, slots=True)
class Negation:
    operand: Expr

    def __str__(self) -> str:
        return f"-{_operand(self.operand)}"


@dataclass(frozen=True, slots=True)
class Operation:
    """Operands joined from left to right by operators of one precedence, the union `|` included.

    A chain is flat, so that a thousand alternatives make a wide tree and not a deep one.
    """

    operators: tuple[str, ...]
    operands: tuple[Expr, ...]

    def __str__(self) -> str:
        first, *rest = map(_operand, self.operands)
        return first + "".join(f" {sign} {text}" for sign, text in zip(self.operators, rest, strict=True))


@dataclass(frozen=True, slots=True)
class Filter:
    """Predicates on a whole node set, as in `(//Word)[1]`."""

    nodes: Expr
    predicates: tuple[Expr, ...]

    def __str__(self) -> str:
        return f"({self.nodes}){_brackets(self.predicates)}"


@dataclass(frozen=True, slots=True)
class Root:
    """The document node, `/`."""

    def __str__(self) -> str:
        return "/"


@dataclass(frozen=True, slots=True)
class NameTest:
    """`local` may be `*`. `prefix` is empty where none is written."""

    prefix: str
    local: str

    def __str__(self) -> str:
        return f"{self.prefix}:{self.local}" if self.prefix else self.local


@dataclass(frozen=True, slots=True)
class KindTest:
    """`node()`, `text()`, `comment()` or `processing-instruction()`, which alone can have a target."""

    kind: str
    target: Literal | None = None

    def __str__(self) -> str:
        return f"{self.kind}({self.target or ''})"


@dataclass(frozen=True, slots=True)
class Step:
    axis: str
    test: NameTest | KindTest
    predicates: tuple[Expr, ...] = ()

    def __str__(self) -> str:
        return "." if self == SELF else f"{self.axis}::{self.test}{_brackets(self.predicates)}"


@dataclass(frozen=True, slots=True)
class Path:
    """One or more steps from the nodes of `start`, or from the context node if that is None."""

    start: Expr | None
    steps: tuple[Step, ...]

    def __str__(self) -> str:
        steps = "/".join(map(str, self.steps))
        if self.start is None:
            return steps
        return f"/{steps}" if self.start == Root() else f"({self.start})/{steps}"


Expr = Literal | Number | Variable | Call | Negation | Operation | Filter | Root | Path

ANY_NODE = KindTest("node")
SELF = Step("self", ANY_NODE)
PARENT = Step("parent", ANY_NODE)
ANY_DEPTH = Step("descendant-or-self", ANY_NODE)


def _operand(expr: Expr) -> str:
    # A bare / would take a following "div" or "*" for its first step.
    return f"({expr})" if isinstance(expr, Operation | Negation | Root) else str(expr)


def _brackets(predicates: tuple[Expr, ...]) -> str:
    return "".join(f"[{predicate}]" for predicate in predicates)
