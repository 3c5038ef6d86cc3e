"""Word classes run backwards with no list of lemmas, so that a large dictionary needs no index of forms."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cache, lru_cache

from mofdem.morphology.changes import Change, Undoing
from mofdem.morphology.word_class import Add, Drop, Step, WordClass

Chain = tuple[Step, ...]


class Backwards:
    """Gives every lemma that has a form, and some that do not: the caller runs the likely ones forwards.

    Only the cells whose code is `wanted` count. An edit in Unitex's operators cannot be undone, so it is
    taken to do what it does to the `examples` of its class.
    """

    def __init__(
        self,
        classes: Iterable[WordClass],
        examples: Mapping[WordClass, Sequence[str]],
        wanted: Callable[[WordClass, str], bool] = lambda word_class, code: True,
    ) -> None:
        self._chains: dict[str, set[Chain]] = {}
        for word_class in classes:
            edits: dict[Chain, set[str]] = {}
            for cell in word_class.cells:
                if wanted(word_class, cell.code):
                    edits.setdefault(cell.steps, set()).add(cell.suffix)
            for steps, suffixes in edits.items():
                for chain, added in _plain(steps, examples.get(word_class, ())):
                    for suffix in suffixes:
                        self._chains.setdefault(added + suffix, set()).add(chain)
        self._longest = max(map(len, self._chains), default=0)
        # One word has the same stem undone for many classes.
        self._undoing = cache(lambda change: lru_cache(maxsize=64)(Undoing(change).__call__))
        self._walker = cache(self._make_walker)
        self._walkers: dict[str, Callable[[str, set[str]], None]] = {}

    def lemmas(self, word: str) -> set[str]:
        found: set[str] = set()
        for cut in range(max(0, len(word) - self._longest), len(word) + 1):
            if (suffix := word[cut:]) in self._chains:
                if suffix not in self._walkers:
                    self._walkers[suffix] = self._walker(frozenset(self._chains[suffix]))
                self._walkers[suffix](word[:cut], found)
        return found

    def _make_walker(self, chains: frozenset[Chain]) -> Callable[[str, set[str]], None]:
        """A function that adds what a stem was before `chains`. Chains that end alike share their work."""
        endings: set[str] = set()
        before: dict[Step, set[Chain]] = {}
        waiting = list(chains)
        for chain in waiting:
            if all(isinstance(step, Drop) for step in chain):
                endings.add("".join(step.ending for step in reversed(chain) if isinstance(step, Drop)))
                continue
            before.setdefault(chain[-1], set()).add(chain[:-1])
            # A change may have changed nothing.
            waiting += [chain[:-1]] * isinstance(chain[-1], Change)
        rests = [(step, self._walker(frozenset(rest))) for step, rest in before.items()]
        added = [(step.ending, walk) for step, walk in rests if isinstance(step, Add)]
        dropped = [(step.ending, walk) for step, walk in rests if isinstance(step, Drop)]
        changed = [(self._undoing(step), walk) for step, walk in rests if isinstance(step, Change)]

        def walk_back(stem: str, found: set[str]) -> None:
            for ending in endings:
                found.add(stem + ending)
            for ending, walk in added:
                if stem.endswith(ending):
                    walk(stem.removesuffix(ending), found)
            for ending, walk in dropped:
                walk(stem + ending, found)
            for undo, walk in changed:
                for earlier in undo(stem):
                    walk(earlier, found)

        return walk_back


def _plain(steps: Chain, examples: Sequence[str]) -> Iterator[tuple[Chain, str]]:
    """Chains of steps that can be undone, each with the letters that are added after it."""
    if all(isinstance(step, Add | Drop | Change) for step in steps):
        added = ""
        while steps and isinstance(last := steps[-1], Add):
            steps, added = steps[:-1], last.ending + added
        yield steps, added
        return
    for example in examples:
        stem: str | None = example
        for step in steps:
            stem = None if stem is None else step(stem)
        if stem is not None:
            shared = max(size for size in range(len(stem) + 1) if example.startswith(stem[:size]))
            yield (Drop(example[shared:]),), stem[shared:]
