"""Edits written in Unitex's operators, which drive a cursor that starts after the last letter.

The form is what stands before the cursor at the end. `docs/packs.md` lists the operators.

>>> Program("LLDRRn")("choose")
'chosen'
>>> Program("<é$er>è$es")("sécher")
'sèches'
"""

import re
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial

from mofdem.base.errors import EntryError

_OPERATOR = re.compile(
    r"\\(?P<letter>.)|(?P<left>\d+)|<(?P<angle>[^<>]*)>|(?P<variable>[$£]\d?)|(?P<other>.)"
)
_VARIABLE = re.compile(r"([$£]\d?)")


@dataclass
class _Tape:
    before: str
    after: str = ""
    variables: dict[str, str] = field(default_factory=dict)


# An operator changes the tape, and answers False if the word does not allow it.
_Operator = Callable[[_Tape], bool]


@dataclass(frozen=True)
class Program:
    """A string of operators as a function from a lemma to a form, or to None where it does not apply."""

    text: str
    _operators: tuple[_Operator, ...] = field(init=False, compare=False, repr=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "_operators", tuple(map(_operator, _OPERATOR.finditer(self.text))))

    def __call__(self, word: str) -> str | None:
        tape = _Tape(word)
        return tape.before if all(operator(tape) for operator in self._operators) else None


def split_suffix(text: str) -> tuple[str, str]:
    """The operators of `text`, and the plain letters that follow the last of them."""
    start, suffix, cut = 0, "", 0
    for match in _OPERATOR.finditer(text):
        if letter := match["letter"] or (match["other"] not in (*_NAMED, "<", ">") and match["other"]):
            suffix += letter
        elif not start and (match["left"] or match[0] == "L") and _only_moves_left(text[match.end() :]):
            # Moving back over letters just written takes them away, so most edits come to one cut.
            back = int(match["left"] or 1)
            cut, suffix = cut + max(0, back - len(suffix)), suffix[: max(0, len(suffix) - back)]
        else:
            start, suffix = match.end(), ""
    return text[:start] or str(cut or ""), suffix


def _only_moves_left(text: str) -> bool:
    return not re.search(r"[RCDUPW<>$£]", re.sub(r"\\.", "", text))


def _operator(match: re.Match[str]) -> _Operator:
    if match["left"]:
        return partial(_left, int(match["left"]))
    if match["variable"]:
        return partial(_recall, match["variable"])
    if match["angle"] is not None:
        return _angle_operator(match["angle"])
    if match["other"] in ("<", ">"):
        raise EntryError("bad-edit", f"an unpaired {match[0]} in the edit {match.string}")
    return _NAMED.get(match[0]) or partial(_write, match["letter"] or match["other"])


def _angle_operator(text: str) -> _Operator:
    if match := re.fullmatch(r"R=(.)|I=(.)|X=(\d+)", text):
        removed = int(match[3]) if match[3] else int(bool(match[1]))
        return partial(_replace_start, removed, match[1] or match[2] or "")
    pieces = _VARIABLE.split("" if text == "E" else text)
    pattern = ""
    for index, piece in enumerate(pieces):
        if index % 2 == 0:
            pattern = re.escape(piece[::-1]) + pattern
        else:
            opens = index == 1 and not pieces[0]
            pattern = ("(.*)" if piece[0] == "£" else "(.)" if opens else "(.*?)") + pattern
    return partial(_strip, re.compile(pattern), pieces[1::2][::-1])


def _write(text: str, tape: _Tape) -> bool:
    tape.before += text
    tape.after = tape.after[len(text) :]
    return True


def _recall(name: str, tape: _Tape) -> bool:
    return _write(tape.variables.get(name, ""), tape)


def _left(count: int, tape: _Tape) -> bool:
    cut = max(0, len(tape.before) - count)
    tape.before, tape.after = tape.before[:cut], tape.before[cut:] + tape.after
    return True


def _right(tape: _Tape) -> bool:
    return _write(tape.after[:1], tape)


def _copy(tape: _Tape) -> bool:
    tape.before += tape.before[-1:]
    return True


def _delete(tape: _Tape) -> bool:
    tape.before = tape.before[:-1]
    return True


def _unaccent(tape: _Tape) -> bool:
    return _write(unicodedata.normalize("NFD", tape.after[:1])[:1], tape)


def _recase(change: Callable[[str], str], tape: _Tape) -> bool:
    return _replace_start(1, change(tape.before[:1]), tape)


def _replace_start(count: int, text: str, tape: _Tape) -> bool:
    tape.before = text + tape.before[count:]
    return True


def _strip(backwards: re.Pattern[str], names: list[str], tape: _Tape) -> bool:
    if not (match := backwards.match(tape.before[::-1])):
        return False
    tape.variables.update(zip(names, (group[::-1] for group in match.groups()), strict=True))
    return _left(match.end(), tape)


_NAMED: dict[str, _Operator] = {
    "L": partial(_left, 1),
    "R": _right,
    "C": _copy,
    "D": _delete,
    "U": _unaccent,
    "P": partial(_recase, str.upper),
    "W": partial(_recase, str.lower),
}
