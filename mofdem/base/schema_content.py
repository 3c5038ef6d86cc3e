"""Content models as automata, and the fewest changes that make a list of children fit one."""

from collections.abc import Iterator, Sequence
from heapq import heappop, heappush
from itertools import count
from typing import Any, NamedTuple

# xmlschema's components are typed too loosely to be worth naming here.
Particle = Any

# Counts are unrolled into states. Larger ones are read as unbounded, and left to the validator.
_MOST_COPIES = 200
_MOST_STATES = 20_000
# Moving a child is a deletion and an insertion, and must cost less than deleting two.
_EDIT, _SECOND_HALF_OF_MOVE = 2, 1


class TooIntricateError(Exception):
    """The content model uses something that the automaton cannot express."""


class Edit(NamedTuple):
    """The child at `position` is one too many, or, one of the `missing` names must come before it."""

    position: int
    missing: tuple[str, ...] = ()


class ContentModel:
    """The children that a complex type allows. `elements` has their declarations, in schema order."""

    def __init__(self, group: Particle | None) -> None:
        self.elements: dict[str, Particle] = {}
        self.most: dict[str, float] = {}
        self._moves: list[list[tuple[str | None, int]]] = [[]]
        self._final = 0
        if group is not None:
            self._final = self._repeated(group, 0)
            self.most = {name: _most(group, name) for name in self.elements}

    def edits(self, names: Sequence[str]) -> list[Edit]:
        """The cheapest way to fit `names`, by Dijkstra's search. Among equals, later children go first."""
        present = set(names)
        ticket = count()
        heap: list[tuple[int, int, int, int, Any]] = [(0, len(names), next(ticket), 0, None)]
        seen = set()
        while heap:
            cost, left, _, state, trail = heappop(heap)
            if not left and state == self._final:
                return self._unwound(trail)
            if (left, state) in seen:
                continue
            seen.add((left, state))
            position = len(names) - left
            if left:
                heappush(heap, (cost + _EDIT, left - 1, next(ticket), state, (trail, position, None)))
            for label, target in self._moves[state]:
                if label is None or (left and label == names[position]):
                    heappush(heap, (cost, left - (label is not None), next(ticket), target, trail))
                else:
                    price = _SECOND_HALF_OF_MOVE if label in present else _EDIT
                    heappush(heap, (cost + price, left, next(ticket), target, (trail, position, state)))
        return []

    def _unwound(self, trail: Any) -> list[Edit]:
        edits = []
        while trail:
            trail, position, state = trail
            missing = () if state is None else tuple(label for label, _ in self._moves[state] if label)
            edits.append(Edit(position, missing))
        return edits[::-1]

    def _state(self) -> int:
        if len(self._moves) > _MOST_STATES:
            raise TooIntricateError
        self._moves.append([])
        return len(self._moves) - 1

    def _repeated(self, particle: Particle, state: int) -> int:
        """Add `particle` with its counts after `state`, and return the state after it."""
        for _ in range(particle.min_occurs):
            state = self._once(particle, state)
        end = self._state()
        if particle.max_occurs is None or particle.max_occurs > _MOST_COPIES:
            loop = self._state()
            self._moves[state].append((None, loop))
            self._moves[self._once(particle, loop)].append((None, loop))
            state = loop
        else:
            for _ in range(particle.max_occurs - particle.min_occurs):
                self._moves[state].append((None, end))
                state = self._once(particle, state)
        self._moves[state].append((None, end))
        return end

    def _once(self, particle: Particle, state: int) -> int:
        model = getattr(particle, "model", None)
        if model == "sequence":
            for item in particle:
                state = self._repeated(item, state)
            return state
        start, end = self._state(), self._state()
        self._moves[state].append((None, start))
        for item in particle if model == "choice" else [particle]:
            if model == "choice" and (hasattr(item, "model") or item.occurs != (1, 1)):
                self._moves[self._repeated(item, start)].append((None, end))
                continue
            for element in _declarations(item):
                self.elements.setdefault(element.name, element)
                self._moves[start].append((element.name, end))
        return end


def _declarations(particle: Particle) -> Iterator[Particle]:
    if not hasattr(particle, "iter_substitutes"):  # xs:all or xs:any
        raise TooIntricateError
    return (element for element in (particle, *particle.iter_substitutes()) if not element.abstract)


def _most(particle: Particle, name: str) -> float:
    """How often `name` can occur in `particle`."""
    if hasattr(particle, "model"):
        counts = [_most(item, name) for item in particle]
        once = max(counts, default=0) if particle.model == "choice" else sum(counts)
    else:
        once = any(element.name == name for element in _declarations(particle))
    return once and once * (float("inf") if particle.max_occurs is None else particle.max_occurs)
