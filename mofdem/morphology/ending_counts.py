"""Counting the endings of classified lemmas, for the guesser."""

from collections import Counter, defaultdict
from collections.abc import Iterable

_LONGEST = 5
_LEAST_SHARE = 0.04


def count_endings(lemmas: Iterable[tuple[str, str]], least: int) -> dict[str, Counter[str]]:
    """For pairs of a lemma and its class: the classes by ending.

    Each lemma counts once, under the longest ending that `least` lemmas are left to share.
    """
    waiting = everything = list(lemmas)
    counts: dict[str, Counter[str]] = {}
    for length in range(_LONGEST, 1, -1):
        for ending, classes in _by_ending(waiting, length).items():
            # A long ending needs more evidence, since a shorter one would serve its lemmas nearly as well.
            if (total := classes.total()) >= least * (length - 1):
                counts[ending] = Counter({k: n for k, n in classes.items() if n >= _LEAST_SHARE * total})
        waiting = [item for item in waiting if not (len(item[0]) > length and item[0][-length:] in counts)]
    # The last letter stands for every ending that was never seen, so it admits all its classes.
    left = _by_ending(waiting, 1)
    for ending, classes in _by_ending(everything, 1).items():
        counts[ending] = Counter({name: left[ending][name] or 1 for name, n in classes.items() if n > 1})
    return {ending: counts[ending] for ending in sorted(counts, key=lambda e: e[::-1]) if counts[ending]}


def _by_ending(lemmas: Iterable[tuple[str, str]], length: int) -> defaultdict[str, Counter[str]]:
    groups: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for lemma, name in lemmas:
        if len(lemma) > length:
            groups[lemma[-length:]][name] += 1
    return groups
