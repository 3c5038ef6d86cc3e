"""Search queries: words, "phrases", AND, OR, NOT and brackets.

NOT binds tightest and OR loosest. A comma, or nothing between two parts, means AND. Inside quotes, a
quote is written twice.
"""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Generic, Literal, NamedTuple, TypeVar, cast

from mofdem.base import limits
from mofdem.base.errors import EntryError

Leaf = TypeVar("Leaf")
Other = TypeVar("Other")
OPERATORS = ("AND", "OR", "NOT")

_TOKEN = re.compile(r'"(?:[^"]|"")*+"|[“„][^“”]*[“”]|[(),"]|(?:[^\s(),"]|(?<=\d),(?=\d))+')


class Words(NamedTuple):
    """A run of bare words, or a `quoted` phrase."""

    text: str
    quoted: bool = False


@dataclass(frozen=True)
class Operation(Generic[Leaf]):
    """NOT has one part, and the others two or more."""

    operator: Literal["AND", "OR", "NOT"]
    parts: tuple["Operation[Leaf] | Leaf", ...]


def joined(operator: Literal["AND", "OR"], parts: list[Operation[Leaf] | Leaf]) -> Operation[Leaf] | Leaf:
    return parts[0] if len(parts) == 1 else Operation(operator, tuple(parts))


def leaves(node: Operation[Leaf] | Leaf) -> Iterator[Leaf]:
    if isinstance(node, Operation):
        for part in node.parts:
            yield from leaves(cast("Operation[Leaf] | Leaf", part))
    else:
        yield node


def mapped(
    node: Operation[Leaf] | Leaf, change: Callable[[Leaf], Operation[Other] | Other]
) -> Operation[Other] | Other:
    if isinstance(node, Operation):
        return Operation(
            node.operator, tuple(mapped(cast("Operation[Leaf] | Leaf", part), change) for part in node.parts)
        )
    return change(node)


def parse(query: str) -> Operation[Words] | Words:
    """Raises `EntryError`, with a caret under the fault."""
    return _Parser(query).whole()


class _Parser:
    def __init__(self, query: str) -> None:
        self._query = query
        self._tokens = [*((match[0], match.start()) for match in _TOKEN.finditer(query)), ("", len(query))][
            ::-1
        ]

    def whole(self) -> Operation[Words] | Words:
        node = self._any(0)
        if self._next:
            raise self._fault("this bracket closes nothing")
        return node

    @property
    def _next(self) -> str:
        return self._tokens[-1][0]

    def _take(self, *texts: str) -> bool:
        return self._next in texts and bool(self._tokens.pop())

    def _any(self, depth: int) -> Operation[Words] | Words:
        parts = [self._all(depth)]
        while self._take("OR"):
            parts.append(self._all(depth))
        return joined("OR", parts)

    def _all(self, depth: int) -> Operation[Words] | Words:
        parts = [self._one(depth)]
        while self._take("AND", ",") or self._next not in ("", ")", "OR"):
            parts.append(self._one(depth))
        return joined("AND", parts)

    def _one(self, depth: int) -> Operation[Words] | Words:
        text, place = self._tokens[-1]
        if depth > limits.QUERY_DEPTH:
            raise self._fault(f"more than {limits.QUERY_DEPTH} brackets and NOTs are nested", code="limit")
        if self._take("NOT"):
            return Operation("NOT", (self._one(depth + 1),))
        if self._take("("):
            node = self._any(depth + 1)
            if not self._take(")"):
                raise self._fault("this bracket is never closed", place)
            return node
        if text == '"':
            raise self._fault("this quote is never closed")
        if _is_quoted(text) and text[1:-1].strip():
            self._tokens.pop()
            return Words(" ".join(text[1:-1].replace('""', '"').split()), quoted=True)
        words = []
        while self._next not in ("", "(", ")", ",", '"', *OPERATORS) and not _is_quoted(self._next):
            words.append(self._tokens.pop()[0])
        if not words:
            raise self._fault("a word is missing here")
        return Words(" ".join(words))

    def _fault(self, cause: str, place: int | None = None, code: str = "query-syntax") -> EntryError:
        place = self._tokens[-1][1] if place is None else place
        return EntryError(code, f"{cause}\n  {self._query}\n  {' ' * place}^")


def _is_quoted(token: str) -> bool:
    return len(token) > 1 and token[0] in '"“„' and token[-1] in '"“”'
