"""An XML file in any encoding as UTF-8 with LF line ends, which is all that the parsers here ever see."""

import codecs
import re
from collections.abc import Iterable, Iterator
from itertools import chain

from mofdem.base.encoding import codec_named, marked_encoding, named_encoding
from mofdem.base.errors import InputError
from mofdem.base.findings import Finding, Report, discard
from mofdem.base.progress import Progress, silent
from mofdem.base.source import Source

_ROOT = re.compile(r"""(?:[^<]|<!--.*?-->|<\?.*?\?>|<!(?:[^<>"']|"[^"]*"|'[^']*')*+>?)*+<([\w.:-]+)""", re.S)
_DECLARATION = re.compile(r"\A(\s*)<\?xml\s[^<>]*>", re.IGNORECASE)
_SOUND_DECLARATION = re.compile(
    r"""<\?xml \s+ version \s*=\s* (["'])1\.\d+\1
        (\s+ encoding \s*=\s* (["'])[A-Za-z][\w.-]*\3)?
        (\s+ standalone \s*=\s* (["'])(yes|no)\5)? \s* \?>""",
    re.VERBOSE | re.ASCII,
)
_MODEL = '<?xml version="1.0" encoding="UTF-8"?>'
# Any bytes can be read in it, so the structure of a file in an unknown code page can still be checked.
_LAST_RESORT = "iso-8859-1"


def opening_text(source: Source) -> str:
    """The start of the file, decoded well enough to read its markup."""
    head = source.head()
    return head.decode(marked_encoding(head) or "latin-1", "replace").lstrip("\ufeff")


def root_name(source: Source) -> str:
    """The name of the root element, found without parsing the file."""
    return match[1] if (match := _ROOT.match(opening_text(source))) else ""


def decoded(source: Source, encoding: str | None) -> tuple[str, str]:
    """The text of a well-formed file, letter for letter, and the encoding that gives its bytes back."""
    codec = _true_encoding(source, _declared(_DECLARATION.match(opening_text(source))), encoding, discard)
    return source.read().decode(codec), codec


def utf8_blocks(
    source: Source, report: Report = discard, progress: Progress = silent, encoding: str | None = None
) -> Iterator[bytes]:
    """The content with its XML declaration blanked out. Every line keeps its number.

    An error with the code `encoding` in `report` means that the letters outside ASCII are a guess.
    """
    declaration = _DECLARATION.match(opening_text(source))
    if declaration:
        _check_declaration(declaration, source.name, report)
    encoding = _true_encoding(source, _declared(declaration), encoding, report)
    blocks = source.blocks(progress)
    blocks_in_utf8 = _with_lf(blocks if encoding == "utf-8" else _recoded(blocks, encoding, source.name))
    first = next(blocks_in_utf8, b"").decode("utf-8", "surrogateescape").lstrip("\ufeff")
    first = _DECLARATION.sub(lambda match: "\n" * match[0].count("\n"), first)
    return chain([first.encode("utf-8", "surrogateescape")], blocks_in_utf8)


def _declared(declaration: re.Match[str] | None) -> str | None:
    named = re.search(r"encoding\s*=\W*([\w.:-]+)", declaration[0]) if declaration else None
    return named[1] if named else None


def _check_declaration(declaration: re.Match[str], name: str, report: Report) -> None:
    line = 1 + _line_ends(declaration[1].encode())
    if declaration[1]:
        message = "the XML declaration must be the very first thing in the file; delete the space before it"
        report(Finding(name, line, "error", "not-well-formed", message))
    if not _SOUND_DECLARATION.fullmatch(declaration[0].lstrip()):
        message = f"the XML declaration is malformed; write it like {_MODEL}"
        report(Finding(name, line, "error", "not-well-formed", message))


def _true_encoding(source: Source, declared: str | None, given: str | None, report: Report) -> str:
    """A byte-order mark decides, then the user's word, then the declaration unless the bytes belie it."""
    claimed = _codec(declared) if declared else "utf-8"
    actual = marked_encoding(source.head())
    if not actual and given:
        if codec := _codec(given):
            return named_encoding(source, codec)
        raise InputError(source.name, 0, "encoding", f"unknown encoding {given!r}; try utf-8 or windows-1250")
    if not actual:
        line, is_utf8 = _first_letters(source)
        legacy = claimed and not claimed.startswith("utf") and (claimed != "ascii" or not line)
        if claimed and legacy and not (line and is_utf8):
            return claimed
        if not is_utf8:
            claim = f"is not in {declared}, as it declares" if declared else "is not in UTF-8"
            claim = claim if claimed else f"declares the unknown encoding {declared}"
            remedy = 'save it as UTF-8, or declare its real encoding, as in encoding="windows-1252"'
            report(
                Finding(
                    source.name, line if claimed else 1, "error", "encoding", f"the file {claim}; {remedy}"
                )
            )
            return _LAST_RESORT
        actual = "utf-8"
    family = actual.removesuffix("-le").removesuffix("-be")
    if declared and not (claimed or "").startswith(family):
        message = f"the file declares {declared} but is in {family.upper()}; correct the declaration"
        report(Finding(source.name, 1, "warning", "false-encoding", message))
    return actual


def _codec(name: str) -> str | None:
    aliases = {"iso-10646-ucs-2": "utf-16", "unicode": "utf-16", "latin-9": "latin9"}
    return codec_named(aliases.get(name.lower(), name))


def _first_letters(source: Source) -> tuple[int, bool]:
    """The first line with bytes outside ASCII (0 if none), and whether those near it are mostly UTF-8."""
    line = 1
    blocks = _with_lf(source.blocks())
    for block in blocks:
        if not block.isascii() and (first := re.search(rb"[\x80-\xff]", block)):
            text = (block[first.start() :] + next(blocks, b"")).decode("utf-8", "replace")
            letters = len(text) - len(text.encode("ascii", "ignore"))
            return line + block.count(b"\n", 0, first.start()), text.count("\ufffd") * 2 <= letters
        line += block.count(b"\n")
    return 0, True


def _recoded(blocks: Iterable[bytes], encoding: str, name: str) -> Iterator[bytes]:
    # A byte that a code page lacks passes through as broken UTF-8, to be reported at its own line.
    decoder = codecs.getincrementaldecoder(encoding)("surrogateescape")
    try:
        for block in blocks:
            yield decoder.decode(block).encode("utf-8", "surrogateescape")
        yield decoder.decode(b"", final=True).encode("utf-8", "surrogateescape")
    except UnicodeError:
        message = f"the {encoding.upper()} text is damaged or cut short; get a whole copy"
        raise InputError(name, 0, "encoding", message) from None


def _with_lf(blocks: Iterable[bytes]) -> Iterator[bytes]:
    after_cr = False
    for block in blocks:
        rest = block.removeprefix(b"\n") if after_cr else block
        after_cr = block.endswith(b"\r")
        yield rest.replace(b"\r\n", b"\n").replace(b"\r", b"\n") if b"\r" in rest else rest


def _line_ends(data: bytes) -> int:
    return next(_with_lf([data])).count(b"\n")
