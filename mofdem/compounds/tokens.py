"""Cutting a phrase into tokens, which classes count, and into words, which rules count."""

import re
from collections.abc import Callable
from typing import Literal, NamedTuple

from mofdem.base import limits
from mofdem.base.errors import EntryError

# Combining accents and vowel signs belong to the letter before them.
_LETTER = r"(?:[^\W\d_]|[\u0300-\u036f\u0483-\u0489\u05b0-\u05bd\u064b-\u065f\u0900-\u0963\u0981-\u0dff])"
_TOKEN = re.compile(rf"{_LETTER}+|.")

Shape = Literal["lower", "title", "upper", "digits"]


class Word(NamedTuple):
    """A run of letters and digits. `token` is where it starts, and `after` the separator before it."""

    text: str
    token: int
    after: str
    shape: Shape


def tokenize(text: str) -> list[str]:
    """Runs of letters, and every other character by itself, as in Unitex."""
    return _TOKEN.findall(text)


def tokenizer(letters: str) -> Callable[[str], list[str]]:
    """Like `tokenize`, for an alphabet that says which characters are letters."""
    return re.compile(f"[{re.escape(letters)}]+|.").findall if letters else tokenize


class Phrase:
    def __init__(self, text: str) -> None:
        if len(text) > limits.PHRASE_LENGTH:
            raise EntryError("limit", f"longer than {limits.PHRASE_LENGTH:,} characters; is it one phrase?")
        self.text = text
        self.tokens = tokenize(text)
        self.in_capitals = text.isupper()
        self.words: list[Word] = []
        start, separator = 0, ""
        for index, token in enumerate([*self.tokens, " "]):
            if token[0].isalnum():
                continue
            if start < index:
                word = "".join(self.tokens[start:index])
                self.words.append(Word(word, start, _name(separator), self._shape(word)))
                separator = ""
            start, separator = index + 1, separator + token
        if len(self.words) > limits.PHRASE_WORDS:
            raise EntryError("limit", f"more than {limits.PHRASE_WORDS} words; is it one phrase?")

    def _shape(self, word: str) -> Shape:
        if not word.isalpha() and any(map(str.isdigit, word)):
            return "digits"
        # Capitals tell nothing about a word when the whole phrase has them.
        if self.in_capitals or not word[0].isupper():
            return "lower"
        return "upper" if word.isupper() else "title"


def _name(separator: str) -> str:
    mark = separator.replace(" ", "")
    return "space" if not mark else "hyphen" if mark in "-‐‑–" else mark
