"""Writing rules for analysed compounds.

The engine multiplies an alternative's weight by the likelihood of each reading, given its word. So by Bayes'
rule the weight is the alternative's count over the prior of all that it tests.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from math import prod
from typing import NamedTuple

from lxml import etree

from mofdem.base.xml import Element
from mofdem.compounds.learning.analyses import Analysis, Template
from mofdem.compounds.learning.compound_classes import CompoundBook, Layout
from mofdem.compounds.learning.elements import decimal
from mofdem.compounds.learning.examples import Example, Frame
from mofdem.compounds.rules import ANY_SEPARATOR
from mofdem.morphology.tagset import Tagset

ANY = "*"
# In a larger dictionary, what happens only once is taken for a slip.
_MANY_EXAMPLES = 300
_UNSEEN_PATTERN = 0.3
_USUAL_LAYOUT = 0.03
_USUAL_LEMMA_CODE = 0.005

Tags = Callable[[Example, int], Mapping[str, float]]
"""The likelihood of each part of speech of a word."""


class _Test(NamedTuple):
    pos: str
    after: str
    letters: str = ""


class _Pattern(NamedTuple):
    """With `repeat`, any words may follow."""

    tests: tuple[_Test, ...]
    repeat: bool


class Strategy:
    def __init__(
        self, analyses: Sequence[Analysis], frames: Counter[Frame], tags: Tags, tagset: Tagset
    ) -> None:
        """`frames` counts all known compounds, also those with too few forms to be analysed."""
        self.classes = CompoundBook(tagset)
        self._frames, self._tags, self._tagset = frames, tags, tagset
        self._least = 1 + (len(analyses) > _MANY_EXAMPLES)
        groups = defaultdict[Template, list[Analysis]](list)
        for analysis in analyses:
            groups[analysis.template].append(analysis)
        self._groups = sorted((g for g in groups.values() if len(g) >= self._least), key=len, reverse=True)
        self._patterns = [Counter(self._patterns_of(group)) for group in self._groups]
        phrases = [analysis.example.phrase.words for analysis in analyses]
        self._lengths = Counter(map(len, phrases))
        self._marks = Counter(word.after for words in phrases for word in words[1:])
        self._priors = Counter[str]()
        for pattern, count in (item for patterns in self._patterns for item in patterns.items()):
            for test in pattern.tests:
                self._priors[test.pos] += count * (test.pos != ANY)

    def rules(self) -> Element:
        root = etree.Element("Rules", version="1")
        for number, (group, patterns) in enumerate(zip(self._groups, self._patterns, strict=True), 1):
            template, example = group[0].template, _plainest(group)
            parts = self._parts(group)
            rule = etree.SubElement(root, "Rule", ID=str(number), CFLX=self._classes(group, frozenset()))
            # The engine shares the weight among the parts, and the commonest is to lose nothing by that.
            frequencies = [frequency + 1 for _, frequency, _ in parts]
            weight = len(group) * sum(frequencies) / max(frequencies)
            rule.attrib.update({"Status": "true", "Weight": decimal(weight), "Example": example})
            for place, (pattern, count) in enumerate(self._smoothed(patterns, template), 1):
                prior = self._prior(pattern)
                kind = etree.SubElement(
                    rule, "RuleType", ID=str(place), Weight=decimal(count / len(group) / prior)
                )
                kind.extend(self._words(pattern, template))
            for place, (letters, frequency, kept) in enumerate(parts, 1):
                part = etree.SubElement(rule, "RulePart", ID=str(place), Frequency=str(frequency))
                if kept:
                    part.set("CFLX", self._classes(group, kept))
                if letters:
                    etree.SubElement(part, "WordRP", ID=str(_anchor(template) + 1), GramCats=letters)
        return root

    def _prior(self, pattern: _Pattern) -> float:
        """The share of all compounds that would pass the tests by chance."""
        length = len(pattern.tests)
        fitting = sum(
            n for size, n in self._lengths.items() if size == length or (pattern.repeat and size > length)
        )
        tags = [self._priors[test.pos] / self._priors.total() for test in pattern.tests if test.pos != ANY]
        marks = [
            self._marks[t.after] / self._marks.total() for t in pattern.tests[1:] if t.after != ANY_SEPARATOR
        ]
        return prod([*tags, *marks]) * fitting / self._lengths.total()

    def _patterns_of(self, group: Sequence[Analysis]) -> Iterator[_Pattern]:
        """The words that inflect are tested, and the first two, and the one after the last that inflects."""
        members = {member.word: member for member in group[0].template.members}
        length = max(2, max(members, default=0) + 2)
        copied = {0, 1, length - 1} - members.keys()
        tags = [
            {i: self._tags(a.example, i) for i in copied if i < len(a.example.phrase.words)} for a in group
        ]
        usual = defaultdict[tuple[int, str], float](float)
        for index, found in (item for own in tags for item in own.items()):
            for pos, weight in found.items():
                usual[index, pos] += weight
        for (example, _, _), own in zip(group, tags, strict=True):
            tests = []
            for index, word in enumerate(example.phrase.words[:length]):
                if member := members.get(index):
                    tests.append(_Test(member.pos, word.after, member.letters))
                elif found := own.get(index, {}):
                    tests.append(
                        _Test(max(found, key=lambda pos: found[pos] * usual[index, pos]), word.after)
                    )
                else:
                    tests.append(_Test(ANY, word.after if index in copied else ANY_SEPARATOR))
            yield _Pattern(tuple(tests), len(tests) - 1 not in members)

    def _smoothed(self, patterns: Counter[_Pattern], template: Template) -> list[tuple[_Pattern, float]]:
        """Rare patterns make way for ones that ask nothing of the copied words."""
        members = {member.word for member in template.members}
        found = defaultdict[_Pattern, float](float)
        for pattern, count in patterns.most_common():
            tests = tuple(
                t if index in members else t._replace(pos=ANY) for index, t in enumerate(pattern.tests)
            )
            found[pattern._replace(tests=tests)] += _UNSEEN_PATTERN
            if count >= self._least:
                found[pattern] += count
        return sorted(found.items(), key=lambda item: -item[1])

    def _words(self, pattern: _Pattern, template: Template) -> Iterator[Element]:
        members, values = {member.word: member for member in template.members}, dict(template.values)
        for index, (pos, after, letters) in enumerate(pattern.tests):
            word = etree.Element("WordRT", ID=str(index + 1), POS=pos, Flex=str(index in members).lower())
            if member := members.get(index):
                is_head = template.head is not None and member is template.members[template.head]
                shared = [
                    name for name in values if name in member.follows or (is_head and name in member.others)
                ]
                if len(members) > 1 or any(values[name] for name in shared):
                    word.set("Features", ";".join(f"{name}={values[name] or f'${name}'}" for name in shared))
            if letters:
                word.set("Condition", f"GramCats,{letters}")
            if index:
                word.set("After", after)
            yield word
        if pattern.repeat:
            number = str(len(pattern.tests) + 1)
            yield etree.Element(
                "WordRT", ID=number, POS=ANY, Flex="false", Repeat="true", After=ANY_SEPARATOR
            )

    def _parts(self, group: Sequence[Analysis]) -> list[tuple[str, int, frozenset[str]]]:
        """For each code that the lemma can have: its letters, its frequency, and what its class keeps."""
        template = group[0].template
        if not template.members:
            return [("", len(group), frozenset())]
        follows = next(member.follows for member in template.members if member.word == _anchor(template))
        frames = Counter(
            {f: n for f, n in self._frames.items() if (f.pos, f.varying) == (template.pos, template.varying)}
        )
        own = {analysis.example.frame for analysis in group}
        counts, kept = Counter[str](), defaultdict[str, Counter[frozenset[str]]](Counter)
        for frame, count in frames.items():
            features = self._tagset.features(frame.own)
            letters = "".join(features[name] for name in follows if name in frame.varying)
            counts[letters] += count
            kept[letters][frame.kept] += count
        seen = {"".join(self._tagset.features(f.own)[n] for n in follows if n in f.varying) for f in own}
        return [
            (letters, round(count * len(group) / frames.total()), kept[letters].most_common(1)[0][0])
            for letters, count in counts.most_common()
            if count >= _USUAL_LEMMA_CODE * frames.total() or (letters in seen and count >= self._least)
        ] or [("", len(group), frozenset())]

    def _classes(self, group: Sequence[Analysis], kept: frozenset[str]) -> str:
        """Those for the usual numbers of tokens, and then those for any number."""
        template, examples = group[0].template, defaultdict[Layout, list[Analysis]](list)
        for analysis in group:
            phrase = analysis.example.phrase
            tokens = tuple(phrase.words[member.word].token for member in template.members)
            examples[Layout(tokens, len(phrase.tokens))].append(analysis)
        exact, opened = {}, dict[Layout, str]()
        for layout, found in sorted(examples.items(), key=lambda item: -len(item[1])):
            own = [analysis for analysis in found if analysis.example.frame.kept == kept]
            if wider := layout.opened():
                opened.setdefault(wider, _plainest(own or found))
            if not wider or len(found) >= _USUAL_LAYOUT * len(group):
                exact[layout] = _plainest(own or found)
        return " ".join(self.classes.name(template, at, kept, text) for at, text in (exact | opened).items())


def _anchor(template: Template) -> int:
    """The word whose code the parts ask for."""
    return template.members[template.head or 0].word


def _plainest(analyses: Sequence[Analysis]) -> str:
    phrases = (analysis.example.phrase for analysis in analyses)
    return min(
        phrases,
        key=lambda phrase: (len(phrase.tokens), not phrase.text.islower(), abs(len(phrase.text) - 14)),
    ).text
