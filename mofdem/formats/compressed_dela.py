"""A `.bin` with its `.inf`, as the DELAF that they were made from."""

import codecs
import re
from collections.abc import Generator, Iterator
from functools import cache
from pathlib import Path

from mofdem.base import limits
from mofdem.base.errors import EntryError, InputError
from mofdem.base.findings import Finding, Report
from mofdem.base.progress import Progress, silent
from mofdem.base.source import Source
from mofdem.formats.magic import is_unitex_bin
from mofdem.formats.unitex_bin import Automaton
from mofdem.formats.unitex_inf import Code, Edit, read_codes

_BLOCK = 1 << 16
# To Unitex, a bare equals sign stands for a space or a hyphen.
_SPECIAL = re.compile(r"[\\,./=]")


def expanded(source: Source, report: Report) -> Source:
    """`source`, or its DELAF if it is compressed."""
    return CompressedDela(source, report) if is_unitex_bin(source) else source


class CompressedDela(Source):
    """A source whose text is made as it is read. Opening it checks the whole automaton.

    `reach` has for each state the bit n if an entry below it drops the last n characters of the path to it.
    """

    def __init__(self, source: Source, report: Report) -> None:
        super().__init__(source.name, b"")
        self.automaton = Automaton(source.name, _whole(source))
        self.inf = Source(_inf_beside(source))
        self.code_lines = read_codes(self.inf.name, _whole(self.inf))
        self.alphabet: set[str] = set()
        self.reach: dict[int, int] = {}
        self._entries = self._survey()
        self._mended = self._stray_stops(report)
        self._ends = cache(self._find_ends)

    def blocks(self, progress: Progress = silent) -> Generator[bytes, None, None]:
        """With a byte-order mark, so that no reader has to go through it all to tell the encoding."""
        mark = codecs.BOM_UTF8
        for block in self.text(progress, verbatim=False):
            yield mark + block
            mark = b""

    def text(self, progress: Progress, verbatim: bool) -> Iterator[bytes]:
        """The lines in UTF-8. If `verbatim`, stray full stops stay as Unitex writes them."""
        lines: list[str] = []
        size = done = 0
        for form, number in self.automaton.words():
            lines.append(text := self.lines(form, number, verbatim))
            if (size := size + len(text)) > _BLOCK:
                yield (block := self.joined("".join(lines)).encode())
                progress(done := done + block.count(b"\n"), self._entries)
                lines, size = [], 0
        if lines:
            yield self.joined("".join(lines)).encode()

    def lines(self, form: str, number: int, verbatim: bool = False) -> str:
        """The DELAF lines of a form with this code number, yet to be `joined`."""
        # Nearly all forms need no escapes and change only at their end.
        if (ends := self._ends(number, " " in form or "-" in form)) and not _SPECIAL.search(form):
            least, edits = ends
            if (length := len(form)) >= least:
                return "".join(
                    [f"{form},{form[: length - drop] if kept else ''}{end}" for kept, drop, end in edits]
                )
        line, codes = self.code_lines[number]
        try:
            lemmas = [_escaped(code.lemma(form)) for code in codes]
        except EntryError as error:
            message = f"{error.message}; this .inf was not made with {self.name}"
            raise InputError(self.inf.name, line, error.code, message) from None
        tails = (code.tail if verbatim else self.tail(code) for code in codes)
        return "".join(
            [f"{_escaped(form)},{lemma}{tail}\n" for lemma, tail in zip(lemmas, tails, strict=True)]
        )

    def _find_ends(self, number: int, several_units: bool) -> tuple[int, list[tuple[bool, int, str]]] | None:
        """The most that the codes drop; and for each, whether it keeps a stem, its drop and what follows."""
        edits = []
        for code in self.code_lines[number].codes:
            step, *others = code.steps or (Edit(0, ""),)
            by_unit = several_units and code.steps and not code.whole
            if others or by_unit or isinstance(step, str) or code in self._mended:
                return None
            edits.append((bool(code.steps), step.drop, f"{_escaped(step.add)}{code.tail}\n"))
        return max(drop for _, drop, _ in edits), edits

    def tail(self, code: Code) -> str:
        return self._mended.get(code, code.tail)

    def joined(self, text: str) -> str:
        """Unitex counts in UTF-16, so a character beyond it has two transitions."""
        try:
            return text.encode("utf-16", "surrogatepass").decode("utf-16")
        except UnicodeDecodeError:
            raise self.automaton.damaged("an entry has half of a UTF-16 surrogate pair") from None

    def _survey(self) -> int:
        """Refuse what could not be expanded, without expanding it. Returns the number of entries."""
        longest = limits.COMPRESSED_FORM_LENGTH
        # Of each line of codes, and then below each state: entries, their characters, the longest form.
        own = [(len(codes), sum(map(_length, codes)), 0) for _, codes in self.code_lines]
        drops = [sum({1 << min(code.drop, longest) for code in codes}) for _, codes in self.code_lines]
        below: dict[int, tuple[int, int, int]] = {}
        for offset, (code, labels, targets, _) in self.automaton.bottom_up():
            if code is not None and code >= len(own):
                message = f"it uses code number {code:,}, and {self.inf.name} has only {len(own):,}"
                raise InputError(
                    self.name, 0, "bad-bin", f"{message}; give it the .inf that it was made with"
                )
            (entries, size, height), reach = ((0, 0, 0), 0) if code is None else (own[code], drops[code])
            for target in targets:
                more, their_size, their_height = below[target]
                entries, size, height = (
                    entries + more,
                    size + their_size + more,
                    max(height, their_height + 1),
                )
                reach |= self.reach[target] >> 1
            if height > longest:
                raise self.automaton.too_long()
            if entries > limits.COMPRESSED_ENTRIES or size > limits.UNPACKED_BYTES:
                bounds = f"{limits.COMPRESSED_ENTRIES:,} entries or {limits.UNPACKED_BYTES:,} characters"
                raise InputError(self.name, 0, "limit", f"its automaton holds more than {bounds}")
            below[offset], self.reach[offset] = (entries, size, height), reach
            self.alphabet.update(labels)
        if self.automaton.state(self.automaton.start).code is not None:
            raise self.automaton.damaged("it has an empty form")
        return below[self.automaton.start][0]

    def _stray_stops(self, report: Report) -> dict[Code, str]:
        """Given a lemma with an unprotected full stop, Unitex takes its end for a part of speech."""
        mended: dict[Code, str] = {}
        for number, codes in self.code_lines:
            for code in codes:
                pos = re.split(r"[\\+:]", code.tail, maxsplit=1)[0]
                if code.steps and (stops := pos.count(".") - 1):
                    if not mended:
                        message = (
                            f"only the last full stop of {pos} is taken to end the lemma, here and below"
                        )
                        report(Finding(self.inf.name, number, "note", "dela-syntax", message))
                    mended[code] = code.tail.replace(".", "\\.", stops)
        return mended


def _length(code: Code) -> int:
    return len(code.tail) + sum(1 if isinstance(step, str) else len(step.add) for step in code.steps)


def _escaped(text: str) -> str:
    return _SPECIAL.sub(r"\\\g<0>", text) if _SPECIAL.search(text) else text


def _inf_beside(source: Source) -> Path:
    if not source.is_file:
        message = "a compressed dictionary needs the .inf beside it; name its file instead of piping it"
        raise InputError(source.name, 0, "unreadable", message)
    stem = Path(source.path.name.removesuffix(".gz")).stem
    paths = [source.path.with_name(stem + suffix) for suffix in (".inf", ".INF", ".inf.gz")]
    if found := next(filter(Path.is_file, paths), None):
        return found
    message = f"its codes are in {paths[0].name}, which is missing; put that file beside it"
    raise InputError(source.name, 0, "unreadable", message)


def _whole(source: Source) -> bytes:
    data = bytearray()
    for block in source.blocks():
        data += block
        if len(data) > limits.COMPRESSED_BYTES:
            raise InputError(source.name, 0, "limit", f"it has more than {limits.COMPRESSED_BYTES:,} bytes")
    return bytes(data)
