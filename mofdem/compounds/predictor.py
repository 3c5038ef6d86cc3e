"""From a phrase to its ranked candidates: DELAC entries, or DELAS entries for a single word."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from mofdem.compounds.compound_class import CompoundClass
from mofdem.compounds.matcher import Choice, Matcher
from mofdem.compounds.pack.model import Pack
from mofdem.compounds.rules import USUAL_SEPARATORS, Rule, RulePart
from mofdem.compounds.tokens import Phrase, Word
from mofdem.formats.dela import LemmaLine, Part
from mofdem.morphology.analyser import Analyser
from mofdem.morphology.reading import Reading

# What a rule without a weight loses for each earlier one that fits.
_ORDER_STEP = 0.05
# A word by itself is likelier to be a lemma than another of its forms.
_NOT_THE_LEMMA = 0.05


class _Way(NamedTuple):
    """An alternative of a rule as it applies to one layout of tokens."""

    matcher: Matcher
    tokens: tuple[int, ...]
    classes: dict[RulePart, CompoundClass]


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
        self._matchers = [Matcher(rule, kind, pack.tagset) for rule in pack.rules for kind in rule.types]
        self._readings = lru_cache(maxsize=8192)(analyser.readings)
        self._possible = lru_cache(maxsize=4096)(self._find_possible)
        self._applicable = lru_cache(maxsize=1024)(self._find_applicable)

    def readings(self, phrase: Phrase) -> list[list[Reading]]:
        """The readings of each word."""
        fold = self._pack.spelling.fold
        return [
            [] if word.shape == "digits" else self._readings(fold(word.text), word.text[0].isupper())
            for word in phrase.words
        ]

    def candidates(self, phrase: Phrase) -> list[Candidate]:
        """All candidates, best first."""
        readings = self.readings(phrase)
        found = self._of_word(phrase, readings[0]) if len(phrase.tokens) == len(readings) == 1 else None
        best: dict[object, Candidate] = {}
        for candidate in found or self._of_rules(phrase, readings):
            key = (candidate.compound_class, *[(r.lemma, r.word_class, c) for r, c in candidate.choices])
            if key not in best or best[key].score < candidate.score:
                best[key] = candidate
        return sorted(best.values(), key=lambda candidate: -candidate.score)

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

    def _of_rules(self, phrase: Phrase, readings: Sequence[Sequence[Reading]]) -> Iterator[Candidate]:
        outline = tuple([Word("", word.token, word.after, word.shape) for word in phrase.words])
        order_weight = 1.0
        kinds = tuple([frozenset([reading.word_class.pos for reading in found]) for found in readings])
        for rule, ways in self._possible(outline, len(phrase.tokens), kinds):
            found = [(m, way) for way in ways for m in way.matcher.matches(readings) if m.part in way.classes]
            if not found:
                continue
            if rule.weight is None:
                # Frequency ranks the candidates of one rule, and must not overturn the order of rules.
                weight = order_weight / max(match.part.frequency + 1 for match, _ in found)
                order_weight *= _ORDER_STEP
            else:
                weight = rule.weight / sum(part.frequency + 1 for part in rule.parts)
            for (choices, likelihood, part), (matcher, tokens, classes) in found:
                score = weight * matcher.type.weight * (part.frequency + 1) * likelihood
                yield Candidate(score, choices, tokens, classes[part], matcher, part)

    def _find_possible(
        self, words: tuple[Word, ...], count: int, kinds: tuple[frozenset[str], ...]
    ) -> list[tuple[Rule, list[_Way]]]:
        """The applicable alternatives whose parts of speech are among the `kinds` of each word."""
        possible = []
        for rule, ways in self._applicable(words, count).items():
            if left := [way for way in ways if way.matcher.finds_parts_of_speech(kinds)]:
                possible.append((rule, left))
        return possible

    def _find_applicable(self, words: tuple[Word, ...], count: int) -> dict[Rule, list[_Way]]:
        """By rule, the alternatives that suit a phrase of `count` tokens with words placed like these."""
        applicable: dict[Rule, list[_Way]] = {}
        for matcher in self._matchers:
            if not matcher.admits(words):
                continue
            tokens = tuple(words[index].token for index in matcher.inflecting)
            parts = matcher.rule.parts
            classes = {part: c for part in parts for c in reversed(part.classes) if c.suits(count, tokens)}
            if classes:
                applicable.setdefault(matcher.rule, []).append(_Way(matcher, tokens, classes))
        return applicable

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
