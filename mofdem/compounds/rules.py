"""The strategy: rules that assign a compound class to a phrase. `docs/rules.md` is the reference."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from mofdem.compounds.compound_class import CompoundClass
from mofdem.morphology.tagset import Equation

ANY_SEPARATOR = "any"
USUAL_SEPARATORS = frozenset({"space", "hyphen"})


@dataclass(frozen=True)
class WordTest:
    """What one word must be. An empty set admits everything."""

    inflects: bool = False
    pos: frozenset[str] = frozenset()
    letters: str = ""
    preposition: int | None = None
    """The index of the preposition whose case this word has."""
    equations: tuple[Equation, ...] = ()
    markers: frozenset[str] = frozenset()
    banned_markers: frozenset[str] = frozenset()
    lemmas: frozenset[str] = frozenset()
    shapes: frozenset[str] = frozenset()
    after: frozenset[str] = USUAL_SEPARATORS

    @property
    def needs_reading(self) -> bool:
        asked = (self.inflects, self.pos, self.letters, self.equations, self.markers, self.lemmas)
        return any(asked) or bool(self.banned_markers) or self.preposition is not None


class RuleType(NamedTuple):
    """One alternative of a rule. With `rest`, any number of further words may follow `words`."""

    id: str
    words: tuple[WordTest, ...]
    rest: WordTest | None = None
    weight: float = 1.0


@dataclass(frozen=True, eq=False)
class RulePart:
    """`codes` gives, by a word's index, the letters that its code must have.

    A phrase that fits is assigned the first of `classes` that suits its tokens.
    """

    id: str
    frequency: int
    codes: Mapping[int, str]
    classes: tuple[CompoundClass, ...]


@dataclass(frozen=True, eq=False)
class Rule:
    """A rule without `weight` is ranked by its place among the others."""

    id: str
    types: tuple[RuleType, ...]
    parts: tuple[RulePart, ...]
    weight: float | None = None
    markers: tuple[str, ...] = ()

    @cached_property
    def compounds(self) -> int:
        """How many known compounds fit its parts, with one more for each part."""
        return sum(part.frequency + 1 for part in self.parts)
