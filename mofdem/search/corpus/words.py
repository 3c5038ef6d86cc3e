"""What a word is, for the index, the query and the highlights alike.

Stores keep these words, so a change here needs a new version of the store's format. FTS5's own tokenizer
would not do: it cannot tell languages apart, and takes characters newer than 2012, such as 🙂, for letters.
"""

import re
import unicodedata

from mofdem.storage.texts import Segments

START = "§"
"""Stands before each segment: no phrase runs across it, and every passage has it. No word does."""


class _Letters(dict[int, int]):
    """A table for `str.translate` that blanks all but letters, digits and their marks."""

    def __missing__(self, code: int) -> int:
        letter = chr(code)
        is_mark = unicodedata.category(letter) in ("Mn", "Mc")
        kept = letter.isalnum() or (is_mark and not unicodedata.name(letter).startswith("VARIATION"))
        return self.setdefault(code, code if kept else ord(" "))


_LETTERS = _Letters()


def words(text: str) -> list[str]:
    return text.translate(_LETTERS).casefold().split()


def word_spans(text: str) -> list[tuple[int, int]]:
    """Where each of `words(text)` stands."""
    return [match.span() for match in re.finditer("[^ ]+", text.translate(_LETTERS))]


def language_of(tag: str) -> str:
    """sr for SR, sr-Latn and sr_RS. Empty if the language is unknown."""
    return next((word for word in words(tag)[:1] if word != "und"), "")


def marked(language: str, found: list[str] | tuple[str, ...]) -> str:
    """Words as the index has them: each behind its language, if that is known."""
    mark = language and language + START
    return mark + f" {mark}".join(found)


def wording(segments: Segments) -> str:
    return " ".join([f"{START} {marked(tag and language_of(tag), words(text))}" for tag, text in segments])
