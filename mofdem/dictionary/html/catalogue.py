"""A dictionary read once, with its entries set aside on disk so that they can be taken in any order."""

import re
import sys
from copy import deepcopy
from dataclasses import dataclass
from typing import IO

from lxml import etree

from mofdem.base.errors import InputError
from mofdem.base.findings import Finding, Report
from mofdem.base.xml import Element, safe_parser
from mofdem.dictionary.html import names
from mofdem.dictionary.html.degrees import ComputedDegrees
from mofdem.dictionary.model import ANNOTATIONS, NAMESPACE, tag, word_of
from mofdem.dictionary.reader import Entry
from mofdem.dictionary.sources import Opened
from mofdem.dictionary.synonym_reader import headword_of
from mofdem.formats.thesaurus import Headword

_PREFIXES = f'xmlns="{NAMESPACE}" xmlns:a="{ANNOTATIONS}" xmlns:h="{names.NAMESPACE}"'.encode()


@dataclass(slots=True)
class Record:
    """What sorting and linking need of an entry. `meanings` has each one's numbers, as in "1.2"."""

    number: int
    id: str
    words: tuple[str, ...]
    phrases: tuple[tuple[str, str], ...]  # each with the ID of its expression
    meanings: tuple[str, ...]
    start: int
    size: int

    @property
    def headword(self) -> str:
        return self.words[0] if self.words else ""


class Catalogue:
    def __init__(self, opened: Opened, spool: IO[bytes], report: Report) -> None:
        self.records: list[Record] = []
        self._spool = spool
        self._uses: dict[str, int] = {}
        headwords, run, is_annotated = list[Headword](), None, False
        for entry in opened.entries():
            if entry.run is not run:
                run = entry.run
                names.drop_page_markup(run.root)
                is_annotated |= bool(run.root.xpath("boolean(.//@a:degree)", namespaces={"a": ANNOTATIONS}))
            if not self.records:
                self.attributes = dict(run.root.items())
                self._front = [
                    deepcopy(child) for child in run.root.findall("*") if child.tag != tag("Entry")
                ]
            headwords.append(self._add(entry))
            if not self.records[-1].words:
                message = "this entry has no headword, so it cannot be looked up; fill in its Word"
                report(Finding(opened.source.name, entry.line, "warning", "empty-word", message))
        if not self.records:
            raise InputError(opened.source.name, 0, "empty", "there is no entry in it")
        self._degrees = None if is_annotated else ComputedDegrees(headwords)

    def dictionary(self, records: list[Record]) -> Element:
        """A Dictionary with the title and credits, and just these entries."""
        pieces = [b"<Dictionary %s>" % _PREFIXES]
        for record in records:
            self._spool.seek(record.start)
            pieces.append(self._spool.read(record.size))
        root = etree.fromstring(b"\n".join([*pieces, b"</Dictionary>"]), safe_parser())
        for record, entry in zip(records, root, strict=True):
            entry.set(names.ID, record.id)
            if record.phrases:
                for number, expression in enumerate(entry.iter(tag("Expression")), 1):
                    expression.set(names.ID, f"{record.id}.e{number}")
            if self._degrees:
                self._degrees.write(entry, record.number)
        root.attrib.update(self.attributes)
        root[:0] = map(deepcopy, self._front)
        return root

    def _add(self, entry: Entry) -> Headword:
        found = headword_of(entry)
        words = tuple(filter(None, found.words))
        name = self._free_id(words[0] if words else "")
        expressions = enumerate(entry.element.iter(tag("Expression")), 1) if found.phrases else ()
        phrases = tuple(
            (phrase, f"{name}.e{number}")
            for number, expression in expressions
            for phrase in map(word_of, expression.iter(tag("Phrase")))
            if phrase
        )
        meanings = tuple(sys.intern(f"{m.homograph}.{m.number}") for m in found.meanings if not m.phrases)
        data = etree.tostring(entry.element, encoding="utf-8", with_tail=False)
        start = self.records[-1].start + self.records[-1].size if self.records else 0
        self.records.append(Record(len(self.records), name, words, phrases, meanings, start, len(data)))
        self._spool.write(data)
        for meaning in found.meanings:
            meaning.definition = meaning.category = meaning.note = ""  # most of the memory
        return found

    def _free_id(self, headword: str) -> str:
        """Made of the headword, so that it outlasts changes to other entries."""
        name = "w-" + re.sub(r"[^\w-]", "_", headword)
        uses = self._uses[name] = self._uses.get(name, 0) + 1
        return name if uses == 1 else f"{name}~{uses}"
