"""The alphabetical order of a language, from its pack."""

from typing import NamedTuple

from mofdem.base.collation import SortKey, sort_key
from mofdem.base.source import StrPath
from mofdem.base.xml import Document
from mofdem.compounds.pack.files import built_in_packs
from mofdem.compounds.pack.parts import load_settings, part_sources

# One stray letter in a loanword must not force its language's digraphs on a whole dictionary.
_DIGRAPHS_FOR_A_LETTER = 10


class Alphabet(NamedTuple):
    """The letters of a pack's scripts, one script after another. `equals` spells later ones in the first."""

    lang: str
    letters: list[str]
    equals: dict[str, str]


def alphabet_of(lang: StrPath) -> Alphabet:
    load_settings(lang)  # for the sake of its errors
    return _read(lang)


def likeliest_alphabet(sample: str, declared: str = "") -> Alphabet:
    """The built-in one for the language tag `declared`, or else that with most of the letters of `sample`."""
    packs = built_in_packs()
    if (lang := declared.partition("-")[0].lower()) in packs:
        return _read(lang)
    sample = sample.casefold()
    return max(map(_read, packs), key=lambda alphabet: _evidence(sample, alphabet.letters))


def alphabetical_order(sample: str) -> SortKey:
    return sort_key(likeliest_alphabet(sample).letters)


def _read(lang: StrPath) -> Alphabet:
    root = Document(part_sources(lang, "Pack")[0]).root
    alphabet = Alphabet(root.get("lang", ""), [], {})
    for script in root.iter("Script"):
        letters = script.get("letters", "").split()
        alphabet.letters.extend(letters)
        alphabet.equals.update(zip(letters, script.get("equals", "").split(), strict=False))
    return alphabet


def _evidence(sample: str, letters: list[str]) -> tuple[float, int]:
    """The shorter alphabet wins a tie."""
    own = sum(sample.count(letter) for letter in letters if not letter.isascii() and len(letter) == 1)
    digraphs = sum(sample.count(letter) for letter in letters if len(letter) > 1)
    return own - digraphs / _DIGRAPHS_FOR_A_LETTER, -len(letters)
