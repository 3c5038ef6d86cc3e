"""Finding the lemma and class of the words that change in known compounds."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache

from mofdem.compounds.learning.agreement import Agreement, Use
from mofdem.compounds.learning.edits import Edit
from mofdem.compounds.learning.examples import Example, Forms, Frame
from mofdem.compounds.learning.word_classes import ClassBook
from mofdem.morphology.reading import Reading
from mofdem.morphology.word_class import WordClass

Readings = Callable[[str], Sequence[Reading]]

_LEAST_VOTES = 2
# A cell that fewer of a class's words have is their own oddity. An adjective shows each gender in only some.
_LEAST_SHARE = 0.15


def uses(readings: Iterable[Reading], frame: Frame, agreement: Agreement) -> Iterator[tuple[Use, float]]:
    """The readings that agree with a compound's lemma, with their weights."""
    for reading in readings:
        for code in reading.codes:
            if agreement.admits(reading.word_class.pos, code, frame):
                yield Use(reading.lemma, reading.word_class, code), reading.weight


def changing_words(
    examples: Iterable[Example], fold: Callable[[str], str]
) -> Counter[tuple[str, Frame, Forms]]:
    """Those that must change, with their forms. One that may always stay as it is shows no paradigm."""
    found = (
        (fold(e.phrase.words[i].text), e.frame, seen) for e in examples for i, seen in e.changing.items()
    )
    return Counter(item for item in found if not all(item[0] in forms for forms in item[2]))


def corrections(
    words: Iterable[tuple[str, Frame, Forms]], known: Readings, agreement: Agreement, book: ClassBook
) -> dict[WordClass, WordClass | None]:
    """What each class of the lexicon becomes when its words' forms in compounds vote on its cells.

    A class with a gap that they fill becomes None, so that its words are guessed instead.
    """
    votes = _votes(words, known, agreement, book)
    cells = {word_class: defaultdict[str, set[Edit]](set) for word_class, _ in votes}
    for word_class, table in cells.items():
        for code, edit in book.edits[word_class]:
            table[code].add(edit)
    refuted, voters = set(), defaultdict[WordClass, set[str]](set)
    for (word_class, _), by_lemma in votes.items():
        voters[word_class].update(by_lemma)
    for (word_class, code), by_lemma in votes.items():
        winner, count = Counter(by_lemma.values()).most_common(1)[0]
        own = cells[word_class][code]
        if not own and len(by_lemma) < _LEAST_SHARE * len(voters[word_class]):
            continue
        if not own and _is_in_other_classes(word_class, code, cells):
            # These words lack a form that their kind has, and each may form it in its own way.
            refuted.update([word_class] * (len(by_lemma) > _LEAST_VOTES))
        elif count >= _LEAST_VOTES and count > len(by_lemma) / 2:
            cells[word_class][code] = set(winner)
    return {
        old: None
        if old in refuted
        else book.of_edits(old.pos, frozenset((c, e) for c in new for e in new[c]))
        for old, new in cells.items()
    }


def _votes(
    words: Iterable[tuple[str, Frame, Forms]], known: Readings, agreement: Agreement, book: ClassBook
) -> dict[tuple[WordClass, str], dict[str, frozenset[Edit]]]:
    """For each cell of a class, the edits that each of its lemmas shows there."""
    votes = defaultdict[tuple[WordClass, str], dict[str, frozenset[Edit]]](dict)
    for word, frame, seen in words:
        found = [use for use, _ in uses(known(word), frame, agreement)]
        misfits = [agreement.misfits(use, frame, seen) for use in found]
        for use in (use for use, n in zip(found, misfits, strict=True) if n == min(misfits) <= len(seen) / 2):
            cells = agreement.cells(use.word_class, use.code, frame)
            for code, forms in ((c, f) for codes, f in zip(cells.codes, seen, strict=True) for c in codes):
                edits = frozenset(book.editor.edit(use.lemma, form) for form in forms)
                votes[use.word_class, code].setdefault(use.lemma, edits)
    return votes


def _is_in_other_classes(word_class: WordClass, code: str, classes: Iterable[WordClass]) -> bool:
    own = {cell.code for cell in word_class.cells}
    others = ({cell.code for cell in other.cells} for other in classes if other.pos == word_class.pos)
    return any(own | {code} <= codes for codes in others)


class WordFinder:
    """`classes` are tried for words that no reading fits, and `book` makes one if none of them does."""

    def __init__(
        self, readings: Readings, classes: Iterable[WordClass], agreement: Agreement, book: ClassBook
    ) -> None:
        self._readings, self._agreement, self._book = readings, agreement, book
        self._classes = defaultdict[str, list[WordClass]](list)
        for word_class in classes:
            self._classes[word_class.pos].append(word_class)
        self.fitting = cache(self._fitting)
        self.explaining = cache(self._explaining)

    def _fitting(self, word: str, frame: Frame, seen: Forms) -> list[tuple[Use, float]]:
        """The readings that give the forms `seen`, likeliest first."""
        found = uses(self._readings(word), frame, self._agreement)
        return [(use, weight) for use, weight in found if not self._agreement.misfits(use, frame, seen)]

    def _explaining(self, word: str, frame: Frame, seen: Forms) -> list[tuple[Use, float]]:
        """Like `fitting`, but never empty."""
        if found := self.fitting(word, frame, seen):
            return found
        agreement = self._agreement
        near = [use for use, _ in uses(self._readings(word), frame, agreement)]
        lemmas = dict.fromkeys([*((use.lemma, use.word_class.pos) for use in near[:1]), (word, frame.pos)])
        near += [
            Use(lemma, word_class, code)
            for lemma, pos in lemmas
            for word_class in self._classes[pos]
            for code in word_class.codes(lemma, word)
            if agreement.admits(pos, code, frame)
        ]
        scored = [(agreement.misfits(use, frame, seen), use) for use in near]
        if not scored:
            paradigm = dict(zip(frame.codes, seen, strict=True))
            return [(Use(word, self._book.of_paradigm(word, frame.pos, paradigm), frame.own), 1.0)]
        misfits, best = min(
            scored, key=lambda s: (s[0], not agreement.heads(s[1].word_class.pos, s[1].code, frame))
        )
        return [(self._mended(best, frame, seen) if misfits else best, 1.0)]

    def _mended(self, use: Use, frame: Frame, seen: Forms) -> Use:
        """`use` in a class that has the forms `seen` in place of its wrong ones."""
        cells, paradigm = (
            self._agreement.cells(use.word_class, use.code, frame),
            defaultdict[str, set[str]](set),
        )
        for form, code in use.word_class.paradigm(use.lemma):
            if code not in cells.surplus:
                paradigm[code].add(form)
        for codes, forms in zip(cells.codes, seen, strict=True):
            for code in codes:
                paradigm[code] = (paradigm[code] & forms) or set(forms)
        return use._replace(word_class=self._book.of_paradigm(use.lemma, use.word_class.pos, paradigm))
