"""The dictionaries to learn from, as paradigms."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field

from mofdem.base.errors import EntryError
from mofdem.formats.dela import FormLine, part_of_speech
from mofdem.morphology.tagset import Tagset

Paradigm = dict[str, set[str]]
"""The forms of each code."""


@dataclass
class Dictionary:
    """`paradigms` are by lemma and part of speech."""

    name: str
    paradigms: dict[tuple[str, str], Paradigm] = field(default_factory=dict)
    markers: Counter[str] = field(default_factory=Counter)

    def add(self, lines: Iterable[FormLine]) -> None:
        for form, lemma, tag, markers, codes in lines:
            key = (lemma, tag if tag.isalpha() else part_of_speech(tag) or "X")
            if (paradigm := self.paradigms.get(key)) is None:
                paradigm = self.paradigms[key] = defaultdict(set)
                self.markers.update(markers)
            for code in codes or ("",):
                paradigm[code].add(form)

    def letters(self) -> Counter[str]:
        """Those of the forms, made small."""
        text = "".join(
            [form for paradigm in self.paradigms.values() for form in set().union(*paradigm.values())]
        )
        return Counter({letter: count for letter, count in Counter(text.lower()).items() if letter.isalpha()})

    def code_sets(self) -> Counter[tuple[str, ...]]:
        """How many lemmas have a part of speech with just these codes."""
        return Counter((pos, *paradigm) for (_, pos), paradigm in self.paradigms.items())

    def code_counts(self) -> Counter[tuple[str, str]]:
        """How many lemmas have each part of speech and code."""
        counts: Counter[tuple[str, str]] = Counter()
        for (pos, *codes), number in self.code_sets().items():
            counts.update({(pos, code): number for code in codes if code})
        return counts

    def recode(self, tagset: Tagset) -> int:
        """Write each code in the tagset's order. Returns how many it does not admit, and leaves those out."""
        spelt = {code: _ordered(code, tagset) for _, code in self.code_counts()} | {"": ""}
        lost = 0
        for key, paradigm in self.paradigms.items():
            if any(spelt[code] != code for code in paradigm):
                self.paradigms[key] = recoded = defaultdict[str, set[str]](set)
                for code, forms in paradigm.items():
                    if (ordered := spelt[code]) is None:
                        lost += 1
                    else:
                        recoded[ordered] |= forms
        return lost


def _ordered(code: str, tagset: Tagset) -> str | None:
    try:
        return tagset.ordered(code)
    except EntryError:
        return None
