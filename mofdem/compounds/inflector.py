"""Inflecting phrases and DELA entries: the public face of the engine."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Literal

from mofdem.base.errors import EntryError, InputError, MofdemError
from mofdem.base.findings import Finding, Report, discard
from mofdem.base.progress import Progress, silent
from mofdem.base.source import Source, StrPath
from mofdem.base.text import TextFile, clean
from mofdem.base.xml import looks_like_xml
from mofdem.compounds.explain import explain
from mofdem.compounds.generator import Generator
from mofdem.compounds.pack.load import DEFAULT_PACK, load_pack
from mofdem.compounds.predictor import Predictor
from mofdem.compounds.tokens import Phrase
from mofdem.formats import dela
from mofdem.formats.dela_file import DelaKind, dela_kind, read_entries
from mofdem.formats.phrase_list import TableOptions, read_phrases
from mofdem.morphology.analyser import Analyser
from mofdem.morphology.guesser import Guesser
from mofdem.morphology.lexicon import Lexicon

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
    """Inflects with the built-in pack `lang`, or the pack in that folder.

    The rule file `rules` replaces the pack's strategy. `report` receives all findings.
    """

    def __init__(
        self, lang: StrPath = DEFAULT_PACK, *, rules: StrPath | None = None, report: Report = discard
    ) -> None:
        self._report = report
        self._pack = pack = load_pack(lang, rules, report)
        self._predictor = Predictor(pack, Analyser([Lexicon(pack.lexemes, "pack")], Guesser(pack.endings)))
        self._generator = Generator(pack)

    def phrase(self, text: str, *, top: int = 1) -> list[Inflection]:
        """The `top` best analyses of a phrase or a word. Raises `MofdemError` if no rule fits it."""
        return self._inflect(Phrase(" ".join(clean(text).split())), top)

    def entry(self, line: str) -> Inflection:
        """The forms of one DELAC or DELAS line. Raises `MofdemError` if it is faulty."""
        return self._inflection(dela.parse_lemma_line(clean(line)))

    def file(
        self,
        path: StrPath,
        *,
        top: int = 1,
        explain: bool = False,
        kind: InputKind | None = None,
        encoding: str | None = None,
        column: str | int | None = None,
        header: bool | None = None,
        progress: Progress = silent,
    ) -> Iterator[InflectedLine]:
        """Inflect a phrase list, a DELAC or a DELAS. A line that fails is reported, and the rest goes on."""
        source = Source(path)
        if looks_like_xml(source):
            raise InputError(
                source.name, 1, "wrong-format", "this is XML; give a phrase list, DELAC or DELAS"
            )
        alphabets = [script.letters for script in self._pack.spelling.scripts]
        file = TextFile(source, encoding=encoding, alphabets=alphabets, report=self._report)
        found = None if kind or column is not None else dela_kind(file)
        if found is DelaKind.FORMS:
            message = "this is a DELAF or DELACF, which is inflected already; give its lemmas (see --from)"
            raise InputError(file.name, 1, "wrong-format", message)
        if found is DelaKind.LEMMAS or kind in ("delac", "delas"):
            return self._entries(file, progress)
        options = TableOptions(None if column is None else str(column), header, self._pack.headings)
        return self._phrases(file, read_phrases(file, options, self._report, progress), top, explain)

    def _phrases(
        self, file: TextFile, phrases: Iterator[tuple[int, str]], top: int, explained: bool
    ) -> Iterator[InflectedLine]:
        for number, text in phrases:
            candidates: list[Inflection] = []
            explanation: list[str] = []
            try:
                phrase = Phrase(text)
                if explained:
                    explanation = explain(self._predictor, phrase, top)
                candidates = self._inflect(phrase, top)
            except EntryError as error:
                self._report(error.at(file.name, number))
            yield InflectedLine(number, text, candidates, explanation)

    def _entries(self, file: TextFile, progress: Progress) -> Iterator[InflectedLine]:
        for number, entry in read_entries(file, dela.parse_lemma_line, self._report, progress):
            candidates = []
            try:
                candidates.append(self._inflection(entry))
                for doubt in self._generator.doubts(entry):
                    self._report(Finding(file.name, number, "warning", "code-mismatch", doubt))
            except EntryError as error:
                self._report(error.at(file.name, number))
            yield InflectedLine(number, entry.lemma, candidates)

    def _inflect(self, phrase: Phrase, top: int) -> list[Inflection]:
        if top < 1:
            raise MofdemError("top must be 1 or more")
        candidates = self._predictor.candidates(phrase)
        if not candidates:
            raise EntryError("no-rule", f"{phrase.text}: {self._predictor.why_none(phrase)}")
        total = sum(candidate.score for candidate in candidates)
        inflections: list[Inflection] = []
        failure = None
        for candidate in candidates:
            entry = self._predictor.entry(phrase, candidate)
            rule = candidate.matcher.rule.id if candidate.matcher else None
            try:
                inflections.append(self._inflection(entry, rule, candidate.guessed, candidate.score / total))
            except EntryError as error:
                # A rule may admit words that its class cannot make agree.
                failure = failure or error
            if len(inflections) == top:
                break
        if failure and not inflections:
            raise failure
        return inflections

    def _inflection(
        self, entry: dela.LemmaLine, rule: str | None = None, guessed: bool = False, confidence: float = 1.0
    ) -> Inflection:
        line, forms = dela.format_lemma_line(entry), self._generator.forms(entry)
        return Inflection(
            entry.lemma, entry.class_name, entry.pos, entry.markers, line, forms, rule, guessed, confidence
        )
