"""Finding the chains of morphemes that spell a word, from left to right through the matrix."""

from itertools import pairwise
from typing import NamedTuple

from mofdem.base import limits
from mofdem.morphology.morphemes.inventory import Allomorph, Inventory
from mofdem.morphology.morphemes.model import Chain, Link, Part, may_end, may_follow
from mofdem.morphology.morphemes.odds import Odds

# So many chains go on from each morpheme at each place, which keeps the work linear in the word's length.
_BEAM = 3
# Costs are negative logarithms: each 1 makes a chain about three times less likely.
_INFLECTED = 1.0
_UNCHANGED = 1.0
_OTHER_STRESS = 1.0
MARGIN = 2.0


class Path(NamedTuple):
    cost: float
    chain: Chain


class Analysis(NamedTuple):
    """`link` is the listed word of which this is a form. Without one, the analysis is a guess."""

    cost: float
    chain: Chain
    link: Link | None


Chart = list[dict[Allomorph, list[Path]]]
"""For each place in a word, the paths that reach it, by their last morpheme."""


class Segmenter:
    def __init__(self, inventory: Inventory) -> None:
        self.inventory = inventory
        self._odds = Odds(inventory)
        self._fold = inventory.orthography.fold
        self._linking = [entry for entry in inventory.entries.values() if entry.role == "linking"]
        # A form that does without a linking suffix in one link may do so anywhere.
        pairs = (pair for link in inventory.links for pair in pairwise(link.chain))
        self._self_linking = {before for before, part in pairs if self._lacks_linking(before, part)}

    def analyse(self, word: str) -> list[Analysis]:
        """The likeliest chains and their close rivals. Listed words leave no room for guesses."""
        if not 0 < len(word) <= limits.SEGMENTED_WORD_LENGTH:
            return []
        found = [
            self._judged(word, path)
            for last, paths in self.chart(self._fold(word))[-1].items()
            if may_end(last.part) and not last.changed
            for path in paths
        ]
        found = [analysis for analysis in found if analysis.link] or found
        found.sort(key=lambda analysis: analysis.cost)
        # Readings that differ in the ending's key alone are a matter of inflection.
        distinct: dict[object, Analysis] = {}
        for analysis in found:
            if analysis.cost <= found[0].cost + MARGIN:
                stem = tuple(part for part in analysis.chain if part.entry.kind != "ending")
                distinct.setdefault(stem, analysis)
        return list(distinct.values())

    def _judged(self, word: str, path: Path) -> Analysis:
        orthography = self.inventory.orthography
        links = self.inventory.links_like(path.chain)
        for link in links:
            if orthography.spell(*link) == word:
                return Analysis(0, path.chain, link)
        is_stressed = orthography.stress.strip(word) != word
        cost = path.cost + _OTHER_STRESS * (is_stressed and orthography.spell(path.chain) != word)
        return Analysis(cost, path.chain, links[0] if links else None)

    def chart(self, folded: str) -> Chart:
        chart: Chart = [{} for _ in range(len(folded) + 1)]
        for place in range(len(folded)):
            if place and not chart[place]:
                continue
            for length, allomorphs in self.inventory.matrix.beginnings(folded[place:]):
                for allomorph in allomorphs:
                    if allomorph.part.entry.kind == "ending" and place + length < len(folded):
                        continue
                    if paths := self._extended(chart[place], allomorph):
                        chart[place + length][allomorph] = paths
        return chart

    def _extended(self, arrivals: dict[Allomorph, list[Path]], new: Allomorph) -> list[Path]:
        part = new.part
        if not arrivals:
            return [Path(self._odds.cost(None, part), (part,))] if may_follow(None, part.entry) else []
        inflected = part.entry.kind == "ending" and part.form != part.entry.forms[0]
        longer = []
        for last, paths in arrivals.items():
            if self._may_join(last.part, new) and (before := self._joined(last, new.text)):
                cost = self._odds.cost(before, part) + _INFLECTED * inflected + _UNCHANGED * before.unchanged
                longer += [Path(path.cost + cost, (*path.chain[:-1], before, part)) for path in paths]
        return sorted(longer, key=lambda path: path.cost)[:_BEAM]

    def _may_join(self, before: Part, new: Allomorph) -> bool:
        first, second = before.entry, new.part.entry
        if not may_follow(first, second):
            return False
        if self._odds.seen(before, new.part):
            return True
        # An affix is unproductive towards its base only.
        if (not first.productive and first.kind != "suffix") or (
            not second.productive and second.kind != "prefix"
        ):
            return False
        return not self._lacks_linking(before, new.part) or before in self._self_linking

    def _lacks_linking(self, before: Part, part: Part) -> bool:
        """Whether two stems touch, though the language puts a linking suffix between such."""
        if before.entry.role not in ("base", "suffix") or part.entry.role not in ("prefix", "base"):
            return False
        following = self._fold(part.form)
        vanishes = (e.junction and not e.junction(e.forms[0], following) for e in self._linking)
        return bool(self._linking) and not any(vanishes)

    def _joined(self, last: Allomorph, following: str) -> Part | None:
        """The part, if it may be spelled so before `following`."""
        junction = last.part.entry.junction
        if not junction or junction(self._fold(last.part.form), following) == last.text:
            return last.part
        return last.part._replace(unchanged=True) if junction.optional and not last.changed else None
