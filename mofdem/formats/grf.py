r"""Unitex graphs. After a header and a line with `#` come the number of boxes, and a line for each:

    "alternative+:subgraph/output" x y count target...

Box 0 is the start and box 1 the end. Inside a box, `\"` encloses plain text and `\` protects one character.
"""

import re
from typing import NamedTuple

from mofdem.base.errors import InputError
from mofdem.base.text import TextFile

_BOX = re.compile(r's?"(.*)"\s+-?\d+\s+-?\d+\s+(\d+)((?:\s+\d+)*)\s*')
_PIECE = re.compile(r'\\\\\\"|\\\\\\\\|\\\\(?=.).|\\.|<[^<>\\]*>|.')


class Piece(NamedTuple):
    """One character or one `<tag>`. A `plain` one is quoted or protected, and so no operator."""

    text: str
    plain: bool = False


class Box(NamedTuple):
    """An alternative is pieces, or the name of a subgraph."""

    line: int
    alternatives: list[tuple[Piece, ...] | str]
    output: str
    targets: tuple[int, ...]


def read_graph(file: TextFile) -> list[Box]:
    def broken(line: int, cause: str) -> InputError:
        return InputError(file.name, line, "broken-graph", cause)

    def refuse(finding: object) -> None:
        raise broken(getattr(finding, "line", 0), "this line is not text")

    lines = file.lines(refuse)
    if not any(line.strip() == "#" for _, line in lines):
        raise broken(1, "this is not a Unitex graph: no line with # ends its header")
    number, count = next(lines, (0, ""))
    rest = list(lines)
    if not (re.fullmatch("[0-9]{1,9}", count := count.strip()) and 2 <= int(count) <= len(rest)):
        raise broken(number, f"expected the number of boxes, found {count[:20]!r} and {len(rest)} boxes")
    boxes = []
    for number, line in rest[: int(count)]:
        if not (match := _BOX.fullmatch(line.strip())):
            raise broken(number, 'expected a box: "content" x y count targets')
        targets = tuple(int(target[:9]) for target in match[3].split())
        if str(len(targets)) != match[2] or any(target >= int(count) for target in targets):
            raise broken(number, "the box leads to boxes that the graph does not have")
        boxes.append(Box(number, *(_content(match[1]) if targets else ([], "")), targets))
    return boxes


def _content(text: str) -> tuple[list[tuple[Piece, ...] | str], str]:
    alternatives: list[list[Piece]] = [[]]
    quoted, output = False, ""
    for match in _PIECE.finditer(text):
        piece = match[0]
        if piece == '\\"':
            quoted = not quoted
        elif quoted or (piece[0] == "\\" and len(piece) > 1):
            alternatives[-1].append(Piece(piece[-1] if piece[0] == "\\" else piece, plain=True))
        elif piece == "/":
            output = re.sub(r"\\+(.)", r"\1", text[match.end() :])
            break
        elif piece == "+":
            alternatives.append([])
        else:
            alternatives[-1].append(Piece(piece))
    return [_alternative(pieces) for pieces in alternatives], output


def _alternative(pieces: list[Piece]) -> tuple[Piece, ...] | str:
    # Spaces only separate tokens, unless they are quoted.
    tokens = tuple(piece for piece in pieces if piece not in (Piece(" "), Piece("<E>")))
    if tokens[:1] == (Piece(":"),):
        return "".join(piece.text for piece in pieces).strip()[1:]
    return tokens
