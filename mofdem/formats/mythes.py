"""MyThes, the thesaurus format of LibreOffice.

    UTF-8                          the encoding
    house|2                        a word, and how many meanings follow
    (noun)|home|hut (generic term) a part of speech or -, and the synonyms with their labels
    -|shelter|evict (antonym)

The `.idx` file beside it gives the byte offset of each word.
"""

import re
from collections.abc import Iterable, Iterator
from typing import BinaryIO

from mofdem.base.encoding import declared_encoding
from mofdem.base.findings import Finding, Report
from mofdem.base.progress import Progress
from mofdem.base.source import Source
from mofdem.base.text import TextFile
from mofdem.formats.thesaurus import NOTE_SEPARATOR, Headword, Listed, Meaning, owners

_ENCODING = re.compile(r"(?i)(?:utf|iso|koi|cp|windows|microsoft|latin|tis|iscii)[\w-]*")
_LABELS_BACKWARDS = re.compile(r"(?:\)[^()]+\(\s+)+(?=[^\s(])")
# The middle of the word is left open because published thesauri have it garbled.
_ANTONYM = re.compile(r"(?i)ant\.|ant.{1,3}n[iy]m[eo]?|антоним|gegenteil")


def looks_like_mythes(opening: list[str]) -> bool:
    counted = sum(re.fullmatch(r"[^|]+\|\s*\d+", line) is not None for line in opening)
    piped = sum("|" in line for line in opening)
    declared = bool(opening) and _ENCODING.fullmatch(opening[0]) is not None
    return piped * 2 >= len(opening) and (declared or 0 < counted < piped)


def read_mythes(
    source: Source, opening: list[str], encoding: str | None, report: Report, progress: Progress
) -> list[Headword]:
    declared = opening[0] if _ENCODING.fullmatch(opening[0]) else None
    if encoding is None:
        if not declared:
            report(Finding(source.name, 1, "warning", "false-encoding", "the first line names no encoding"))
        encoding = declared_encoding(source, declared or "UTF-8", report)
    lines = TextFile(source, encoding=encoding).lines(report, progress)
    if declared:
        next(lines, None)
    return _Reader(source.name, report).read(lines)


class _Reader:
    def __init__(self, name: str, report: Report) -> None:
        self._name = name
        self._report = report
        self._listed: dict[str, tuple[Listed, bool]] = {}

    def read(self, lines: Iterable[tuple[int, str]]) -> list[Headword]:
        entries: dict[str, Headword] = {}
        for number, (word, count, *_), meanings in self._blocks(lines):
            if not count.isdecimal():
                self._warn(number, f'"{word}" has no count of meanings; found {len(meanings)}')
            elif count.lstrip("0") != str(len(meanings)).lstrip("0"):
                self._warn(number, f'"{word}" counts {count} meanings, but has {len(meanings)}')
            entry = entries.setdefault(word, Headword((word,), line=number))
            for label, *fields in meanings:
                entry.meanings.append(self._meaning(str(len(entry.meanings) + 1), label, fields))
        return list(entries.values())

    def _blocks(self, lines: Iterable[tuple[int, str]]) -> Iterator[tuple[int, list[str], list[list[str]]]]:
        """Each word's line with the lines of its meanings, told apart more by their look than by count."""
        start, head, meanings = 0, ["", "0"], list[list[str]]()
        for number, line in lines:
            fields = [" ".join(field.split()) for field in line.split("|")]
            is_due = head[1].isdecimal() and len(meanings) < float(head[1])
            if _is_head(fields, is_due):
                if start:
                    yield start, head, meanings
                start, head, meanings = number, [*fields, ""], []
            elif start:
                meanings.append(fields)
            else:
                self._report(
                    Finding(self._name, number, "error", "mythes-syntax", "a meaning before any word")
                )
        if start:
            yield start, head, meanings

    def _meaning(self, number: str, label: str, fields: list[str]) -> Meaning:
        category = label[1:-1] if label.startswith("(") and label.endswith(")") else label
        meaning = Meaning(number=number, category="" if category == "-" else category)
        for field in filter(None, fields):
            if field not in self._listed:
                self._listed[field] = _without_labels(field)
            listed, is_antonym = self._listed[field]
            (meaning.antonyms if is_antonym else meaning.synonyms).append(listed)
        return meaning

    def _warn(self, number: int, message: str) -> None:
        self._report(Finding(self._name, number, "warning", "mythes-count", message))


def _is_head(fields: list[str], meaning_is_due: bool) -> bool:
    first, rest = fields[0], [field for field in fields[1:] if field]
    is_label = first in ("", "-") or re.fullmatch(r"\([^()]*\)", first) is not None
    if len(rest) > 1 or not first:
        return False
    if rest and rest[0].isdecimal():
        return not (is_label and meaning_is_due)
    return not is_label and not (rest and meaning_is_due)


def _without_labels(field: str) -> tuple[Listed, bool]:
    # Matched from the end, since trying each bracket in turn would take quadratic time.
    tail = _LABELS_BACKWARDS.match(field[::-1])
    if not tail:
        return Listed(field), False
    word, labelled = field[: -tail.end()], field[-tail.end() :]
    labels = [label.strip() for label in re.findall(r"\(([^()]+)\)", labelled)]
    notes = [label for label in labels if not _ANTONYM.fullmatch(label)]
    return Listed(word, NOTE_SEPARATOR.join(notes)), len(notes) < len(labels)


def write_mythes(entries: Iterable[Headword], out: BinaryIO, name: str, report: Report) -> bytes:
    """Write the thesaurus, and return the content of its index. `name` is the source's, for findings."""
    blocks: dict[str, list[str]] = {}
    for entry in entries:
        for meaning in entry.meanings:
            fields = [_field(listed) for listed in meaning.synonyms if listed.word]
            fields += [f"{_field(listed)} (antonym)" for listed in meaning.antonyms if listed.word]
            label = f"({meaning.category})" if meaning.category else "-"
            words = owners(entry, meaning)
            for text in (text for text in (*words, label, *fields) if fields and "|" in text):
                message = f'MyThes has no way to write the | in "{text}", so it is left out'
                report(Finding(name, entry.line, "error", "unwritable", message))
            fields = [field for field in fields if "|" not in field]
            for word in (word for word in words if fields and word and "|" not in word):
                blocks.setdefault(word, []).append("|".join(["-" if "|" in label else label, *fields]))
    offset = out.write(b"UTF-8\n")
    index = []
    for word, lines in blocks.items():
        index.append((word.encode(), offset))
        offset += out.write("\n".join([f"{word}|{len(lines)}", *lines, ""]).encode())
    # Readers search the index by comparing bytes.
    return b"UTF-8\n%d\n" % len(index) + b"".join(b"%s|%d\n" % item for item in sorted(index))


def _field(listed: Listed) -> str:
    notes = listed.note.replace("(", "[").replace(")", "]").split(NOTE_SEPARATOR) if listed.note else ()
    return listed.word + "".join(f" ({note})" for note in notes)
