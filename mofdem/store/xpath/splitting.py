"""Splitting an expression of XPath 2.0 or later into parts for lxml, and a rest that needs no document.

In `sort(distinct-values(//Matter))`, lxml finds the matters, and elementpath only sorts their texts.
"""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from typing import NamedTuple

from mofdem.store.xpath.analysis import EMIT, FUNCTIONS, Type, type_of
from mofdem.store.xpath.errors import XPathError
from mofdem.store.xpath.items import Scalar
from mofdem.store.xpath.lowering import UnlowerableError, lowered
from mofdem.store.xpath.parser import parse
from mofdem.store.xpath.syntax import Call, Expr, Filter
from mofdem.store.xpath.tokens import Kind, Token

# These use no more of their first argument than its texts.
_ATOMIZING = ("string-join", "min", "max", "sum", "avg", "index-of", "data")
_TAKEN_WHOLE = ("distinct-values", "count", "exists", "empty")
_READ_THE_CONTEXT = ("id", "idref", "element-with-id", "lang", "function-lookup")
_STEP_SYMBOLS = ("/", "//", "..", "@", "#", "=>")


class Part(NamedTuple):
    """`tree` is for the planner, and `runnable` is the same for lxml. `distinct` drops repeated values."""

    tree: Expr
    runnable: Expr
    distinct: bool = False


class Split(NamedTuple):
    """`rest` has `$_0`, `$_1` and so on for the values of the parts. Without it, one part is the whole."""

    parts: Sequence[Part]
    rest: str | None = None


def split(text: str, tokens: Sequence[Token], variables: Mapping[str, Scalar]) -> Split | None:
    """None if elementpath needs the document. `variables` must not be bound again in the expression."""
    code = [token for token in tokens[:-1] if token.kind is not Kind.COMMENT]
    parts: list[Part] = []
    left, rest, index = list[Token](), text, 0
    while index < len(code):
        found = _taken_at(text, code, index, variables)
        start, stop = found[1:] if found else (index + 1, index + 1)
        left += code[index:start]
        if found:
            begin, end = code[start].start, code[stop - 1].start + len(code[stop - 1].text)
            name = f"$_{len(parts)}"
            # Spaces keep the positions of later errors true.
            rest = rest[:begin] + name.ljust(end - begin) + rest[end:]
            parts.append(found[0])
            left.append(Token(Kind.VARIABLE, name, begin))
        index = stop
    if parts and len(rest) == len(text) and "$_" not in text and not _needs_document(left):
        return Split(parts, rest)
    whole = _part(text, code, variables)
    return Split([whole]) if whole else None


def _taken_at(
    text: str, code: Sequence[Token], index: int, variables: Mapping[str, Scalar]
) -> tuple[Part, int, int] | None:
    """The part in the call at `index`, with the span of tokens that its value replaces."""
    name = code[index].text
    if code[index].kind is not Kind.FUNCTION or name not in (*_ATOMIZING, *_TAKEN_WHOLE):
        return None
    inside = code[index + 2 :]
    ends = (
        place for place, depth in _depths(inside) if depth < 0 or (not depth and inside[place].text == ",")
    )
    stop = index + 2 + next(ends, 0)
    argument = code[index + 2 : stop]
    if next((token.text for token in argument if token.text != "("), "") not in ("/", "//"):
        return None
    if name in _ATOMIZING:
        part = _part(text, argument, variables)
        return (part, index + 2, stop) if part else None
    part = _part(text, argument if name == "distinct-values" else code[index : stop + 1], variables)
    if not part or code[stop].text != ")":
        return None
    return part._replace(distinct=name == "distinct-values"), index, stop + 1


def _part(text: str, code: Sequence[Token], variables: Mapping[str, Scalar]) -> Part | None:
    def parsed(tokens: Sequence[Token]) -> Expr:
        return parse(text, [*tokens, Token(Kind.END, "", 0)], newer=True)

    outer = [place for place, depth in _depths(code) if not depth and code[place].text not in (")", "]")]
    with suppress(XPathError, UnlowerableError):
        # A path may end in a function, which is then called on each node.
        if len(outer) > 3 and code[outer[-2]].text in FUNCTIONS and code[outer[-3]].text in ("/", "!"):
            nodes, call = parsed(code[: outer[-3]]), parsed(code[outer[-2] :])
            if type_of(nodes) is not Type.NODES or any(code[place].text == "|" for place in outer):
                return None
            tree: Expr = Filter(nodes, (Call(EMIT, (call,)),))
        else:
            tree = parsed(code)
        return Part(tree, lowered(tree, variables))
    return None


def _depths(code: Sequence[Token]) -> Iterator[tuple[int, int]]:
    """Each token's place, and how many brackets around it are open."""
    depth = 0
    for place, token in enumerate(code):
        depth -= token.text in (")", "]", "}")
        yield place, depth
        depth += token.text in ("(", "[", "{")


def _needs_document(code: Sequence[Token]) -> bool:
    focused: list[bool] = []  # for each open bracket, whether "." is a value in it
    for place, token in enumerate(code):
        before, after = [t.text for t in code[max(0, place - 2) : place]], code[place + 1 : place + 3]
        if token.kind in (Kind.NAME, Kind.AXIS) or token.text in (*_STEP_SYMBOLS, *_READ_THE_CONTEXT):
            return True
        if token.kind is Kind.FUNCTION and token.text not in ("true", "false", "position", "last"):
            is_kind_test = token.text in ("element", "attribute", "document-node", "processing-instruction")
            if is_kind_test or [t.text for t in after] == ["(", ")"]:
                return True
        elif token.text in ("(", "[", "{"):
            is_predicate = token.text == "[" and place > 0 and before[-1][0] in ")]$"
            focused.append(is_predicate or (token.text == "(" and "!" in before and before[-1] != ","))
        elif token.text in (")", "]", "}"):
            focused.pop()
        elif token.text == "." and not any(focused):
            return True
    return False
