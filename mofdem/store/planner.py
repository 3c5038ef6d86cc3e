"""Deciding how little of a document an expression needs.

A path is *local* if it enters the entries from the root and never leaves the one that it is in. Then an entry
that it selects nothing from can be left out, and what its predicates ask of an entry tells which those are.
Whatever is not proved local is evaluated on the whole tree.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from mofdem.base.xml import Element, local_name
from mofdem.storage.conditions import AnyOf, Condition, all_of, any_of
from mofdem.storage.shelf import Shape
from mofdem.store.narrowing import Narrower, element_name
from mofdem.store.xpath.analysis import FUNCTIONS, Type, is_positional, type_of
from mofdem.store.xpath.items import Scalar
from mofdem.store.xpath.syntax import (
    ANY_DEPTH,
    SELF,
    Call,
    Expr,
    Filter,
    NameTest,
    Negation,
    Operation,
    Path,
    Root,
    Step,
)

_DESCENT = {"child": 1, "attribute": 1, "descendant": 1, "self": 0, "descendant-or-self": 0}
_SEES_THE_DOCUMENT = ("id", "lang", "namespace-uri")


class Plan(NamedTuple):
    """Only entries that meet `condition` are needed. If `streams`, they can be taken a few at a time.

    Then the result is that of each few in turn or, if it `counts`, their sum. A `reason` rules all that out.
    """

    condition: Condition | None = None
    streams: bool = False
    counts: bool = False
    reason: str = ""

    def __str__(self) -> str:
        if self.reason:
            return f"whole tree, since {self.reason}"
        return f"index: {self.condition}" if self.condition else "entry by entry"


class _NotLocalError(Exception):
    pass


class _Reach(NamedTuple):
    """A node set: how deep in their entries its nodes are at least, and which entries it can be in.

    It is `separable` until a position is counted across entries. After that, no more can be left out.
    """

    depth: int
    condition: Condition | None
    separable: bool = True


class Planner:
    def __init__(self, shape: Shape, head: Element, variables: Mapping[str, Scalar]) -> None:
        """`head` is the root of the document without its entries."""
        self._depths = shape.depths
        self._root = local_name(head.tag)
        self._outside = {local_name(element.tag) for element in head.iter("*")}
        self._outside_attributes = {local_name(name) for element in head.iter("*") for name in element.attrib}
        self._narrower = Narrower(shape, variables)

    def plan(self, expr: Expr) -> Plan:
        counts = isinstance(expr, Call) and expr.name == "count"
        nodes = expr.arguments[0] if isinstance(expr, Call) and counts else expr
        try:
            if type_of(nodes) is Type.NODES:
                _, condition, streams = self._from_document(nodes)
            else:
                condition, streams = self._of_value(expr), False
        except _NotLocalError as error:
            return Plan(reason=str(error))
        if condition is None and not streams:
            return Plan(reason="it needs all entries at once")
        return Plan(condition, streams, counts and streams)

    def _of_value(self, expr: Expr) -> Condition | None:
        """The entries that any expression outside predicates needs."""
        if type_of(expr) is Type.NODES:
            return self._from_document(expr).condition
        if isinstance(expr, Call) and not expr.arguments and FUNCTIONS[expr.name].most:
            raise _NotLocalError(f"{expr} is about the document")
        return any_of(map(self._of_value, _operands(expr)))

    def _from_document(self, expr: Expr) -> _Reach:
        match expr:
            case Operation(operands=operands):
                depths, conditions, separable = zip(*map(self._from_document, operands), strict=True)
                return _Reach(min(depths), any_of(conditions), all(separable))
            case Filter(nodes, predicates):
                return self._filtered(self._from_document(nodes), predicates, element_name(nodes, None))
            case Path(None | Root(), steps):
                return self._entering([step for step in steps if step != SELF])
            case Path(start, steps) if start is not None:
                return self._followed(self._from_document(start), steps, element_name(start, None))
        raise _NotLocalError("it selects the document or nodes by ID")

    def _entering(self, steps: list[Step]) -> _Reach:
        """A path from the document node."""
        at_root = False
        for length in (1, 2):
            names = (self._root, "*") if length == 1 else (self._root,)
            if steps[: length - 1] == [ANY_DEPTH] * (length - 1) and _is_plain(steps[length - 1 :], names):
                steps, at_root = steps[length:], True
                break
        anywhere = steps[:1] == [ANY_DEPTH]
        if (
            len(steps) <= anywhere
            or not isinstance(test := steps[anywhere].test, NameTest)
            or test.local == "*"
        ):
            raise _NotLocalError("it can select nodes outside the entries")
        first, rest, name = steps[anywhere], steps[anywhere + 1 :], test.local
        is_attribute = first.axis == "attribute"
        downward = first.axis == "descendant" or (first.axis == "child" and (anywhere or at_root))
        if not (downward or (is_attribute and anywhere and name not in self._outside_attributes)):
            raise _NotLocalError("it can select nodes outside the entries")
        if not is_attribute and name in self._outside:
            if name == self._root or name in self._depths:
                raise _NotLocalError("it can select nodes outside the entries")
            reach = _Reach(0, AnyOf(()), separable=False)
        else:
            depth = 1 if is_attribute else self._depths.get(name, 1)
            reach = _Reach(depth, None if is_attribute else self._narrower.existing(name))
        if first.axis != "descendant" and reach.depth:
            # Positions are counted among siblings, and these are all in one entry.
            return self._followed(reach, [replace(first, axis="self"), *rest], None if is_attribute else name)
        return self._followed(self._filtered(reach, first.predicates, name), rest, name)

    def _filtered(self, reach: _Reach, predicates: Iterable[Expr], name: str | None) -> _Reach:
        """Predicates whose positions run through all entries."""
        for predicate in predicates:
            self._check(predicate, reach.depth)
            if is_positional(predicate):
                reach = reach._replace(separable=False)
            reach = _narrowed(reach, self._narrower.of_test(predicate, name))
        return reach

    def _followed(self, reach: _Reach, steps: Sequence[Step], name: str | None) -> _Reach:
        reach = reach._replace(depth=self._depth_after(steps, reach.depth))
        return _narrowed(reach, self._narrower.of_steps(steps, name))

    def _depth_after(self, steps: Iterable[Step], depth: int) -> int:
        for step in steps:
            name = step.test.local if isinstance(step.test, NameTest) and step.axis != "attribute" else "*"
            if step.axis in _DESCENT:
                depth += _DESCENT[step.axis]
            elif depth and (step.axis == "parent" or step.axis.endswith("-sibling")):
                depth -= step.axis == "parent"
            elif step.axis.startswith("ancestor") and name in self._depths and name not in self._outside:
                depth = 0
            else:
                raise _NotLocalError(f"the {step.axis} axis can leave an entry")
            depth = max(depth, self._depths.get(name, 0))
            for predicate in step.predicates:
                self._check(predicate, depth)
        return depth

    def _check(self, expr: Expr, depth: int) -> int:
        """Make sure that a part of a predicate stays in its entry, and give the depth of its nodes."""
        match expr:
            case Root():
                raise _NotLocalError("a predicate has an absolute path")
            case Path(start, steps):
                return self._depth_after(steps, depth if start is None else self._check(start, depth))
            case Filter(nodes, predicates):
                depth = self._check(nodes, depth)
                for predicate in predicates:
                    self._check(predicate, depth)
                return depth
        return min([self._check(operand, depth) for operand in _operands(expr)], default=depth)


def _operands(expr: Expr) -> Sequence[Expr]:
    match expr:
        case Call(name) if name in _SEES_THE_DOCUMENT:
            raise _NotLocalError(f"{name}() can depend on the whole document")
        case Call(arguments=operands) | Operation(operands=operands):
            return operands
        case Negation(operand):
            return [operand]
    return []


def _is_plain(steps: Sequence[Step], names: Sequence[str]) -> bool:
    """Whether the steps start with a child of one of these names, with no predicate."""
    return any(steps[:1] == [Step("child", NameTest("", name))] for name in names)


def _narrowed(reach: _Reach, condition: Condition | None) -> _Reach:
    return reach._replace(condition=all_of([reach.condition, condition])) if reach.separable else reach
