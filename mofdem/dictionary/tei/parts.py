"""What is read from a TEI entry, in the terms of the MOFDEM model."""

from dataclasses import dataclass, field
from typing import NamedTuple

Pair = tuple[str, str]


class Category(NamedTuple):
    """`kind` is TEI's type. A sense's own category replaces the inherited ones of its kind."""

    text: str
    code: str
    name: str
    kind: str


class Translation(NamedTuple):
    text: str
    lang: str
    note: str


@dataclass(slots=True)
class Example:
    text: str
    source: dict[str, str]
    translations: list[Translation]
    extras: list[Pair]


@dataclass(slots=True)
class Sense:
    """The content of a sense, or that which an entry has outside its senses.

    `listed` has the texts of Matter, Preposition and the like by that name. `grouped` has the children of
    each Geography and Usage, by the group's name and a key that tells groups apart.
    """

    number: str = ""
    definitions: list[str] = field(default_factory=list)
    categories: list[Category] = field(default_factory=list)
    listed: dict[str, list[Pair]] = field(default_factory=dict)
    grouped: dict[tuple[str, object], dict[str, str]] = field(default_factory=dict)
    examples: list[Example] = field(default_factory=list)
    translations: list[Translation] = field(default_factory=list)
    extras: list[Pair] = field(default_factory=list)
    senses: list["Sense"] = field(default_factory=list)

    def add(self, name: str, text: str, note: str = "") -> None:
        self.listed.setdefault(name, []).append((text, note))


@dataclass(slots=True)
class Article:
    """An entry of any kind. `inner` are those in it or in its senses."""

    kind: str
    number: str
    lang: str
    words: list[str] = field(default_factory=list)
    head: str = ""
    etymologies: list[str] = field(default_factory=list)
    content: Sense = field(default_factory=Sense)
    inner: list["Article"] = field(default_factory=list)
