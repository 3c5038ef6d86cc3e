"""Cutting a valid dictionary into records, and picking out the texts that the store indexes."""

import re
from typing import NamedTuple

from mofdem.base.xml import Element, text_of
from mofdem.dictionary import model
from mofdem.dictionary.cutting import first_entry, holds_markup_in_entities, opening
from mofdem.dictionary.reader import Run
from mofdem.storage.shelf import Record, Shape
from mofdem.storage.writing import Batch
from mofdem.store.accents import compose_accents

KEYS = (
    *("Word", "Phrase", "Synonym", "Antonym", "ScientificName", "Matter", "Author", "Source"),
    *("Zone", "Region", "Area", "Intention", "Collective", "Speech", "Preposition", "Outline"),
)
PROSE = ("Definition", "Text", "Etymology", "Note")

_ENTRY = model.tag("Entry")
_ENTRY_END = re.compile(rb"(</(?:[^\s:<>]+:)?Entry\s*>)")
_ROOT_END = re.compile(
    rb"</(?:[^\s:<>]+:)?Dictionary\s*>(?:\s|<!--(?:(?!--).)*+-->|<\?(?:(?!\?>).)*+\?>)*+\Z", re.DOTALL
)
_PLACES: dict[object, int] = {
    model.tag(name): place for names in (KEYS, PROSE) for place, name in enumerate(names)
}
_TAGS = tuple(map(model.tag, KEYS + PROSE))
_KEY_TAGS = frozenset(map(model.tag, KEYS))


class Cut(NamedTuple):
    """`shape` is that of the whole dictionary, and comes with its first run. None if it cannot be cut."""

    batch: Batch
    shape: Shape | None
    declares_namespaces: bool


def cut(run: Run) -> Cut:
    body, line, shape = run.body, run.first_line, None
    if run.is_first and (start := first_entry(body)) is not None:
        head, body = body[:start], body[start:]
        shape, line = _shape(head), line + head.count(b"\n")
    compose_accents(run.root, [run.data])
    entries = list(run.root.iterchildren(_ENTRY))
    # What follows the last entry of the file is in no record, as the planner never looks there.
    pieces = _ENTRY_END.split(body)
    texts = [one + end for one, end in zip(pieces[:-1:2], pieces[1::2], strict=True)]
    if len(texts) != len(entries):
        # Some end tag is in a comment or the like, so the entries stay together.
        texts = [_without_end(body) if run.is_last else body]
    batch = Batch([], len(entries), [], [])
    for text in texts:
        batch.records.append(Record(line, text))
        line += text.count(b"\n")
    for place, entry in enumerate(entries):
        _add_texts(entry, min(place, len(texts) - 1), batch)
    return Cut(batch, shape, b"xmlns" in body)


def _without_end(body: bytes) -> bytes:
    end = _ROOT_END.search(body)
    assert end
    return body[: end.start()]


def _shape(head: bytes) -> Shape | None:
    root = opening(head)
    assert root
    # An entity that holds markup may hold entries, where no cut can find them.
    if holds_markup_in_entities(root.doctype):
        return None
    return Shape(head.decode(), root.end().decode(), model.depths(), KEYS, PROSE)


def _add_texts(entry: Element, record: int, batch: Batch) -> None:
    keys, prose = batch.keys, batch.prose
    for element in entry.iter(*_TAGS):
        tag, text = element.tag, element.text or ""
        is_key = tag in _KEY_TAGS
        if not len(element) and (not is_key or text.isalpha()):
            (keys if is_key else prose).append((_PLACES[tag], text, record))
            continue
        # Questions may be about the whole text, about one text node, or about the word as people read it.
        texts = [text_of(element), text, *(child.tail or "" for child in element), model.word_of(element)]
        (keys if is_key else prose).extend((_PLACES[tag], found, record) for found in dict.fromkeys(texts))
