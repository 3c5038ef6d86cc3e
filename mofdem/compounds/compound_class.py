"""Compound classes: paths of tokens that are copied, inflected or inserted.

Token numbers start at 1, and negative ones count from the end.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import product
from typing import NamedTuple

from mofdem.base import limits
from mofdem.base.errors import EntryError
from mofdem.morphology.tagset import Equation, Tagset
from mofdem.morphology.word_class import WordClass


class Copy(NamedTuple):
    first: int
    last: int


class Inflect(NamedTuple):
    token: int
    equations: tuple[Equation, ...]


class Path(NamedTuple):
    """A `str` in the row is inserted text. `output` gives the compound's own code."""

    row: tuple[Copy | Inflect | str, ...]
    output: tuple[Equation, ...]


@dataclass(frozen=True, eq=False)
class CompoundClass:
    """`tokens` is how many the lemma must have, if the class is for one length only."""

    name: str
    pos: str
    paths: tuple[Path, ...]
    tokens: int | None = None

    def inflected_tokens(self, count: int) -> set[int]:
        """The indexes of the tokens that inflect in a lemma of `count` tokens."""
        steps = (step for path in self.paths for step in path.row if isinstance(step, Inflect))
        return {_index(step.token, count) for step in steps}

    def suits(self, count: int, inflected: Iterable[int]) -> bool:
        """Whether the class is for `count` tokens, of which exactly those at these indexes inflect."""
        return self.fits(count) and self.inflected_tokens(count) == set(inflected)

    def fits(self, count: int) -> bool:
        """Whether a lemma may have `count` tokens: none is missing, and none would be lost."""
        used: set[int] = self.inflected_tokens(count)
        for path in self.paths:
            for step in path.row:
                if isinstance(step, Copy):
                    used.update(range(_index(step.first, count), _index(step.last, count) + 1))
        if self.tokens == count:
            # A class for one length may leave out a token on purpose, but not the last.
            return bool(used) and min(used) >= 0 and max(used) == count - 1
        return self.tokens is None and used == set(range(count))


class Slot(NamedTuple):
    """One of the distinct forms of the word at a token."""

    token: int
    form: int


Row = tuple[range | Slot | str, ...]
Words = Mapping[int, tuple[WordClass, str]]
"""For the index of each token that inflects, its class and the code that it has in the lemma."""
_Bindings = dict[str, str]
CellsOf = Callable[[tuple[Equation, ...], WordClass, str], "Cells"]


def plan(
    compound_class: CompoundClass, count: int, words: Words, tagset: Tagset, cells_of: CellsOf | None = None
) -> list[tuple[Row, str]]:
    """Every row of a compound, with its code. The lemmas do not matter here, so a plan can be reused.

    `cells_of` may be a cache of `Cells` that several plans share.
    """
    cells_of = cells_of or partial(Cells, tagset=tagset)
    rows: dict[tuple[Row, str], None] = {}
    for path in compound_class.paths:
        for row, bindings in _walk(path, count, words, tagset, cells_of):
            for code in _codes(path.output, bindings, tagset):
                rows[row, code] = None
    order = {letter: place for place, letter in enumerate(tagset.category_of)}
    return sorted(rows, key=lambda row: [order.get(letter, -1) for letter in row[1]])


def _walk(
    path: Path, count: int, words: Words, tagset: Tagset, cells_of: CellsOf
) -> list[tuple[Row, _Bindings]]:
    own: _Bindings = {}
    for step in path.row:
        if isinstance(step, Inflect):
            features = tagset.features(words[_index(step.token, count)][1])
            for category, variable, _, is_own in step.equations:
                value = features.get(category, "")
                if is_own and variable and own.setdefault(variable, value) != value:
                    return []
    rows: list[tuple[Row, _Bindings]] = [((), own)]
    for step in path.row:
        if isinstance(step, Inflect):
            token = _index(step.token, count)
            cells = cells_of(step.equations, *words[token])
            rows = [
                ((*row, Slot(token, form)), extended)
                for row, bindings in rows
                for form, extended in cells.agreeing(bindings)
            ]
        elif isinstance(step, Copy):
            span = range(_index(step.first, count), _index(step.last, count) + 1)
            rows = [((*row, span), bindings) for row, bindings in rows]
        else:
            rows = [((*row, step), bindings) for row, bindings in rows]
        if len(rows) > limits.FORMS_OF_ENTRY:
            message = f"more than {limits.FORMS_OF_ENTRY:,} forms; let the words of the class share variables"
            raise EntryError("limit", message)
    return rows


class Cells:
    """A word's forms that keep the lemma's value in every category that the equations do not name."""

    def __init__(
        self, equations: Sequence[Equation], word_class: WordClass, code: str, tagset: Tagset
    ) -> None:
        named = {equation.category for equation in equations}
        kept = {item for item in tagset.features(code).items() if item[0] not in named}
        cells = zip(word_class.slots, (tagset.features(cell.code) for cell in word_class.cells), strict=True)
        # As in Unitex, having no value is kept too: a plain adjective does not become a superlative.
        allowed = named | set(tagset.features(code) if tagset.lenient else tagset.categories)
        self._cells = [(form, has) for form, has in cells if kept <= has.items() and allowed >= has.keys()]
        self._equations = equations
        self._agreeing: dict[tuple[tuple[str, str], ...], list[tuple[int, _Bindings]]] = {}
        self._having: defaultdict[tuple[str, str], set[int]] = defaultdict(set)
        for index, (_, features) in enumerate(self._cells):
            for category in named:
                self._having[category, features.get(category, "")].add(index)

    def agreeing(self, bindings: _Bindings) -> list[tuple[int, _Bindings]]:
        """The forms that `bindings` allow, each with the variables that it sets."""
        if (key := tuple(bindings.items())) not in self._agreeing:
            self._agreeing[key] = list(self._find_agreeing(bindings))
        return self._agreeing[key]

    def _find_agreeing(self, bindings: _Bindings) -> Iterator[tuple[int, _Bindings]]:
        indexes = set(range(len(self._cells)))
        for category, variable, letters, _ in self._equations:
            if variable in bindings and not letters:
                indexes &= self._having[category, bindings[variable]]
        for form, features in map(self._cells.__getitem__, sorted(indexes)):
            if (extended := _unify(self._equations, features, bindings)) is not None:
                yield form, extended


def _unify(
    equations: Sequence[Equation], features: Mapping[str, str], bindings: _Bindings
) -> _Bindings | None:
    for category, variable, letters, _ in equations:
        value = features.get(category, "")
        if value in letters:
            continue
        if variable is None or bindings.get(variable, value) != value:
            return None
        if variable not in bindings:
            bindings = {**bindings, variable: value}
    return bindings


def _codes(output: Sequence[Equation], bindings: _Bindings, tagset: Tagset) -> Iterator[str]:
    """A variable that no word has set ranges over its whole category."""
    choices = [
        letters
        if variable is None
        else [bindings[variable]]
        if variable in bindings
        else tagset.categories[name]
        for name, variable, letters, _ in output
    ]
    return map("".join, product(*choices))


def _index(token: int, count: int) -> int:
    return token - 1 if token > 0 else count + token
