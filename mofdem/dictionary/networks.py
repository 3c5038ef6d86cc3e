"""The network of synonyms around a word: from a whole file, or from just those entries of a store."""

from collections.abc import Iterable, Iterator
from typing import Protocol

from mofdem.base.findings import Report
from mofdem.base.progress import Progress
from mofdem.base.source import Source, StrPath
from mofdem.base.text import tidy
from mofdem.dictionary.reader import entries_of
from mofdem.dictionary.sources import DICTIONARY_KINDS, Opened
from mofdem.dictionary.synonym_reader import headword_of
from mofdem.formats.thesaurus import Headword, owners
from mofdem.storage.conditions import AnyOf, Holds
from mofdem.storage.documents import stored
from mofdem.storage.shelf import Excerpt, StoredShelf
from mofdem.synonymy.network import Network, network_of

_OWNERS = ("Word", "Phrase")


class Networks(Protocol):
    name: str

    def around(self, word: str) -> Network:
        """A network with every entry that has, or lists, `word` or one of its synonyms or antonyms."""

    def headwords(self) -> Iterable[str]: ...


def networks(path: StrPath, encoding: str | None, report: Report, progress: Progress) -> list[Networks]:
    documents = stored(path, DICTIONARY_KINDS)
    if documents is None:
        return [_Whole(Opened(Source(path), encoding, report, progress))]
    return [
        _Indexed(shelf) if (shelf := d.shelf()) else _Whole(Opened(d.source(), d.encoding, report, progress))
        for d in documents
    ]


class _Whole:
    def __init__(self, opened: Opened) -> None:
        self.name, self._network = opened.source.name, opened.network()

    def around(self, word: str) -> Network:
        return self._network

    def headwords(self) -> Iterator[str]:
        sizes = self._network.rows.sizes().tolist()
        return (word for word, size in zip(self._network.words, sizes, strict=True) if size)


class _Indexed:
    def __init__(self, shelf: StoredShelf) -> None:
        self.name, self._shelf = shelf.name, shelf

    def around(self, word: str) -> Network:
        own = [
            m for entry in self._having(_OWNERS, [word]) for m in entry.meanings if word in owners(entry, m)
        ]
        listed = {item.word for meaning in own for item in (*meaning.synonyms, *meaning.antonyms)}
        return network_of(self._having((*_OWNERS, "Synonym"), {word, *listed}))

    def headwords(self) -> Iterator[str]:
        words = (word for name in _OWNERS for word in self._shelf.values(name))
        return (word if word.isalpha() else tidy(word) for word in words)

    def _having(self, names: Iterable[str], words: Iterable[str]) -> list[Headword]:
        condition = AnyOf(tuple(Holds(name, "=", word) for name in names for word in words))
        runs = (Excerpt(self.name, self._shelf.shape, records) for records in self._shelf.batches(condition))
        return [headword_of(entry) for run in runs for entry in entries_of(run)]
