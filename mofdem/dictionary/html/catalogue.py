"""A dictionary read once, with its entries set aside on disk so that they can be taken in any order."""

import re
import sys
import threading
from dataclasses import dataclass
from itertools import groupby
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
_PROSE = [
    tag(name) for name in ("Definition", "Examples", "GrammarCategories", "Localisation", "Matters", "Usages")
]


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
        self._spool, self._spool_lock = spool, threading.Lock()
        self._uses: dict[str, int] = {}
        headwords, is_annotated = list[Headword](), False
        for run, group in groupby(opened.entries(), lambda entry: entry.run):
            entries = list(group)
            if not self.records:
                names.drop_page_markup(run.root)
                self.attributes = dict(run.root.items())
                self._front = [_text(child) for child in run.root.findall("*") if child.tag != tag("Entry")]
            texts = [_text(entry.element) for entry in entries]
            if any(b":degree=" in text for text in texts):
                is_annotated = is_annotated or run.root.find(f".//*[@{names.DEGREE}]") is not None
            # Lines are counted while the run is whole. Then what links and degrees do not need is dropped.
            run.line(run.root)
            etree.strip_elements(run.root, *_PROSE)
            for entry, text in zip(entries, texts, strict=True):
                headwords.append(self._add(entry, text))
                if not self.records[-1].words:
                    message = "this entry has no headword, so it cannot be looked up; fill in its Word"
                    report(Finding(opened.source.name, entry.line, "warning", "empty-word", message))
        if not self.records:
            raise InputError(opened.source.name, 0, "empty", "there is no entry in it")
        self._degrees = None if is_annotated else ComputedDegrees(headwords)

    def dictionary(self, records: list[Record]) -> Element:
        """A Dictionary with the title and credits, and just these entries. Any thread may ask."""
        pieces = [b"<Dictionary %s>" % _PREFIXES, *self._front]
        with self._spool_lock:
            for record in records:
                self._spool.seek(record.start)
                pieces.append(self._spool.read(record.size))
        root = etree.fromstring(b"\n".join([*pieces, b"</Dictionary>"]), safe_parser())
        for record, entry in zip(records, root[len(self._front) :], strict=True):
            entry.set(names.ID, record.id)
            if record.phrases:
                for number, expression in enumerate(entry.iter(tag("Expression")), 1):
                    expression.set(names.ID, f"{record.id}.e{number}")
            if self._degrees:
                self._degrees.write(entry, record.number)
        root.attrib.update(self.attributes)
        return root

    def _add(self, entry: Entry, data: bytes) -> Headword:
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
        start = self.records[-1].start + self.records[-1].size if self.records else 0
        self.records.append(Record(len(self.records), name, words, phrases, meanings, start, len(data)))
        self._spool.write(data)
        return found

    def _free_id(self, headword: str) -> str:
        """Made of the headword, so that it outlasts changes to other entries."""
        name = "w-" + re.sub(r"[^\w-]", "_", headword)
        uses = self._uses[name] = self._uses.get(name, 0) + 1
        return name if uses == 1 else f"{name}~{uses}"


def _text(element: Element) -> bytes:
    text = etree.tostring(element, encoding="utf-8", with_tail=False)
    if names.NAMESPACE.encode() not in text:
        return text
    names.drop_page_markup(element)
    return etree.tostring(element, encoding="utf-8", with_tail=False)
