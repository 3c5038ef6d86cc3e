"""Alphabetical order for people."""

import re
import unicodedata
from collections.abc import Callable, Sequence

SortKey = Callable[[str], tuple[str, ...]]


def bare(text: str) -> str:
    """`text` without capitals and accents."""
    text = text.casefold()
    return text if text.isascii() else re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFD", text))


def sort_key(alphabet: Sequence[str]) -> SortKey:
    """An order in which each letter of `alphabet` follows the one before it, as ñ follows n.

    Other accents, and then capitals, only break ties.
    """
    places, base = {}, ""
    for rank, letter in enumerate(alphabet):
        if not base or (letter.isascii() and len(letter) == 1):
            base = letter
        else:
            places[letter] = f"{base}\uffff{chr(rank)}"
    special = re.compile("|".join([*map(re.escape, sorted(places, key=len, reverse=True)), r"[^\0-\x7f]"]))

    def place(match: re.Match[str]) -> str:
        return places.get(match[0]) or places.get(plain := bare(match[0]), plain)

    return lambda text: (special.sub(place, text.casefold()), text.casefold(), text.swapcase())


def initial_letter(alphabet: Sequence[str]) -> Callable[[str], str]:
    """The letter that a text is filed under in the order of `sort_key`, or "" if it starts with none."""
    longest_first = tuple(sorted(alphabet, key=len, reverse=True))

    def initial(text: str) -> str:
        text = text.casefold()
        plain = bare(text[:1])[:1]
        return next(filter(text.startswith, longest_first), plain if plain.isalpha() else "")

    return initial
