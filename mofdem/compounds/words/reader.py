"""The lines of a DELAF or DELAS in the terms of a pack."""

from collections.abc import Iterator, Mapping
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

    def __init__(self, file: str, what: str, remedy: str) -> None:
        self._file, self._what, self._remedy = file, what, remedy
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
        share = f"{self.count:,} of {self.count + fitting:,} lines"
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


def read_delaf(
    file: TextFile, pack: Pack, surveys: Mapping[str, Survey], report: Report
) -> Iterator[FormEntry]:
    def ordered(pos: str, codes: tuple[str, ...]) -> tuple[str, ...]:
        for code in codes:
            for category in surveys[pos].needed:
                if category not in pack.tagset.features(code):
                    raise EntryError("unknown-code", f"{code} has no value of {category}")
        # Where the pack's words have no codes, no rule can ask for any.
        return tuple(map(pack.tagset.ordered, codes)) if surveys[pos].coded else ()

    in_order, fold = cache(ordered), pack.spelling.fold
    what = f"the codes do not match the pack {pack.name}"
    misfits = _Misfits(file.name, what, "check --lang, or recode the lexicon")
    foreign = _Misfits(file.name, f"the pack {pack.name} lacks the part of speech", "they are not used")
    fitting = 0
    for number, (form, lemma, pos, markers, codes) in read_entries(file, dela.parse_form_line, report):
        if pos not in surveys:
            # Some dictionaries keep the class in place of the part of speech.
            pos = dela.part_of_speech(pos)
        if pos not in surveys:
            foreign.add(number, pos)
            continue
        try:
            tags = Tags(pos, markers, in_order(pos, codes), lemma[0].isupper())
        except EntryError as error:
            misfits.add(number, error.message)
            continue
        fitting += 1
        yield FormEntry(fold(form), fold(lemma), tags)
    misfits.tell(fitting, report)
    foreign.tell(fitting + misfits.count, report, "note" if fitting else "error")
