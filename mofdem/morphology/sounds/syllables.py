"""Syllables: one for each vowel, with its glides and the longest onset that the language allows."""

import re
from collections.abc import Sequence

from mofdem.morphology.sounds.patterns import one_of
from mofdem.morphology.sounds.reading import Sounded

Syllable = tuple[int, int]
"""The index of its first sound, and the index after its vowel."""


class Syllabifier:
    def __init__(self, onsets: Sequence[str], glides: str, vowels: str) -> None:
        # The leftmost match has the longest onset.
        self._find = re.compile(f"(?:{'|'.join(onsets)})?(?:{one_of(glides)})*{one_of(vowels)}").finditer

    def __call__(self, sounds: str) -> list[Syllable]:
        found = [match.span() for match in self._find(sounds)]
        if found:
            found[0] = (0, found[0][1])
        return found


def written_cuts(sounded: Sounded, syllables: Sequence[Syllable]) -> list[int]:
    """The places in the word at which each syllable but the first begins.

    A letter whose sounds fall in two syllables goes with the second.
    """
    cuts = [sounded.places[start] for start, _ in syllables[1:]]
    for sound, place in sounded.openings.items():
        for number, (start, end) in enumerate(syllables[1:]):
            if start <= sound < end:
                cuts[number] = place
    return cuts
