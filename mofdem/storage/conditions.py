"""What an entry must hold to be worth reading. An index may answer with more entries, never with fewer."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class Holds:
    """Some element `name` has a text that stands in `relation` to `text`."""

    name: str
    relation: Literal["=", "starts with", "contains", "exists"]
    text: str = ""

    def __str__(self) -> str:
        return (
            f"{self.name} exists"
            if self.relation == "exists"
            else f"{self.name} {self.relation} {self.text!r}"
        )


@dataclass(frozen=True)
class Passes:
    """The text of some element `name` passes a test. This reads all such texts, but no entry."""

    name: str
    test: Callable[[str], object]
    description: str

    def __str__(self) -> str:
        return f"{self.name} passes {self.description}"


@dataclass(frozen=True)
class AllOf:
    parts: tuple["Condition", ...]

    def __str__(self) -> str:
        return f"({' and '.join(map(str, self.parts))})"


@dataclass(frozen=True)
class AnyOf:
    parts: tuple["Condition", ...]

    def __str__(self) -> str:
        return f"({' or '.join(map(str, self.parts))})" if self.parts else "no entry is needed"


Condition = Holds | Passes | AllOf | AnyOf


def all_of(conditions: Iterable[Condition | None]) -> Condition | None:
    """None admits every entry."""
    parts = [part for c in conditions if c for part in (c.parts if isinstance(c, AllOf) else [c])]
    # That an element exists is true of so many entries that asking costs more than it saves.
    telling = [part for part in parts if not (isinstance(part, Holds) and part.relation == "exists")]
    parts = list(dict.fromkeys(telling or parts))
    return AllOf(tuple(parts)) if len(parts) > 1 else next(iter(parts), None)


def any_of(conditions: Iterable[Condition | None]) -> Condition | None:
    parts = dict.fromkeys(conditions)
    if None in parts:
        return None
    return next(iter(parts)) if len(parts) == 1 else AnyOf(tuple(filter(None, parts)))
