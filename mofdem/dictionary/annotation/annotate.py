"""Annotating a dictionary: read it, improve it, compute, and write it back."""

import os
import re
from collections.abc import Iterable, Sequence

from lxml import etree

from mofdem.automaton.builder import build
from mofdem.base.errors import EntryError, InputError, MofdemError
from mofdem.base.findings import Finding, Report, discard
from mofdem.base.output import atomic_write, refuse_to_replace
from mofdem.base.progress import Progress, silent
from mofdem.base.source import Source, StrPath
from mofdem.base.suggest import did_you_mean
from mofdem.base.xml import Document
from mofdem.base.xml_text import decoded
from mofdem.compounds.engine import Engine
from mofdem.dictionary.annotation.inflections import Inflections
from mofdem.dictionary.annotation.markup import Root
from mofdem.dictionary.annotation.splice import Additions, spliced
from mofdem.dictionary.annotation.strip import stripped
from mofdem.dictionary.annotation.values import Values
from mofdem.dictionary.cutting import holds_markup_in_entities
from mofdem.dictionary.sources import Kind, Opened, open_one
from mofdem.dictionary.synonym_reader import read_headwords
from mofdem.dictionary.validation import require_valid
from mofdem.formats.thesaurus import Headword
from mofdem.synonymy.improve import STEPS, improve
from mofdem.synonymy.measures import measure_named


def annotate(
    source: StrPath,
    output: StrPath | None,
    *,
    measure: str | None = None,
    add: Sequence[str] | None = None,
    own_word: bool | None = None,
    lang: StrPath | None = None,
    strip: bool = False,
    encoding: str | None = None,
    report: Report = discard,
    progress: Progress = silent,
) -> None:
    """Write a dictionary with its degrees and indexes to `output`, or in place if that is None.

    `add` lists the improvements to apply, in order. With the pack `lang`, compounds get their forms; "none"
    takes those out. These two, `measure` and `own_word` default to what the dictionary was last annotated
    with. `strip` only removes the annotations. An invalid dictionary has its errors reported, and raises
    `MofdemError`.
    """
    if strip and (measure or add or lang or own_word is not None):
        raise MofdemError("--strip only removes annotations, so it takes no measure, improvement or language")
    opened = open_one(source, encoding, report, progress)
    encoding = opened.encoding
    target = _target(opened, source, output)
    entries = None if opened.kind is Kind.XML else opened.headwords()
    if entries is None:
        require_valid(opened.source, encoding, report, progress)
        text, codec = _text_of(opened.source, encoding, report)
        text, last = stripped(text)
    else:
        text, codec, last = opened.xml(entries).read().decode(), "utf-8", {}
    pieces: Iterable[str] = [text]
    inflections, name = None, opened.source.name
    if not strip:
        steps = last.get("steps", "").split() if add is None else add
        own_word = last.get("own-word") != "false" if own_word is None else own_word
        if entries is None:
            entries = list(read_headwords(Source(source, text.encode()), discard, progress, "utf-8"))
        additions = _additions(
            text, entries, measure or last.get("measure", "jaccard"), steps, own_word, name, report
        )
        if (lang := lang or last.get("pack", "none")) != "none":
            inflections = Inflections(engine := Engine(lang, report=report))
            record = {**additions.record, "pack": os.fspath(lang)}
            additions = Additions(additions.values, record, inflections.of, engine.pack.name)
        pieces = spliced(text, entries, additions)
    with atomic_write(target) as out:
        out.writelines(piece.encode(codec, "xmlcharrefreplace") for piece in pieces)
    if inflections:
        counts = "compounds inflected: {inflected:,}; left alone, as no rule covers them: {left:,}"
        report(Finding(name, 0, "note", "inflected", counts.format_map(inflections.outcomes)))


def _target(opened: Opened, source: StrPath, output: StrPath | None) -> StrPath:
    if output is not None:
        refuse_to_replace(output, [source])
        return output
    if opened.kind is not Kind.XML or not opened.source.is_file:
        raise MofdemError(
            f"only a MOFDEM file can be annotated in place, and {opened.source.name} is not one; give -o"
        )
    return source


def _text_of(source: Source, encoding: str | None, report: Report) -> tuple[str, str]:
    text, codec = decoded(source, encoding)
    if holds_markup_in_entities(text[: Root.of(text).tag.start()]):
        document = Document(source, encoding=encoding)
        written = len(re.findall(r"<[^\s<>/!?]", text[Root.of(text).tag.start() :]))
        if sum(1 for _ in document.root.iter(etree.Element)) != written:
            message = "entities that hold elements are written out, so that those can be annotated"
            report(Finding(source.name, 0, "note", "entities", message))
            start = Root.of(text).tag.start()
            end = list(re.finditer(r"</[^\s<>]*Dictionary\s*>", text))[-1].end()
            text = (
                text[:start] + etree.tostring(document.root, encoding="unicode", with_tail=False) + text[end:]
            )
    return text, codec


def _additions(
    text: str,
    entries: list[Headword],
    measure: str,
    steps: Sequence[str],
    own_word: bool,
    name: str,
    report: Report,
) -> Additions:
    similarity = measure_named(measure)
    for step in steps:
        if step not in STEPS:
            advice = did_you_mean(step, STEPS) or f"; they are {', '.join(STEPS)}"
            raise MofdemError(f"there is no improvement {step}{advice}")
    for step in steps:
        try:
            improve(entries, step, own_word, lambda news: report(Finding(name, 0, "note", "growth", news)))
        except EntryError as error:
            raise InputError(name, 0, error.code, error.message) from None
    values = Values(entries, similarity, own_word, Root.of(text).prefix)
    automaton = build(values.words)
    record = {
        "measure": measure,
        "own-word": str(own_word).lower(),
        "steps": " ".join(steps),
        "words": len(automaton),
        "states": automaton.states,
        "transitions": automaton.transitions,
        "checksum": automaton.checksum,
    }
    return Additions(values, record)
