"""From a phrase to its ranked candidates: DELAC entries, or DELAS entries for a single word."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from operator import attrgetter
from typing import NamedTuple

from mofdem.compounds.compound_class import CompoundClass
from mofdem.compounds.matcher import Choice, Matcher, Memo, Shared
from mofdem.compounds.pack.model import Pack
from mofdem.compounds.rules import USUAL_SEPARATORS, Rule, RulePart
from mofdem.compounds.sieve import Sieve
from mofdem.compounds.tokens import Phrase, Shape, Word
from mofdem.formats.dela import LemmaLine, Part
from mofdem.morphology.analyser import Analyser
from mofdem.morphology.reading import Reading

# What a rule without a weight loses for each earlier one that fits.
_ORDER_STEP = 0.05
# A word by itself is likelier to be a lemma than another of its forms.
_NOT_THE_LEMMA = 0.05

_Outline = tuple[tuple[int, str, Shape], ...]
"""The words of a phrase without their text."""


class _Way(NamedTuple):
    """An alternative of a rule as it applies to one layout of tokens."""

    matcher: Matcher
    tokens: tuple[int, ...]
    classes: dict[RulePart, CompoundClass]


class _Known(NamedTuple):
    """A word's readings and, by its position in a phrase, the alternatives that admit it."""

    readings: list[Reading]
    passing: dict[int, int]
    memo: Memo


class Candidate(NamedTuple):
    """`choices` are for the tokens at `tokens`. A single word has no class, rule or part."""

    score: float
    choices: tuple[Choice, ...]
    tokens: tuple[int, ...] = (0,)
    compound_class: CompoundClass | None = None
    matcher: Matcher | None = None
    part: RulePart | None = None

    @property
    def guessed(self) -> bool:
        return any(reading.origin == "guess" for reading, _ in self.choices)


