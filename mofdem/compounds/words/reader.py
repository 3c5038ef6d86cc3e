"""The lines of a DELAF or DELAS in the terms of a pack."""

from collections.abc import Iterable, Iterator, Mapping
from functools import cache

from mofdem.base.errors import EntryError, InputError
from mofdem.base.findings import Finding, Report, Severity
from mofdem.base.text import TextFile
from mofdem.compounds.pack.model import Pack
from mofdem.formats import dela
from mofdem.formats.dela_file import read_entries
from mofdem.morphology.class_survey import Survey
from mofdem.morphology.form_lookup import FormEntry, Tags
from mofdem.morphology.lexicon import Lexeme


class _Misfits:
    """Lines that are well formed but not made for the pack. They share a cause, and so one message."""

    def __init__(self, file: str, what: str, remedy: str, unit: str = "lines") -> None:
        self._file, self._what, self._remedy, self._unit = file, what, remedy, unit
        self._first = (0, "")
        self.count = 0

    def add(self, line: int, cause: str) -> None:
        self._first = self._first if self.count else (line, cause)
        self.count += 1

    def tell(self, fitting: int, report: Report, severity: Severity = "error") -> None:
        """A lexicon with more errors than `fitting` lines is refused."""
        if not self.count:
            return
        line, cause = self._first
        share = f"{self.count:,} of {self.count + fitting:,} {self._unit}"
        message = f"{self._what} in {share}, first here: {cause}; {self._remedy}"
        if severity == "error" and self.count > fitting:
            raise InputError(self._file, line, "lexicon-mismatch", message)
        report(Finding(self._file, line, severity, "lexicon-mismatch", message))


def read_delas(file: TextFile, pack: Pack, report: Report) -> Iterator[Lexeme]:
    what = f"the classes do not match the pack {pack.name}"
    misfits = _Misfits(file.name, what, "check --lang, or give the DELAF of these words")
    fitting = 0
    for number, entry in read_entries(file, dela.parse_lemma_line, report):
        if word_class := pack.word_classes.get(entry.class_name):
            fitting += 1
            yield Lexeme(pack.spelling.fold(entry.lemma), word_class, entry.markers, entry.lemma[0].isupper())
        else:
            misfits.add(number, f"it has no word class {entry.class_name}")
    misfits.tell(fitting, report)


class Recoder:
    """Makes a pack's entries of DELAF lines."""

    def __init__(self, pack: Pack, surveys: Mapping[str, Survey]) -> None:
        self._pack, self._surveys = pack, surveys
        self._ordered = cache(self._order)

    def entry(self, line: dela.FormLine) -> FormEntry | None:
        """None if the line does not suit the pack."""
        try:
            return self._entry(line)
        except EntryError:
            return None

    def checked(
        self, lines: Iterable[tuple[int, dela.FormLine]], file: str, unit: str, report: Report
    ) -> Iterator[FormEntry]:
        """The entries of the lines that suit the pack. The others are counted, as so many of `unit`."""
        name = self._pack.name
        what = f"the codes do not match the pack {name}"
        misfits = _Misfits(file, what, "check --lang, or recode the lexicon", unit)
        foreign = _Misfits(file, f"the pack {name} lacks the part of speech", "they are not used", unit)
        fitting = 0
        for number, line in lines:
            try:
                entry = self._entry(line)
            except EntryError as error:
                (foreign if error.code == "unknown-pos" else misfits).add(number, error.message)
                continue
            fitting += 1
            yield entry
        misfits.tell(fitting, report)
        foreign.tell(fitting + misfits.count, report, "note" if fitting else "error")

    def _entry(self, line: dela.FormLine) -> FormEntry:
        form, lemma, pos, markers, codes = line
        # Some dictionaries keep the class in place of the part of speech.
        if pos not in self._surveys and (pos := dela.part_of_speech(pos)) not in self._surveys:
            raise EntryError("unknown-pos", pos)
        fold = self._pack.spelling.fold
        return FormEntry(
            fold(form), fold(lemma), Tags(pos, markers, self._ordered(pos, codes), lemma[0].isupper())
        )

    def _order(self, pos: str, codes: tuple[str, ...]) -> tuple[str, ...]:
        tagset, survey = self._pack.tagset, self._surveys[pos]
        for code in codes:
            for category in survey.needed:
                if category not in tagset.features(code):
                    raise EntryError("unknown-code", f"{code} has no value of {category}")
        # Where the pack's words have no codes, no rule can ask for any.
        return tuple(map(tagset.ordered, codes)) if survey.coded else ()


def read_delaf(file: TextFile, recoder: Recoder, report: Report) -> Iterator[FormEntry]:
    return recoder.checked(read_entries(file, dela.parse_form_line, report), file.name, "lines", report)
