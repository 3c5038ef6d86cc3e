"""The entries of a file or a store by their words and expressions. Each is parsed when asked for."""

from collections.abc import Iterable, Iterator
from typing import Protocol

from lxml import etree

from mofdem.base.findings import Report
from mofdem.base.progress import Progress
from mofdem.base.source import Source, StrPath
from mofdem.base.xml import Element, safe_parser
from mofdem.dictionary.model import XML_LANG, tag, word_of
from mofdem.dictionary.reader import entries_of
from mofdem.dictionary.sources import DICTIONARY_KINDS, Opened
from mofdem.storage.documents import stored
from mofdem.storage.shelf import Excerpt, StoredShelf

WORD, PHRASE = tag("Word"), tag("Phrase")


class Entries(Protocol):
    """A dictionary in numbered records, each of which is an entry or, rarely, several."""

    name: str
    lang: str

    def words(self) -> tuple[list[str], list[int]]:
        """Each Word and Phrase, and the record of each."""

    def phrases(self) -> list[str]:
        """Each Phrase, as often as `words` has it."""

    def record(self, number: int) -> list[Element]: ...


def open_entries(
    paths: Iterable[StrPath], encoding: str | None, report: Report, progress: Progress
) -> Iterator[Entries]:
    for path in paths:
        if (documents := stored(path, DICTIONARY_KINDS)) is None:
            yield _Read(Opened(Source(path), encoding, report, progress))
        for document in documents or ():
            shelf = document.shelf()
            yield (
                _Stored(shelf)
                if shelf
                else _Read(Opened(document.source(), document.encoding, report, progress))
            )


class _Read:
    """Entries are kept as text, which takes a tenth of the memory of their trees."""

    def __init__(self, opened: Opened) -> None:
        self.name, self.lang = opened.source.name, ""
        self._words: list[str] = []
        self._phrases: list[str] = []
        self._records: list[int] = []
        self._texts: list[bytes] = []
        for number, (element, run) in enumerate(opened.entries()):
            self.lang = self.lang or run.root.get(XML_LANG, "")
            self._words += map(word_of, element.iter(WORD, PHRASE))
            self._phrases += map(word_of, element.iter(PHRASE))
            self._records += [number] * (len(self._words) - len(self._records))
            self._texts.append(etree.tostring(element, encoding="utf-8", with_tail=False))

    def words(self) -> tuple[list[str], list[int]]:
        return self._words, self._records

    def phrases(self) -> list[str]:
        return self._phrases

    def record(self, number: int) -> list[Element]:
        return [etree.fromstring(self._texts[number], safe_parser())] if number < len(self._texts) else []


class _Stored:
    def __init__(self, shelf: StoredShelf) -> None:
        self.name, self._shelf = shelf.name, shelf
        self.lang = Excerpt(self.name, shelf.shape, []).root.get(XML_LANG, "")

    def words(self) -> tuple[list[str], list[int]]:
        # The index also has each text as people read it, so the untidy ones can stay as they are.
        words, phrases = self._shelf.places("Word"), self._shelf.places("Phrase")
        return words[0] + phrases[0], words[1] + phrases[1]

    def phrases(self) -> list[str]:
        return self._shelf.places("Phrase")[0]

    def record(self, number: int) -> list[Element]:
        return [
            entry.element
            for entry in entries_of(Excerpt(self.name, self._shelf.shape, self._shelf.record(number)))
        ]
