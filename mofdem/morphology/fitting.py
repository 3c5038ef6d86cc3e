"""Finding the word class that comes nearest to a paradigm seen in a dictionary."""

from collections.abc import Collection, Iterable
from functools import cache

from mofdem.morphology.tagset import Tagset
from mofdem.morphology.word_class import WordClass


class Fitter:
    def __init__(self, classes: Iterable[WordClass], tagset: Tagset) -> None:
        self._tagset = tagset
        self._classes: dict[str, list[WordClass]] = {}
        for word_class in classes:
            self._classes.setdefault(word_class.pos, []).append(word_class)
        self._slots = cache(self._find_slots)

    def nearest(self, lemma: str, pos: str, seen: Collection[tuple[str, str]]) -> tuple[WordClass | None, float]:
        """The class that gives most of the forms `seen` under their codes, and the share that it gives.

        A tie goes to the first class that the lemma could be guessed into.
        """
        best, best_score = None, (0, False)
        for word_class in self._classes.get(pos, ()):
            forms = word_class.forms(lemma)
            given = sum(any(forms[slot] == form for slot in self._slots(word_class, code)) for form, code in seen)
            if given and (score := (given, word_class.may_guess(lemma))) > best_score:
                best, best_score = word_class, score
        return best, best_score[0] / len(seen)

    def _find_slots(self, word_class: WordClass, code: str) -> set[int]:
        cells = zip(word_class.slots, word_class.cells, strict=True)
        return {slot for slot, cell in cells if self._tagset.agree(code, cell.code)}
