"""The exchange format with one relation a line: word, meaning, homograph, synonym."""

import csv
import re
from collections.abc import Iterable, Iterator

from mofdem.base.findings import Finding, Report
from mofdem.base.progress import Progress
from mofdem.base.text import TextFile
from mofdem.formats.thesaurus import Headword, Listed, Meaning, owners

_NUMBER = r"[+-]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)"
_CELLS = re.compile(rf"([^\t]+)\t({_NUMBER})\t({_NUMBER})\t([^\t]+)")
# Both words may be phrases, so the two numbers mark where they meet.
_SPACED = re.compile(rf"(.+?) ({_NUMBER}) ({_NUMBER}) (.+)")
_HEADER = ["word", "meaning", "homograph", "synonym"]
_EMPTY_ROW = '\t ;,"'


def looks_like_relations(opening: list[str]) -> bool:
    rows = [line for line in opening if line.strip(_EMPTY_ROW)]
    return bool(rows) and sum(_fields(line) is not None for line in rows) * 2 >= len(rows)


def read_relations(file: TextFile, report: Report, progress: Progress) -> list[Headword]:
    entries: dict[str, Headword] = {}
    meanings: dict[tuple[str, str, str], Meaning] = {}
    for number, line in file.lines(report, progress):
        if fields := _fields(line):
            word, meaning, homograph, synonym = fields
            if word not in entries:
                entries[word] = Headword((word,), line=number)
            if (key := (word, homograph, meaning)) not in meanings:
                meanings[key] = Meaning(homograph, meaning)
                entries[word].meanings.append(meanings[key])
            meanings[key].synonyms.append(Listed(synonym))
        elif line.strip(_EMPTY_ROW) and re.findall(r"\w+", line.casefold()) != _HEADER:
            message = "expected a word, the numbers of its meaning and homograph, and a synonym"
            report(Finding(file.name, number, "error", "relations-syntax", message))
    for entry in entries.values():
        entry.meanings.sort(key=lambda meaning: (float(meaning.homograph), float(meaning.number)))
    return list(entries.values())


def relation_lines(entries: Iterable[Headword]) -> Iterator[str]:
    for entry in entries:
        for meaning in entry.meanings:
            for word in filter(None, owners(entry, meaning)):
                start = f"{word}\t{meaning.number}\t{meaning.homograph}\t"
                yield "".join([f"{start}{listed.word}\n" for listed in meaning.synonyms if listed.word])


def _fields(line: str) -> tuple[str, ...] | None:
    for cells in _splits(line):
        if match := _CELLS.fullmatch("\t".join([" ".join(cell.split()) for cell in cells if cell.strip()])):
            return match.groups()
    match = None if line.strip().count("\t") > 2 else _SPACED.fullmatch(" ".join(line.split()))
    return match.groups() if match else None


def _splits(line: str) -> Iterator[list[str]]:
    """The line as we write it, and then as a spreadsheet may have saved it."""
    line = line.rstrip()
    if not (line.startswith('"') and line.endswith('"')):
        yield line.split("\t")
    for delimiter in "\t;,":
        yield next(csv.reader([line], delimiter=delimiter))
