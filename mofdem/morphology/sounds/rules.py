"""A language's rules of pronunciation. Sounds are one character each, and tests are regular expressions."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from typing import Generic, NamedTuple, TypeVar

from mofdem.morphology.spelling import Spelling

Rule = TypeVar("Rule")

BOUNDARY = "."
"""Stands among sounds where a syllable must end. It is not printed."""


class Reading(NamedTuple):
    """`letters` are `sounds` where the test `after` holds at their start and `before` at their end."""

    letters: str
    sounds: str
    after: str
    before: str
    stressed: bool
    opens: bool


class SoundChange(NamedTuple):
    replacements: Mapping[str, str]
    after: str
    before: str


class StressRule(NamedTuple):
    """`syllable` counts from 1, or from -1 at the end."""

    ends: str
    syllable: int


class Suffix(NamedTuple):
    """An ending that is stressed as a word of its own, and leaves its stem a secondary stress."""

    letters: str
    after: str
    unless: str


class Ordered(Generic[Rule]):
    """Rules in the order of the pack. Each holds always, or in one variant."""

    def __init__(self) -> None:
        self._rules: list[tuple[Rule, str]] = []

    def add(self, rule: Rule, variant: str) -> None:
        self._rules.append((rule, variant))

    def under(self, variants: Collection[str]) -> list[Rule]:
        return [rule for rule, variant in self._rules if not variant or variant in variants]


@dataclass
class SoundRules:
    """`ipa` spells each sound, `variants` describes each variant, and `names` spells out each letter."""

    spelling: Spelling
    alphabet: frozenset[str]
    ipa: Mapping[str, str]
    vowels: str
    glides: str
    variants: Mapping[str, str]
    names: dict[str, str] = field(default_factory=dict)
    unstressed: set[str] = field(default_factory=set)
    readings: Ordered[Reading] = field(default_factory=Ordered)
    onsets: Ordered[str] = field(default_factory=Ordered)
    stresses: Ordered[StressRule] = field(default_factory=Ordered)
    suffixes: Ordered[Suffix] = field(default_factory=Ordered)
    changes: Ordered[SoundChange] = field(default_factory=Ordered)
    no_breaks: Ordered[str] = field(default_factory=Ordered)
