"""The alphabetical order of a language, from its pack."""

from mofdem.base.collation import SortKey, sort_key
from mofdem.base.resources import PACKS
from mofdem.base.source import Source
from mofdem.base.xml import Document


def alphabetical_order(sample: str) -> SortKey:
    """The order of the built-in alphabet that has most of the letters of `sample`."""
    alphabets = [
        script.get("letters", "").split()
        for settings in sorted(PACKS.glob("*/pack.xml"))
        for script in Document(Source(settings)).root.iter("Script")
    ]
    sample = sample.casefold()
    # The shorter alphabet wins a tie, so that a language's digraphs are not forced on another.
    return sort_key(max(alphabets, key=lambda letters: (_covered(sample, letters), -len(letters))))


def _covered(sample: str, letters: list[str]) -> int:
    return sum(sample.count(letter) for letter in letters if not letter.isascii() and len(letter) == 1)
