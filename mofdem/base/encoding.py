"""Telling the encoding of a text file."""

import codecs
import re
from collections.abc import Sequence

from mofdem.base import limits
from mofdem.base.errors import InputError, MofdemError
from mofdem.base.findings import Finding, Report
from mofdem.base.source import Source

# UTF-32's little-endian mark starts with UTF-16's, so it is tried first.
_MARKS = (
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_CODE_PAGES = ("windows-1250", "windows-1251", "windows-1252", "windows-1253", "iso-8859-2", "iso-8859-5")
_OFFICE_AND_PDF = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"%PDF-", b"{\\rtf")
_SAMPLE = 1 << 16
# A few foreign words in a list must not defeat the right code page.
_LEAST_FIT = 0.8


def marked_encoding(head: bytes) -> str | None:
    """The Unicode encoding that the first bytes show, by a byte-order mark or by UTF-16's zero bytes."""
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    head = head[:_SAMPLE]
    # The high byte of a letter in the European scripts, or of a space, is 5 at most.
    even, odd = (len(re.findall(rb"[\x00-\x05]", head[start::2])) for start in (0, 1))
    if max(even, odd) * 4 > len(head) and min(even, odd) * 4 < max(even, odd):
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def detect_encoding(source: Source, given: str | None, alphabets: Sequence[str], report: Report) -> str:
    """The encoding to read `source` in.

    A byte-order mark decides, then `named_encoding`, then UTF-8. A legacy code page is chosen only when
    it alone makes the words fit one of `alphabets`, each of which lists the small letters of one script.
    """
    head = source.head()
    if encoding := marked_encoding(head):
        return encoding
    if given and not codec_named(given):
        raise MofdemError(f"unknown encoding {given!r}; try utf-8 or windows-1250")
    is_wide = given and len("aa".encode(given)) > len("a".encode(given)) + 1
    if head.startswith(_OFFICE_AND_PDF) or (head.count(0) > 3 + len(head) // 100 and not is_wide):
        raise InputError(source.name, 0, "not-text", "this is not a text file; save it as UTF-8 text or CSV")
    if given:
        return named_encoding(source, given)
    line, sample = _first_non_utf8(source)
    if not sample:
        return "utf-8"
    if encoding := _fitting_code_page(sample, alphabets):
        message = f"not UTF-8; read as {encoding}, which fits the alphabet (--encoding overrides this)"
        report(Finding(source.name, line, "note", "encoding", message))
        return encoding
    message = f"not UTF-8, and the code page is in doubt; name it, as in --encoding {_hint(sample)}"
    raise InputError(source.name, line, "encoding", message)


def named_encoding(source: Source, given: str) -> str:
    """One encoding is named for all the files of a run, and must not garble those that are sound UTF-8."""
    # These two need a byte-order mark, which the file lacks. Windows writes them little-endian.
    given = {"utf-16": "utf-16-le", "utf-32": "utf-32-le"}.get(codecs.lookup(given).name, given)
    decoder, has_letters = codecs.getincrementaldecoder("utf-8")(), False
    try:
        for block in source.blocks():
            has_letters |= not decoder.decode(block).isascii()
        decoder.decode(b"", final=True)
    except UnicodeDecodeError:
        return given
    return "utf-8" if has_letters else given


def declared_encoding(source: Source, declared: str, report: Report) -> str:
    """The encoding that a file declares on its first line, unless the bytes belie it."""
    codec = codec_named(declared.lower().removeprefix("microsoft-"))
    actual = marked_encoding(source.head())
    if not actual:
        _, sample = _first_non_utf8(source)
        if codec and not codec.startswith("utf") and (sample or all(map(bytes.isascii, source.blocks()))):
            return codec
        actual = _hint(sample) if sample else "utf-8"
    if codec != actual:
        message = f"the file declares {declared} but was read as {actual}; correct that, or give --encoding"
        report(Finding(source.name, 1, "warning", "false-encoding", message))
    return actual


def codec_named(encoding: str) -> str | None:
    """Python's name for a text encoding. Some codecs, such as idna, cannot pass over a bad byte."""
    try:
        b"<a/>\xff".decode(encoding, "replace")
    except (LookupError, ValueError):
        return None
    name = codecs.lookup(encoding).name
    return None if name == "punycode" else name.removesuffix("-sig")


def _first_non_utf8(source: Source) -> tuple[int, bytes]:
    """The first line that is not UTF-8 and a sample from there on. No sample means UTF-8.

    A file that is UTF-8 but for a few damaged lines counts as UTF-8: those lines are reported singly.
    """
    decoder = codecs.getincrementaldecoder("utf-8")("surrogateescape")
    line, sound, sample, unended = 1, 0, b"", 0
    for block in source.blocks():
        text = decoder.decode(block)
        unended = 0 if "\n" in text or "\r" in text else unended + len(text)
        if unended > limits.LINE_LENGTH:
            # The reader will refuse this line, so what follows it does not matter.
            return line, sample if sound < 0 else b""
        if not sample and (damage := re.search("[\udc80-\udcff]", text)):
            start = text.rfind("\n", 0, damage.start()) + 1
            line += text.count("\n", 0, start)
            sample = text[start:].encode("utf-8", "surrogateescape")
        elif not sample:
            line += text.count("\n")
        # Each well-formed multi-byte sequence speaks for UTF-8, each stray byte against it.
        stray = len(re.findall("[\udc80-\udcff]", text)) if sample else 0
        sound += len(text) - len(text.encode("ascii", "ignore")) - 2 * stray
    if unfinished := decoder.decode(b"", final=True):
        sound -= len(unfinished)
        sample = sample or block[-_SAMPLE:]
    return line, sample if sound < 0 else b""


def _fitting_code_page(sample: bytes, alphabets: Sequence[str]) -> str | None:
    scripts = [set(alphabet) for alphabet in alphabets]
    fits: dict[str, tuple[float, str]] = {}
    for encoding in _CODE_PAGES:
        text = sample.decode(encoding, "replace")
        # Whatever is not ASCII, a space, a dash or a quotation mark has to be a letter of a word.
        words = re.findall(r"(?:[a-z]|[^\x00-\x7f\xa0\xad«»\u2010-\u2026])+", text.lower())
        words = [word for word in words if not word.isascii()]
        fitting = sum(any(set(word) <= script for script in scripts) for word in words)
        fits.setdefault(text, (fitting / len(words) if words else 1.0, encoding))
    (best, encoding), (second, _) = [*sorted(fits.values(), reverse=True), (0.0, "")][:2]
    return encoding if best >= _LEAST_FIT and best > second else None


def _hint(sample: bytes) -> str:
    from charset_normalizer import from_bytes  # slow to import, and needed only for this message

    matches = list(from_bytes(sample[:_SAMPLE], cp_isolation=list(_CODE_PAGES)))
    # Latin code pages often read equally well, and the western one is by far the commonest.
    tidiest = [match for match in matches if match.chaos <= matches[0].chaos]
    western = any("cp1252" in match.could_be_from_charset for match in tidiest)
    return "cp1252" if western or not matches else matches[0].encoding
