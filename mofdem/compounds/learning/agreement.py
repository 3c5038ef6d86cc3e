"""Which cells of a word stand in which forms of a compound."""

from collections import Counter
from collections.abc import Iterable, Mapping
from functools import cache
from typing import NamedTuple

from mofdem.compounds.learning.examples import Forms, Frame, may_lack
from mofdem.morphology.tagset import Tagset
from mofdem.morphology.word_class import WordClass

_MOSTLY = 0.6


class Use(NamedTuple):
    """A word as it stands in a compound's lemma."""

    lemma: str
    word_class: WordClass
    code: str


class Cells(NamedTuple):
    """For each code of a compound, the codes and slots of a word. It also has the `surplus` codes."""

    codes: tuple[tuple[str, ...], ...]
    slots: tuple[tuple[int, ...], ...]
    surplus: frozenset[str]


def inherent_categories(paradigms: Mapping[tuple[str, ...], int], tagset: Tagset) -> set[tuple[str, str]]:
    """The parts of speech with the categories that their words have but do not inflect for, like gender.

    `paradigms` counts the lemmas that have a part of speech and codes.
    """
    having, constant = Counter[tuple[str, str]](), Counter[tuple[str, str]]()
    for (pos, *codes), count in paradigms.items():
        values = Counter(tagset.category_of[letter] for letter in set("".join(codes)))
        for category, number in values.items() if len(codes) > 1 else ():
            having[pos, category] += count
            constant[pos, category] += count * (number == 1)
    return {key for key, count in having.items() if constant[key] >= _MOSTLY * count}


class Agreement:
    def __init__(self, tagset: Tagset, inherent: Iterable[tuple[str, str]]) -> None:
        self.tagset = tagset
        self.inherent = frozenset(inherent)
        self.cells = cache(self._find_cells)
        self.admits = cache(self._admits)

    def following(self, pos: str, code: str, frame: Frame) -> list[str]:
        """The categories in which a word takes the compound's value."""
        theirs = self.tagset.features(frame.own)
        return [
            category
            for category in self.tagset.features(code)
            if category in theirs and (category in frame.varying or (pos, category) not in self.inherent)
        ]

    def settled(self, letter: str) -> str:
        """A lemma's "either" stands for the first of its values."""
        return (self.tagset.covers.get(letter) or letter)[0]

    def heads(self, pos: str, code: str, frame: Frame) -> bool:
        """Whether the compound can have all its fixed values from this word."""
        fixed = [item for item in self.tagset.features(frame.own).items() if item[0] not in frame.varying]
        features = self.tagset.features(code)
        return all((pos, name) in self.inherent and features.get(name) == letter for name, letter in fixed)

    def misfits(self, use: Use, frame: Frame, seen: Forms) -> int:
        """In how many cells the word differs from what was `seen` of it. It may lack variants."""
        forms, cells = use.word_class.forms(use.lemma), self.cells(use.word_class, use.code, frame)
        return len(cells.surplus) + sum(
            not (found := {forms[slot] for slot in slots} - {None}) or not found <= wanted
            for slots, wanted in zip(cells.slots, seen, strict=True)
        )

    def _admits(self, pos: str, code: str, frame: Frame) -> bool:
        """Whether a word with `code` can stand in the lemma, and inflect."""
        following, theirs = self.following(pos, code, frame), self.tagset.features(frame.own)
        letters = self.tagset.expanded(code)
        return not frame.varying.isdisjoint(following) and all(theirs[name] in letters for name in following)

    def _find_cells(self, word_class: WordClass, own: str, frame: Frame) -> Cells:
        tagset, following = self.tagset, self.following(word_class.pos, own, frame)
        kept = {self.settled(c) for category, c in tagset.features(own).items() if category not in following}
        cells = [
            (cell.code, slot, letters)
            for cell, slot in zip(word_class.cells, word_class.slots, strict=True)
            if kept <= (letters := set(tagset.expanded(cell.code)))
        ]
        codes, slots = [], []
        for code in frame.codes:
            wanted = {tagset.features(code)[category] for category in following}
            found = [(cell, slot) for cell, slot, letters in cells if wanted <= letters]
            # Where the word lacks a cell, this is the code that it would have.
            features = {**tagset.features(own), **{c: tagset.features(code)[c] for c in following}}
            codes.append(
                tuple(dict.fromkeys(c for c, _ in found)) or (tagset.ordered("".join(features.values())),)
            )
            slots.append(tuple(slot for _, slot in found))
        # A gap in a compound's paradigm is put down to its head.
        is_head = word_class.pos == frame.pos and own == frame.own
        whole = frame._replace(kept=frozenset())
        unused = {code for code, _, _ in cells} - set(frame.codes) if is_head else set()
        return Cells(
            tuple(codes), tuple(slots), frozenset(c for c in unused if not may_lack(whole, c, tagset))
        )
