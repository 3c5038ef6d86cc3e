"""A thesaurus as flat arrays of numbers, which is how it is computed on and how it is stored.

Words are numbered from 0 and meanings in the order of the source. A *row* is one meaning of one word, so
a meaning has a row for each spelling of its entry. Rows are in the order of the source too.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Protocol

import numpy as np

from mofdem.formats.thesaurus import Headword, Listed, Meaning, owners
from mofdem.synonymy.ragged import Ints, Ragged, offsets_of

_MEANING_TEXTS = ("homograph", "number", "category", "definition", "note")


class Vocabulary(Protocol):
    """The listed words and headwords in code-point order, and after them the phrases that are neither."""

    def __len__(self) -> int: ...
    def __iter__(self) -> Iterator[str]: ...
    def __getitem__(self, number: int) -> str: ...
    def find(self, word: str) -> int | None: ...


class WordList(list[str]):
    @cached_property
    def numbers(self) -> dict[str, int]:
        return {word: number for number, word in enumerate(self)}

    def find(self, word: str) -> int | None:
        return self.numbers.get(word)


@dataclass(frozen=True)
class Network:
    """`indexed` words come before the phrases. The comments give each field's index, then its values."""

    words: Vocabulary
    indexed: int
    is_entry: Ints  # word: 1 or 0
    rows: Ragged  # word: its rows
    row_word: Ints
    row_meaning: Ints
    is_target: Ints  # row: 0 for an expression, which cannot be another word's closest meaning
    synonyms: Ragged  # meaning: words, as listed
    antonyms: Ragged
    synonym_labels: Ints  # listed word: the text of its note and that of its step, side by side
    antonym_labels: Ints
    meaning_texts: Ints  # meaning: its `_MEANING_TEXTS`, side by side
    texts: Ragged  # text: UTF-8 bytes
    members: Ragged  # row: the distinct synonyms but the row's own word
    listings: Ragged  # word: the rows that have it among their members
    lists_itself: Ints  # row: 1 or 0

    def text(self, number: int) -> str:
        return self.texts.row(int(number)).tobytes().decode()

    def meaning(self, row: int) -> Meaning:
        """A row's numbers and texts, without its lists."""
        start = int(self.row_meaning[row]) * len(_MEANING_TEXTS)
        texts = map(self.text, self.meaning_texts[start : start + len(_MEANING_TEXTS)])
        homograph, number, category, definition, note = texts
        return Meaning(homograph, number, category=category, definition=definition, note=note)

    def listed(self, row: int, antonyms: bool) -> list[tuple[int, Listed]]:
        """What a row's meaning lists, with the number of each word."""
        lists, labels = (
            (self.antonyms, self.antonym_labels) if antonyms else (self.synonyms, self.synonym_labels)
        )
        meaning = int(self.row_meaning[row])
        places = range(lists.offsets[meaning], lists.offsets[meaning + 1])
        return [
            (word, Listed(self.words[word], *map(self.text, labels[2 * place : 2 * place + 2])))
            for place, word in zip(places, lists.row(meaning).tolist(), strict=True)
        ]

    def lengths_agree(self) -> bool:
        """A check that reads next to nothing of the arrays."""
        words, rows, meanings = len(self.words), len(self.row_word), len(self.synonyms.offsets) - 1
        lists = (self.rows, self.listings, self.members, self.synonyms, self.antonyms, self.texts)
        expected = (
            (words, [self.is_entry, self.rows.offsets[1:], self.listings.offsets[1:]]),
            (rows, [self.row_meaning, self.is_target, self.lists_itself, self.members.offsets[1:]]),
            (meanings, [self.antonyms.offsets[1:]]),
            (meanings * len(_MEANING_TEXTS), [self.meaning_texts]),
            (2 * len(self.synonyms.values), [self.synonym_labels]),
            (2 * len(self.antonyms.values), [self.antonym_labels]),
        )
        return all(offsets[-1:].tolist() == [len(values)] for offsets, values in lists) and all(
            len(array) == length for length, arrays in expected for array in arrays
        )

    def counts_itself(self, own_word: bool) -> Ints:
        """For each row, whether its set holds its own word."""
        return self.lists_itself | own_word


def network_of(entries: Sequence[Headword]) -> Network:
    """Empty words, which a valid dictionary may have, are left out of every list."""
    meanings = [meaning for entry in entries for meaning in entry.meanings]
    synonyms = [[item for item in meaning.synonyms if item.word] for meaning in meanings]
    antonyms = [[item for item in meaning.antonyms if item.word] for meaning in meanings]
    headwords = {word for entry in entries for word in entry.words} - {""}
    indexed = headwords | {item.word for items in (*synonyms, *antonyms) for item in items}
    phrases = {phrase for meaning in meanings for phrase in meaning.phrases} - indexed - {""}
    words = WordList([*sorted(indexed), *sorted(phrases)])
    numbers = words.numbers
    spellings = [dict.fromkeys(owners(entry, meaning)) for entry in entries for meaning in entry.meanings]
    owned = Ragged.of_lists([[numbers[word] for word in found if word] for found in spellings])
    row_word, row_meaning = owned.values, owned.keys().astype(np.int32)
    listed = Ragged.of_lists([[numbers[item.word] for item in items] for items in synonyms])
    row, member = listed.gather(row_meaning)
    itself = member == row_word[row]
    texts = _Texts()
    return Network(
        words=words,
        indexed=len(indexed),
        is_entry=np.fromiter(map(headwords.__contains__, words), np.uint8),
        rows=Ragged.of_pairs(row_word, np.arange(len(row_word)), len(words)),
        row_word=row_word,
        row_meaning=row_meaning,
        is_target=np.array([not meaning.phrases for meaning in meanings], np.uint8)[row_meaning],
        synonyms=listed,
        antonyms=Ragged.of_lists([[numbers[item.word] for item in items] for items in antonyms]),
        synonym_labels=texts.numbered([text for items in synonyms for item in items for text in item[1:]]),
        antonym_labels=texts.numbered([text for items in antonyms for item in items for text in item[1:]]),
        meaning_texts=texts.numbered([getattr(m, name) for m in meanings for name in _MEANING_TEXTS]),
        texts=texts.packed(),
        members=Ragged.of_pairs(row[~itself], member[~itself], len(row_word)),
        listings=Ragged.of_pairs(member[~itself], row[~itself], len(words)),
        lists_itself=(np.bincount(row[itself], minlength=len(row_word)) > 0).astype(np.uint8),
    )


class _Texts(dict[str, int]):
    def numbered(self, texts: list[str]) -> Ints:
        for text in dict.fromkeys(texts):
            self.setdefault(text, len(self))
        return np.fromiter(map(self.__getitem__, texts), np.int32, len(texts))

    def packed(self) -> Ragged:
        data = [text.encode() for text in self]
        return Ragged(offsets_of(map(len, data)), np.frombuffer(b"".join(data), np.uint8))
