"""Which classes a dictionary's headword may have, given what its entry says of it."""

from collections.abc import Iterable, Sequence
from functools import cache
from typing import NamedTuple

from mofdem.morphology.guesser import LETTER_ODDS, Ending
from mofdem.morphology.lexicon import Lexeme
from mofdem.morphology.tagset import Tagset
from mofdem.morphology.word_class import WordClass

_LIKELY_SHARE = 0.15


class Grammar(NamedTuple):
    """One part of speech of a headword: the code `letters` that it is labelled with, and `forms` it lists."""

    pos: str
    letters: frozenset[str] = frozenset()
    forms: tuple[str, ...] = ()


class ClassChoice:
    def __init__(
        self,
        classes: Iterable[WordClass],
        lexemes: Iterable[Lexeme],
        endings: Iterable[Ending],
        tagset: Tagset,
    ) -> None:
        self._tagset = tagset
        self.by_pos: dict[str, list[WordClass]] = {}
        self.examples: dict[WordClass, list[str]] = {}
        self._listed: dict[tuple[str, str], list[Lexeme]] = {}
        self._endings: dict[tuple[str, str], list[Ending]] = {}
        for word_class in classes:
            self.by_pos.setdefault(word_class.pos, []).append(word_class)
        for lexeme in lexemes:
            self._listed.setdefault((lexeme.lemma, lexeme.word_class.pos), []).append(lexeme)
            self.examples.setdefault(lexeme.word_class, []).append(lexeme.lemma)
        for ending in endings:
            self._endings.setdefault((ending.text, ending.word_class.pos), []).append(ending)
            self.examples.setdefault(ending.word_class, []).append(ending.text)
        self._longest = max((len(text) for text, _ in self._endings), default=0)
        self._fits, self._ranked = cache(self._has_letters), cache(self._rank)

    def listed(self, lemma: str, pos: str) -> list[WordClass]:
        lexemes = sorted(self._listed.get((lemma, pos), ()), key=lambda lexeme: -lexeme.weight)
        return [lexeme.word_class for lexeme in lexemes]

    def likely(self, lemma: str, grammar: Grammar) -> list[WordClass]:
        """Best first. The entry counts most, then the pack's words, then how words of that ending go."""
        listed, every = self.listed(lemma, grammar.pos), self.by_pos.get(grammar.pos, [])
        if grammar.forms:
            giving = [
                c for c in dict.fromkeys([*listed, *every]) if all(c.codes(lemma, f) for f in grammar.forms)
            ]
            if giving:
                return (
                    [c for c in listed if c in giving]
                    or self._guessed(lemma, grammar.pos, giving)
                    or giving[:1]
                )
        if not grammar.letters:
            return listed or self._guessed(lemma, grammar.pos, None) or self.possible(lemma, grammar.pos)[:1]
        if fitting := [c for c in listed if self._fits(c, grammar.letters)]:
            return fitting
        fitting = [c for c in every if self._fits(c, grammar.letters)]
        return self._guessed(lemma, grammar.pos, fitting) or self.likely(lemma, Grammar(grammar.pos))

    def possible(self, lemma: str, pos: str) -> list[WordClass]:
        classes = self.by_pos.get(pos, [])
        return classes if len(classes) == 1 else [c for c in classes if c.may_guess(lemma)]

    def _guessed(self, lemma: str, pos: str, among: Sequence[WordClass] | None) -> list[WordClass]:
        ends = (lemma[cut:] for cut in range(max(0, len(lemma) - self._longest), len(lemma)))
        found, least = [], 0.0
        for word_class, weight in self._ranked(
            next((end for end in ends if (end, pos) in self._endings), ""), pos
        ):
            if weight < least:
                break
            if (among is None or word_class in among) and word_class.may_guess(lemma):
                found.append(word_class)
                least = least or _LIKELY_SHARE * weight
        return found

    def _rank(self, end: str, pos: str) -> list[tuple[WordClass, float]]:
        weights: dict[WordClass, float] = {}
        for cut in range(len(end) + 1):
            for text, word_class, lemmas in self._endings.get((end[cut:], pos), ()):
                weights[word_class] = weights.get(word_class, 0) + lemmas * LETTER_ODDS ** len(text)
        return sorted(weights.items(), key=lambda item: -item[1])

    def _has_letters(self, word_class: WordClass, letters: frozenset[str]) -> bool:
        """Whether the class has just these values of their categories."""
        categories = set(map(self._tagset.category_of.get, letters))
        own = {letter for cell in word_class.cells for letter in cell.code}
        return {letter for letter in own if self._tagset.category_of.get(letter) in categories} == letters
