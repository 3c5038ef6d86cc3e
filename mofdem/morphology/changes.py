"""Sound changes at the end of a word, such as k to c or the loss of a vowel.

A pattern is letters and named sets of letters: `a{C}` is an a and one consonant, `{C*}` and `{C+}` are
runs, and a leading `^` is the start of the word. Patterns match at the word's end.
"""

import re
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from functools import cached_property
from itertools import islice, product
from typing import NamedTuple

from mofdem.base.errors import EntryError
from mofdem.base.suggest import did_you_mean

LetterSets = Mapping[str, Sequence[str]]

_MOST_UNDONE = 200
_PIECE = re.compile(r"\{(\w+)([*+]?)\}|(.)")


class Case(NamedTuple):
    """Replace `old` by `new` where `after` stands before it. `new` may repeat the sets of `old`."""

    old: str
    new: str
    after: str = ""


class _Lazy:
    """An expression that is compiled when it is first used: one question needs few of a pack's."""

    def __init__(self, pattern: str) -> None:
        self._pattern = pattern

    @cached_property
    def match(self) -> Callable[[str], re.Match[str] | None]:
        return re.compile(self._pattern).match


class Change:
    """The first of `cases` that matches is applied. If none does, the word stays as it is."""

    def __init__(self, cases: Sequence[Case], sets: LetterSets) -> None:
        # One expression over the reversed word finds the case without scanning the word.
        branches = []
        self._replacements: dict[str | None, list[tuple[str, bool]]] = {}
        for number, case in enumerate(cases):
            name = f"c{number}"
            old = _backwards(case.old, sets, capture=name)
            branches.append(f"(?P<{name}>{old}(?={_backwards(case.after, sets)}))")
            self._replacements[name] = _replacement(case, name)
        self._pattern = _Lazy("|".join(branches))
        self.cases, self.sets = cases, sets

    def __call__(self, word: str) -> str:
        match = self._pattern.match(word[::-1])
        if not match:
            return word
        word = word[: len(word) - match.end()]
        for text, is_group in self._replacements[match.lastgroup]:
            word += match[text][::-1] if is_group else text
        return word


class Undoing:
    """A change run backwards: the other words that may have become a given one."""

    def __init__(self, change: Change) -> None:
        self._plain: list[tuple[str, int, str]] = []
        self._patterned: list[tuple[str, Change]] = []
        for case in change.cases:
            for old in _spelt_out(case.old.replace("^", ""), case.new, change.sets):
                if "{" in case.new:
                    needle = max(re.split(r"\{.*?\}", case.new), key=len)
                    self._patterned.append((needle, Change([Case(case.new, old)], change.sets)))
                elif old != case.new:
                    self._plain.append((re.split(r"[}^]", case.after)[-1] + case.new, len(case.new), old))
        self._ends = tuple(end for end, _, _ in self._plain)

    def __call__(self, word: str) -> list[str]:
        found = []
        if word.endswith(self._ends):
            found = [word[: len(word) - cut] + old for end, cut, old in self._plain if word.endswith(end)]
        for needle, undo in self._patterned:
            if needle in word and (earlier := undo(word)) != word:
                found.append(earlier)
        return found


def _spelt_out(old: str, new: str, sets: LetterSets) -> list[str]:
    """`old` with each member in place of the sets that `new` does not keep."""
    kept = {name for name, _, _ in _PIECE.findall(new)}
    choices = [
        [letter] if letter else [f"{{{name}}}"] if name in kept else [*sets[name], *[""] * (repeat == "*")]
        for name, repeat, letter in _PIECE.findall(old)
    ]
    return list(map("".join, islice(product(*choices), _MOST_UNDONE)))


class Shape:
    """A test that a word ends like one of some patterns."""

    def __init__(self, patterns: Sequence[str], sets: LetterSets) -> None:
        self._pattern = _Lazy("|".join([*(_backwards(p, sets) for p in patterns), "(?!)"]))

    def __call__(self, word: str) -> bool:
        return self._pattern.match(word[::-1]) is not None


def _backwards(pattern: str, sets: LetterSets, capture: str = "") -> str:
    pieces = []
    seen: Counter[str] = Counter()
    for name, repeat, letter in _PIECE.findall(pattern):
        if letter:
            pieces.append("$" if letter == "^" else re.escape(letter))
            continue
        if name not in sets:
            raise EntryError("unknown-name", f"there is no set of letters {name}{did_you_mean(name, sets)}")
        seen[name] += 1
        members = "|".join(re.escape(member[::-1]) for member in sorted(sets[name], key=len, reverse=True))
        # Nothing is given back: a digraph stays one letter, and no pattern takes exponential time.
        run = f"(?>(?:{members}){repeat})"
        pieces.append(f"(?P<{capture}_{name}_{seen[name]}>{run})" if capture else run)
    return "".join(reversed(pieces))


def _replacement(case: Case, capture: str) -> list[tuple[str, bool]]:
    """Pieces of text and names of groups. The nth use of a set repeats its nth match."""
    available = Counter(name for name, _, _ in _PIECE.findall(case.old))
    seen: Counter[str] = Counter()
    pieces = []
    for name, _, letter in _PIECE.findall(case.new):
        if name and not available[name]:
            raise EntryError("unknown-name", f"{{{name}}} is not in the pattern {case.old!r}")
        seen[name] += 1
        group = f"{capture}_{name}_{min(seen[name], available[name])}"
        pieces.append((group, True) if name else (letter, False))
    return pieces
