"""The edit that turns a lemma into a form: drop an ending, move an accent, add an ending."""

import unicodedata
from collections.abc import Collection, Iterator
from functools import cache
from typing import NamedTuple

from lxml import etree

from mofdem.base.xml import Element
from mofdem.morphology.changes import Case, Change
from mofdem.morphology.word_class import Drop, Step

_FARTHEST_VOWEL = 4


class Edit(NamedTuple):
    drop: str
    changes: tuple[str, ...]
    add: str


class Editor:
    """An accent that moves inside the stem is a named change, or each such word would be a class."""

    def __init__(self, alphabet: Collection[str]) -> None:
        self._sets: dict[str, list[str]] = {}
        self._cases: dict[str, list[Case]] = {}
        self._moves: list[tuple[str, ...]] = []
        self._change = cache(lambda name: Change(self._cases[name], self._sets))
        pairs: dict[str, dict[str, str]] = {}
        for letter in sorted(alphabet):
            base, *marks = list(unicodedata.normalize("NFD", letter))
            for mark in marks:
                plain = unicodedata.normalize("NFC", base + "".join(m for m in marks if m != mark))
                pairs.setdefault(mark, {})[letter] = plain
        self._bare = {ord(c): unicodedata.normalize("NFD", c)[0] for found in pairs.values() for c in found}
        for mark, letters in pairs.items():
            self._define(mark, letters, alphabet)

    def edit(self, lemma: str, form: str) -> Edit:
        shared = len(lemma) if form.startswith(lemma) else shared_length(lemma, form)
        if shared < len(lemma) - 1 and not (lemma.isascii() and form.isascii()):
            stem = shared_length(lemma.translate(self._bare), form.translate(self._bare))
            for move in self._moves if stem > shared + 1 else ():
                moved = lemma[:stem]
                for name in move:
                    moved = self._change(name)(moved)
                if moved == form[:stem]:
                    return Edit(lemma[stem:], move, form[stem:])
        return Edit(lemma[shared:], (), form[shared:])

    def steps(self, edit: Edit) -> tuple[Step, ...]:
        return (*([Drop(edit.drop)] if edit.drop else []), *map(self._change, edit.changes))

    def definitions(self, used: Collection[str]) -> Iterator[Element]:
        """The Letters and Change elements behind the changes that are `used`."""
        patterns = " ".join(case.old for name in used for case in self._cases[name])
        for name, letters in self._sets.items():
            if f"{{{name}" in patterns:
                element = etree.Element("Letters", name=name)
                element.text = " ".join(letters)
                yield element
        for name in sorted(used):
            element = etree.Element("Change", name=name)
            for case in self._cases[name]:
                etree.SubElement(element, "Case", {"from": case.old, "to": case.new})
            yield element

    def _define(self, mark: str, letters: dict[str, str], alphabet: Collection[str]) -> None:
        name = "_".join(unicodedata.name(mark, f"u{ord(mark):x}").lower().replace("-", " ").split()[1:])
        bearers = {*letters, *letters.values()}
        self._sets[f"lacks_{name}"] = sorted(set(alphabet) - set(letters)) or [" "]
        self._sets[f"takes_{name}"] = sorted(bearers)
        self._sets[f"never_{name}"] = sorted(set(alphabet) - bearers) or [" "]
        off, rest = f"remove-{name}", f"{{lacks_{name}*}}"
        self._cases[off] = [Case(marked + rest, plain + rest) for marked, plain in letters.items()]
        self._moves.append((off,))
        for place in range(1, _FARTHEST_VOWEL + 1):
            on, rest = f"put-{name}-{place}", f"{{takes_{name}}}".join([f"{{never_{name}*}}"] * place)
            self._cases[on] = [Case(plain + rest, marked + rest) for marked, plain in letters.items()]
            self._moves += [(on,), (off, on)]


def shared_length(one: str, other: str) -> int:
    length = min(len(one), len(other))
    while one[:length] != other[:length]:
        length -= 1
    return length
