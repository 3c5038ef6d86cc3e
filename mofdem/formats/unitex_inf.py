r"""Unitex's `.inf`: the codes that make the rest of a DELAF line from its form.

The first line counts the others. Each of those has the codes of some forms, with commas between them:

    .N:s           the lemma is the form
    3er 1.N:fs     unit by unit (a word, a space or a hyphen): drop so many characters, and add these
    _10\0\0\7.N    the same edit, on the form as a whole
"""

import re
from functools import cache
from typing import NamedTuple

from mofdem.base import limits
from mofdem.base.encoding import marked_encoding
from mofdem.base.errors import EntryError, InputError

_CODES = re.compile(r"(?:\\.?|[^\\,])+")
_CODE = re.compile(r"((?:\\.|[^\\.])*+)(\.[^.+:](?:\\.|[^\\])*+)")
_EDIT = re.compile(r"([0-9]{0,9})(.*)")
_UNITS = re.compile(r"[ -]|(?:\\.|[^\\ -])+")
_WORD = re.compile("[^ -]*")
_CONTROL = re.compile("[\x00-\x08\x0e-\x1f]")


class Edit(NamedTuple):
    drop: int
    add: str

    def of(self, text: str) -> str:
        if self.drop > len(text):
            raise EntryError("bad-inf", f"a code drops {self.drop} characters from {text!r}")
        return text[: len(text) - self.drop] + self.add


class Code(NamedTuple):
    """`steps` has an edit for each word and the separators between them. `tail` starts at the full stop."""

    steps: tuple[Edit | str, ...]
    whole: bool
    tail: str

    @property
    def drop(self) -> int:
        """How many characters go from the end of the form."""
        return self.steps[-1].drop if self.steps and isinstance(self.steps[-1], Edit) else 0

    def lemma(self, form: str) -> str:
        """Empty if it is the form itself."""
        lemma, position = "", 0
        for step in self.steps:
            if isinstance(step, str):
                lemma += step
                position += 1
            elif self.whole:
                lemma = step.of(form)
            else:
                word = _WORD.match(form, position)
                assert word
                lemma += step.of(word[0])
                position = word.end()
        return lemma


class CodeLine(NamedTuple):
    number: int
    codes: tuple[Code, ...]


def read_codes(name: str, data: bytes) -> list[CodeLine]:
    # Not through TextFile, which makes a no-break space a space: here that would part a unit in two.
    encoding = marked_encoding(data) or "utf-8"
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        number = data[: error.start].decode(encoding).count("\n") + 1
        message = f"this is not {encoding} text; get a whole copy, or save it as UTF-8 or UTF-16"
        raise InputError(name, number, "encoding", message) from None
    lines = re.split(r"\r*\n|\r", text.lstrip("\ufeff").rstrip("\x1a"))
    numbered = [(number, line) for number, line in enumerate(lines, 1) if line.strip()]
    number, first = numbered.pop(0) if numbered else (1, "")
    if not re.fullmatch("[0-9]{1,20}", first := first.strip()):
        raise InputError(name, number, "bad-inf", f"expected the number of lines, found {first[:40]!r}")
    if int(first) != len(numbered):
        message = f"it announces {int(first):,} lines of codes and has {len(numbered):,}; get a whole copy"
        raise InputError(name, number, "bad-inf", message)
    parse, found = cache(_code), []
    for number, line in numbered:
        try:
            # Unitex keeps a line that its DELAF had twice.
            if not (codes := tuple(dict.fromkeys(map(parse, _CODES.findall(line.rstrip()))))):
                raise EntryError("bad-inf", "the line has no code")
        except EntryError as error:
            raise InputError(name, number, error.code, error.message) from None
        found.append(CodeLine(number, codes))
    return found


def _code(text: str) -> Code:
    if len(text) > limits.LINE_LENGTH:
        raise EntryError("limit", f"a code is longer than {limits.LINE_LENGTH:,} characters")
    if not (match := _CODE.fullmatch(text)) or _CONTROL.search(text):
        raise EntryError("bad-inf", f"expected a code such as 1.N:p, found {text[:40]!r}")
    edits, tail = match.groups()
    if edits.startswith("__"):
        raise EntryError("not-supported", "Semitic compression is not supported; compress without --semitic")
    if edits.startswith("_"):
        return Code((_edit(edits[1:]),), True, tail)
    return Code(tuple(unit if unit in " -" else _edit(unit) for unit in _UNITS.findall(edits)), False, tail)


def _edit(text: str) -> Edit:
    match = _EDIT.fullmatch(text)
    assert match
    return Edit(int(match[1] or 0), re.sub(r"\\(.)", r"\1", match[2]))
