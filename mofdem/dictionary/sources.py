"""Opening a source of any format, told by its content, as what a command needs."""

from collections.abc import Iterator
from enum import Enum
from functools import cached_property
from typing import TYPE_CHECKING

from mofdem.base.errors import InputError
from mofdem.base.findings import Report
from mofdem.base.progress import Progress
from mofdem.base.source import Source, StrPath
from mofdem.base.text import TextFile, clean, opening_lines
from mofdem.base.xml import looks_like_xml
from mofdem.base.xml_text import root_name
from mofdem.dictionary.reader import Entry, read_entries
from mofdem.dictionary.synonym_reader import read_headwords
from mofdem.dictionary.synonym_writer import dictionary_text
from mofdem.formats import mythes, relations
from mofdem.formats.magic import is_array_file
from mofdem.formats.thesaurus import Headword
from mofdem.storage.documents import DocumentKind, only_one, stored

if TYPE_CHECKING:
    from mofdem.synonymy.network import Network

DICTIONARY_KINDS: tuple[DocumentKind, ...] = ("dictionary", "compiled")

TEI_ROOTS = ("TEI", "TEI.2", "teiCorpus")


class Kind(Enum):
    XML = "XML"
    TEI = "TEI"
    MYTHES = "MyThes"
    RELATIONS = "relations"
    COMPILED = "compiled lexicon"
    OTHER = "other"


class Opened:
    """A source and how to read it."""

    def __init__(self, source: Source, encoding: str | None, report: Report, progress: Progress) -> None:
        self.source = source
        self.encoding, self._report, self._progress = encoding, report, progress
        self._opening: list[str] = []
        self.kind = self._kind()

    @property
    def is_thesaurus(self) -> bool:
        return self.kind in (Kind.MYTHES, Kind.RELATIONS)

    def headwords(self) -> list[Headword]:
        source, report, progress = self.source, self._report, self._progress
        if self.kind in (Kind.XML, Kind.TEI):
            return list(read_headwords(self.xml(), report, progress, self.xml_encoding))
        if self.kind is Kind.MYTHES:
            return mythes.read_mythes(source, self._opening, self.encoding, report, progress)
        if self.kind is Kind.RELATIONS:
            return relations.read_relations(TextFile(source, encoding=self.encoding), report, progress)
        message = (
            "a compiled lexicon serves only synonyms and stats; give the file that it was made from"
            if self.kind is Kind.COMPILED
            else "not a MOFDEM or TEI dictionary, a MyThes thesaurus or a list of relations"
        )
        raise InputError(source.name, 0, "unknown-format", message)

    def xml(self, entries: list[Headword] | None = None) -> Source:
        """The source itself, or TEI or a thesaurus as MOFDEM. `entries` spares reading a thesaurus again."""
        if self.kind is Kind.TEI:
            return self._of_tei
        if not self.is_thesaurus and self.kind is not Kind.COMPILED:
            return self.source
        if not (entries := entries or self.headwords()):
            raise InputError(self.source.name, 0, "empty", "there is no entry in it")
        title = clean(self.source.path.name.partition(".")[0])
        return Source(
            self.source.name, dictionary_text(title if title.isprintable() else "", entries).encode()
        )

    def entries(self) -> Iterator[Entry]:
        return read_entries(self.xml(), self._report, self._progress, self.xml_encoding)

    @property
    def xml_encoding(self) -> str | None:
        """That which the user named applies to the file, and not to the XML that we make of it."""
        return self.encoding if self.kind is Kind.XML else None

    @cached_property
    def _of_tei(self) -> Source:
        from mofdem.dictionary.tei.reader import TeiDictionary

        return TeiDictionary(self.source, self.encoding, self._report, self._progress)

    def network(self) -> "Network":
        # numpy is slow to import, and the commands that only want XML come through here too.
        from mofdem.synonymy.compiled import read_compiled
        from mofdem.synonymy.network import network_of

        return read_compiled(self.source) if self.kind is Kind.COMPILED else network_of(self.headwords())

    def _kind(self) -> Kind:
        if is_array_file(self.source):
            return Kind.COMPILED
        if looks_like_xml(self.source):
            return Kind.TEI if root_name(self.source).rpartition(":")[2] in TEI_ROOTS else Kind.XML
        self._opening = opening_lines(self.source)
        if mythes.looks_like_mythes(self._opening):
            return Kind.MYTHES
        return Kind.RELATIONS if relations.looks_like_relations(self._opening) else Kind.OTHER


def open_all(path: StrPath, encoding: str | None, report: Report, progress: Progress) -> list[Opened]:
    """A file, or the dictionaries of a store."""
    documents = stored(path, DICTIONARY_KINDS)
    if documents is None:
        return [Opened(Source(path), encoding, report, progress)]
    return [Opened(document.source(), document.encoding, report, progress) for document in documents]


def open_one(path: StrPath, encoding: str | None, report: Report, progress: Progress) -> Opened:
    """A file, or the one dictionary of a store."""
    only_one(stored(path, DICTIONARY_KINDS) or [])
    return open_all(path, encoding, report, progress)[0]
