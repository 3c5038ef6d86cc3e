"""Running a pack on the known compounds, to count what it uses and to write exceptions where it errs."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from copy import deepcopy
from math import ceil, log
from typing import NamedTuple

from lxml import etree

from mofdem.base.errors import EntryError
from mofdem.base.progress import Progress
from mofdem.base.xml import Element
from mofdem.compounds.generator import Generator
from mofdem.compounds.learning.elements import decimal
from mofdem.compounds.learning.examples import Example
from mofdem.compounds.matcher import Matcher
from mofdem.compounds.pack.model import Pack
from mofdem.compounds.predictor import Candidate, Predictor
from mofdem.morphology.analyser import Analyser
from mofdem.morphology.guesser import Guesser
from mofdem.morphology.lexicon import Lexicon
from mofdem.morphology.reading import Reading

_MOST_CANDIDATES = 25
# An exception multiplies the weight of its alternative by a power of this.
_STEP = 6
_HIGHEST_POWER = 5
_LEAST_GAIN = 2


class _Outcome(NamedTuple):
    """`rank` is that of the first right candidate."""

    example: Example
    candidates: Sequence[Candidate]
    rank: int


class _Exception(NamedTuple):
    matcher: Matcher
    position: int
    lemma: str


class Trial:
    def __init__(self, pack: Pack, examples: Sequence[Example], progress: Progress) -> None:
        self._pack, self._generator = pack, Generator(pack)
        self._predictor = Predictor(pack, Analyser([Lexicon(pack.lexemes, "pack")], Guesser(pack.endings)))
        self._outcomes: list[_Outcome] = []
        self.inflected, self.copied = Counter[tuple[str, str]](), Counter[tuple[str, str]]()
        """How often each lemma, with the name of its class, is used so."""
        for number, example in enumerate(examples):
            progress(number, len(examples))
            candidates = self._predictor.candidates(example.phrase)[:_MOST_CANDIDATES]
            rank = next(
                (rank for rank, found in enumerate(candidates) if self._is_right(example, found)), None
            )
            if rank is not None:
                self._outcomes.append(_Outcome(example, candidates, rank))
                for _, inflects, reading in self._words(example, candidates[rank]):
                    (self.inflected if inflects else self.copied)[reading.lemma, reading.word_class.name] += 1

    @property
    def explained(self) -> int:
        return len(self._outcomes)

    @property
    def right(self) -> int:
        return sum(not outcome.rank for outcome in self._outcomes)

    def amend(self, roots: Iterable[Element], adding: bool) -> None:
        """Write exceptions and the frequencies of parts into the rules, perhaps `adding` to the old ones."""
        rules = {rule.get("ID"): rule for root in roots for rule in root.iter("Rule")}
        right = [outcome.candidates[outcome.rank] for outcome in self._outcomes]
        counts = Counter(
            (found.matcher.rule.id, found.part.id) for found in right if found.matcher and found.part
        )
        for name, rule in rules.items():
            for part in rule.iter("RulePart"):
                count = counts[str(name), part.get("ID", "")] + adding * int(part.get("Frequency", "0"))
                part.set("Frequency", str(count))
        groups = defaultdict[tuple[Matcher, int, int], list[str]](list)
        for (matcher, position, lemma), power in self._exceptions():
            groups[matcher, position, power].append(lemma)
        for (matcher, position, power), lemmas in groups.items():
            _add_exception(rules[matcher.rule.id], matcher, position, _STEP**power, lemmas)

    def _is_right(self, example: Example, candidate: Candidate) -> bool:
        words = example.phrase.words
        if not candidate.compound_class or candidate.compound_class.pos != example.frame.pos:
            return False
        if any(words[index].token not in candidate.tokens for index in example.changing):
            return False
        try:
            forms = self._generator.forms(self._predictor.entry(example.phrase, candidate))
        except EntryError:
            return False
        return example.matches(forms, self._pack.tagset, self._pack.spelling.fold)

    def _words(self, example: Example, candidate: Candidate) -> Iterator[tuple[int, bool, Reading]]:
        """The position and reading of each word that the rule names, and whether it inflects."""
        assert candidate.matcher
        chosen, readings = iter(candidate.choices), self._predictor.readings(example.phrase)
        for position, test in enumerate(candidate.matcher.type.words):
            found = [next(chosen)[0]] if test.inflects else readings[position]
            if reading := next((r for r in found if not test.pos or r.word_class.pos in test.pos), None):
                yield position, test.inflects, reading

    def _exceptions(self) -> Iterator[tuple[_Exception, int]]:
        """Words that make an alternative likelier, the most useful first, each with its power of `_STEP`."""
        mends, correct = (
            defaultdict[_Exception, dict[int, int]](dict),
            defaultdict[object, list[_Outcome]](list),
        )
        for number, outcome in enumerate(self._outcomes):
            first, right = outcome.candidates[0], outcome.candidates[outcome.rank]
            assert first.matcher and right.matcher
            power = ceil(log(first.score / right.score, _STEP) + 0.3)
            if first.matcher.rule is not right.matcher.rule and power <= _HIGHEST_POWER:
                for position, _, reading in self._words(outcome.example, right):
                    mends[_Exception(right.matcher, position, reading.lemma)][number] = power
        wanted = {(position, lemma) for _, position, lemma in mends}
        for outcome in self._outcomes:
            for position, readings in enumerate(self._predictor.readings(outcome.example.phrase)):
                for key in wanted.intersection([(position, reading.lemma) for reading in readings]):
                    correct[key].append(outcome)
        mended: set[int] = set()
        for exception in sorted(mends, key=lambda exception: -len(mends[exception])):
            if not (left := {n: power for n, power in mends[exception].items() if n not in mended}):
                continue
            harms = list(self._harms(exception, correct[exception[1:]], max(left.values())))
            gains = {
                p: sum(n <= p for n in left.values()) - sum(h < p for h in harms)
                for p in sorted({*left.values()})
            }
            power = max(gains, key=gains.__getitem__)
            if gains[power] >= _LEAST_GAIN:
                mended.update(number for number, needed in left.items() if needed <= power)
                yield exception, power

    def _harms(self, exception: _Exception, outcomes: Iterable[_Outcome], power: int) -> Iterator[float]:
        """For each compound that the exception can spoil, the power from which it does."""
        for example, candidates, rank in outcomes:
            rival = next((found for found in candidates if found.matcher is exception.matcher), None)
            if rival and rival is not candidates[rank]:
                needed = log(candidates[rank].score / rival.score, _STEP)
                if needed < power and not self._is_right(example, rival):
                    yield needed


def _add_exception(rule: Element, matcher: Matcher, position: int, factor: int, lemmas: list[str]) -> None:
    types = rule.findall("RuleType")
    copy = deepcopy(next(kind for kind in types if kind.get("ID") == matcher.type.id))
    taken = {kind.get("ID") for kind in types}
    copy.set(
        "ID", next(name for n in range(1, len(types) + 1) if (name := f"{matcher.type.id}.{n}") not in taken)
    )
    copy.set("Weight", decimal(matcher.type.weight * factor))
    for word in copy.iter("WordRT"):
        if int(word.get("ID", "0")) == position + 1:
            word.set("Lemma", " ".join(sorted(lemmas)))
    etree.strip_elements(copy, etree.Comment)
    types[-1].addnext(copy)
