"""What the classes of one part of speech have in common."""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from mofdem.morphology.tagset import Tagset
from mofdem.morphology.word_class import WordClass


class Survey(NamedTuple):
    """In most `classes`, a `fixed` category has one value throughout, as gender has in nouns.

    A `needed` one varies in most, is in every code, and has no "either": without it a code names no cell.
    The classes are `coded` unless their words are invariable and have no code.
    """

    classes: list[WordClass]
    fixed: tuple[str, ...]
    needed: tuple[str, ...]
    coded: bool


def survey(classes: Iterable[WordClass], tagset: Tagset) -> dict[str, Survey]:
    by_pos: dict[str, list[WordClass]] = {}
    for word_class in classes:
        by_pos.setdefault(word_class.pos, []).append(word_class)
    return {pos: _survey(members, tagset) for pos, members in by_pos.items()}


def _survey(classes: list[WordClass], tagset: Tagset) -> Survey:
    fixed: Counter[str] = Counter()
    varying: Counter[str] = Counter()
    for word_class in classes:
        letters = set("".join(cell.code for cell in word_class.cells))
        for category, values in Counter(filter(None, map(tagset.category_of.get, letters))).items():
            (fixed if values == 1 else varying)[category] += 1
    codes = {cell.code for word_class in classes for cell in word_class.cells}
    needed = (
        category
        for category, letters in tagset.categories.items()
        if 2 * varying[category] > len(classes)
        and all(category in tagset.features(code) for code in codes)
        and not any(map(tagset.covers.get, letters))
    )
    constant = tuple(category for category in tagset.categories if 2 * fixed[category] > len(classes))
    return Survey(classes, constant, tuple(needed), any(codes))
