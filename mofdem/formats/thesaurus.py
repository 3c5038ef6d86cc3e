"""What every format of synonyms comes down to: entries, their meanings, and the words that those list."""

from dataclasses import dataclass, field
from typing import NamedTuple

NOTE_SEPARATOR = "; "


class Listed(NamedTuple):
    """A synonym or antonym. `added` names the improvement that put it there."""

    word: str
    note: str = ""
    added: str = ""


@dataclass(slots=True)
class Meaning:
    """`homograph` and `number` are decimals as the source writes them.

    The meaning of an expression has its `phrases`, and is theirs rather than the headword's.
    """

    homograph: str = "1"
    number: str = "1"
    synonyms: list[Listed] = field(default_factory=list)
    antonyms: list[Listed] = field(default_factory=list)
    category: str = ""
    definition: str = ""
    note: str = ""
    phrases: tuple[str, ...] = ()


@dataclass(slots=True)
class Headword:
    """An entry. `words` are its spellings, the main one first, and `phrases` those of its expressions."""

    words: tuple[str, ...]
    meanings: list[Meaning] = field(default_factory=list)
    line: int = 0
    phrases: list[str] = field(default_factory=list)
    added: str = ""


def owners(entry: Headword, meaning: Meaning) -> tuple[str, ...]:
    """The words that have this meaning."""
    return meaning.phrases or entry.words
