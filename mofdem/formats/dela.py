r"""The lines of DELA dictionaries.

    DELAF, DELACF   form,lemma.POS+Marker:code:code
    DELAS, DELAC    lemma,CLASS+Marker    where a word that inflects is  word(lemma.CLASS:code)

A backslash protects the next character, and an unprotected slash starts a comment.
"""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from mofdem.base.errors import EntryError


class FormLine(NamedTuple):
    form: str
    lemma: str
    pos: str
    markers: tuple[str, ...]
    codes: tuple[str, ...]


class Part(NamedTuple):
    """A stretch of a lemma. If it has a class, its last word is `lemma` in the form that `code` names."""

    text: str
    lemma: str = ""
    class_name: str = ""
    code: str = ""


class LemmaLine(NamedTuple):
    parts: tuple[Part, ...]
    class_name: str
    pos: str
    markers: tuple[str, ...]

    @property
    def lemma(self) -> str:
        return self.parts[0].text if len(self.parts) == 1 else "".join([part.text for part in self.parts])


def _until(stops: str) -> str:
    return rf"((?:\\.|[^\\{stops}])*+)"


_BODY = re.compile(_until("/"))
_FORM_LINE = re.compile(rf"{_until(',')},{_until('.')}\.{_until(':')}(.*)")
_LEMMA_LINE = re.compile(rf"{_until(',')},(.*)")
_PART = re.compile(rf"{_until('()')}(?:\({_until('.()')}\.{_until(':()')}(?::{_until('()')})?\))?")
_IN_PART = re.compile(r"[\\,/()]")
_MARKER = re.compile(rf"\+{_until('+')}")
_CLASS = re.compile(r"(?:(\w+)\(([^\s(),:]+)\)|([^\s(),:]+))")
_PLAUSIBLE_CLASS = re.compile(r"\$?[A-Z]+(?:[\d_(\\-]\S*)?|[A-Z][a-z]*\d\S*")


def parse_form_line(line: str) -> FormLine:
    # A dictionary has few distinct ends of lines, so the usual line needs no more than two cuts.
    if "\\" not in line and "/" not in line:
        form, _, rest = line.partition(",")
        lemma, dot, end = rest.partition(".")
        if dot and (form := form.strip()) and "," not in lemma:
            return FormLine(form, lemma.strip() or form, *_plain_end(end))
    return _any_form_line(line)


@lru_cache(maxsize=4096)
def _plain_end(end: str) -> tuple[str, tuple[str, ...], tuple[str, ...]]:
    return _any_form_line(f"x,.{end}")[2:]


def _any_form_line(line: str) -> FormLine:
    match = _FORM_LINE.fullmatch(body := _body(line))
    if not match:
        missing = "full stop after the lemma" if _LEMMA_LINE.fullmatch(body) else "comma after the form"
        raise _malformed(f"no {missing}; expected form,lemma.POS:code")
    form, lemma, tags, codes = match.groups()
    pos, markers = _tags(tags)
    form = _unescape(form.strip())
    if not form:
        raise _malformed("the form before the comma is empty")
    if "," in lemma and _LEMMA_LINE.fullmatch(lemma):
        raise _malformed(r"a second comma; write \, for a comma inside a word")
    if not re.fullmatch(r"[^\s.,]+", pos):
        raise _malformed(rf"expected a part of speech after the full stop, found {pos!r}; write \. in a word")
    code_list = tuple(codes.replace(" ", "").split(":")[1:])
    if "" in code_list:
        raise _malformed("a colon with no code after it")
    return FormLine(form, _unescape(lemma.strip()) or form, pos, markers, code_list)


def parse_lemma_line(line: str) -> LemmaLine:
    match = _LEMMA_LINE.fullmatch(_body(line))
    if not match:
        raise _malformed("no comma after the lemma; expected lemma,CLASS")
    tags = _class_tags(match[2])
    return LemmaLine(_parts(match[1].strip()), *tags)


@lru_cache(maxsize=4096)
def _class_tags(text: str) -> tuple[str, str, tuple[str, ...]]:
    name, markers = _tags(text)
    if not (named := _CLASS.fullmatch(name)):
        raise _malformed(rf"expected a class after the comma, found {name!r}; write \, in a word")
    class_name = named[2] or named[3]
    return class_name, named[1] or part_of_speech(class_name), markers


