"""Making a whole paradigm of a dictionary's partial one: the nearest class, amended where the two differ."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cache, lru_cache

from mofdem.morphology.class_survey import Survey
from mofdem.morphology.tagset import Tagset
from mofdem.morphology.word_class import Cell, Drop, WordClass

AMENDED = "_lex"
"""Ends the name of a class that a lexicon has amended."""

Seen = Sequence[tuple[str, str]]
"""Forms with their codes."""


class Completer:
    def __init__(self, surveys: Mapping[str, Survey], tagset: Tagset) -> None:
        self._surveys = surveys
        self._tagset = tagset
        self._agree = cache(tagset.agree)
        self._slots = lru_cache(maxsize=1 << 16)(self._find_slots)
        self._relabelled = lru_cache(maxsize=4096)(self._relabel)
        # Words that are irregular in the same way share a class, and so the generator's plans.
        self._class = lru_cache(maxsize=4096)(WordClass)

    def given(self, word_class: WordClass, lemma: str, seen: Seen) -> list[tuple[str, str]]:
        """What the class gives of `seen`."""
        forms, slots = word_class.forms(lemma), self._slots
        return [pair for pair in seen if pair[0] in [forms[slot] for slot in slots(word_class, pair[1])]]

    def confirmed(self, lemma: str, seen: Seen, own: Sequence[WordClass]) -> list[WordClass]:
        """Those of the pack's classes of the lemma that stand even though they do not give all of `seen`."""
        return []

    def homographs(self, lemma: str, pos: str, seen: Seen) -> list[Seen]:
        """`seen` divided among the words that share the lemma, such as one of each gender."""
        fixed = self._surveys[pos].fixed
        groups: dict[tuple[str | None, ...], list[tuple[str, str]]] = {}
        for pair in seen:
            groups.setdefault(tuple(map(self._tagset.features(pair[1]).get, fixed)), []).append(pair)
        words: list[Seen] = []
        # Forms without the lemma among them are no word of their own: a plural may change its gender.
        rest: list[tuple[str, str]] = []
        for group in groups.values():
            if any(form == lemma for form, _ in group):
                words.append(group)
            else:
                rest += group
        return [[*word, *rest] for word in words] or [rest]

    def complete(
        self, lemma: str, pos: str, seen: Seen, own: Sequence[WordClass], guessed: Mapping[WordClass, float]
    ) -> WordClass:
        """A class that has the forms `seen`, and all others.

        Ties go to the pack's `own` classes of the lemma, and then to those `guessed`, likeliest first.
        """
        likely = [*own, *guessed]
        nearest, best = None, -1
        for word_class in self._choices(lemma, pos, seen, likely):
            if (count := len(self.given(word_class, lemma, seen))) == len(seen):
                return word_class
            if count > best:
                nearest, best = word_class, count
        if nearest is None:
            cells = tuple(_cell(lemma, form, code) for form, code in seen)
            return self._class(pos + AMENDED, pos, cells)
        return self.amended(nearest, lemma, seen)

    def _choices(self, lemma: str, pos: str, seen: Seen, likely: Sequence[WordClass]) -> Iterator[WordClass]:
        yield from likely
        classes, fixed, *_ = self._surveys[pos]
        ordered = [
            c for c in sorted(classes, key=lambda c: not c.may_guess(lemma)) if lemma in c.forms(lemma)
        ]
        yield from ordered
        # The pack may have these endings only for another gender, say.
        letters = set("".join(code for _, code in seen))
        values = (letters.intersection(self._tagset.categories[category]) for category in fixed)
        labels = "".join(value.pop() for value in values if len(value) == 1)
        for word_class in (*likely, *ordered):
            if other := self._relabelled(word_class, labels):
                yield other

    def amended(self, word_class: WordClass, lemma: str, seen: Seen) -> WordClass:
        """The class with the forms `seen` in place of its own, or itself if that changes nothing."""
        forms = word_class.forms(lemma)
        by_code: dict[str, dict[int, Cell]] = {}
        for cell, slot in zip(word_class.cells, word_class.slots, strict=True):
            by_code.setdefault(cell.code, {})[slot] = cell
        listed = {c: list(dict.fromkeys(f for f, code in seen if self._agree(code, c))) for c in by_code}
        cells: list[Cell] = []
        for code, own in by_code.items():
            wanted = listed[code] or _by_analogy(own, by_code, listed, forms)
            if not wanted or any(forms[slot] in wanted for slot in own):
                cells += own.values()
                wanted = [form for form in wanted if all(form != forms[slot] for slot in own)]
            cells += [_cell(lemma, form, code) for form in wanted]
        cells += [_cell(lemma, form, code) for form, code in seen if not self._slots(word_class, code)]
        if set(cells) == set(word_class.cells):
            return word_class
        return self._class(word_class.name.removesuffix(AMENDED) + AMENDED, word_class.pos, tuple(cells))

    def _find_slots(self, word_class: WordClass, code: str) -> tuple[int, ...]:
        cells = zip(word_class.slots, word_class.cells, strict=True)
        return tuple({slot for slot, cell in cells if self._agree(code, cell.code)})

    def _relabel(self, word_class: WordClass, labels: str) -> WordClass | None:
        """The class with `labels` in place of its own constant letters, if any of them clash."""
        letters = set("".join(cell.code for cell in word_class.cells))
        table = {}
        for label in labels:
            own = letters.intersection(self._tagset.categories[self._tagset.category_of[label]])
            if len(own) == 1 and not self._agree(label, letter := own.pop()):
                table[ord(letter)] = label
        cells = (cell._replace(code=cell.code.translate(table)) for cell in word_class.cells)
        return WordClass(word_class.name + AMENDED, word_class.pos, cells) if table else None


def _by_analogy(
    own: Mapping[int, Cell],
    by_code: Mapping[str, Mapping[int, Cell]],
    listed: Mapping[str, list[str]],
    forms: Sequence[str | None],
) -> list[str]:
    """For a cell that the dictionary lacks, what it has in the cells that the class makes in the same way."""
    alike = [listed[code] for code, cells in by_code.items() if listed[code] and cells.keys() == own.keys()]
    regular = any(forms[slot] in found for slot in own for found in alike)
    return alike[0] if alike and not regular else []


def _cell(lemma: str, form: str, code: str) -> Cell:
    shared = next(length for length in range(len(lemma), -1, -1) if form.startswith(lemma[:length]))
    return Cell(code, (Drop(lemma[shared:]),) if shared < len(lemma) else (), form[shared:])
