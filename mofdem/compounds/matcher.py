"""Fitting one alternative of a rule to the readings of a phrase's words.

Everything that the words must agree on is kept in one integer. It has a field of bits for each variable
(the values still possible), for each preposition (the cases that it may govern) and for the rule's parts
(those that still fit). Each choice of a reading is such an integer too, so agreement is a bitwise and,
and a choice fails when it leaves some field empty.
"""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from heapq import nlargest

from mofdem.base import limits
from mofdem.compounds.rules import ANY_SEPARATOR, Rule, RulePart, RuleType, WordTest
from mofdem.compounds.tokens import Word
from mofdem.morphology.reading import Reading
from mofdem.morphology.tagset import Tagset

# With enough far-fetched readings, any string of words fits some rule.
_LEAST_LIKELIHOOD = 2e-5

Choice = tuple[Reading, str]
"""A reading of a word, and one of its codes."""
_Option = tuple[int, float, tuple[Choice, ...]]
_States = dict[tuple[object, ...], list[tuple[int, str]]]
Shared = dict[object, tuple[int, _States]]
Memo = dict[int, list[_Option]]
"""What tests have made of one word."""


Match = tuple[tuple[Choice, ...], float, RulePart]
"""Choices for the words that inflect, their likelihood, and the most frequent part that they fit."""


class Matcher:
    """Alternatives that put the same test in the same bits do its work once, through `shared`."""

    def __init__(self, rule: Rule, rule_type: RuleType, tagset: Tagset, shared: Shared) -> None:
        self.rule = rule
        self.type = rule_type
        self.inflecting = [index for index, test in enumerate(rule_type.words) if test.inflects]
        self._tagset = tagset
        self._parts = sorted(rule.parts, key=lambda part: -part.frequency)
        self._prepositions = {test.preposition for test in rule_type.words} - {None}
        in_parts = {index for part in rule.parts for index in part.codes}
        self.examined = [
            (index, test)
            for index, test in enumerate(rule_type.words)
            if test.needs_reading or index in in_parts or index in self._prepositions
        ]
        self._letter_bits = {letter: 1 << bit for bit, letter in enumerate(tagset.category_of)}
        variables = {e.variable for test in rule_type.words for e in test.equations} - {None}
        # Adding all ones to a field that is not empty carries into a guard bit above it.
        self._ones = self._part_bits = (1 << len(self._parts)) - 1
        self._guards = 1 << len(self._parts)
        self._offsets: dict[object, int] = {}
        for name in (*sorted(variables, key=str), *self._prepositions):
            self._offsets[name] = offset = self._guards.bit_length()
            self._ones |= ((1 << len(self._letter_bits)) - 1) << offset
            self._guards |= 1 << (offset + len(self._letter_bits))
        self._steps = []
        for index, test in self.examined:
            codes = tuple(part.codes.get(index, "") for part in self._parts)
            key = (index, replace(test, shapes=frozenset(), after=frozenset()), codes, *self._offsets)
            self._steps.append((index, test, *shared.setdefault(key, (len(shared), {}))))

    def admits(self, words: Sequence[Word]) -> bool:
        """Whether the number of words, their shapes and the separators suit this alternative."""
        tests, rest = self.type.words, self.type.rest
        extra = len(words) - len(tests)
        if extra < 0 or (extra and rest is None):
            return False
        return all(
            (not test.shapes or word.shape in test.shapes)
            and (word is words[0] or word.after in test.after or ANY_SEPARATOR in test.after)
            for word, test in zip(words, (*tests, *[rest or tests[0]] * extra), strict=True)
        )

    def matches(self, readings: Sequence[Sequence[Reading]], memos: Sequence[Memo]) -> list[Match]:
        ones, guards = self._ones, self._guards
        partial: list[_Option] = [(ones, 1.0, ())]
        for index, test, number, known in self._steps:
            if (options := memos[index].get(number)) is None:
                options = memos[index][number] = self._options(index, test, readings[index], known)
            partial = [
                (state & bits, likelihood * weight, choices + choice)
                for state, likelihood, choices in partial
                for bits, weight, choice in options
                if ((state & bits) + ones) & guards == guards
            ]
            if not partial:
                return []
            if len(partial) > limits.CANDIDATES:
                partial = nlargest(limits.CANDIDATES, partial, key=lambda option: option[1])
        return [
            (choices, likelihood, self._parts[(state & -state).bit_length() - 1])
            for state, likelihood, choices in partial
            if likelihood >= _LEAST_LIKELIHOOD
        ]

    def _options(
        self, index: int, test: WordTest, readings: Sequence[Reading], known: _States
    ) -> list[_Option]:
        options: list[_Option] = []
        for reading in readings:
            if test.pos and reading.word_class.pos not in test.pos:
                continue
            if test.lemmas and reading.lemma not in test.lemmas:
                continue
            key = (reading.codes, reading.markers)
            if (states := known.get(key)) is None:
                states = known[key] = self._states(index, test, reading)
            for bits, code in states:
                options.append((bits, reading.weight, ((reading, code),)))
        if test.inflects:
            return options
        # Which reading a copied word has does not show in the result, so equal states add up.
        totals: dict[int, float] = {}
        for bits, weight, _ in options:
            totals[bits] = totals.get(bits, 0) + weight
        return [(bits, min(weight, 1), ()) for bits, weight in totals.items()]

    def _states(self, index: int, test: WordTest, reading: Reading) -> list[tuple[int, str]]:
        """The distinct states that the reading's codes allow, each with the first code that gives it."""
        markers = set(reading.markers)
        if not test.markers <= markers or test.banned_markers & markers:
            return []
        states: dict[int, str] = {}
        for code in reading.codes:
            state = self._state(index, test, set(self._tagset.expanded(code)))
            if index in self._prepositions:
                governed = [marker[1] for marker in markers if len(marker) == 2 and marker[0] == "p"]
                state &= self._only(index, governed)
            if (state + self._ones) & self._guards == self._guards:
                states.setdefault(state, code)
        return list(states.items())

    def _state(self, index: int, test: WordTest, letters: set[str]) -> int:
        if not letters.issuperset(test.letters):
            return 0
        state = self._ones & ~self._part_bits
        for bit, part in enumerate(self._parts):
            state |= letters.issuperset(part.codes.get(index, "")) << bit
        if test.preposition is not None:
            state &= self._only(test.preposition, letters)
        for category, variable, allowed, _ in test.equations:
            if letters.isdisjoint(allowed):
                if variable is None:
                    return 0
                state &= self._only(variable, letters.intersection(self._tagset.categories[category]))
        return state

    def _only(self, field: object, letters: Iterable[str]) -> int:
        """The state that narrows one field to `letters` and leaves the others open."""
        others = sum(self._letter_bits.values()) - sum(self._letter_bits.get(c, 0) for c in set(letters))
        return self._ones & ~(others << self._offsets[field])
