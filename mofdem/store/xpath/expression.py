"""An expression, checked once and then evaluated on any number of documents by the right engine."""

import unicodedata
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import TYPE_CHECKING

from mofdem.base.errors import MofdemError
from mofdem.base.suggest import did_you_mean
from mofdem.store.xpath import lxml_engine
from mofdem.store.xpath.errors import XPathError, refusing_deep_recursion
from mofdem.store.xpath.items import Item, Scalar
from mofdem.store.xpath.names import Names
from mofdem.store.xpath.parser import AXES, parse
from mofdem.store.xpath.splitting import Part, split
from mofdem.store.xpath.tokens import Kind, Token, tokenize
from mofdem.store.xpath.uses import uses

if TYPE_CHECKING:
    from mofdem.store.xpath.elementpath_engine import Program

VERSIONS = ("1.0", "2.0", "3.0", "3.1")


class Expression:
    """Raises `XPathError` for every fault that can be seen without a document.

    `version` is the one that it runs as: unless forced, 1.0 if it is valid there and else the newest.
    `parts` are what lxml evaluates. There are none if elementpath needs the document, and if it `has_rest`,
    their results go to `finished`.
    """

    def __init__(self, text: str, variables: Mapping[str, Scalar], version: str | None = None) -> None:
        self.text = _composed(text)
        self.variables = {name: _composed(v) if isinstance(v, str) else v for name, v in variables.items()}
        self.tokens = tokenize(self.text)
        self.uses = uses(self.tokens)
        self.version = _full_version(version) if version else VERSIONS[-1]
        self.parts: Sequence[Part] = ()
        self._rest: str | None = None
        self._check_axes()
        with refusing_deep_recursion():
            if not version or self.version == "1.0":
                self._try_first_version(forced=bool(version))
            self._program = None if self.parts else self._newer_program()
            self._check_variables()
            free = {token.local: self.variables[token.local] for token in self.uses.variables}
            if self._program and (found := split(self.text, self.tokens, free)):
                self.parts, self._rest = found
        self.has_rest = self._rest is not None

    def evaluate(self, names: Names) -> Iterator[Item]:
        """The result on one document. Raises `XPathError` for an unknown prefix or a run-time fault.

        Give each expression a freshly parsed tree: `lxml_engine` may leave element numbers in it, which
        would misplace text among elements in a later result.
        """
        self._check_prefixes(names)
        with refusing_deep_recursion():
            if self.has_rest:
                yield from self.finished(self.run(part, names) for part in self.parts)
            elif self.parts:
                yield from self.run(self.parts[0], names)
            elif self._program:
                yield from self._program.evaluate(names, self.variables)

    def run(self, part: Part, names: Names) -> Iterator[Item]:
        with refusing_deep_recursion():
            yield from lxml_engine.evaluate(part.runnable, names, self.variables)

    def finished(self, results: Iterable[Iterable[Item]]) -> Iterator[Item]:
        """The result of the whole expression, given that of each part."""
        assert self._program and self._rest
        values = {}
        for number, (part, items) in enumerate(zip(self.parts, results, strict=True)):
            found = ((item.kind, item.text) for item in items)
            values[f"_{number}"] = list(
                {item[1]: item for item in found}.values() if part.distinct else found
            )
        with refusing_deep_recursion():
            yield from self._program.evaluate_rest(self._rest, self.variables, values)

    def lacking_names(self, names: Names, is_elsewhere: Callable[[str], bool] | None = None) -> list[str]:
        """A message for each element or attribute that the expression asks for and the document lacks.

        If `names` are those of a sample, `is_elsewhere` tells whether the rest has a local name.
        """
        messages = [
            *((name, names.lacking_element(name)) for name in _exact(self.uses.elements)),
            *((name, names.lacking_attribute(name)) for name in _exact(self.uses.attributes)),
        ]
        return [text for name, text in messages if text and not (is_elsewhere and is_elsewhere(name.local))]

    def _try_first_version(self, forced: bool) -> None:
        try:
            tree = parse(self.text, self.tokens)
            self.parts, self.version = [Part(tree, tree)], "1.0"
        except XPathError:
            if forced:
                raise

    def _newer_program(self) -> "Program":
        from mofdem.store.xpath.elementpath_engine import Program

        return Program(self.text, self.tokens, self.version)

    def _check_axes(self) -> None:
        for token in self.tokens:
            if token.kind is Kind.AXIS and token.text not in AXES:
                raise self._error(f"there is no axis {token.text}{did_you_mean(token.text, AXES)}", token)

    def _check_variables(self) -> None:
        known = [f"${name}" for name in self.variables]
        for token in self.uses.variables:
            if token.prefix:
                raise self._error("a variable takes no prefix; rename it", token)
            if token.text not in known:
                advice = did_you_mean(token.text, known) or f"; give it one, as in --var {token.local}=VALUE"
                raise self._error(f"the variable {token.text} has no value{advice}", token)

    def _check_prefixes(self, names: Names) -> None:
        for token in (*self.uses.elements, *self.uses.attributes):
            if token.prefix not in ("", "*") and not names.uri(token.prefix):
                advice = did_you_mean(token.prefix, names.prefixes) or "; leave it out, since names need none"
                raise self._error(f"the document declares no prefix {token.prefix}{advice}", token)

    def _error(self, message: str, token: Token) -> XPathError:
        return XPathError(message, self.text, token.start)


def _composed(text: str) -> str:
    try:
        # Under an ASCII locale, the letters on a command line arrive as escaped bytes.
        return unicodedata.normalize("NFC", text.encode("utf-8", "surrogateescape").decode())
    except UnicodeError:
        raise XPathError("the expression or a variable is not UTF-8; set the terminal to UTF-8") from None


def _full_version(version: str) -> str:
    full = version if "." in version else f"{version}.0"
    if full not in VERSIONS:
        raise MofdemError(f"there is no XPath {version} here; choose from {', '.join(VERSIONS)}")
    return full


def _exact(names: Iterable[Token]) -> Iterable[Token]:
    """Each name once, without wildcards and without those that spell out their namespace."""
    return {name.text: name for name in names if "*" not in name.text and "{" not in name.text}.values()
