"""How each known compound inflects: which words do, and where its own values come from."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import combinations, islice, product
from math import prod
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from mofdem.compounds.learning.agreement import Agreement, Use
from mofdem.compounds.learning.examples import Example
from mofdem.compounds.learning.words import WordFinder

_MOST_OPTIONS = 4
_MOST_CHOICES = 50
_ROUNDS = 12
_ODD = 0.03
_TRUST_IN_KIND = 3
# The first words settle a compound's structure; later ones that do not change are copied.
_UNCHANGED_WORDS = 3


class Member(NamedTuple):
    """The index of a `word` that inflects. It takes the compound's value in the categories that it `follows`.

    It has the `others` too, and these `letters` in the categories that the compound lacks.
    """

    word: int
    pos: str
    follows: tuple[str, ...]
    others: tuple[str, ...]
    letters: str


class Template(NamedTuple):
    """`values` gives each category of the compound's code its letters, or none if they come from words.

    They come from the member at `head`, unless the category is `varying`.
    """

    pos: str
    members: tuple[Member, ...]
    head: int | None
    values: tuple[tuple[str, str], ...]
    varying: frozenset[str]


class Analysis(NamedTuple):
    example: Example
    template: Template
    uses: tuple[Use, ...]


class _Choice(NamedTuple):
    analysis: Analysis
    likelihood: float


def analyse(
    examples: Sequence[Example], finder: WordFinder, agreement: Agreement, fold: Callable[[str], str]
) -> list[Analysis]:
    """The likeliest analysis of each, found by letting them agree on what is common.

    Forms leave it open whether an unchanged word inflects, and whether a gender is its head's or fixed.
    """
    choices = [
        list(islice(_choices(example, finder, agreement, fold), _MOST_CHOICES)) for example in examples
    ]
    flat = [(number, choice) for number, found in enumerate(choices) for choice in found]
    owner = np.array([number for number, _ in flat])
    words = [example.phrase.words for example in examples]
    separator = _numbered(words[number][1].after for number, _ in flat)
    kind = _numbered((choice.analysis.template, words[number][1].after) for number, choice in flat)
    lexical = _numbered(zip(kind.tolist(), (fold(words[number][0].text) for number, _ in flat), strict=True))
    scores = likelihoods = np.array([choice.likelihood for _, choice in flat])
    for round_number in range(_ROUNDS):
        shares = scores / np.bincount(owner, scores)[owner]
        support = _TRUST_IN_KIND * np.bincount(kind, shares)[kind] / np.bincount(separator, shares)[separator]
        if round_number >= _ROUNDS // 2:
            # Other compounds with the same first word say more than those with the same separator.
            support += np.maximum(np.bincount(lexical, shares)[lexical] - shares, 0)
        scores = likelihoods * support + 1e-30
    order = np.lexsort((-scores, owner))
    return [flat[place][1].analysis for place in order[np.searchsorted(owner, range(len(examples)))].tolist()]


def _numbered(keys: Iterable[object]) -> NDArray[np.intp]:
    numbers: dict[object, int] = {}
    return np.array([numbers.setdefault(key, len(numbers)) for key in keys], np.intp)


def _choices(
    example: Example, finder: WordFinder, agreement: Agreement, fold: Callable[[str], str]
) -> Iterator[_Choice]:
    frame, options, unchanged = example.frame, {}, []
    for index, word in enumerate(example.phrase.words):
        text = fold(word.text)
        if index in example.changing:
            options[index] = _best_of_each_kind(finder.explaining(text, frame, example.changing[index]))
        elif index < _UNCHANGED_WORDS and word.shape != "digits":
            options[index] = _best_of_each_kind(
                finder.fitting(text, frame, (frozenset([text]),) * len(frame.codes))
            )
            unchanged.append(index)
    for added in (found for size in range(len(unchanged) + 1) for found in combinations(unchanged, size)):
        indexes = sorted([*example.changing, *added])
        for chosen in product(*(options[index] for index in indexes)):
            found = tuple(use for use, _ in chosen)
            for template in _templates(example, indexes, found, agreement):
                likelihood = prod(weight for _, weight in chosen) * _oddness(template)
                yield _Choice(Analysis(example, template, found), likelihood)


def _oddness(template: Template) -> float:
    """A compound is mostly built on a word of its own kind, whatever a gap in the lexicon suggests."""
    is_headless = template.head is None and any(name not in template.varying for name, _ in template.values)
    is_foreign = all(member.pos != template.pos for member in template.members)
    return _ODD ** (is_headless + is_foreign) if template.members else _ODD


def _best_of_each_kind(found: list[tuple[Use, float]]) -> list[tuple[Use, float]]:
    best: dict[object, tuple[Use, float]] = {}
    for use, weight in found:
        best.setdefault((use.word_class.pos, use.code), (use, weight))
    return list(best.values())[:_MOST_OPTIONS]


def _templates(
    example: Example, indexes: list[int], uses: tuple[Use, ...], agreement: Agreement
) -> Iterator[Template]:
    frame, features, members = example.frame, agreement.tagset.features, []
    for index, (_, word_class, code) in zip(indexes, uses, strict=True):
        follows = agreement.following(word_class.pos, code, frame)
        others = [name for name in features(code) if name not in follows and name in features(frame.own)]
        letters = [
            agreement.settled(c) for name, c in features(code).items() if name not in features(frame.own)
        ]
        members.append(Member(index, word_class.pos, tuple(follows), tuple(others), "".join(letters)))
    followed = {category for member in members for category in member.follows} & frame.varying
    fixed = features(frame.own).keys() - frame.varying
    heads = [
        place
        for place, use in enumerate(uses)
        if fixed and agreement.heads(use.word_class.pos, use.code, frame)
    ]
    for head in (*heads, None):
        values = tuple(
            (
                name,
                ""
                if name in followed or (name in fixed and head is not None)
                else _letters(example, name, agreement),
            )
            for name in features(frame.own)
        )
        yield Template(frame.pos, tuple(members), head, values, frame.varying)


def _letters(example: Example, category: str, agreement: Agreement) -> str:
    present = "".join(example.frame.codes)
    return "".join(letter for letter in agreement.tagset.categories[category] if letter in present)
