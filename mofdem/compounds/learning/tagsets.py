"""Inferring a tagset from codes: which letters exclude one another, and which mean "either"."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from itertools import combinations, permutations

from mofdem.morphology.tagset import Tagset

CodeCounts = Mapping[tuple[str, str], float]
"""By part of speech and code, how many lemmas have it."""

_LETTER = re.compile(r"[^\s:/\\|;=$]")
# Two letters that meet more rarely than this, beside the rarer one's own count, meet by mistake.
_NOISE = 0.01
_COMMON_PARADIGMS = 200


def infer_tagset(counts: CodeCounts, paradigms: Iterable[tuple[str, ...]]) -> Tagset:
    """`paradigms` are the codes of each lemma. A category is named by its letters."""
    groups = _categories(counts)
    names = ["".join(filter(str.isalnum, letters)) or f"c{number}" for number, letters in enumerate(groups)]
    plain = Tagset(dict(zip(names, groups, strict=True)))
    return Tagset(plain.categories, _covers(plain, Counter(paradigms)))


def _categories(counts: CodeCounts) -> list[str]:
    """Letters that replace one another are joined, the commonest first, unless a code has two of them."""
    alone, together = defaultdict[str, float](float), defaultdict[frozenset[str], float](float)
    for (_, code), count in counts.items():
        for letter in code:
            alone[letter] += count
        for pair in combinations(set(code), 2):
            together[frozenset(pair)] += count
    links = _replacements(counts)
    group_of = {letter: {letter} for letter in alone if _LETTER.fullmatch(letter)}
    for is_weak, one, other in sorted(links, key=lambda link: (link[0], -links[link], link)):
        first, second = group_of.get(one), group_of.get(other)
        if links[is_weak, one, other] < _NOISE * min(alone[one], alone[other]):
            continue
        if first and second and first is not second and not (is_weak and len(first) > 1 < len(second)):
            pairs = ((a, b) for a in first for b in second)
            if all(together[frozenset(pair)] <= _NOISE * min(map(alone.__getitem__, pair)) for pair in pairs):
                first |= second
                group_of.update(dict.fromkeys(second, first))
    groups = {
        "".join(sorted(group, key=lambda c: (c * c.isdigit(), -alone[c], c))) for group in group_of.values()
    }
    return _in_written_order(sorted(groups), counts)


def _replacements(counts: CodeCounts) -> dict[tuple[bool, str, str], float]:
    """How often two letters stand among the same others or, as weaker evidence, at the same place."""
    frames = defaultdict[tuple[bool, object], dict[str, float]](dict)
    for (pos, code), count in counts.items():
        for place, letter in enumerate(code):
            for frame in ((False, (pos, frozenset(code) - {letter})), (True, (pos, len(code), place))):
                frames[frame][letter] = frames[frame].get(letter, 0) + count
    links = defaultdict[tuple[bool, str, str], float](float)
    for (is_weak, _), letters in frames.items():
        for one, other in combinations(sorted(letters), 2):
            links[is_weak, one, other] += min(letters[one], letters[other])
    return links


def _in_written_order(groups: list[str], counts: CodeCounts) -> list[str]:
    group_of = {letter: group for group in groups for letter in group}
    before = defaultdict[tuple[str | None, str | None], float](float)
    for (_, code), count in counts.items():
        for one, other in combinations(map(group_of.get, code), 2):
            before[one, other] += count
    ordered, left = [], list(groups)
    while left:
        ordered.append(min(left, key=lambda group: sum(before[other, group] for other in left)))
        left.remove(ordered[-1])
    return ordered


def _covers(tagset: Tagset, paradigms: Counter[tuple[str, ...]]) -> dict[str, str]:
    """A letter means "either" if paradigms use it just where they do not tell two others apart."""
    shared, rivals = Counter[tuple[str, str]](), Counter[tuple[str, str]]()
    for codes, count in _by_shape(paradigms, tagset):
        for letters in tagset.categories.values():
            cells = defaultdict[frozenset[str], set[str]](set)
            for code in codes:
                cells[frozenset(code) - set(letters)] |= set(code) & set(letters)
            shared.update(dict.fromkeys(permutations(set().union(*cells.values()), 2), count))
            rivals.update(dict.fromkeys((p for cell in cells.values() for p in permutations(cell, 2)), count))
    covers = {}
    for letters in tagset.categories.values():
        for letter in letters:
            apart = [
                c for c in letters if shared[letter, c] > 2 and rivals[letter, c] < 0.1 * shared[letter, c]
            ]
            if len(apart) > 1 and all(rivals[pair] > 0.3 * shared[pair] for pair in combinations(apart, 2)):
                covers[letter] = "".join(apart)
    return covers


def _by_shape(paradigms: Counter[tuple[str, ...]], tagset: Tagset) -> Iterator[tuple[list[str], int]]:
    """The common paradigms, cut into parts whose codes have the same categories, as participles do."""
    for codes, count in paradigms.most_common(_COMMON_PARADIGMS):
        parts = defaultdict[object, list[str]](list)
        for code in codes:
            parts[frozenset(map(tagset.category_of.get, code))].append(code)
        yield from ((part, count) for part in parts.values())
