"""The names that an expression mentions, read from its tokens so that every XPath version is covered."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from mofdem.store.xpath.tokens import Kind, Token


@dataclass(frozen=True, slots=True)
class Uses:
    """Tokens by what they name, in order. `variables` leaves out those that the expression binds itself."""

    elements: tuple[Token, ...]
    attributes: tuple[Token, ...]
    variables: tuple[Token, ...]
    functions: tuple[Token, ...]


def uses(tokens: Sequence[Token]) -> Uses:
    code = [token for token in tokens if token.kind is not Kind.COMMENT]
    tests = [(_tested(code, index), token) for index, token in enumerate(code) if token.kind is Kind.NAME]
    bound = set(_bound_variables(code))
    return Uses(
        elements=tuple(token for tested, token in tests if tested == "element"),
        attributes=tuple(token for tested, token in tests if tested == "attribute"),
        variables=tuple(token for token in code if token.kind is Kind.VARIABLE and token.text not in bound),
        functions=tuple(token for token in code if token.kind is Kind.FUNCTION),
    )


def _tested(code: Sequence[Token], index: int) -> str:
    """The kind of thing that the name at `index` stands for."""
    before, opener = code[index - 1], code[index - 2].text
    if before.text == "@":
        return "attribute"
    if before.text in ("::", "(") and opener in ("attribute", "namespace", "processing-instruction"):
        return opener
    if before.text == "?":
        return "key"
    if code[index].prefix == "xs" and (before.kind is Kind.KEYWORD or before.text in ("(", ",")):
        return "type"
    return "element"


def _bound_variables(code: Sequence[Token]) -> Iterator[str]:
    in_signature = False
    for index, token in enumerate(code):
        if token.text == "{" or (token.kind is Kind.FUNCTION and token.text == "function"):
            in_signature = token.text == "function"
        elif token.kind is Kind.VARIABLE and (in_signature or code[index + 1].text in ("in", ":=")):
            yield token.text
