"""Scripts and capitals. Classes and lexicons know only small letters of the pack's first script."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property


class Respelling:
    """Replaces letters, or groups of them, the longest first."""

    def __init__(self, table: Mapping[str, str]) -> None:
        self.table = table
        self._pattern = re.compile("|".join([*map(re.escape, sorted(table, key=len, reverse=True)), "(?!)"]))

    def __call__(self, text: str) -> str:
        return self._pattern.sub(lambda match: self.table[match[0]], text) if self.table else text


@dataclass(frozen=True)
class Script:
    """An alphabet of small letters. `to_first` spells each in the pack's first script, if this is another."""

    name: str
    letters: str
    to_first: Mapping[str, str] = field(default_factory=dict)

    @cached_property
    def write(self) -> Respelling:
        """From the first script to this one."""
        return Respelling({first: letter for letter, first in self.to_first.items()})


class Spelling:
    def __init__(self, scripts: Sequence[Script]) -> None:
        self.scripts = scripts
        self._table = {ord(letter): first for s in scripts for letter, first in s.to_first.items()}

    def fold(self, word: str) -> str:
        return word.lower().translate(self._table) if self._table else word.lower()

    def is_folded(self, model: str, capitals: bool) -> bool:
        """Whether `like` would change nothing."""
        return not capitals and self.fold(model) == model

    def like(self, model: str, forms: Sequence[str | None], capitals: bool) -> Sequence[str | None]:
        """Folded `forms` written as the user wrote `model`, with endings in capitals if asked.

        What a form shares with the model is copied from it, because folding loses distinctions:
        two letters of one script may look like a single one in the other.
        """
        if self.is_folded(model, capitals):
            return forms
        script = max(self.scripts, key=lambda s: sum(map(s.letters.__contains__, model.lower())))
        pieces = [self.fold(letter) for letter in model]
        return [form and _respell(model, pieces, form, script, capitals) for form in forms]


class VerbatimSpelling(Spelling):
    """As in Unitex, classes work on words just as they are written."""

    def fold(self, word: str) -> str:
        return word

    def is_folded(self, model: str, capitals: bool) -> bool:
        return True


def _respell(model: str, pieces: list[str], form: str, script: Script, capitals: bool) -> str:
    kept = position = 0
    while kept < len(pieces) and form.startswith(pieces[kept], position):
        position += len(pieces[kept])
        kept += 1
    if kept and position < len(form) and pieces[kept - 1] + form[position] in script.write.table:
        # The last shared letter and the next one make a single letter.
        kept -= 1
        position -= len(pieces[kept])
    word = model[:kept] + script.write(form[position:])
    if capitals:
        return word.upper()
    return word[0].upper() + word[1:] if model[0].isupper() else word
