"""How alike two sets are, from the size of each and of what they share."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from mofdem.base.errors import MofdemError

Floats = NDArray[np.float64]
Measure = Callable[[Floats, Floats, Floats], Floats]

# Each ends in one division of whole numbers, so that equal ratios tie exactly.
MEASURES: dict[str, Measure] = {
    "jaccard": lambda shared, one, other: shared / np.maximum(one + other - shared, 1),
    "dice": lambda shared, one, other: 2 * shared / np.maximum(one + other, 1),
    "cosine": lambda shared, one, other: np.sqrt(shared * shared / np.maximum(one * other, 1)),
    "overlap": lambda shared, one, other: shared / np.maximum(np.minimum(one, other), 1),
}


def measure_named(name: str) -> Measure:
    if name not in MEASURES:
        raise MofdemError(f"there is no measure {name}; the measures are {', '.join(MEASURES)}")
    return MEASURES[name]


def in_words(degree: float) -> str:
    return ("low", "medium", "high", "very high")[min(int(degree * 4), 3)]
