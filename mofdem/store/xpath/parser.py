"""A recursive-descent parser for XPath 1.0.

It also checks function names, arities and operand types, which lxml checks only in the branches that
it happens to evaluate. So whatever it accepts, lxml can run on any document.
"""

from collections.abc import Sequence

from mofdem.base.suggest import did_you_mean
from mofdem.store.xpath import syntax
from mofdem.store.xpath.analysis import FIRST_FUNCTIONS, FUNCTIONS, Type, type_of
from mofdem.store.xpath.errors import XPathError
from mofdem.store.xpath.syntax import Expr, Step
from mofdem.store.xpath.tokens import Kind, Token

AXES = (
    *("self", "child", "parent", "attribute", "namespace"),
    *("ancestor", "ancestor-or-self", "descendant", "descendant-or-self"),
    *("following", "following-sibling", "preceding", "preceding-sibling"),
)
_NODE_KINDS = ("node", "text", "comment", "processing-instruction")
_PRECEDENCE = (("or",), ("and",), ("=", "!="), ("<", "<=", ">", ">="), ("+", "-"), ("*", "div", "mod"))


def parse(text: str, tokens: Sequence[Token], newer: bool = False) -> Expr:
    """The tree of the expression. Raises `XPathError` if it is not XPath 1.0, `newer` functions apart."""
    return _Parser(text, tokens, newer).whole()


class _Parser:
    def __init__(self, text: str, tokens: Sequence[Token], newer: bool) -> None:
        self._functions = FUNCTIONS if newer else FIRST_FUNCTIONS
        self._text = text
        self._rest = list(reversed(tokens))

    def whole(self) -> Expr:
        expr = self._operation()
        if self._next.kind is not Kind.END:
            raise self._expected("an operator or the end")
        return expr

    def _operation(self, level: int = 0) -> Expr:
        if level == len(_PRECEDENCE):
            return self._negation()
        operators, operands = [], [self._operation(level + 1)]
        while operator := self._take(*_PRECEDENCE[level]):
            operators.append(operator)
            operands.append(self._operation(level + 1))
        return syntax.Operation(tuple(operators), tuple(operands)) if operators else operands[0]

    def _negation(self) -> Expr:
        signs = 0
        while self._take("-"):
            signs += 1
        expr = self._union()
        if not signs:
            return expr
        return syntax.Negation(expr if signs % 2 else syntax.Negation(expr))

    def _union(self) -> Expr:
        operands = [(self._next, self._path())]
        while self._take("|"):
            operands.append((self._next, self._path()))
        if len(operands) == 1:
            return operands[0][1]
        checked = tuple(self._nodes(operand, first, "|") for first, operand in operands)
        return syntax.Operation(("|",) * (len(checked) - 1), checked)

    def _path(self) -> Expr:
        first = self._next
        if self._take("/"):
            return self._steps(syntax.Root(), self._step()) if self._at_step() else syntax.Root()
        if first.text == "//":
            return self._steps(syntax.Root())
        if self._at_step():
            return self._steps(None, self._step())
        expr = self._primary()
        if self._next.text == "[":
            expr = syntax.Filter(self._nodes(expr, first, "a predicate"), self._predicates())
        return self._steps(self._nodes(expr, first, "a path")) if self._next.text in ("/", "//") else expr

    def _steps(self, start: Expr | None, *first: Step) -> syntax.Path:
        steps = list(first)
        while slash := self._take("/", "//"):
            if slash == "//":
                steps.append(syntax.ANY_DEPTH)
            steps.append(self._step())
        return syntax.Path(start, tuple(steps))

    def _at_step(self) -> bool:
        token = self._next
        return token.kind in (Kind.NAME, Kind.AXIS) or token.text in (".", "..", "@", *_NODE_KINDS)

    def _step(self) -> Step:
        if dots := self._take(".", ".."):
            return syntax.SELF if dots == "." else syntax.PARENT
        axis = "attribute" if self._take("@") else "child"
        if axis == "child" and self._next.kind is Kind.AXIS:
            axis = self._rest.pop().text
            self._require("::")
        return Step(axis, self._test(), self._predicates())

    def _test(self) -> syntax.NameTest | syntax.KindTest:
        token = self._next
        if token.kind is Kind.NAME and token.prefix != "*" and "{" not in token.text:
            self._rest.pop()
            return syntax.NameTest(token.prefix, token.local)
        if token.kind is not Kind.FUNCTION or token.text not in _NODE_KINDS:
            raise self._expected("a name")
        self._rest.pop()
        self._require("(")
        named = token.text == "processing-instruction" and self._next.kind is Kind.LITERAL
        target = syntax.Literal(self._rest.pop().text[1:-1]) if named else None
        self._require(")")
        return syntax.KindTest(token.text, target)

    def _predicates(self) -> tuple[Expr, ...]:
        predicates = []
        while self._take("["):
            predicates.append(self._operation())
            self._require("]")
        return tuple(predicates)

    def _primary(self) -> Expr:
        match self._next:
            case Token(Kind.LITERAL):
                return syntax.Literal(self._rest.pop().text[1:-1])
            case Token(Kind.NUMBER, digits) if "e" not in digits.lower():
                return syntax.Number(self._rest.pop().text)
            case Token(Kind.VARIABLE):
                return syntax.Variable(self._rest.pop().text[1:])
            case Token(Kind.FUNCTION):
                return self._call(self._rest.pop())
        if not self._take("("):
            raise self._expected("a path or a value")
        expr = self._operation()
        self._require(")")
        return expr

    def _call(self, name: Token) -> syntax.Call:
        signature = self._functions.get(name.text)
        if not signature:
            advice = did_you_mean(name.text, self._functions)
            raise self._error(f"XPath 1.0 has no function {name.text}{advice}", name)
        self._require("(")
        arguments: list[Expr] = []
        while not self._take(")"):
            if arguments:
                self._require(",")
            first, argument = self._next, self._operation()
            arguments.append(self._nodes(argument, first, name.text) if signature.takes_nodes else argument)
        if not signature.least <= len(arguments) <= signature.most:
            amount = "few" if len(arguments) < signature.least else "many"
            raise self._error(f"too {amount} arguments for {name.text} in XPath 1.0", name)
        return syntax.Call(name.text, tuple(arguments))

    def _nodes(self, expr: Expr, first: Token, user: str) -> Expr:
        if type_of(expr) is not Type.NODES:
            raise self._error(f"{user} needs nodes in XPath 1.0, and this is a single value", first)
        return expr

    @property
    def _next(self) -> Token:
        return self._rest[-1]

    def _take(self, *texts: str) -> str | None:
        return self._rest.pop().text if self._next.text in texts else None

    def _require(self, text: str) -> None:
        if not self._take(text):
            raise self._expected(text)

    def _expected(self, wanted: str) -> XPathError:
        found = self._next.text or "the end"
        return self._error(f"XPath 1.0 expects {wanted} here, not {found}", self._next)

    def _error(self, message: str, token: Token) -> XPathError:
        return XPathError(message, self._text, token.start)
