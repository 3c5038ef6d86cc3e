"""Finding tags in the text of a valid dictionary.

Annotations are spliced into the text, because a parser would not give back its quotes, entities, CDATA
sections and line ends, and a tree of a large dictionary takes ten times its size.
"""

import re
from collections.abc import Iterator
from html import unescape
from itertools import chain, count
from typing import NamedTuple

from mofdem.dictionary.model import ANNOTATIONS

_ASIDE = r"<!--.*?-->|<!\[CDATA\[.*?\]\]>|<\?.*?\?>"
_QUOTED = r""""[^"]*"|'[^']*'"""
_DOCTYPE = rf"""<!DOCTYPE(?:[^>\["']|{_QUOTED}|\[(?:{_ASIDE}|{_QUOTED}|[^\]])*+\])*+>"""
_PROLOG = re.compile(rf"(?:[^<]++|{_ASIDE}|{_DOCTYPE})*+", re.DOTALL)
_ATTRIBUTE = re.compile(rf"\s+([^\s=]+)\s*=\s*({_QUOTED})")
ATTRIBUTES = rf"(?:\s+[^\s=/>]+\s*=\s*(?:{_QUOTED}))*+"
SPACE = " \t\r\n"


def tag_pattern(*names: str) -> re.Pattern[str]:
    """Matches the tags with these local names. It matches comments and the like too, with no `name`."""
    return re.compile(
        rf"{_ASIDE}|<(?P<end>/?)(?P<prefix>(?:[^\s:<>/]++:)?)(?P<name>{'|'.join(names)})"
        rf"(?P<attributes>{ATTRIBUTES})\s*(?P<empty>/?)>",
        re.DOTALL,
    )


def attributes(text: str) -> Iterator[tuple[str, str]]:
    return ((name, unescape(value[1:-1])) for name, value in _ATTRIBUTE.findall(text))


def without_attributes(text: str, names: frozenset[str]) -> str:
    return _ATTRIBUTE.sub(lambda match: "" if match[1] in names else match[0], text)


def space_before(text: str, position: int) -> str:
    start = position
    while start and text[start - 1] in SPACE:
        start -= 1
    return text[start:position]


class Root(NamedTuple):
    """The root's start tag, and the prefix of annotations: the one that it declares, or a free one."""

    tag: re.Match[str]
    prefix: str
    is_declared: bool

    @classmethod
    def of(cls, text: str) -> "Root":
        prolog = _PROLOG.match(text)
        tag = tag_pattern("Dictionary").match(text, prolog.end() if prolog else 0)
        assert tag
        for name, value in attributes(tag["attributes"]):
            if name.startswith("xmlns:") and value == ANNOTATIONS:
                return cls(tag, name.removeprefix("xmlns:"), True)
        prefixes = chain(["a"], (f"a{number}" for number in count(1)))
        return cls(tag, next(prefix for prefix in prefixes if f"xmlns:{prefix}" not in text), False)
