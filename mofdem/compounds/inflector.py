"""Inflecting phrases and DELA entries: the public face of the engine."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Literal

from mofdem.base.errors import EntryError, InputError
from mofdem.base.findings import Finding, Report, discard
from mofdem.base.progress import Progress, silent
from mofdem.base.source import Source, StrPath
from mofdem.base.text import TextFile, clean
from mofdem.base.xml import looks_like_xml
from mofdem.compounds.engine import Engine
from mofdem.compounds.explain import explain
from mofdem.compounds.pack.files import DEFAULT_PACK
from mofdem.compounds.pack.model import CLASS_FAULTS
from mofdem.compounds.ranking import Answer
from mofdem.compounds.tokens import Phrase
from mofdem.formats import dela
from mofdem.formats.compressed_dela import expanded
from mofdem.formats.dela_file import DelaKind, dela_kind, read_entries
from mofdem.formats.phrase_list import TableOptions, read_phrases

InputKind = Literal["phrases", "delac", "delas"]


@dataclass(frozen=True, slots=True)
class Inflection:
    """One analysis of a phrase or word, with all its `forms` as pairs of a form and its code.

    `delac` is its DELAC line, or DELAS line. `rule` is the ID of the rule that predicted the class, and
    `guessed` tells that the class of some word that inflects was guessed from its ending.
    """

    lemma: str
    class_name: str
    pos: str
    markers: tuple[str, ...]
    delac: str
    forms: Sequence[tuple[str, str]] = field(repr=False)
    rule: str | None = None
    guessed: bool = False
    confidence: float = 1.0


@dataclass(frozen=True, slots=True)
class InflectedLine:
    """A line of a file with its analyses, best first. There are none if it could not be solved."""

    line: int
    text: str
    candidates: Sequence[Inflection]
    explanation: Sequence[str] = ()


class Inflector:
    """Inflects with the built-in pack `lang`, or the pack in that folder, or else Unitex's `graphs`.

    `words` are DELAS or DELAF files, or stores, that come before the pack's words; `encoding` is for those
    that are not in Unicode. The rule file `rules` replaces the pack's strategy. `report` receives all
    findings.
    """

    def __init__(
        self,
        lang: StrPath = DEFAULT_PACK,
        *,
        words: StrPath | Sequence[StrPath] = (),
        rules: StrPath | None = None,
        graphs: StrPath | None = None,
        encoding: str | None = None,
        report: Report = discard,
    ) -> None:
        self._report, self._has_words = report, bool(words)
        self._engine = Engine(lang, words, rules, encoding, report, graphs)

    def phrase(self, text: str, *, top: int = 1) -> list[Inflection]:
        """The `top` best analyses of a phrase or a word. Raises `MofdemError` if no rule fits it."""
        return list(map(_predicted, self._engine.answers(text, top, weigh=True)))

    def entry(self, line: str) -> Inflection:
        """The forms of one DELAC or DELAS line. Raises `MofdemError` if it is faulty."""
        return self._inflection(dela.parse_lemma_line(clean(line)))

    def file(
        self,
        source: StrPath,
        *,
        top: int = 1,
        explain: bool = False,
        weigh: bool = True,
        kind: InputKind | None = None,
        encoding: str | None = None,
        column: str | int | None = None,
        header: bool | None = None,
        progress: Progress = silent,
    ) -> Iterator[InflectedLine]:
        """Inflect a phrase list, a DELAC or a DELAS. A line that fails is reported, and the rest goes on.

        `weigh=False` is faster and gives the same best analysis, but its confidence is only a lower bound.
        """
        opened = expanded(Source(source), self._report)
        if looks_like_xml(opened):
            raise InputError(
                opened.name, 1, "wrong-format", "this is XML; give a phrase list, DELAC or DELAS"
            )
        alphabets = [script.letters for script in self._engine.pack.spelling.scripts]
        file = TextFile(opened, encoding=encoding, alphabets=alphabets, report=self._report)
        found = None if kind or column is not None else dela_kind(file)
        if found is DelaKind.FORMS:
            message = "this is a DELAF or DELACF, which is inflected already; give its lemmas (see --from)"
            raise InputError(file.name, 1, "wrong-format", message)
        if found is DelaKind.LEMMAS or kind in ("delac", "delas"):
            return self._entries(file, progress)
        if not (self._engine.pack.rules or self._engine.pack.lexemes or self._has_words):
            message = (
                "this is no DELAS or DELAC (see --from), and a phrase list needs --rules and --words here"
            )
            raise InputError(file.name, 1, "wrong-format", message)
        options = TableOptions(None if column is None else str(column), header, self._engine.pack.headings)
        phrases = read_phrases(file, options, self._report, progress)
        return self._phrases(file, phrases, top, explain, weigh or explain or top > 1)

    def _phrases(
        self, file: TextFile, phrases: Iterator[tuple[int, str]], top: int, explained: bool, weigh: bool
    ) -> Iterator[InflectedLine]:
        for number, text in phrases:
            phrase, found = None, []
            try:
                phrase = Phrase(text)
                found = self._engine.answers(phrase, top, weigh)
            except EntryError as error:
                self._report(error.at(file.name, number))
            explanation = explain(self._engine.predictor, phrase, found) if explained and phrase else []
            yield InflectedLine(number, text, list(map(_predicted, found)), explanation)

    def _entries(self, file: TextFile, progress: Progress) -> Iterator[InflectedLine]:
        stricken: dict[tuple[str, str], list[int]] = {}
        for number, entry in read_entries(file, dela.parse_lemma_line, self._report, progress):
            candidates = []
            try:
                candidates.append(self._inflection(entry))
                for doubt in self._engine.generator.doubts(entry):
                    self._report(Finding(file.name, number, "warning", "code-mismatch", doubt))
            except EntryError as error:
                if error.code in CLASS_FAULTS:
                    stricken.setdefault((error.code, error.message), []).append(number)
                else:
                    self._report(error.at(file.name, number))
            yield InflectedLine(number, entry.lemma, candidates)
        for (code, message), lines in stricken.items():
            count = "1 lemma is" if len(lines) == 1 else f"{len(lines):,} lemmas are"
            self._report(Finding(file.name, lines[0], "error", code, f"{count} left out: {message}"))

    def _inflection(self, entry: dela.LemmaLine) -> Inflection:
        return _described(entry, self._engine.generator.forms(entry))


def _predicted(answer: Answer) -> Inflection:
    candidate = answer.candidate
    rule = candidate.matcher.rule.id if candidate.matcher else None
    return _described(answer.entry, answer.forms, rule, candidate.guessed, answer.confidence)


def _described(
    entry: dela.LemmaLine,
    forms: Sequence[tuple[str, str]],
    rule: str | None = None,
    guessed: bool = False,
    confidence: float = 1.0,
) -> Inflection:
    line = dela.format_lemma_line(entry)
    return Inflection(
        entry.lemma, entry.class_name, entry.pos, entry.markers, line, forms, rule, guessed, confidence
    )
