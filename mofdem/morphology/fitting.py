"""Finding the word class that comes nearest to a paradigm seen in a dictionary."""

from collections.abc import Collection, Iterable
from functools import cache

from mofdem.morphology.tagset import Tagset
from mofdem.morphology.word_class import WordClass

# Dictionaries have gaps, so a cell that one lacks counts less against a class than a wrong form does.
_UNSEEN_CELL = 0.5


class Fitter:
    def __init__(self, classes: Iterable[WordClass], tagset: Tagset) -> None:
        self._agree = cache(tagset.agree)
        self._classes: dict[str, list[WordClass]] = {}
        for word_class in classes:
            self._classes.setdefault(word_class.pos, []).append(word_class)
        self._compare = cache(self._compare_codes)

    def nearest(
        self, lemma: str, pos: str, seen: Collection[tuple[str, str]]
    ) -> tuple[WordClass | None, float]:
        """The class that best gives the forms `seen` under their codes, and the share of them that it gives.

        Only classes that the lemma could be guessed into take part. A tie goes to the first.
        """
        best, best_score, best_given = None, 0.0, 0
        codes = frozenset(code for _, code in seen)
        for word_class in self._classes.get(pos, ()):
            if not word_class.may_guess(lemma):
                continue
            forms = word_class.forms(lemma)
            slots, unseen = self._compare(word_class, codes)
            given = sum(any(forms[slot] == form for slot in slots[code]) for form, code in seen)
            if (score := given - _UNSEEN_CELL * unseen) > best_score:
                best, best_score, best_given = word_class, score, given
        return best, best_given / len(seen)

    def _compare_codes(self, word_class: WordClass, codes: frozenset[str]) -> tuple[dict[str, set[int]], int]:
        """The class's forms for each of `codes`, and how many of its own codes agree with none of them."""
        cells = list(zip(word_class.slots, word_class.cells, strict=True))
        slots = {code: {slot for slot, cell in cells if self._agree(code, cell.code)} for code in codes}
        unseen = {cell.code for _, cell in cells if not any(self._agree(code, cell.code) for code in codes)}
        return slots, len(unseen)
