"""What a test that stays inside an entry needs that entry to hold. None means that nothing is known."""

from collections.abc import Callable, Iterable, Mapping

from mofdem.storage.conditions import Condition, Holds, Passes, all_of, any_of
from mofdem.storage.shelf import Shape
from mofdem.store.xpath import functions
from mofdem.store.xpath.analysis import Type, type_of
from mofdem.store.xpath.items import Scalar
from mofdem.store.xpath.syntax import (
    ANY_NODE,
    Call,
    Expr,
    Filter,
    KindTest,
    Literal,
    NameTest,
    Operation,
    Path,
    Step,
    Variable,
)

_TESTS: dict[str, Callable[..., object]] = {
    "=": str.__eq__,
    "starts-with": str.startswith,
    "ends-with": str.endswith,
    "contains": str.__contains__,
    "matches": functions.matches,
}
_CHANGES: dict[str, Callable[[str], str]] = {
    "string": str,
    "lower-case": str.lower,
    "upper-case": str.upper,
    "normalize-space": functions.normalize_space,
}


def element_name(nodes: Expr, context: str | None) -> str | None:
    """The one name of the elements that `nodes` are, or are text nodes of."""
    if isinstance(nodes, Filter):
        return element_name(nodes.nodes, context)
    if not isinstance(nodes, Path):
        return None
    name = context if nodes.start is None else element_name(nodes.start, context)
    for step in nodes.steps:
        name = _name_after(step, name)
    return name


def _name_after(step: Step, name: str | None) -> str | None:
    if (step.axis, step.test) in (("self", ANY_NODE), ("child", KindTest("text"))):
        return name
    return step.test.local if isinstance(step.test, NameTest) and step.axis != "attribute" else None


class Narrower:
    def __init__(self, shape: Shape, variables: Mapping[str, Scalar]) -> None:
        self._indexed = {*shape.keys, *shape.prose}
        self._variables = variables

    def existing(self, name: str | None) -> Condition | None:
        # Nearly every entry has these, so there is nothing to gain.
        common = name in ("Word", "Definition", "Form", "Lemma", "POS")
        return Holds(name, "exists") if name in self._indexed and name and not common else None

    def of_steps(self, steps: Iterable[Step], name: str | None) -> Condition | None:
        """For steps from an element called `name` to lead anywhere."""
        needed = []
        for step in steps:
            name = _name_after(step, name)
            needed += [self.existing(name), *(self.of_test(test, name) for test in step.predicates)]
        return all_of(needed)

    def of_test(self, test: Expr, name: str | None) -> Condition | None:
        """For `test` to be true of an element called `name`."""
        match test:
            case Operation(["and", *_], operands):
                return all_of(self.of_test(operand, name) for operand in operands)
            case Operation(["or" | "|", *_], operands):
                return any_of(self.of_test(operand, name) for operand in operands)
            case Operation(["="], [one, other]):
                return self._of_text("=", one, [other], name) or self._of_text("=", other, [one], name)
            case Call("boolean" | "exists", [inner]) if type_of(inner) is not Type.NUMBER:
                return self.of_test(inner, name)
            case Call(function, [subject, *others]) if function in _TESTS:
                return self._of_text(function, subject, others, name)
            case Filter(nodes, predicates):
                inner_name = element_name(nodes, name)
                return all_of([self.of_test(nodes, name), *(self.of_test(p, inner_name) for p in predicates)])
            case Path(None, steps):
                return self.of_steps(steps, name)
            case Path(start, steps) if start is not None:
                return all_of([self.of_test(start, name), self.of_steps(steps, element_name(start, name))])
        return None

    def _of_text(
        self, function: str, subject: Expr, others: list[Expr], name: str | None
    ) -> Condition | None:
        """For a comparison of `subject` with constant strings to be true."""
        texts = [text for other in others if isinstance(text := self._constant(other), str)]
        changes: list[str] = []
        while isinstance(subject, Call) and subject.name in _CHANGES and subject.arguments:
            changes, subject = [subject.name, *changes], subject.arguments[0]

        def test(text: str) -> object:
            for change in changes:
                text = _CHANGES[change](text)
            return _TESTS[function](text, *texts)

        # A function takes a missing node for the empty string, and no index lists what is missing.
        if len(texts) < len(others) or type_of(subject) is not Type.NODES or test(""):
            return None
        found, own = self.of_test(subject, name), element_name(subject, name)
        if own is None or own not in self._indexed:
            return found
        if changes or function in ("matches", "ends-with"):
            return all_of([found, Passes(own, test, f"{function} {texts[0]!r}")])
        if function == "=":
            return all_of([found, Holds(own, "=", texts[0])])
        return all_of([found, Holds(own, "contains" if function == "contains" else "starts with", texts[0])])

    def _constant(self, expr: Expr) -> object:
        if isinstance(expr, Variable):
            return self._variables[expr.name]
        return expr.value if isinstance(expr, Literal) else None