class Predictor:
    def __init__(self, pack: Pack, analyser: Analyser) -> None:
        self._pack = pack
        shared: Shared = {}
        self._matchers = [
            Matcher(rule, kind, pack.tagset, shared) for rule in pack.rules for kind in rule.types
        ]
        self._analyser = analyser
        self._sieves: dict[int, Sieve] = {}
        self._known = lru_cache(maxsize=8192)(self._analyse)
        self._possible = lru_cache(maxsize=4096)(self._find_possible)
        self._applicable = lru_cache(maxsize=1024)(self._find_applicable)
        self._classes = lru_cache(maxsize=8192)(_suitable_classes)

    def readings(self, phrase: Phrase) -> list[list[Reading]]:
        """The readings of each word."""
        return [self._known(word.text, word.shape == "digits").readings for word in phrase.words]

    def _analyse(self, text: str, digits: bool) -> _Known:
        return _Known(
            [] if digits else self._analyser.readings(self._pack.spelling.fold(text), text[0].isupper()),
            {},
            {},
        )

    def _passing(self, words: Sequence[_Known]) -> int:
        """The alternatives whose tests each word passes by itself."""
        bits = -1
        for index, (readings, passing, _) in enumerate(words):
            if index not in passing:
                if index not in self._sieves:
                    self._sieves[index] = Sieve(self._matchers, index, self._pack.tagset)
                passing[index] = self._sieves[index].passing(readings)
            bits &= passing[index]
        return bits

    def candidates(self, phrase: Phrase) -> list[Candidate]:
        """All candidates, best first."""
        words = [self._known(word.text, word.shape == "digits") for word in phrase.words]
        found = self._of_word(phrase, words[0].readings) if len(phrase.tokens) == len(words) == 1 else None
        best: dict[object, Candidate] = {}
        for candidate in found or self._of_rules(phrase, words):
            key: tuple[object, ...] = (candidate.compound_class,)
            for reading, code in candidate.choices:
                key += (reading.lemma, reading.word_class, code)
            if best.setdefault(key, candidate).score < candidate.score:
                best[key] = candidate
        return sorted(best.values(), key=attrgetter("score"), reverse=True)

    def entry(self, phrase: Phrase, candidate: Candidate) -> LemmaLine:
        """The candidate as a DELAC or DELAS entry, in the phrase's own script and capitals."""
        parts, start = [], 0
        for token, (reading, code) in zip(candidate.tokens, candidate.choices, strict=True):
            (lemma,) = self._pack.spelling.like(phrase.tokens[token], [reading.lemma], phrase.in_capitals)
            text = "".join(phrase.tokens[start : token + 1])
            parts.append(Part(text, lemma or "", reading.word_class.name, code))
            start = token + 1
        if start < len(phrase.tokens):
            parts.append(Part("".join(phrase.tokens[start:])))
        readings = [reading for reading, _ in candidate.choices]
        if candidate.compound_class is None or candidate.matcher is None:
            word_class = readings[0].word_class
            return LemmaLine((Part(parts[0].lemma),), word_class.name, word_class.pos, readings[0].markers)
        pos = candidate.compound_class.pos
        head = next((reading.markers for reading in readings if reading.word_class.pos == pos), ())
        inherited = [marker for marker in head if marker in self._pack.inherited_markers]
        markers = dict.fromkeys((*self._pack.compound_markers, *candidate.matcher.rule.markers, *inherited))
        return LemmaLine(tuple(parts), candidate.compound_class.name, pos, tuple(markers))

    def _of_word(self, phrase: Phrase, readings: Sequence[Reading]) -> list[Candidate]:
        word = self._pack.spelling.fold(phrase.text)
        return [
            Candidate(r.weight * (1 if r.lemma == word else _NOT_THE_LEMMA), ((r, r.codes[0]),))
            for r in readings
        ]

    def _of_rules(self, phrase: Phrase, words: Sequence[_Known]) -> Iterator[Candidate]:
        outline = tuple([word[1:] for word in phrase.words])
        readings, memos = [word.readings for word in words], [word.memo for word in words]
        order_weight = 1.0
        for rule, ways in self._possible(outline, len(phrase.tokens), self._passing(words)).items():
            found = [
                (m, way) for way in ways for m in way.matcher.matches(readings, memos) if m[2] in way.classes
            ]
            if not found:
                continue
            if rule.weight is None:
                # Frequency ranks the candidates of one rule, and must not overturn the order of rules.
                weight = order_weight / max(part.frequency + 1 for (_, _, part), _ in found)
                order_weight *= _ORDER_STEP
            else:
                weight = rule.weight / rule.compounds
            for (choices, likelihood, part), (matcher, tokens, classes) in found:
                score = weight * matcher.type.weight * (part.frequency + 1) * likelihood
                yield Candidate(score, choices, tokens, classes[part], matcher, part)

    def _find_possible(self, outline: _Outline, count: int, passing: int) -> dict[Rule, list[_Way]]:
        """By rule, those of the `passing` alternatives that suit `count` tokens with this outline."""
        possible: dict[Rule, list[_Way]] = {}
        bits = passing & self._applicable(outline)
        while bits:
            matcher = self._matchers[(bits & -bits).bit_length() - 1]
            bits &= bits - 1
            tokens = tuple([outline[index][0] for index in matcher.inflecting])
            if classes := self._classes(matcher.rule, count, tokens):
                possible.setdefault(matcher.rule, []).append(_Way(matcher, tokens, classes))
        return possible

    def _find_applicable(self, outline: _Outline) -> int:
        words = [Word("", *place) for place in outline]
        return sum(1 << number for number, matcher in enumerate(self._matchers) if matcher.admits(words))

    def why_none(self, phrase: Phrase) -> str:
        """The reason why `phrase` has no candidate."""
        words, readings = phrase.words, self.readings(phrase)
        if not any(readings):
            return f"no word in it is known to the pack {self._pack.name} or ends like one of its words"
        if odd := [word.after for word in words[1:] if word.after not in USUAL_SEPARATORS]:
            advice = "; it looks like a list of keywords, so give each a line" if odd[0] in ",;" else ""
            return f"no rule fits words separated by {odd[0]!r}{advice}"
        if not any(matcher.admits(words) for matcher in self._matchers):
            return f"there is no active rule for {len(words)} words with these separators"
        likeliest = (f"{found[0].word_class.pos}:{found[0].codes[0]}" if found else "?" for found in readings)
        return f"no rule fits its words, read as {' '.join(likeliest)}; --explain shows all their readings"


def _suitable_classes(rule: Rule, count: int, tokens: tuple[int, ...]) -> dict[RulePart, CompoundClass]:
    """For each part, its first class for `count` tokens of which `tokens` inflect."""
    return {part: c for part in rule.parts for c in reversed(part.classes) if c.suits(count, tokens)}
