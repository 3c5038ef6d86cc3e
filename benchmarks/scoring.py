"""The three measures of a generated DELACF against a reference. `docs/figures.md` defines them.

This reads DELA lines by itself, so that a fault in the product's reader cannot hide one in its writer.
"""

import gzip
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

Paradigm = dict[str, set[str]]

_FIELD = r"((?:\\.|[^\\%s])*)"
_START = re.compile(rf"{_FIELD % ','},{_FIELD % '.'}")
_NOUN_LINE = re.compile(rf"{_FIELD % ','},{_FIELD % '.'}\.N(?:\+[^:]*)?:([^/\n]+)")


class Figures(NamedTuple):
    phrases: int
    structure: float
    exact: float
    f1: float

    def row(self, label: str) -> str:
        return f"| {label} | {self.phrases:,} | {self.structure:.1f} | {self.exact:.1f} | {self.f1:.1f} |"


HEADING = "| setting | phrases | structure | exact | f1 |\n|---|---|---|---|---|"


def lines_of(path: Path) -> Iterator[str]:
    with (gzip.open if path.suffix == ".gz" else open)(path, "rt", encoding="utf-8") as lines:
        yield from lines


def lemma_of(line: str) -> str:
    match = _START.match(line)
    return re.sub(r"\\(.)", r"\1", match[2] or match[1]) if match else ""


def noun_paradigms(lines: Iterable[str], letters: str) -> dict[str, Paradigm]:
    """By lemma, the forms of each singular or plural cell. A cell is a code cut down to `letters`."""
    paradigms: dict[str, Paradigm] = defaultdict(lambda: defaultdict(set))
    for match in filter(None, map(_NOUN_LINE.match, lines)):
        form, lemma = (re.sub(r"\\(.)", r"\1", text) for text in match.group(1, 2))
        for code in match[3].split(":"):
            if set(code) & {"s", "p"}:
                paradigms[lemma or form]["".join(filter(code.__contains__, letters))].add(form)
    return paradigms


def score(reference: dict[str, Paradigm], generated: dict[str, Paradigm]) -> Figures:
    structure = exact = shared = total = 0
    for lemma, wanted in reference.items():
        numbers = {"p" in cell for cell in wanted}
        got = {cell: forms for cell, forms in generated.get(lemma, {}).items() if ("p" in cell) in numbers}
        wanted_forms, got_forms = _all_forms(wanted), _all_forms(got)
        structure += bool(got) and _changing(lemma, wanted_forms) == _changing(lemma, got_forms)
        exact += got.keys() == wanted.keys() and all(got[cell] <= wanted[cell] for cell in got)
        shared += len(wanted_forms & got_forms)
        total += len(wanted_forms) + len(got_forms)
    count = len(reference)
    return Figures(count, 100 * structure / count, 100 * exact / count, 200 * shared / total)


def _all_forms(paradigm: Paradigm) -> set[str]:
    return {form for forms in paradigm.values() for form in forms}


def _changing(lemma: str, forms: set[str]) -> set[int]:
    """The positions of the words that differ from the lemma's in some form of the same length."""
    words = re.findall(r"\w+", lemma)
    rows = [row for form in forms if len(row := re.findall(r"\w+", form)) == len(words)]
    return {position for position, word in enumerate(words) if any(row[position] != word for row in rows)}
