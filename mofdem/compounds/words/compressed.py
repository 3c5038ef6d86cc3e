"""A compressed dictionary as a lexicon, asked in place."""

import re
import unicodedata
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import lru_cache

from mofdem.base.errors import EntryError
from mofdem.base.findings import Report
from mofdem.base.text import clean
from mofdem.compounds.words.reader import Recoder
from mofdem.formats import dela
from mofdem.formats.compressed_dela import CompressedDela
from mofdem.morphology.form_lookup import FormEntry

_Words = list[tuple[str, int]]
"""Forms as the automaton spells them, with their code numbers."""


class CompressedForms:
    """A code keeps a stem of the form, and the lemma starts with that stem. So a paradigm is found among
    the few entries whose stem is a beginning of the lemma, and `CompressedDela.reach` leads to just those.

    That misses a compound's forms that differ from its lemma before the last word: a lexicon is asked
    only for single words.
    """

    def __init__(
        self, source: CompressedDela, recoder: Recoder, fold: Callable[[str], str], report: Report
    ) -> None:
        self._source, self._recoder, self._fold = source, recoder, fold
        self._with_stem = lru_cache(maxsize=2048)(self._find_with_stem)
        self._spellings: dict[str, list[tuple[str, str]]] = {}
        for label in sorted(source.alphabet):
            if text := _comparable(fold(clean(label))):
                self._spellings.setdefault(text[0], []).append((label, text))
        self._check_codes(report)

    def entries(self, form: str) -> Sequence[FormEntry]:
        automaton = self._source.automaton
        ends = automaton.along(_comparable(form), self._spellings)[-1]
        words = [
            (path, code) for path, end in ends.items() if (code := automaton.state(end).code) is not None
        ]
        return list(self._entries(words))

    def paradigm(self, lemma: str) -> Sequence[FormEntry]:
        stems = self._source.automaton.along(_comparable(lemma), self._spellings)
        words = [
            w for paths in stems for stem in paths.items() for w in self._with_stem(*stem).get(lemma, ())
        ]
        return [entry for entry in self._entries(words) if entry.lemma == lemma]

    def _find_with_stem(self, stem: str, start: int) -> dict[str, _Words]:
        """By lemma, the forms that have a code which drops all but `stem`."""
        found: dict[str, _Words] = {}
        stack = [(stem, start)]
        while stack:
            form, offset = stack.pop()
            dropped = len(form) - len(stem)
            if not self._source.reach[offset] >> dropped & 1:
                continue
            number, labels, targets, _ = self._source.automaton.state(offset)
            if number is not None and any(c.drop == dropped for c in self._source.code_lines[number].codes):
                for lemma in {self._fold(line.lemma) for line in self._lines(form, number)}:
                    found.setdefault(lemma, []).append((form, number))
            stack += zip([form + label for label in labels], targets, strict=True)
        return found

    def _entries(self, words: _Words) -> Iterator[FormEntry]:
        lines = (line for word in sorted(set(words)) for line in self._lines(*word))
        return filter(None, map(self._recoder.entry, lines))

    def _lines(self, form: str, number: int) -> Iterator[dela.FormLine]:
        for line in self._source.joined(self._source.lines(form, number)).split("\n")[:-1]:
            # Bad codes were reported on opening.
            with suppress(EntryError):
                yield dela.parse_form_line(clean(line))

    def _check_codes(self, report: Report) -> None:
        """The `.inf` has all tags, so it shows whether the dictionary suits the pack."""
        source, first = self._source, dict[str, int]()
        for number, codes in source.code_lines:
            for code in codes:
                first.setdefault(source.tail(code), number)
        lines = []
        for tail, number in first.items():
            try:
                lines.append((number, dela.parse_form_line(f"x,x{clean(tail)}")))
            except EntryError as error:
                report(error.at(source.inf.name, number))
        for _ in self._recoder.checked(lines, source.inf.name, "distinct tags", report):
            pass


def _comparable(text: str) -> str:
    """Accents apart and in UTF-16's units, so that it can be matched one transition at a time."""

    def halves(match: re.Match[str]) -> str:
        high, low = divmod(ord(match[0]) - 0x10000, 0x400)
        return chr(0xD800 + high) + chr(0xDC00 + low)

    return re.sub("[\U00010000-\U0010ffff]", halves, unicodedata.normalize("NFD", text))
