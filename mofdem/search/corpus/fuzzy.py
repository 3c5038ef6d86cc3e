"""An expanded query as a fuzzy set of passages.

The passages whose degree reaches a level are an ordinary set, a cut, which one Boolean FTS5 query finds:
the minimum reaches a level if all its parts do, and the maximum if any does.
"""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from mofdem.base.text import clean
from mofdem.search.corpus.words import START, marked, words
from mofdem.search.syntax import Operation, leaves
from mofdem.search.terms import Alternatives, Term, Tree

_ALL = f'"{START}"'
_NONE = f'"{START}{START}"'
# So that 1 - 0.7 ties with 0.3.
_DIGITS = 12

Phrase = tuple[str, ...]


@dataclass(eq=False)
class _Leaf:
    """A word or phrase of the query, with the best term for each language of the corpus and run of words."""

    negated: bool
    terms: dict[tuple[str, Phrase], Term] = field(default_factory=dict)

    def degree(self, weight: float) -> float:
        return round(1.0 - weight if self.negated else float(weight), _DIGITS)


class Found(NamedTuple):
    """A term from the word `first` up to the word `end`."""

    first: int
    end: int
    term: Term
    leaf: _Leaf


class FuzzyQuery:
    def __init__(self, trees: Mapping[str, Tree], targets: Mapping[str, Collection[str]]) -> None:
        """`targets` gives, for the tag of each tree, the languages of the corpus that its terms match."""
        self._root = _with_nots_at_leaves(next(iter(trees.values())), False)
        self._leaves = list(leaves(self._root))
        for tag, tree in trees.items():
            for leaf, alternatives in zip(self._leaves, leaves(tree), strict=True):
                _add(leaf, alternatives, targets[tag])
        self._starting: dict[tuple[str, str], list[tuple[Phrase, Term, _Leaf]]] = defaultdict(list)
        for leaf in self._leaves:
            for (language, phrase), term in leaf.terms.items():
                self._starting[language, phrase[0]].append((phrase, term, leaf))

    def levels(self) -> list[float]:
        """Each degree above 0 that a passage might have, the highest first."""
        degrees = {leaf.degree(term.weight) for leaf in self._leaves for term in leaf.terms.values()}
        return sorted({*degrees, *(leaf.degree(0) for leaf in self._leaves)} - {0}, reverse=True)

    def cut(self, level: float) -> str:
        """An FTS5 query for the passages whose degree is `level` or more."""
        return _cut(self._root, level)

    def found(self, language: str, text: str) -> list[Found]:
        """Every occurrence of a term, in the order of the text."""
        have = tuple(words(text))
        return [
            Found(place, place + len(phrase), term, leaf)
            for place, word in enumerate(have)
            for phrase, term, leaf in self._starting.get((language, word), ())
            if have[place : place + len(phrase)] == phrase
        ]

    def degree(self, found: Iterable[Found]) -> float:
        weights: dict[_Leaf, float] = {}
        for _, _, term, leaf in found:
            weights[leaf] = max(term.weight, weights.get(leaf, 0))
        return _degree(self._root, weights)


def _with_nots_at_leaves(node: Tree, negated: bool) -> Operation[_Leaf] | _Leaf:
    """De Morgan's laws hold for minimum, maximum and 1 minus the degree."""
    if not isinstance(node, Operation):
        return _Leaf(negated)
    if node.operator == "NOT":
        return _with_nots_at_leaves(node.parts[0], not negated)
    parts = tuple(_with_nots_at_leaves(part, negated) for part in node.parts)
    return Operation("AND" if (node.operator == "AND") != negated else "OR", parts)


def _add(leaf: _Leaf, alternatives: Alternatives, languages: Collection[str]) -> None:
    for term in alternatives.terms:
        if phrase := tuple(words(clean(term.text))):
            for language in languages:
                if term.weight > leaf.terms.setdefault((language, phrase), term).weight:
                    leaf.terms[language, phrase] = term


def _degree(node: Operation[_Leaf] | _Leaf, weights: Mapping[_Leaf, float]) -> float:
    if isinstance(node, _Leaf):
        return node.degree(weights.get(node, 0))
    return (min if node.operator == "AND" else max)(_degree(part, weights) for part in node.parts)


def _cut(node: Operation[_Leaf] | _Leaf, level: float) -> str:
    if isinstance(node, _Leaf):
        # Under NOT, the terms that count are those that would pull the degree below the level.
        keys = (key for key, term in node.terms.items() if (node.degree(term.weight) < level) == node.negated)
        phrases = " OR ".join(f'"{marked(*key)}"' for key in keys) or _NONE
        return f"{_ALL} NOT ({phrases})" if node.negated else f"({phrases})"
    # FTS5's parser has a short stack, which few brackets and the deepest part first will spare.
    parts = sorted((_cut(part, level) for part in node.parts), key=lambda part: -part.count("("))
    return " AND ".join(parts) if node.operator == "AND" else f"({' OR '.join(parts)})"
