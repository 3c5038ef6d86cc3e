"""Where the words stand in the picture of a neighbourhood: the higher the degree, the nearer the centre."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from mofdem import Sense

INNER, OUTER = 34, 138

_MOST = 22
_LABELS = OUTER + 12


class Node(NamedTuple):
    """`sense` is the place of the meaning that it is closest to. The centre is at 0, 0."""

    word: str
    degree: float
    sense: int
    is_listed: bool
    dot: tuple[float, float]
    label: tuple[float, float]


def neighbourhood(senses: Sequence[Sense]) -> list[Node]:
    found = [
        (synonym.kind == "listed", synonym.degree, place, synonym.word)
        for place, sense in enumerate(senses)
        for synonym in sense.synonyms
        if synonym.degree and synonym.word != sense.word
    ]
    best = {item[3]: item for item in sorted(found)}
    shown = sorted(sorted(best.values(), reverse=True)[:_MOST], key=lambda item: (item[2], -item[1]))
    nodes, right = [], (len(shown) + 1) // 2
    for number, (is_listed, degree, sense, word) in enumerate(shown):
        # Labels run clockwise at even heights, not at even angles, so that none overlaps the next.
        side, row, rows = (1, number, right) if number < right else (-1, number - right, len(shown) - right)
        y = side * 0.96 * ((2 * row + 1) / rows - 1)
        x, distance = side * math.sqrt(1 - y * y), OUTER - degree * (OUTER - INNER)
        dot, label = ((round(x * radius, 1), round(y * radius, 1)) for radius in (distance, _LABELS))
        nodes.append(Node(word, degree, sense, is_listed, dot, label))
    return nodes
