"""How a predicted compound differs from a known one."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable
from typing import NamedTuple

from mofdem.formats.dela import LemmaLine
from mofdem.morphology.tagset import Tagset

_Cells = dict[str, set[str]]


class Verdict(NamedTuple):
    """`kind` is empty if the prediction is right. Of the `forms` on both sides, `shared` are on each."""

    kind: str
    detail: str = ""
    same_structure: bool = False
    shared: int = 0
    forms: int = 0


class Comparer:
    def __init__(self, tagset: Tagset, ignored: Collection[str]) -> None:
        self._category_of = tagset.category_of
        self._order = {letter: place for place, letter in enumerate(tagset.category_of)}
        self._ignored = {letter for name in ignored for letter in tagset.categories[name]}

    def of_forms(
        self, lemma: str, known: Iterable[tuple[str, str]], made: Iterable[tuple[str, str]]
    ) -> Verdict:
        wanted, got = self._cells(known), self._cells(made)
        # Whether a compound has a plural is a matter of meaning, so a value that it lacks is passed over.
        present, offered = set("".join(wanted)), set("".join(got))
        shared_categories = {self._category_of.get(letter) for letter in present & offered}
        spare = {c for c in offered - present if self._category_of.get(c) in shared_categories}
        got = {code: forms for code, forms in got.items() if spare.isdisjoint(code)}
        all_wanted, all_got = (set().union(*cells.values()) for cells in (wanted, got))
        changing = [_changing(lemma, forms) for forms in (all_wanted, all_got)]
        kind, detail = _difference(wanted, got)
        if kind and changing[0] != changing[1]:
            kind, detail = (
                "structure",
                f"expected {changing[0] or 'no word'} to inflect, found {changing[1] or 'none'}",
            )
        return Verdict(
            kind,
            detail,
            changing[0] == changing[1],
            len(all_wanted & all_got),
            len(all_wanted) + len(all_got),
        )

    def of_lines(self, known: LemmaLine, made: LemmaLine) -> Verdict:
        same = [part.text for part in known.parts if part.class_name] == [
            p.text for p in made.parts if p.class_name
        ]
        if known.class_name == made.class_name:
            return Verdict("", "", same)
        return Verdict(
            "class" if same else "structure", f"expected {known.class_name}, found {made.class_name}", same
        )

    def _cells(self, forms: Iterable[tuple[str, str]]) -> _Cells:
        cells = defaultdict[str, set[str]](set)
        for form, code in forms:
            cells["".join(sorted(set(code) - self._ignored, key=lambda c: (self._order.get(c, -1), c)))].add(
                form
            )
        return cells


def _difference(wanted: _Cells, got: _Cells) -> tuple[str, str]:
    if wanted.keys().isdisjoint(got):
        return "features", f"expected codes like {next(iter(wanted))}, found {next(iter(got), 'none')}"
    for code in got:
        if code in wanted and (wrong := got[code] - wanted[code]):
            return "wrong-form", f"{code}: expected {' or '.join(sorted(wanted[code]))}, found {min(wrong)}"
    for kind, one, other in (("missing-form", wanted, got), ("surplus-form", got, wanted)):
        if codes := [code for code in one if code not in other]:
            return kind, f"{codes[0]}: {min(one[codes[0]])}"
    return "", ""


def _changing(lemma: str, forms: Iterable[str]) -> str:
    """The words of `lemma` that some form of the same length has otherwise."""
    words = re.findall(r"\w+", lemma)
    rows = [row for form in forms if len(row := re.findall(r"\w+", form)) == len(words)]
    return " + ".join(word for place, word in enumerate(words) if any(row[place] != word for row in rows))
