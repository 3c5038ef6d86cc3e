"""A language's grammatical categories, and the letters that stand for their values in a code."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from mofdem.base.errors import EntryError
from mofdem.base.suggest import did_you_mean

NONE = "none"
"""In features, the value of a category that a code has no letter for."""


class Equation(NamedTuple):
    """`Nb=$n`, `Gen==$g` or `Det=d|e`: what a category may be.

    `own` (written `==`) sets the variable to the value that the word has in the lemma.
    """

    category: str
    variable: str | None
    letters: tuple[str, ...]
    own: bool


@dataclass(frozen=True)
class Tagset:
    """`categories` gives each category's letters, in the order in which codes are written.

    `covers` lists, for a letter that means "either", the letters that it agrees with. A `lenient` tagset
    leaves codes as they are written, and passes over the letters that it does not know.
    """

    categories: Mapping[str, str]
    covers: Mapping[str, str] = field(default_factory=dict)
    lenient: bool = False
    names: Mapping[str, str] = field(default_factory=dict)
    _parsed: dict[str, dict[str, str]] = field(default_factory=dict, init=False, repr=False)

    @cached_property
    def category_of(self) -> dict[str, str]:
        return {letter: name for name, letters in self.categories.items() for letter in letters}

    def features(self, code: str) -> Mapping[str, str]:
        """The letter that `code` has for each category."""
        if code not in self._parsed:
            self._parsed[code] = self._parse(code)
        return self._parsed[code]

    def _parse(self, code: str) -> dict[str, str]:
        if self.lenient:
            return {self.category_of[letter]: letter for letter in code if letter in self.category_of}
        features: dict[str, str] = {}
        for letter in code:
            if (category := self.category_of.get(letter)) is None:
                known = " ".join(self.categories.values())
                raise EntryError("unknown-code", f"{letter} in {code} is none of the code letters {known}")
            if features.setdefault(category, letter) != letter:
                raise EntryError("unknown-code", f"{code} has two values of {category}")
        return features

    def ordered(self, code: str) -> str:
        if self.lenient:
            return code
        features = self.features(code)
        return "".join([features[category] for category in self.categories if category in features])

    def in_words(self, code: str) -> str:
        """`code` by the names of its values. A letter that means "either" says nothing."""
        named = [self.names.get(letter) for letter in code if not self.covers.get(letter)]
        return " ".join(filter(None, named)) if all(named) else code

    def expanded(self, code: str) -> str:
        """`code` with every letter that its "either" letters stand for."""
        return code + "".join(self.covers.get(letter, "") for letter in code)

    def agree(self, one: str, other: str) -> bool:
        """Whether two codes can name the same cell: they clash in no category that both have."""
        theirs = self.features(other)
        return all(
            not set(self.expanded(letter)).isdisjoint(self.expanded(theirs.get(category, letter)))
            for category, letter in self.features(one).items()
        )

    def equations(self, text: str) -> tuple[Equation, ...]:
        """Parse a list such as `Gen==$g;Nb=$n;Case=1`."""
        return tuple(self._equation(item) for item in "".join(text.split()).split(";") if item)

    def _equation(self, text: str) -> Equation:
        if not (match := re.fullmatch(r"(\w+)(==?)([^=]+)", text)):
            raise EntryError("bad-features", f"expected Category=value or Category=$variable, found {text}")
        category, sign, values = match[1], match[2], match[3].split("|")
        if category not in self.categories:
            hint = did_you_mean(category, self.categories) or f"; the pack has {', '.join(self.categories)}"
            raise EntryError("unknown-category", f"there is no category {category}{hint}")
        variables = [value[1:] for value in values if value.startswith("$")]
        letters = tuple("" if value == NONE else value for value in values if not value.startswith("$"))
        if len(variables) > 1 or (sign == "==" and not variables):
            raise EntryError("bad-features", f"{text} must have one variable")
        for letter in filter(None, letters):
            if self.category_of.get(letter) != category:
                known = " ".join(self.categories[category])
                raise EntryError("unknown-code", f"{category} has no value {letter!r}; it has {known}")
        return Equation(category, variables[0] if variables else None, letters, sign == "==")