@lru_cache(maxsize=4096)
def part_of_speech(class_name: str) -> str:
    """A class's leading letters. A compound class drops its C: `NC_AXN` gives N."""
    match = re.match(r"([^\W\d_]+?)C[_-]|([^\W\d_]*)", class_name)
    assert match
    return match[1] or match[2]


def is_form_line(line: str) -> bool:
    """Whether `line` is surely from a DELAF or DELACF, and not from a table."""
    try:
        return re.fullmatch(r"[A-Z][A-Za-z_]*\d*", parse_form_line(line).pos) is not None
    except EntryError:
        return False


def is_lemma_line(line: str) -> bool:
    """Whether `line` is surely from a DELAS or DELAC, and not from a table."""
    try:
        entry = parse_lemma_line(line)
    except EntryError:
        return False
    if any(part.class_name for part in entry.parts) or re.search("C[_-]", entry.class_name):
        return True
    return " " not in entry.lemma and _PLAUSIBLE_CLASS.fullmatch(entry.class_name) is not None


def is_comment(line: str) -> bool:
    return line.lstrip().startswith("/")


def format_lemma_line(entry: LemmaLine) -> str:
    text = "".join(map(_format_part, entry.parts))
    implied = part_of_speech(entry.class_name) == entry.pos
    name = entry.class_name if implied else f"{entry.pos}({entry.class_name})"
    return f"{text},{_format_tags(name, entry.markers)}"


def line_middle(lemma: str, pos: str, markers: Iterable[str]) -> str:
    """What all the lines of one entry of a DELAF have after the form."""
    return f",{escaped(lemma)}.{_format_tags(pos, tuple(markers))}"


@lru_cache(maxsize=4096)
def line_end(markers: tuple[str, ...], code: str) -> str:
    return f"{_format_tags('', markers)}{':' if code else ''}{code}\n"


def format_form_lines(
    lemma: str, pos: str, markers: tuple[str, ...], forms: Iterable[tuple[str, str]]
) -> str:
    """One line, with its end, for each form and code."""
    middle = line_middle(lemma, pos, markers)
    return "".join([f"{escaped(form)}{middle}{':' if code else ''}{code}\n" for form, code in forms])


def _body(line: str) -> str:
    """The line without its comment and the spaces around it."""
    if "/" in line or "\\" in line:
        match = _BODY.match(line)
        assert match
        if line[match.end() :] == "\\":
            raise _malformed(r"a backslash ends the line; write \\ for the character itself")
        line = match[0]
    return line.strip()


def _tags(text: str) -> tuple[str, tuple[str, ...]]:
    first, *markers = (_unescape(tag.strip()) for tag in _MARKER.findall(f"+{text}"))
    if "" in markers:
        raise _malformed("a plus sign with no marker after it")
    return first, tuple(markers)


def _parts(text: str) -> tuple[Part, ...]:
    if not text:
        raise _malformed("the lemma before the comma is empty")
    if not _IN_PART.search(text):
        return (Part(text),)
    parts, position = [], 0
    while position < len(text):
        match = _PART.match(text, position)
        assert match
        stretch, lemma, class_name, code = (_unescape(group or "") for group in match.groups())
        if not stretch or (match[2] is not None and not class_name):
            message = rf"expected word(lemma.CLASS:code) at column {position + 1}; write \( for a bracket"
            raise _malformed(message)
        parts.append(Part(stretch, lemma.strip(), class_name.strip(), code.strip()))
        position = match.end()
    return tuple(parts)


def _format_part(part: Part) -> str:
    text = _IN_PART.sub(r"\\\g<0>", part.text) if _IN_PART.search(part.text) else part.text
    if not part.class_name:
        return text
    lemma = re.sub(r"[\\,/().]", r"\\\g<0>", part.lemma)
    return f"{text}({lemma}.{part.class_name}{':' if part.code else ''}{part.code})"


@lru_cache(maxsize=4096)
def _format_tags(first: str, markers: tuple[str, ...]) -> str:
    return "+".join([first, *(re.sub(r"[\\+:/]", r"\\\g<0>", marker) for marker in markers)])


_SPECIAL = re.compile(r"[\\,./]")


def escaped(text: str) -> str:
    return _SPECIAL.sub(r"\\\g<0>", text) if _SPECIAL.search(text) else text


def _unescape(text: str) -> str:
    return re.sub(r"\\(.)", r"\1", text) if "\\" in text else text


def _malformed(message: str) -> EntryError:
    return EntryError("dela-syntax", message)
