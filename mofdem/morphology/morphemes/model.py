"""Morphemes, and the order in which their kinds make a word."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from mofdem.morphology.morphemes.junction import Junction

Kind = Literal["free", "root", "prefix", "suffix", "ending"]
BASES = ("root", "free")

# A word is stems, joined directly or by a linking suffix, and then an ending. A stem is prefixes, a base
# and suffixes. The empty role is the start of the word.
_STEM = frozenset({"prefix", "base"})
_NEXT = {
    "": _STEM,
    "prefix": _STEM,
    "linking": _STEM,
    "base": _STEM | {"suffix", "linking", "ending"},
    "suffix": _STEM | {"suffix", "linking", "ending"},
    "ending": frozenset(),
}


@dataclass(eq=False, slots=True)
class Entry:
    """A morpheme. `forms` are its allomorphs, and the first one names it.

    `stress` counts syllables from the word's end, and 0 leaves the stress to others. `takes` has the keys
    of the endings that may follow, if not all may, and `final` the forms that may end a word.
    """

    key: int
    kind: Kind
    forms: tuple[str, ...]
    role: str
    gloss: str = ""
    stress: int = 0
    productive: bool = True
    junction: Junction | None = None
    takes: frozenset[int] | None = None
    final: tuple[str, ...] = ()


class Part(NamedTuple):
    """A morpheme in one of its forms. An `unchanged` one is exempt from its junction."""

    entry: Entry
    form: str
    unchanged: bool = False


Chain = tuple[Part, ...]


class Link(NamedTuple):
    """A real word. `written` has each part as the lexicon's author wrote it, perhaps with the stress."""

    chain: Chain
    written: tuple[str, ...]


def may_follow(before: Entry | None, entry: Entry) -> bool:
    if before is None:
        return entry.role in _NEXT[""]
    if entry.role == "ending" and before.takes is not None:
        return entry.key in before.takes
    return entry.role in _NEXT[before.role]


def may_end(part: Part) -> bool:
    return part.form in part.entry.final
