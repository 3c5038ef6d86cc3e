"""MyThes, relations and the compiled lexicon, through the commands."""

import json

import pytest

import mofdem

TEXT = "Rubicón|2\n(m.)|límite (fig.)|raya (NoRAE) (generic term)|paso (antonym)\n-|río\nrío|1\n-|Rubicón\n"


def listed(path, word="Rubicón", **options):
    senses = mofdem.Thesaurus(path).synonyms(word, order="source", **options)
    return [[(s.word, *s.notes) for s in sense.synonyms if s.kind != "related"] for sense in senses]


EXPECTED = [[("límite", "fig."), ("raya", "NoRAE", "generic term")], [("río",)]]


@pytest.mark.parametrize("label", ["antonym", "Antónimo", "AntÃ³nimo", "Antï¿½nimo"])
def test_labels_become_notes_and_antonyms(write, label):
    path = write("t.dat", f"UTF-8\n{TEXT}".replace("antonym", label))
    assert listed(path) == EXPECTED
    assert listed(path, antonyms=True) == [[("paso",)], []]


@pytest.mark.parametrize(
    ("content", "warning"),
    [
        (f"ISO8859-1\n{TEXT}".encode("latin-1"), None),
        (f"UTF-8\n{TEXT}".replace("\n", "\r\n").encode("utf-8-sig"), None),
        (f"ISO8859-1\n{TEXT}".encode(), (1, "false-encoding")),
        (f"UTF-8\n{TEXT}".encode("latin-1"), (1, "false-encoding")),
        (f"UTF-8\n{TEXT}".encode("utf-16"), (1, "false-encoding")),
        (TEXT, (1, "false-encoding")),
        (f"UTF-8\n{TEXT}".replace("|2", "|5"), (2, "mythes-count")),
        (f"UTF-8\n{TEXT}".replace("|2", "|1"), (2, "mythes-count")),
        (f"UTF-8\n{TEXT}".replace("río|1", "río|"), (5, "mythes-count")),
        (f"UTF-8\n{TEXT}".replace("río|1", "río"), (5, "mythes-count")),
    ],
)
def test_untidy_mythes(write, content, warning):
    path = write("t.dat", content)
    assert [(f.line, f.code) for f in mofdem.validate(path)] == ([warning] if warning else [])
    assert (listed(path), listed(path, "río")) == (EXPECTED, [[("Rubicón",)]])


def test_the_index_points_at_each_word(write, tmp_path):
    mofdem.convert(write("t.dat", f"UTF-8\n{TEXT}"), tmp_path / "out.dat", to="mythes")
    data, index = (tmp_path / "out.dat").read_bytes(), (tmp_path / "out.idx").read_bytes().splitlines()
    assert data.decode() == f"UTF-8\n{TEXT}"
    assert index[:2] == [b"UTF-8", b"2"]
    for word, offset in (line.split(b"|") for line in index[2:]):
        assert data[int(offset) :].startswith(word + b"|")


def test_relations_with_spaces_and_phrases(cli, write):
    path = write("r.txt", "ojo de buey 2 1 claraboya\nojo de buey\t1\t1\tplanta 2 x\nnonsense\na 1 1 <b>&\n")
    done = cli("convert", path, "--to", "relations")
    assert done.lines == ["ojo de buey\t1\t1\tplanta 2 x", "ojo de buey\t2\t1\tclaraboya", "a\t1\t1\t<b>&"]
    assert (done.code, ":3: error relations-syntax" in done.err) == (1, True)
    assert cli("query", "//Entry[2]//Synonym", path, "--text").lines == ["<b>&"]


@pytest.mark.parametrize("line", ['"a, b"\t"1"\t"2"\t"c"', "a, b;1;2;c;;", '"a, b",1,2,c', "a, b\t\t1\t2\tc"])
def test_relations_from_a_spreadsheet(cli, write, line):
    done = cli("convert", write("r.csv", f"Word;Meaning;Homograph;Synonym\n{line}\n"), "--to", "relations")
    assert (done.code, done.lines) == (0, ["a, b\t1\t2\tc"])


def test_a_bar_cannot_be_written_to_mythes(cli, write):
    done = cli("convert", write("r.txt", "a\t1\t1\tb|c\na\t1\t1\td\n"), "--to", "mythes")
    assert (done.code, done.lines, "b|c" in done.err) == (1, ["UTF-8", "a|1", "-|d"], True)


def test_finding_a_word(cli, write):
    path = write("t.dat", f"UTF-8\n{TEXT}rubicón|1\n-|x\n")
    done = cli("synonyms", "-", "--in", path, "--format", "json", stdin="rubicón\nrubicon\nrubcón\nraya\n")
    exact, loose, typo, unlisted = map(json.loads, done.lines)
    assert [meaning["word"] for meaning in exact["meanings"]] == ["rubicón"]
    assert {meaning["word"] for meaning in loose["meanings"]} == {"Rubicón", "rubicón"}
    assert (typo["suggestions"], unlisted["suggestions"], done.code) == (
        ["Rubicón", "rubicón"],
        ["Rubicón"],
        1,
    )


@pytest.mark.parametrize("words", [["Nada", "nube", "ñu", "ópera", "oso"], ["cvet", "čas", "ćup", "dan"]])
def test_lists_are_in_the_order_of_the_language(cli, write, words):
    path = write("r.txt", "".join(f"{word} 1 1 x\n" for word in sorted(words, reverse=True)))
    assert cli("stats", path, "--list", "entries").lines == words


def test_a_damaged_compiled_file_never_answers(cli, examples, write, tmp_path):
    mofdem.convert(examples / "sinonimos.dat", tmp_path / "t.fsa", to="fsa")
    data = (tmp_path / "t.fsa").read_bytes()
    for place in range(6, len(data), 97):
        for damaged in (data[:place], data[:place] + bytes([data[place] ^ 1]) + data[place + 1 :]):
            done = cli("synonyms", "rollo", "--in", write("d.fsa", damaged))
            assert (done.code, done.out, "damaged" in done.err) == (2, "", True)


@pytest.mark.corpus
def test_the_spanish_thesaurus(corpus, tmp_path):
    first, annotated, back = tmp_path / "t.xml", tmp_path / "a.xml", tmp_path / "th_es_ES_v2.dat"
    mofdem.convert(corpus / "thesaurus" / back.name, first, to="mofdem")
    mofdem.annotate(first, annotated)
    assert mofdem.validate(first) == mofdem.validate(annotated) == []
    mofdem.convert(annotated, back, to="mythes")
    mofdem.convert(back, tmp_path / "b.xml", to="mofdem")
    assert (tmp_path / "b.xml").read_bytes() == first.read_bytes()
    text = first.read_text(encoding="utf-8")
    counts = [len(text.split(tag)) - 1 for tag in ("</Entry>", "</Meaning>", "</Synonym>", "</Antonym>")]
    assert counts == [21_846, 44_406, 282_034, 20]
