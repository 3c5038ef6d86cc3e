"""From letters to sounds: left to right, by the first rule that fits at each place."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from mofdem.morphology.sounds.rules import Reading


class Sounded(NamedTuple):
    """A word's sounds. `places` has the place of each one's letters in the word.

    `marked` lists the sounds whose letters show the stress. `openings` gives, by the sound that follows,
    the place of letters at which a written syllable begins.
    """

    sounds: str
    places: list[int]
    marked: list[int]
    openings: dict[int, int]


class LetterReader:
    def __init__(self, readings: Sequence[Reading]) -> None:
        self._readings = readings
        self._find = re.compile("|".join([*map(_branch, readings), "(?!)"])).finditer

    def __call__(self, word: str) -> Sounded:
        sounds = ""
        places: list[int] = []
        marked = []
        openings = {}
        for match in self._find(word):
            reading = self._readings[(match.lastindex or 0) - 1]
            if reading.opens:
                openings[len(sounds)] = match.start()
            sounds += reading.sounds
            places += [match.start()] * len(reading.sounds)
            if reading.stressed:
                marked.append(len(sounds) - 1)
        return Sounded(sounds, places, marked, openings)


def _branch(reading: Reading) -> str:
    # The letters come first, because `re` passes quickly over branches that begin with another literal.
    letters = re.escape(reading.letters)
    after = f"(?<={reading.after}{letters})" if reading.after else ""
    return f"{letters}{after}{reading.before}()"
