"""How likely one morpheme is after another, counted from the lexicon's own links.

The estimate is Witten and Bell's: a morpheme that links show before many different ones is the likelier
to stand before a new one. What no link shows is judged by its role, and by how often it occurs at all.
"""

from collections import Counter
from itertools import pairwise
from math import log

from mofdem.morphology.morphemes.inventory import Inventory, unit
from mofdem.morphology.morphemes.model import Part

_START = (0, "")


class Odds:
    def __init__(self, inventory: Inventory) -> None:
        self._pairs = Counter(
            pair for link in inventory.links for pair in pairwise([_START, *map(unit, link.chain)])
        )
        roles = {key: entry.role for key, entry in inventory.entries.items()} | {0: ""}
        # Every form counts once, so that one without links is possible too.
        self._units = Counter(
            {unit(Part(entry, form)): 1 for entry in inventory.entries.values() for form in entry.forms}
        )
        self._in_role = Counter(roles[key] for key, _ in self._units)
        self._before: Counter[tuple[int, str]] = Counter()
        self._followers: Counter[tuple[int, str]] = Counter()
        self._role_pairs: Counter[tuple[str, str]] = Counter()
        self._role_before: Counter[str] = Counter()
        for (first, second), count in self._pairs.items():
            self._before[first] += count
            self._followers[first] += 1
            self._units[second] += 1
            self._in_role[roles[second[0]]] += 1
            self._role_pairs[roles[first[0]], roles[second[0]]] += 1
            self._role_before[roles[first[0]]] += 1

    def seen(self, before: Part, part: Part) -> bool:
        return (unit(before), unit(part)) in self._pairs

    def cost(self, before: Part | None, part: Part) -> float:
        """The negative logarithm of the chance."""
        first, role = (unit(before), before.entry.role) if before else (_START, "")
        second, next_role = unit(part), part.entry.role
        by_role = (self._role_pairs[role, next_role] + 1) / (self._role_before[role] + len(self._in_role))
        by_role *= self._units[second] / self._in_role[next_role]
        novelty = self._followers[first] or 1
        return -log((self._pairs[first, second] + novelty * by_role) / (self._before[first] + novelty))
