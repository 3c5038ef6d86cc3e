"""The shipped examples, as `examples.toml` names them."""

import tomllib
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Examples:
    """The dictionaries have a language of their own; `lang` is that of the others and of the phrases."""

    dictionaries: list[str]
    lang: str
    others: list[str]
    phrases: str
    broken: str
    tries: dict[str, list[str]]


def examples() -> Examples:
    return Examples(**tomllib.loads(Path(__file__).with_name("examples.toml").read_text(encoding="utf-8")))
