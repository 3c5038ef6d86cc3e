"""Which syllables are stressed: those that the spelling marks, or else one chosen by the word's ending."""

import re
from collections.abc import Sequence

from mofdem.morphology.sounds.reading import Sounded
from mofdem.morphology.sounds.rules import StressRule, Suffix
from mofdem.morphology.sounds.syllables import Syllable


class Stresser:
    def __init__(self, rules: Sequence[StressRule], suffixes: Sequence[Suffix]) -> None:
        self._rules = [(re.compile(rule.ends).match, rule.syllable) for rule in rules]
        self._suffixes = [
            (suffix.letters, re.compile(suffix.after + (suffix.unless and f"(?!{suffix.unless})")).match)
            for suffix in suffixes
        ]

    def __call__(self, word: str, sounded: Sounded, syllables: Sequence[Syllable]) -> list[int]:
        """The indexes of the stressed vowels among the sounds. The last has the main stress."""
        vowels = [end - 1 for _, end in syllables]
        for letters, fits in self._suffixes:
            if word.endswith(letters) and fits(word, cut := len(word) - len(letters)):
                stem = [vowel for vowel in vowels if sounded.places[vowel] < cut]
                first = self._of_part(word[:cut], stem, sounded.marked)
                return first + self._of_part(letters, vowels[len(stem) :], sounded.marked)
        return self._of_part(word, vowels, sounded.marked)

    def _of_part(self, letters: str, vowels: list[int], marked: list[int]) -> list[int]:
        if found := [vowel for vowel in marked if vowel in vowels]:
            return found
        for fits, syllable in self._rules:
            if vowels and fits(letters, len(letters)):
                index = syllable - 1 if syllable > 0 else len(vowels) + syllable
                return [vowels[min(max(index, 0), len(vowels) - 1)]]
        return []
