"""The words of several dictionaries, folded for a pack, and what their entries say of them."""

import re
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from functools import cache, cached_property, lru_cache
from typing import NamedTuple

from mofdem.base.spellings import Spellings
from mofdem.base.xml import Element
from mofdem.dictionary.lookup.entries import PHRASE, WORD, Entries
from mofdem.dictionary.model import tag, word_of
from mofdem.morphology.lookup.class_choice import Grammar
from mofdem.morphology.spelling import Spelling

_CATEGORY, _HEAD, _DEFINITION = tag("Category"), tag("Head"), tag("Definition")
_ARTICLE, _EXPRESSIONS, _MEANINGS = tag("Article"), tag("Expressions"), tag("Meanings")


class Owner(NamedTuple):
    """A Word or a Phrase, and the Entry or the Expression whose `part` holds its meanings."""

    word: str
    headword: str
    definitions: tuple[str, ...]
    grammar: tuple[Grammar, ...]
    entries: Entries
    record: int
    place: int
    is_expression: bool

    def entry(self) -> Element:
        return self.entries.record(self.record)[self.place]


def label_words(text: str) -> list[str]:
    return re.findall(r"[^\W\d_]+", text)


class _Table:
    """The records of each folded word. Nearly every word has one, and making lists for all takes too long."""

    def __init__(self, entries: Entries, fold: Callable[[str], str]) -> None:
        self.entries = entries
        words, records = entries.words()
        keys = fold("\1".join(words)).replace("\n", " ").split("\1")
        self.last = dict(zip(keys, records, strict=False))
        self._others: dict[str, set[int]] = {}
        for key, record in [
            pair for pair in zip(keys, records, strict=False) if self.last[pair[0]] != pair[1]
        ]:
            self._others.setdefault(key, set()).add(record)

    def records(self, key: str) -> list[int]:
        return sorted([self.last[key], *self._others.get(key, ())]) if key in self.last else []


class WordIndex:
    """`labels` gives the part of speech and the code letters that a word of a category stands for."""

    def __init__(
        self, sources: Sequence[Entries], spelling: Spelling, labels: Mapping[str, tuple[str, str]]
    ) -> None:
        self._fold, self._labels = spelling.fold, labels
        self._tables = [_Table(entries, self._fold) for entries in sources]
        self.keys: Collection[str] = (
            self._tables[0].last if len(sources) == 1 else {key: 0 for t in self._tables for key in t.last}
        )
        self.owners = lru_cache(maxsize=1 << 17)(self._find_owners)
        self._labelled = cache(self._read_label)

    @cached_property
    def spellings(self) -> Spellings:
        return Spellings(self.keys)

    def grammar(self, key: str) -> list[Grammar]:
        """Empty if no category of the word is understood."""
        return list(dict.fromkeys(grammar for owner in self.owners(key) for grammar in owner.grammar))

    def _find_owners(self, key: str) -> list[Owner]:
        found = []
        for entries, record in ((table.entries, r) for table in self._tables for r in table.records(key)):
            for place, entry in enumerate(entries.record(record)):
                words = [(word_of(word), word) for word in entry.iter(WORD, PHRASE)]
                for text, word in words:
                    if self._fold(text) == key:
                        definitions, grammar = self._read(key, word, entry)
                        where = (entries, record, place, word.tag == PHRASE)
                        found.append(Owner(text, words[0][0], definitions, grammar, *where))
        return found

    def _read(self, key: str, word: Element, entry: Element) -> tuple[tuple[str, ...], tuple[Grammar, ...]]:
        definitions: list[str] = []
        grammar: list[Grammar] = []
        for head, part in _parts(word, entry):
            letters: dict[str, str] = {}
            for element in part.iter(_DEFINITION, _CATEGORY):
                if element.tag == _DEFINITION:
                    definitions.append(word_of(element))
                    continue
                for pos, more in self._labelled(element.get("Class", ""), element.text or ""):
                    letters[pos] = letters.get(pos, "") + more
            listed = [form.strip() for form in self._fold(head).split(",")]
            forms = tuple(listed[1:]) if listed[0] == key else ()
            grammar += [Grammar(pos, frozenset(found), forms) for pos, found in letters.items()]
        return tuple(filter(None, definitions)), tuple(grammar)

    def _read_label(self, kind: str, text: str) -> list[tuple[str, str]]:
        """A label such as "m." gives a gender, and a part of speech too unless the class names another."""
        named, said = (
            [self._labels[w] for w in label_words(self._fold(t)) if w in self._labels] for t in (kind, text)
        )
        return [
            (pos, letters) for pos, letters in named + said if not named or pos in dict(named) or not letters
        ]


def _parts(word: Element, entry: Element) -> Iterator[tuple[str, Element]]:
    """The elements that hold a word's meanings, each with the Head above it."""
    if word.tag == PHRASE:
        yield from (("", expression) for expression in word.iterancestors(tag("Expression")))
        return
    for article in entry.iterchildren(_ARTICLE):
        head = "".join(map(word_of, article.iterchildren(_HEAD)))
        yield from ((head, meanings) for meanings in article.iterchildren(_MEANINGS))
