"""The common functions of XPath 2.0 and later, for lxml to call."""

import re
from collections.abc import Callable
from functools import lru_cache
from typing import Any

from mofdem.base.xml import text_of
from mofdem.store.xpath.errors import XPathError

_DOUBLE = re.compile(r"\s*(?:[+-]?(?:(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?|INF)|NaN)\s*")


def matches(text: str, pattern: str, flags: str = "") -> bool:
    return _compiled(pattern, flags).search(text) is not None


def normalize_space(text: str) -> str:
    return re.sub("[ \t\n\r]+", " ", text).strip(" ")


@lru_cache(maxsize=256)
def _compiled(pattern: str, letters: str) -> re.Pattern[str]:
    from elementpath.regex import RegexError, translate_pattern

    if wrong := set(letters) - set("smixq"):
        raise XPathError(f"there is no flag {min(wrong)} for a regular expression (FORX0001)")
    flags = sum(getattr(re, letter.upper()) for letter in set(letters) - {"q"})
    try:
        return re.compile(translate_pattern(re.escape(pattern) if "q" in letters else pattern, flags), flags)
    except (re.error, RegexError, OverflowError) as error:
        raise XPathError(f"invalid regular expression: {error} (FORX0002)") from None


def _several(context: object, function: str) -> bool:
    message = f"{function} takes one node and is given several; test each, as in Word[{function}(., ...)]"
    raise XPathError(f"{message} (XPTY0004)")


def _double(context: object, text: str) -> float:
    if not _DOUBLE.fullmatch(text):
        raise XPathError(f"{text!r} is compared with a number, and is not one (FORG0001)")
    return float(text)


def _joined(context: object, nodes: list[Any], separator: str = "") -> str:
    return separator.join([node if isinstance(node, str) else text_of(node) for node in nodes])


EXTENSIONS: dict[str, Callable[..., object]] = {
    "matches": lambda context, *texts: matches(*texts),
    "ends-with": lambda context, text, end: text.endswith(end),
    "lower-case": lambda context, text: text.lower(),
    "upper-case": lambda context, text: text.upper(),
    "string-join": _joined,
    "refuse-several": _several,
    "as-double": _double,
}
