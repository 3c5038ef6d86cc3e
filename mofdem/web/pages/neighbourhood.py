"""Where the words stand in the picture of a neighbourhood: the higher the degree, the nearer the centre."""

import math
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from mofdem import Sense

INNER, OUTER = 54, 138

_MOST = 22
_UNLISTED_WAIT = 4
_LABELS = OUTER + 12


class _Word(NamedTuple):
    text: str
    degree: float
    sense: int
    is_listed: bool


class Node(NamedTuple):
    """`sense` is the place of the meaning that it is closest to. The centre is at 0, 0."""

    word: str
    degree: float
    sense: int
    is_listed: bool
    dot: tuple[float, float]
    label: tuple[float, float]


def neighbourhood(senses: Sequence[Sense]) -> list[Node]:
    shown = sorted(_chosen(senses), key=lambda word: (word.sense, -word.degree))
    nodes, right = [], (len(shown) + 1) // 2
    for number, (word, degree, sense, is_listed) in enumerate(shown):
        # Labels run clockwise at even heights, not at even angles, so that none overlaps the next.
        side, row, rows = (1, number, right) if number < right else (-1, number - right, len(shown) - right)
        y = side * 0.96 * ((2 * row + 1) / rows - 1)
        x, distance = side * math.sqrt(1 - y * y), OUTER - degree * (OUTER - INNER)
        dot, label = ((round(x * radius, 1), round(y * radius, 1)) for radius in (distance, _LABELS))
        nodes.append(Node(word, degree, sense, is_listed, dot, label))
    return nodes


def _chosen(senses: Sequence[Sense]) -> list[_Word]:
    """The meanings take turns, so that none is crowded out. A word that is not listed waits longer."""
    words = [
        _Word(synonym.word, synonym.degree, place, synonym.kind == "listed")
        for place, sense in enumerate(senses)
        for synonym in sense.synonyms
        if synonym.degree and synonym.word != sense.word
    ]
    turns: dict[str, tuple[int, _Word]] = {}
    taken: Counter[tuple[int, bool]] = Counter()
    for word in sorted(words, key=lambda word: (not word.is_listed, -word.degree)):
        if word.text not in turns:
            taken[word.sense, word.is_listed] += 1 if word.is_listed else _UNLISTED_WAIT
            turns[word.text] = (taken[word.sense, word.is_listed], word)
    return [word for _, word in sorted(turns.values())[:_MOST]]
