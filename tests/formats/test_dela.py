import pytest
from hypothesis import given
from hypothesis import strategies as st

from mofdem.base.errors import EntryError
from mofdem.formats.dela import (
    FormLine,
    LemmaLine,
    Part,
    format_form_lines,
    format_lemma_line,
    parse_form_line,
    parse_lemma_line,
)

awkward = st.text("ab ,./\\()+:č", min_size=1, max_size=8).filter(lambda text: text == text.strip())


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("medveda,medved.N+Zool:ms2v:ms4v", ("medveda", "medved", "N", ("Zool",), ("ms2v", "ms4v"))),
        ("medved,.N   /a comment, with.marks", ("medved", "medved", "N", (), ())),
        (r"3\,14,pi\/2\..NUM", ("3,14", "pi/2.", "NUM", (), ())),
    ],
)
def test_form_lines(line, expected):
    assert parse_form_line(line) == expected


@pytest.mark.parametrize(
    ("line", "lemma", "class_name", "pos"),
    [
        ("medved,N2+Zool", "medved", "N2", "N"),
        ("a b,N(NC_XXX)", "a b", "NC_XXX", "N"),
        ("bon(bon.A41:ms)homme(homme.N1:ms),NC\\_AN   //x", "bonhomme", "NC_AN", "N"),
        ("gladan(gladan.A18:akms1g) kao vuk,AC_A4X", "gladan kao vuk", "AC_A4X", "A"),
    ],
)
def test_lemma_lines(line, lemma, class_name, pos):
    entry = parse_lemma_line(line)
    assert (entry.lemma, entry.class_name, entry.pos) == (lemma, class_name, pos)


@pytest.mark.parametrize("line", ["a", "a,b", ",b.N", "a,b.", "a,b.N:", "a,b.N+", "a,b,c.N", "a,b.N\\"])
def test_malformed_form_lines(line):
    with pytest.raises(EntryError):
        parse_form_line(line)


@pytest.mark.parametrize("line", ["a", "a,", ",N1", "a(b,N1", "a(b.),N1", "(b.N1:s),N1", "a,b,N1", "a),N1"])
def test_malformed_lemma_lines(line):
    with pytest.raises(EntryError):
        parse_lemma_line(line)


@given(awkward, awkward, awkward)
def test_what_is_written_reads_back(first, second, marker):
    line = format_form_lines(second, "N", [marker], [(first, "ms")])
    assert parse_form_line(line) == FormLine(first, second, "N", (marker,), ("ms",))
    entry = LemmaLine((Part(first, second, "N1", "ms"), Part(second)), "XC_1", "N", (marker,))
    assert parse_lemma_line(format_lemma_line(entry)) == entry


def test_validate_checks_each_line(cli, write):
    lines = ["a,.N:s", "b,.N+Hum+Hum:s", "no comma", "/ comment", "c,.N:s:s", "кaт,.N", "d,.N  /ok"]
    done = cli("validate", write("words.dic", "\r\n".join(lines).encode("utf-16")))
    assert [line.split(".dic:")[1].split(": ")[:2] for line in done.lines] == [
        ["2", "warning repeated-marker"],
        ["3", "error dela-syntax"],
        ["5", "warning repeated-code"],
        ["6", "warning mixed-scripts"],
    ]
    assert done.code == 1


@pytest.mark.corpus
def test_real_dictionaries_are_valid(cli, corpus):
    done = cli("validate", corpus / "unitex/sr-Latn/Dela/sample-dlc.dic", corpus / "compounds/sr.delacf.gz")
    assert done.code == 0
