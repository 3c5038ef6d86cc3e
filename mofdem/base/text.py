"""Reading a text file as clean, numbered lines."""

import codecs
import io
import re
import unicodedata
from collections.abc import Iterator, Sequence
from itertools import islice

from mofdem.base import limits
from mofdem.base.encoding import detect_encoding
from mofdem.base.errors import InputError
from mofdem.base.findings import Finding, Report, discard
from mofdem.base.progress import Progress, silent
from mofdem.base.source import Source
from mofdem.base.xml_text import opening_text

_OPENING_LINES = 50
# Ctrl-Z, soft hyphen, zero-width space, direction marks, word joiner, byte-order mark.
_INVISIBLE = re.compile("[\x1a\xad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]")
_ODD_SPACE = re.compile("[\x0b\x0c\x85\xa0\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]")
_DAMAGE = re.compile("[\x00-\x08\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
# What cannot be decoded becomes a zero byte, which no text has, so that its line can be named.
codecs.register_error("mofdem-zero", lambda error: ("\0", getattr(error, "end", 0)))


def clean(text: str) -> str:
    """`text` as a reader sees it: composed accents, ordinary spaces and no invisible characters."""
    if not text.isprintable():
        text = _ODD_SPACE.sub(" ", _INVISIBLE.sub("", text))
    return unicodedata.normalize("NFC", text)


def tidy(text: str) -> str:
    """`text` cleaned, with single spaces between its words and none around them."""
    return " ".join(clean(text).split())


def opening_lines(source: Source) -> list[str]:
    """The first lines that are not blank, decoded well enough to tell a format by."""
    lines = (
        clean(line[0][: limits.LINE_LENGTH]).strip()
        for line in re.finditer(r"[^\r\n]+", opening_text(source))
    )
    return list(islice(filter(None, lines), _OPENING_LINES))


class TextFile:
    """A text file whose encoding is settled. See `detect_encoding` for `encoding` and `alphabets`."""

    def __init__(
        self,
        source: Source,
        *,
        encoding: str | None = None,
        alphabets: Sequence[str] = (),
        report: Report = discard,
    ) -> None:
        self.source = source
        self.name = source.name
        self.encoding = detect_encoding(source, encoding, alphabets, report)

    def lines(self, report: Report = discard, progress: Progress = silent) -> Iterator[tuple[int, str]]:
        """Each line that is not blank, cleaned, with its number. A damaged line is reported and left out."""
        number = 0
        for text in self._whole_lines(progress):
            suspect = _DAMAGE.search(text)
            for line in text.split("\n"):
                number += 1
                if len(line) > limits.LINE_LENGTH:
                    raise self._too_long(number)
                if suspect and (damage := _DAMAGE.search(line)):
                    message = (
                        f"column {damage.start() + 1} holds something that is not {self.encoding} text; "
                        "retype the line, or name the file's encoding with --encoding"
                    )
                    report(Finding(self.name, number, "error", "encoding", message))
                elif line and not line.isspace():
                    yield number, line

    def _whole_lines(self, progress: Progress) -> Iterator[str]:
        """Cleaned runs of lines, without the last line's end."""
        decoder = codecs.getincrementaldecoder(self.encoding)("mofdem-zero")
        newlines = io.IncrementalNewlineDecoder(decoder, translate=True)
        rest = ""
        for block in self.source.blocks(progress):
            text, newline, rest = (rest + newlines.decode(block)).rpartition("\n")
            if newline:
                yield clean(text)
            if len(rest) > limits.LINE_LENGTH:
                yield rest  # refused by the caller, who knows its number
        yield clean(rest + newlines.decode(b"", final=True))

    def _too_long(self, number: int) -> InputError:
        message = f"the line is longer than {limits.LINE_LENGTH:,} characters; put one item on each line"
        return InputError(self.name, number, "limit", message)
