"""Content models as automata, and the fewest changes that make a list of children fit one."""

from collections import deque
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

# xmlschema's components are typed too loosely to be worth naming here.
Particle = Any

# Counts are unrolled into states. Larger ones are read as unbounded, and left to the validator.
_MOST_COPIES = 200
_MOST_STATES = 20_000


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
        """A shortest way to fit `names`, by breadth-first search. Among equals, later children go first."""
        goal = (len(names), self._final)
        queue: deque[tuple[int, int, Any]] = deque([(0, 0, None)])
        seen = set()
        while queue:
            position, state, trail = queue.popleft()
            if (position, state) == goal:
                return self._unwound(trail)
            if (position, state) in seen:
                continue
            seen.add((position, state))
            name = names[position] if position < len(names) else None
            if name is not None:
                queue.append((position + 1, state, (trail, position, None)))
            for label, target in self._moves[state]:
                if label is None or label == name:
                    queue.appendleft((position + (label is not None), target, trail))
                else:
                    queue.append((position, target, (trail, position, (state, label))))
        return []

    def _unwound(self, trail: Any) -> list[Edit]:
        edits = []
        while trail:
            trail, position, step = trail
            edits.append(
                Edit(position, tuple(label for label, _ in self._moves[step[0]] if label) if step else ())
            )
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
