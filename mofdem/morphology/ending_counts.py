"""Counting the endings of classified lemmas, for the guesser."""

from collections import Counter
from collections.abc import Iterable

_LONGEST = 5
_LEAST_SHARE = 0.04


def count_endings(lemmas: Iterable[tuple[str, str]], least: int) -> dict[str, Counter[str]]:
    """For pairs of a lemma and its class: the classes by ending.

    Each lemma counts once, under the longest ending that `least` lemmas are left to share.
    """
    waiting = list(lemmas)
    counts: dict[str, Counter[str]] = {}
    for length in range(_LONGEST, 0, -1):
        groups: dict[str, Counter[str]] = {}
        for lemma, name in waiting:
            if len(lemma) > length:
                groups.setdefault(lemma[-length:], Counter())[name] += 1
        for ending, classes in groups.items():
            total = classes.total()
            # A long ending needs more evidence, since a shorter one would serve its lemmas nearly as well.
            if total >= (least * (length - 1) if length > 1 else 2):
                counts[ending] = Counter({k: n for k, n in classes.items() if n >= _LEAST_SHARE * total})
        waiting = [item for item in waiting if not (len(item[0]) > length and item[0][-length:] in counts)]
    return dict(sorted(counts.items(), key=lambda item: item[0][::-1]))
