"""Cutting a dictionary's bytes between entries, and what each piece needs to be a document of its own."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from mofdem.base.xml_tokens import Scanner

_BETWEEN_ENTRIES = re.compile(rb"</(?:[\w.-]+:)?Entry\s*>(?=(?:\s|<!--[^>]*+>)*+<(?:[\w.-]+:)?Entry[\s/>])")
_DECLARATION = re.compile(r""" xmlns(?::([^=]+))?=(?:"([^"]*)"|'([^']*)')""")
# A comment that goes on for longer is more likely unclosed, and must not swallow the rest of the file.
_LONGEST_COMMENT = 8 << 20


def pieces(blocks: Iterable[bytes]) -> Iterator[tuple[bytes, bool]]:
    """Pieces of about a block that seem to end with an entry, each with whether it is the last.

    A cut is only a good guess, made without parsing. A piece that was cut wrongly is never well-formed.
    """
    held: list[bytes] = []
    comment_length = 0
    for block in blocks:
        cut = _BETWEEN_ENTRIES.search(block) if held else None
        if cut and not 0 < _open_comment(block[: cut.end()], comment_length) < _LONGEST_COMMENT:
            yield b"".join([*held, block[: cut.end()]]), False
            held, block, comment_length = [], block[cut.end() :], 0
        held.append(block)
        comment_length = _open_comment(block, comment_length)
    yield b"".join(held), True


def _open_comment(data: bytes, before: int) -> int:
    """The length of the comment that is open after `data`, given that of the one open before it."""
    start = data.rfind(b"<!--") if b"!" in data else -1
    if start >= 0:
        return 0 if data.find(b"-->", start) >= 0 else len(data) - start
    return before + len(data) if before and b"-->" not in data else 0


class Opening(NamedTuple):
    """The root's start tag, with its namespace declarations by prefix, and the DOCTYPE before it."""

    name: str
    line: int
    name_end: int
    namespaces: dict[str, str]
    doctype: str

    @property
    def prefix(self) -> str:
        return self.name.rpartition(":")[0]

    @property
    def local_name(self) -> str:
        return self.name.rpartition(":")[2]

    def start(self) -> bytes:
        """What stands for the start of the file in later pieces: entities, namespaces and an empty Title."""
        declarations = "".join(
            f' xmlns{":" * bool(prefix)}{prefix}="{uri}"' for prefix, uri in self.namespaces.items()
        )
        title = f"<{self.prefix}:Title/>" if self.prefix else "<Title/>"
        return f"{self.doctype}<{self.name}{declarations}>{title}".encode("utf-8", "surrogateescape")

    def end(self) -> bytes:
        return f"</{self.name}>".encode()


def opening(data: bytes) -> Opening | None:
    """The opening of the document that starts with `data`, damaged or not. None if it has no element."""
    text = data.decode("utf-8", "surrogateescape")
    scanner = Scanner(text, 1)
    doctype, start = "", 0
    for token in scanner:
        if token.kind in ("start", "empty"):
            name_end = text.index(token.name, start) + len(token.name)
            namespaces = {prefix: one or other for prefix, one, other in _DECLARATION.findall(token.text)}
            offset = len(text[:name_end].encode("utf-8", "surrogateescape"))
            return Opening(token.name, token.line, offset, namespaces, doctype)
        if token.text.startswith("<!DOCTYPE"):
            doctype = token.text
        start = scanner.position
    return None


def first_entry(data: bytes) -> int | None:
    """Where the first Entry's start tag is in the opening of a well-formed document."""
    text = data.decode()
    scanner, start = Scanner(text, 1), 0
    for token in scanner:
        if token.kind == "start" and token.name.rpartition(":")[2] == "Entry":
            return len(text[:start].encode())
        start = scanner.position
    return None


def holds_markup_in_entities(prolog: str) -> bool:
    opener = "(?:<|&#(?:x0*3[cC]|0*60);)"
    return re.search(rf"""<!ENTITY\s[^>"']*(?:"[^"]*{opener}|'[^']*{opener})""", prolog) is not None
