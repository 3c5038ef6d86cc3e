"""From a chain of morphemes to the written word: junctions, then stress, then spelling."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from mofdem.morphology.changes import Shape
from mofdem.morphology.morphemes.model import Chain


class Stress:
    """`marked` gives each syllable's vowel, or group of vowels, as it is written under stress."""

    def __init__(self, marked: Mapping[str, str], default: int = 0, least: int = 1) -> None:
        self._marked, self._default, self._least = marked, default, least
        pairs = (pair for plain, mark in marked.items() for pair in zip(mark, plain, strict=True))
        self._plain = {ord(mark): plain for mark, plain in pairs if mark != plain}
        vowels = sorted([*marked, *marked.values()], key=len, reverse=True)
        self._vowels = re.compile("|".join([*map(re.escape, vowels), "(?!)"])).finditer

    def strip(self, text: str) -> str:
        return text.translate(self._plain)

    def place(self, pieces: list[str], chain: Chain, written: Sequence[str]) -> list[str]:
        """A mark in `written` decides, or else the last morpheme that has a say, or else the default."""
        vowels = [(index, match) for index, piece in enumerate(pieces) for match in self._vowels(piece)]
        if len(vowels) < max(1, self._least):
            return pieces
        claims = [(index, text, 0) for index, text in enumerate(written)][::-1]
        claims += [(index, part.form, part.entry.stress) for index, part in enumerate(chain)][::-1]
        for index, text, from_end in [*claims, (0, "", self._default)]:
            if own := [n for n, match in enumerate(self._vowels(text)) if match[0] not in self._marked]:
                syllable = min(sum(piece < index for piece, _ in vowels) + own[0], len(vowels) - 1)
            elif from_end:
                syllable = max(0, len(vowels) - from_end)
            else:
                continue
            index, match = vowels[syllable]
            piece = pieces[index][: match.start()] + self._marked[match[0]] + pieces[index][match.end() :]
            return [*pieces[:index], piece, *pieces[index + 1 :]]
        return pieces


class Respelling(NamedTuple):
    """`old` is written `new` at the word's end, or else at the start of a morpheme."""

    old: str
    new: str
    at_end: bool
    after: Shape

    def apply(self, pieces: list[str]) -> None:
        for index, piece in enumerate(pieces):
            if self.at_end:
                place = len(piece) - len(self.old) if index == len(pieces) - 1 else len(piece)
            else:
                place = 0
            if piece.startswith(self.old, place) and self.after("".join(pieces[:index]) + piece[:place]):
                pieces[index] = piece[:place] + self.new + piece[place + len(self.old) :]


@dataclass
class Orthography:
    """`alike` maps letters to those that they count as when words are compared."""

    alike: dict[int, str] = field(default_factory=dict)
    stress: Stress = field(default_factory=lambda: Stress({}))
    respellings: list[Respelling] = field(default_factory=list)

    def fold(self, text: str) -> str:
        return self.stress.strip(text).translate(self.alike)

    def pieces(self, chain: Chain, written: Sequence[str] = ()) -> list[str]:
        """Each part as it stands in the word."""
        pieces = [self.stress.strip(text) for text in written or [part.form for part in chain]]
        for index in reversed(range(len(chain) - 1)):
            if (junction := chain[index].entry.junction) and not chain[index].unchanged:
                pieces[index] = junction(
                    pieces[index], self.fold(pieces[index + 1] or "".join(pieces[index + 1 :]))
                )
        return self.respelled(self.stress.place(pieces, chain, written))

    def respelled(self, pieces: list[str]) -> list[str]:
        for respelling in self.respellings:
            respelling.apply(pieces)
        return pieces

    def spell(self, chain: Chain, written: Sequence[str] = ()) -> str:
        if len(chain) == 1:
            return written[0] if written else chain[0].form
        return "".join(self.pieces(chain, written))
