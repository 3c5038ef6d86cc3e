"""Patterns of letters or of sounds, as regular expressions over strings of one character a symbol.

A pattern is symbols and named sets, `^` and `$` are the word's edges, and `|` parts alternatives.
Nothing repeats, so any pattern can look backwards and none can take long.
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from mofdem.base.errors import EntryError
from mofdem.base.suggest import did_you_mean

_EDGES = {"^": r"\A", "$": r"\Z"}
_LETTER_TOKEN = re.compile(r"\{[^{}]*\}|\S")


@dataclass
class Notation:
    """`symbols` gives each symbol's character. `spaced` symbols may be long, so spaces part them."""

    kind: str
    symbols: Mapping[str, str]
    spaced: bool
    sets: dict[str, str] = field(default_factory=dict)

    def encode(self, text: str) -> str:
        return "".join(map(self._symbol, self._tokens(text)))

    def any_of(self, pattern: str) -> str:
        return f"(?:{'|'.join(self._alternatives(pattern))})"

    def after(self, pattern: str) -> str:
        """A test of what stands before a place. Each alternative has a width of its own."""
        tests = "|".join(f"(?<={alternative})" for alternative in self._alternatives(pattern))
        return f"(?:{tests})" if pattern else ""

    def before(self, pattern: str) -> str:
        return f"(?={self.any_of(pattern)})" if pattern else ""

    def _alternatives(self, pattern: str) -> list[str]:
        found = ["".join(map(self._piece, self._tokens(part))) for part in pattern.split("|")]
        if pattern and not all(found):
            raise EntryError("bad-pattern", f'"{pattern}" has an empty alternative, which would always match')
        return found

    def _tokens(self, text: str) -> list[str]:
        return text.split() if self.spaced else _LETTER_TOKEN.findall(text)

    def _piece(self, token: str) -> str:
        if token in _EDGES:
            return _EDGES[token]
        if not (token.startswith("{") and token.endswith("}")):
            return re.escape(self._symbol(token))
        if (name := token[1:-1]) not in self.sets:
            advice = did_you_mean(name, self.sets)
            raise EntryError("unknown-name", f"there is no set of {self.kind}s {name}{advice}")
        return one_of(self.sets[name])

    def _symbol(self, token: str) -> str:
        if token not in self.symbols:
            known = " ".join(self.symbols)
            raise EntryError(f"unknown-{self.kind}", f'there is no {self.kind} "{token}" among {known}')
        return self.symbols[token]


def one_of(characters: str) -> str:
    return f"[{re.escape(characters)}]" if characters else "(?!)"
