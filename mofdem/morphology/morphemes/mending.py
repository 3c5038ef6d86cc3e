"""Where a word without an analysis breaks, and which words it may have been meant for.

Morphemes are followed from the word's start and from its end. What lies between a place reached from the
start and one reached from the end may be a damaged morpheme, and the matrix knows the repairs of that.
"""

from itertools import takewhile
from operator import eq
from typing import NamedTuple

from mofdem.base import limits
from mofdem.morphology.morphemes.model import may_end
from mofdem.morphology.morphemes.segmenter import MARGIN, Analysis, Segmenter

_SUGGESTIONS = 5


class Break(NamedTuple):
    """`sound` letters stand before the break."""

    sound: int
    repairs: list[str]


def mend(segmenter: Segmenter, word: str) -> Break:
    if not 0 < len(word) <= limits.SEGMENTED_WORD_LENGTH:
        return Break(0, [])
    matrix, folded = segmenter.inventory.matrix, segmenter.inventory.orthography.fold(word)
    starts = [0, *(place for place, arrivals in enumerate(segmenter.chart(folded)) if arrivals)]
    ends = _ends(segmenter, folded)
    candidates = {
        folded[:start] + repair + folded[end:]
        for start in starts
        for end in ends
        if 0 <= end - start <= matrix.depth + 1
        for repair in matrix.repairs(folded[start:end])
    }
    # A swap across two morphemes damages both.
    candidates |= {folded[:n] + folded[n : n + 2][::-1] + folded[n + 2 :] for n in range(len(folded) - 1)}
    found = [(analyses[0], text) for text in sorted(candidates) if (analyses := segmenter.analyse(text))]
    found.sort(key=lambda pair: pair[0].cost)
    # Most guesses are no real words, so only the likeliest are offered.
    guesses = [pair for pair in found if pair[0].cost <= found[0][0].cost + MARGIN]
    found = [pair for pair in found if pair[0].link] or guesses
    if not found:
        return Break(max(start + matrix.forwards(folded[start:]) for start in starts), [])
    repairs = dict.fromkeys(_spelled(segmenter, word, *pair) for pair in found)
    return Break(_shared(folded, found[0][1]), list(repairs)[:_SUGGESTIONS])


def _ends(segmenter: Segmenter, folded: str) -> set[int]:
    """The places from which morphemes, in any order, reach the word's end."""
    ends = {len(folded)}
    for place in reversed(range(len(folded))):
        for length, allomorphs in segmenter.inventory.matrix.beginnings(folded[place:]):
            if place + length == len(folded):
                reaches = any(may_end(allomorph.part) for allomorph in allomorphs)
            else:
                reaches = place + length in ends and any(a.part.entry.kind != "ending" for a in allomorphs)
            if reaches:
                ends.add(place)
    return ends


def _spelled(segmenter: Segmenter, word: str, analysis: Analysis, repaired: str) -> str:
    """A listed word as its link has it. Any other keeps the user's stress, which is surer than the rules'."""
    orthography = segmenter.inventory.orthography
    if analysis.link and orthography.fold(listed := orthography.spell(*analysis.link)) == repaired:
        return listed
    folded, by_rule = orthography.fold(word), orthography.spell(analysis.chain)
    head = _shared(folded, repaired)
    tail = _shared(folded[head:][::-1], repaired[head:][::-1])
    plain = orthography.stress.strip(by_rule)
    marks = zip(word, orthography.stress.strip(word), strict=True)
    for place, (letter, bare) in enumerate(marks):
        if letter != bare and not head <= place < len(word) - tail:
            moved = place if place < head else place + len(plain) - len(word)
            return plain[:moved] + letter + plain[moved + 1 :]
    return by_rule


def _shared(first: str, second: str) -> int:
    return sum(1 for _ in takewhile(bool, map(eq, first, second)))
