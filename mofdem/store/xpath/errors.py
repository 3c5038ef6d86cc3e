"""Faults in an expression."""

from collections.abc import Iterator
from contextlib import contextmanager

from mofdem.base.errors import MofdemError

_CONTEXT = 50


class XPathError(MofdemError):
    """A fault in an expression. Given its position, the text ends with the expression and a caret."""

    def __init__(self, message: str, expression: str = "", position: int | None = None) -> None:
        super().__init__(message if position is None else f"{message}\n{_excerpt(expression, position)}")


@contextmanager
def refusing_deep_recursion() -> Iterator[None]:
    try:
        yield
    except RecursionError:
        raise XPathError("the expression nests, chains or recurses too deeply; simplify it") from None


def _excerpt(expression: str, position: int) -> str:
    shown = "".join(character if character.isprintable() else " " for character in expression)
    before, after = shown[:position], shown[position:]
    if len(before) > _CONTEXT:
        before = f"...{before[-_CONTEXT:]}"
    if len(after) > _CONTEXT:
        after = f"{after[:_CONTEXT]}..."
    return f"  {(before + after).rstrip()}\n  {' ' * len(before)}^"
