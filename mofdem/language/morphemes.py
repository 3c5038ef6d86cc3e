"""Analysing, deriving and translating words with a morpheme lexicon."""

import os
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from mofdem.base import limits
from mofdem.base.errors import MofdemError
from mofdem.base.findings import Report, discard
from mofdem.base.source import Source, StrPath
from mofdem.base.text import clean
from mofdem.compounds.pack.parts import load_part
from mofdem.compounds.pack.read_morphemes import read_morphemes
from mofdem.morphology.morphemes.mending import mend
from mofdem.morphology.morphemes.model import BASES, Chain, Kind, Part
from mofdem.morphology.morphemes.segmenter import Segmenter


@dataclass(frozen=True, slots=True)
class Morpheme:
    """`text` is how it stands in the word, without stress, and `form` is the allomorph that names it."""

    text: str
    form: str
    kind: Kind
    key: int
    gloss: str


@dataclass(frozen=True, slots=True)
class Segmentation:
    """A word and its morphemes. It is `linked` if the lexicon lists them together, and else a guess."""

    word: str
    morphemes: tuple[Morpheme, ...]
    linked: bool


class MorphemeLexicon:
    """The morphemes of the pack `lang` and the files `lexicons`. An error in one raises `MofdemError`."""

    def __init__(self, lang: StrPath, *, lexicons: Iterable[StrPath] = (), report: Report = discard) -> None:
        paths = [lexicons] if isinstance(lexicons, str | os.PathLike) else lexicons
        own = [Source(path) for path in dict.fromkeys(paths)]
        self._inventory, self._spelling = load_part(
            lang, "Morphemes", lambda roots, pack: (read_morphemes(roots, pack), pack.spelling), report, own
        )
        self._segmenter = Segmenter(self._inventory)

    def analyse(self, word: str) -> list[Segmentation]:
        """The ways to cut a word, best first: none if it is not made of known morphemes."""
        return [
            Segmentation(clean(word).strip(), self._morphemes(analysis.chain), analysis.link is not None)
            for analysis in self._segmenter.analyse(self._small(word))
        ]

    def derive(self, word: str) -> list[Segmentation]:
        """The linked words that share a root with `word`. It may also be a morpheme, or the key of one."""
        chains = self._chains(word)
        parts = [part for chain in chains for part in chain if len(chain) == 1 or part.entry.kind in BASES]
        entries = dict.fromkeys(part.entry for part in parts)
        links = dict.fromkeys(link for entry in entries for link in self._inventory.links_with(entry))
        return [
            Segmentation(self._inventory.orthography.spell(*link), self._morphemes(link.chain), True)
            for link in links
        ]

    def translate(self, word: str, into: str | None = None) -> list[tuple[Morpheme, dict[int, str]]]:
        """Each morpheme of `word`, which is as in `derive`, with its keys and texts in another language.

        `into` is that language's tag: by default the first that the lexicon translates to.
        """
        languages = self._inventory.translations
        if (pairs := languages.get(into or next(iter(languages), ""))) is None:
            advice = f"it has {', '.join(languages)}" if languages else "add a Translation to it"
            missing = f"translation to {into}" if into else "translation"
            raise MofdemError(f"the morpheme lexicon has no {missing}; {advice}")
        morphemes = (morpheme for chain in self._chains(word) for morpheme in self._morphemes(chain))
        return [(morpheme, dict(pairs.get(morpheme.key, {}))) for morpheme in morphemes]

    def _small(self, word: str) -> str:
        return self._spelling.fold(clean(word).strip())

    def _chains(self, word: str) -> list[Chain]:
        """The word's best analysis, or else each morpheme that it names, as a chain of one."""
        text, inventory = self._small(word), self._inventory
        if (
            text.isdecimal()
            and len(text) <= limits.SEGMENTED_WORD_LENGTH
            and (entry := inventory.entries.get(int(text)))
        ):
            return [(Part(entry, entry.forms[0]),)]
        analyses = self._segmenter.analyse(text)
        found = inventory.matrix.get(inventory.orthography.fold(text.strip("-")))
        if text.startswith("-") or text.endswith("-"):
            found = tuple(a for a in found if (a.part.entry.kind in ("suffix", "ending")) == (text[0] == "-"))
        if analyses and (analyses[0].link or not found):
            return [analyses[0].chain]
        return [(part,) for part in {a.part.entry: a.part for a in found}.values()]

    def _morphemes(self, chain: Chain) -> tuple[Morpheme, ...]:
        orthography = self._inventory.orthography
        pieces = orthography.pieces(chain) if len(chain) > 1 else [chain[0].form]
        translations = next(iter(self._inventory.translations.values()), {})
        return tuple(
            Morpheme(
                orthography.stress.strip(piece),
                entry.forms[0],
                entry.kind,
                entry.key,
                entry.gloss or ", ".join(translations.get(entry.key, {}).values()),
            )
            for piece, (entry, _, _) in zip(pieces, chain, strict=True)
        )


class Failure(NamedTuple):
    """Why a word has no analysis. `letter` counts from 1 to where it breaks."""

    reason: str
    letter: int | None
    repairs: Sequence[str]


def failure(lexicon: MorphemeLexicon, word: str) -> Failure:
    text, inventory = lexicon._small(word), lexicon._inventory
    if not text:
        return Failure("the word is empty", None, [])
    if len(text) > limits.SEGMENTED_WORD_LENGTH:
        return Failure(
            f"a word has at most {limits.SEGMENTED_WORD_LENGTH} letters, and this has {len(text):,}", None, []
        )
    known = {*"".join(inventory.matrix), *lexicon._spelling.scripts[0].letters}
    strange = [n for n, letter in enumerate(inventory.orthography.fold(text)) if letter not in known]
    sound, repairs = mend(lexicon._segmenter, text) if len(strange) < min(2, len(text)) else (0, [])
    if strange:
        name = unicodedata.name(letter := text[strange[0]], f"U+{ord(letter):04X}").lower()
        return Failure(f'"{word}" has {letter!r} ({name}), which is in no morpheme', strange[0] + 1, repairs)
    if sound == len(text):
        return Failure(f'"{word}" breaks off at its end', sound + 1, repairs)
    return Failure(
        f'"{word}" breaks at letter {sound + 1}, {text[:sound]}|{text[sound:]}', sound + 1, repairs
    )
