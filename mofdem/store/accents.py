"""Composing the accents of a parsed document, so that it answers like the same text typed elsewhere."""

import re
import unicodedata
from collections.abc import Iterable
from functools import partial

from lxml import etree

from mofdem.base.xml import Element

_ASCII = bytes(range(128))
# Outside the precomposed Latin, Greek and Cyrillic letters and the usual punctuation.
_MAY_CHANGE = re.compile("[^\x00-\u02ff\u0388-\u0482\u1e00-\u1eff\u2002-\u20cf\ufeff]")
_REFERENCE = re.compile(rb"&#(?:x[0-9A-Fa-f]{3}|[0-9]{3})")
_OVERLAP = 8

_composed = partial(unicodedata.normalize, "NFC")


def compose_accents(root: Element, blocks: Iterable[bytes]) -> None:
    """Bring all text and attribute values to NFC. `blocks`, the source, can spare the slow walk."""
    if _surely_composed(blocks) or unicodedata.is_normalized("NFC", etree.tostring(root, encoding=str)):
        return
    for node in root.iter():
        if (text := node.text) and not text.isascii():
            node.text = _composed(text)
        if (tail := node.tail) and not tail.isascii():
            node.tail = _composed(tail)
        for name, value in node.items():
            if not value.isascii():
                node.set(name, _composed(value))


def _surely_composed(blocks: Iterable[bytes]) -> bool:
    """Whether the bytes alone show it, which is far quicker than asking the tree."""
    window = b""
    for block in blocks:
        window = window[-_OVERLAP:] + block
        if b"&" in window and _REFERENCE.search(window):
            return False
        if _MAY_CHANGE.search(window.translate(None, _ASCII).decode(errors="ignore")):
            return False
    return True
