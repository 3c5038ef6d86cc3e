import encodings.aliases
import gzip
import unicodedata
from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

import mofdem
from mofdem.base import limits, source
from mofdem.base.errors import InputError, MofdemError
from mofdem.base.source import Source
from mofdem.base.text import TextFile

LINES = ["lekar opšte prakse", "čačak i ćevap", "бели медвед"]
TEXT = "\n".join(LINES) + "\n"
ALPHABETS = ["abcčćdđefghijklmnoprsštuvzž", "абвгдђежзијклљмнњопрстћуфхцчџш"]


def read(data, **options):
    findings = []
    file = TextFile(Source("list.txt", data), report=findings.append, **options)
    return list(file.lines(findings.append)), findings


@pytest.mark.parametrize(
    "data",
    [
        *(TEXT.encode(name) for name in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32")),
        TEXT.replace("\n", "\r\n").encode("utf-16"),
        TEXT.replace("\n", "\r").encode(),
        TEXT.strip().encode(),
        unicodedata.normalize("NFD", TEXT).encode(),
        TEXT.replace(" ", "\xa0").encode(),
        (TEXT.replace("ek", "e\xadk").replace("ак", "а\u200bк") + "\x1a").encode(),
        gzip.compress(TEXT.encode("utf-16")),
    ],
)
def test_every_way_of_saving_gives_the_clean_lines(data):
    assert read(data) == (list(enumerate(LINES, 1)), [])


@given(st.integers(1, 40), st.sampled_from(["utf-8", "utf-16"]), st.sampled_from(["\n", "\r", "\r\n"]))
def test_block_boundaries_do_not_matter(size, encoding, end):
    data = unicodedata.normalize("NFD", TEXT).replace("\n", end * 2).encode(encoding)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(source, "_BLOCK", size + 3)
        assert read(data)[0] == list(zip((1, 3, 5), LINES, strict=True))


@pytest.mark.parametrize(
    ("text", "encoding", "alphabets"),
    [
        ("čačak i ćevap\nđačka užina", "windows-1250", ALPHABETS),
        ("бели медвед\nлична карта", "windows-1251", ALPHABETS),
        ("año nuevo\nlección", "windows-1252", ["abcdefghijklmnñopqrstuvwxyzáéíóúü"]),
    ],
)
def test_the_alphabet_chooses_a_code_page(text, encoding, alphabets):
    lines, (note,) = read(text.encode(encoding), alphabets=alphabets)
    assert [line for _, line in lines] == text.split("\n")
    assert note.severity == "note"
    assert encoding in note.message


def test_a_doubtful_code_page_asks_for_the_option():
    data = "plain\naño pequeño\n".encode("windows-1252")
    with pytest.raises(InputError, match=r"list.txt:2: .*--encoding"):
        read(data, alphabets=ALPHABETS)
    assert read(data, encoding="cp1252")[0][1] == (2, "año pequeño")
    with pytest.raises(MofdemError, match="unknown encoding"):
        read(data, encoding="klingon")


def test_a_damaged_line_is_reported_and_the_others_are_read():
    lines, (finding,) = read(TEXT.encode() + b"lo\x9aa\n" + TEXT.encode())
    assert [number for number, _ in lines] == [1, 2, 3, 5, 6, 7]
    assert (finding.line, finding.severity) == (4, "error")


@pytest.mark.parametrize(
    ("data", "expected"),
    [
        (b"ok\n" + b"a" * 10 * limits.LINE_LENGTH, "list.txt:2: error limit"),
        (gzip.compress(TEXT.encode())[:-9], "cut short"),
        (b"PK\x03\x04sheet", "not a text file"),
    ],
    ids=["long line", "truncated gzip", "spreadsheet"],
)
def test_refusals(data, expected):
    with pytest.raises(InputError, match=expected):
        read(data)


def test_unpacked_size_is_limited(monkeypatch):
    monkeypatch.setattr(limits, "UNPACKED_BYTES", 1000)
    with pytest.raises(InputError, match="unpacks to more than"):
        read(gzip.compress(b"a\n" * 1000))


@pytest.mark.parametrize(
    "encoding",
    sorted({*encodings.aliases.aliases.values(), "idna", "punycode", "undefined", "unicode_escape"}),
)
@pytest.mark.parametrize("data", [b"a,b.N\xff\x00\n", b"<a>\xff\x00b</a>"])
def test_no_codec_fails_with_an_error_of_its_own(write, encoding, data):
    with suppress(mofdem.MofdemError):
        assert mofdem.validate(write("file", data), encoding=encoding)


def test_utf16_that_is_named_needs_no_mark(write):
    file = TextFile(Source(write("file", "辞書辞典".encode("utf-16-le"))), encoding="utf-16")
    assert list(file.lines()) == [(1, "辞書辞典")]
