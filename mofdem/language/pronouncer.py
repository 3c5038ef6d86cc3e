"""Syllables, stress, line-break points and IPA of any word or phrase, by a pack's rules."""

import os
import re
from bisect import bisect_right
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise

from mofdem.base import limits
from mofdem.base.errors import EntryError, MofdemError
from mofdem.base.findings import Report, discard
from mofdem.base.source import StrPath
from mofdem.base.text import clean
from mofdem.compounds.pack.parts import load_part
from mofdem.compounds.pack.read_sounds import read_sounds
from mofdem.morphology.sounds.word import WordSpeaker
from mofdem.morphology.sounds.words import Word, WordFinder

_UP_TO_LAST_BREAK = re.compile(r".*[\s\-\u2010\u2013\u2014/]", re.DOTALL)


@dataclass(frozen=True, slots=True)
class Pronunciation:
    """`syllables` and `hyphenation` both join to `word`. `stress` counts syllables from 1."""

    word: str
    syllables: list[str]
    stress: int | None
    hyphenation: list[str]
    ipa: str


class Pronouncer:
    """Pronounces by the pack `lang`, in the `variants` that are named. `report` gets the pack's findings."""

    def __init__(self, lang: StrPath, *, variants: Iterable[str] = (), report: Report = discard) -> None:
        rules = load_part(lang, "Sounds", read_sounds, report)
        chosen = {variants} if isinstance(variants, str) else set(variants)
        if unknown := sorted(chosen - rules.variants.keys()):
            known = ", ".join(f"{name} ({meaning})" for name, meaning in rules.variants.items()) or "none"
            raise MofdemError(f"the pack {os.fspath(lang)} has no variant {unknown[0]}; it has {known}")
        self._find_words = WordFinder(rules.spelling, rules.alphabet)
        self._speak = WordSpeaker(rules, chosen)
        self._unstressed = rules.unstressed

    def word(self, text: str) -> Pronunciation:
        """A word or a phrase. Raises a `MofdemError` with a `code` if it is neither."""
        text = clean(text).strip()
        words = self._words(text)
        cuts: list[int] = []
        breaks: list[int] = []
        ipa = []
        stress = leaning = None
        end = 0
        for word in words:
            letters, places = word
            spoken = self._speak(letters, word is not words[-1] and letters in self._unstressed)
            gap = _UP_TO_LAST_BREAK.match(text, end, places[0]) if end else None
            start = gap.end() if gap else places[0] if end else 0
            if gap:
                breaks.append(start)
            # A word without a vowel shares the first syllable of the next.
            leaning = start if leaning is None else leaning
            if spoken.has_vowel:
                cuts += [leaning, *(places[cut] for cut in spoken.cuts)]
                leaning = None
            breaks += [places[cut] for cut in spoken.breaks]
            stress = stress if spoken.stress is None else places[spoken.stress]
            ipa.append(spoken.ipa)
            end = places[-1] + 1
        cuts = sorted({0, *cuts})
        return Pronunciation(
            text,
            _pieces(text, cuts),
            None if stress is None else bisect_right(cuts, stress),
            _pieces(text, sorted({0, *breaks})),
            " ".join(filter(None, ipa)),
        )

    def _words(self, text: str) -> list[Word]:
        if not text:
            raise EntryError("empty-word", "there is no word to pronounce")
        try:
            if len(text) > limits.PHRASE_LENGTH:
                raise EntryError("limit", f"it has more than {limits.PHRASE_LENGTH:,} characters")
            if not (words := self._find_words(text)):
                raise EntryError("not-a-word", "it has no letters")
            if any(len(word.letters) > limits.WORD_LENGTH for word in words):
                raise EntryError("limit", f"a word has more than {limits.WORD_LENGTH} letters")
        except EntryError as error:
            shown = "".join(c if c.isprintable() else "?" for c in text[:40]) + "…" * (len(text) > 40)
            raise EntryError(error.code, f'cannot pronounce "{shown}": {error.message}') from None
        return words


def _pieces(text: str, starts: list[int]) -> list[str]:
    return [text[start:end] for start, end in pairwise([*starts, len(text)])]
