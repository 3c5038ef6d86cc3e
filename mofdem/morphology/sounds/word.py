"""The pronunciation of one word, given in small letters of the pack's first script."""

import re
from collections.abc import Collection
from typing import NamedTuple

from mofdem.morphology.sounds.changes import Changer
from mofdem.morphology.sounds.reading import LetterReader
from mofdem.morphology.sounds.rules import SoundRules
from mofdem.morphology.sounds.stress import Stresser
from mofdem.morphology.sounds.syllables import Syllabifier, written_cuts

_MAIN, _SECONDARY = "ˈ", "ˌ"


class Spoken(NamedTuple):
    """Places in the word: where later syllables begin, where a line may break, and the stressed letter."""

    ipa: str
    cuts: list[int]
    breaks: list[int]
    stress: int | None
    has_vowel: bool = True


class WordSpeaker:
    def __init__(self, rules: SoundRules, variants: Collection[str]) -> None:
        self._read = LetterReader(rules.readings.under(variants))
        self._syllabify = Syllabifier(rules.onsets.under(variants), rules.glides, rules.vowels)
        self._stress = Stresser(rules.stresses.under(variants), rules.suffixes.under(variants))
        self._change = Changer(rules.changes.under(variants))
        self._no_break = re.compile("|".join([*rules.no_breaks.under(variants), "(?!)"])).match
        self._ipa = str.maketrans(dict(rules.ipa))
        self._names = rules.names

    def __call__(self, word: str, weak: bool = False) -> Spoken:
        """A `weak` word has no stress."""
        spoken = self._as_written(word, weak)
        if spoken.has_vowel or not all(letter in self._names for letter in word):
            return spoken
        *first, last = " ".join(self._names[letter] for letter in word).split()
        names = [*(self._as_written(name, True) for name in first), self._as_written(last, weak)]
        stress = None if names[-1].stress is None else len(word) - 1
        return Spoken("".join(name.ipa for name in names), list(range(1, len(word))), [], stress)

    def _as_written(self, word: str, weak: bool) -> Spoken:
        sounded = self._read(word)
        syllables = self._syllabify(sounded.sounds)
        cuts = written_cuts(sounded, syllables)
        stressed = [] if weak else self._stress(word, sounded, syllables)
        stress = sounded.places[stressed[-1]] if stressed else None
        breaks = [cut for cut in cuts if not self._no_break(word, cut)]

        sounds, stressed = self._change(sounded.sounds, stressed)
        # A change may give the stressed syllable another onset.
        for start, end in reversed(syllables if sounds == sounded.sounds else self._syllabify(sounds)):
            if end - 1 in stressed:
                mark = _MAIN if end - 1 == stressed[-1] else _SECONDARY
                sounds = sounds[:start] + mark + sounds[start:]
        return Spoken(sounds.translate(self._ipa), cuts, breaks, stress, bool(syllables))
