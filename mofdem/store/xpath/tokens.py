"""Splitting an expression of any XPath version into tokens.

XPath reserves no word: `div` is an operator after an operand and a name anywhere else. The kinds here
follow that rule (section 3.7 of XPath 1.0), so later steps never have to guess.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from enum import Enum, auto

from mofdem.base import limits
from mofdem.store.xpath.errors import XPathError


class Kind(Enum):
    LITERAL = auto()
    NUMBER = auto()
    VARIABLE = auto()
    NAME = auto()  # a name test, wildcards included
    FUNCTION = auto()  # a name before "(" or "#", so node tests such as text() too
    AXIS = auto()
    KEYWORD = auto()  # div, and, return, and * as multiplication
    SYMBOL = auto()
    COMMENT = auto()
    END = auto()


@dataclass(frozen=True, slots=True)
class Token:
    kind: Kind
    text: str
    start: int

    @property
    def prefix(self) -> str:
        return "" if "{" in self.text else self.text.lstrip("$").rpartition(":")[0]

    @property
    def local(self) -> str:
        return self.text.lstrip("$").rpartition("}")[2].rpartition(":")[2]


_NCNAME = r"[^\W\d][\w.\-\xb7\u0300-\u036f]*"
_TOKEN = re.compile(
    rf"""(?P<LITERAL> "[^"]*" | '[^']*' )
       | (?P<NUMBER> (?: [0-9]+ \.? [0-9]* | \.[0-9]+ ) (?: [eE][+-]?[0-9]+ )? )
       | (?P<VARIABLE> \$ \s* {_NCNAME} (?: :{_NCNAME} )? )
       | (?P<NAME> (?: Q\{{[^{{}}]*\}} | {_NCNAME}: | \*: (?!\*) )? (?: {_NCNAME} | \* ) )
       | (?P<COMMENT> \(: )
       | (?P<SYMBOL> // | :: | := | \.\. | [!<>]= | << | >> | => | \|\| | [-+=<>|/@,.()\[\]{{}}!?:\#$] )""",
    re.VERBOSE,
)
_SPACE = re.compile(r"\s*")
_COMMENT_MARK = re.compile(r"\(:|:\)")
_CLOSERS = {"(": ")", "[": "]", "{": "}"}
_OPERAND_KINDS = (Kind.LITERAL, Kind.NUMBER, Kind.VARIABLE, Kind.NAME)
_OPERAND_ENDS = (")", "]", "}", ".", "..")
_TWO_WORD_OPERATORS = ("instance", "cast", "castable", "treat")


def tokenize(text: str) -> tuple[Token, ...]:
    """The tokens of `text`, the last of kind END. Quotes and brackets are known to pair up after this."""
    if len(text) > limits.XPATH_LENGTH:
        raise XPathError(f"the expression is longer than {limits.XPATH_LENGTH:,} characters; split it up")
    scanned = [*_scan(text), Token(Kind.END, "", len(text.rstrip()))]
    code = [token for token in scanned if token.kind is not Kind.COMMENT]
    if len(code) == 1:
        raise XPathError("the expression is empty; try //Entry")
    _check_brackets(text, code)
    for index, token in enumerate(code):
        if token.kind is Kind.NAME:
            code[index] = replace(token, kind=_role(code[index - 1], token, code[index + 1]))
    comments = [token for token in scanned if token.kind is Kind.COMMENT]
    return tuple(sorted([*code, *comments], key=lambda token: token.start))


def _scan(text: str) -> Iterator[Token]:
    position = 0
    while (space := _SPACE.match(text, position)) and (start := space.end()) < len(text):
        match = _TOKEN.match(text, start)
        if not match:
            raise XPathError(_stray(text[start]), text, start)
        kind = Kind[str(match.lastgroup)]
        position = _comment_end(text, start) if kind is Kind.COMMENT else match.end()
        written = text[start:position]
        yield Token(kind, "".join(written.split()) if kind is Kind.VARIABLE else written, start)


def _stray(character: str) -> str:
    if character in "'\"":
        return f"this string has no closing {character}"
    if character in "‘’“”„«»`´":
        return f"{character} is not a quotation mark in XPath; use ' or \""
    return f"the character {character!r} cannot stand here; text belongs in quotes"


def _comment_end(text: str, start: int) -> int:
    depth = 0
    for mark in _COMMENT_MARK.finditer(text, start):
        depth += 1 if mark[0] == "(:" else -1
        if not depth:
            return mark.end()
    raise XPathError("this comment has no closing :)", text, start)


def _check_brackets(text: str, tokens: Sequence[Token]) -> None:
    unclosed: list[Token] = []
    for token in tokens:
        if token.text in _CLOSERS:
            unclosed.append(token)
            if len(unclosed) > limits.XPATH_DEPTH:
                message = f"brackets nest more than {limits.XPATH_DEPTH} deep; simplify the expression"
                raise XPathError(message, text, token.start)
        elif token.text in _CLOSERS.values() or (token.kind is Kind.END and unclosed):
            if not unclosed:
                raise XPathError(f"this {token.text} closes nothing", text, token.start)
            opener = unclosed.pop()
            if token.text != _CLOSERS[opener.text]:
                expected = _CLOSERS[opener.text]
                message = f"expected {expected} to close the {opener.text} at column {opener.start + 1}"
                raise XPathError(message, text, token.start)


def _role(before: Token, name: Token, after: Token) -> Kind:
    """What a name is, by its neighbours. Before the first token stands END."""
    if before.kind in _OPERAND_KINDS or before.text in _OPERAND_ENDS:
        return Kind.KEYWORD
    if before.kind is Kind.KEYWORD and before.text in _TWO_WORD_OPERATORS:
        return Kind.KEYWORD
    if name.text in ("for", "let", "some", "every") and after.kind is Kind.VARIABLE:
        return Kind.KEYWORD
    if name.text in ("map", "array") and after.text == "{":
        return Kind.KEYWORD
    if after.text in ("(", "#") and name.local != "*":
        return Kind.FUNCTION
    return Kind.AXIS if after.text == "::" else Kind.NAME
