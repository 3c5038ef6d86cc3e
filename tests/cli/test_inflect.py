import json

import pytest
from lxml import etree

BEAR = "beli(beo.A38:adms1g) medved(medved.N2:ms1v),NC_AXN+Comp+Zool"


def test_the_default_is_a_delacf(cli):
    done = cli("inflect", "-", stdin="beli medved")
    assert "beloga medveda,beli medved.N+Comp+Zool:ms4v" in done.lines
    assert (done.code, done.err) == (0, "1 phrase: 1 solved, 0 guessed, 0 unsolved\n")
    assert cli("inflect", "-", stdin=BEAR).out == done.out
    assert "beli medved.NC_AXN+Comp+Zool:ms4v" in cli("inflect", "-", "--keep-class", stdin=BEAR).out


def test_a_bad_line_is_named_and_the_rest_is_written(cli, write):
    path = write("list.txt", "beli medved\nizvoz, uvoz, 2002\n\nzelena krombačica\n" + "reč " * 60)
    done = cli("inflect", path, "--to", "delac")
    assert (done.code, len(done.lines), done.lines[0]) == (1, 2, BEAR)
    assert "list.txt:2: error no-rule" in done.err
    assert "list.txt:5: error limit" in done.err
    assert done.err.endswith("4 phrases: 1 solved, 1 guessed, 2 unsolved\n")


def test_a_corrected_delac_gives_the_corrected_forms(cli):
    written = cli("inflect", "-", "--to", "delac", "--explain", stdin="crni telefon").out
    assert "crni telefon,crni telefon.N+Comp:ms4q" in cli("inflect", "-", stdin=written).lines
    corrected = written.replace("telefon.N1:ms1q", "telefon.N2:ms1v")
    assert "crnog telefona,crni telefon.N+Comp:ms4v" in cli("inflect", "-", stdin=corrected).lines


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        (BEAR.replace("NC_AXN", "NC_AXM"), "no class NC_AXM; did you mean"),
        (BEAR.replace("NC_AXN", "NC_N4X"), "NC_N4X is not for 3 tokens"),
        (BEAR.replace("(beo.A38:adms1g)", ""), "inflects token 1"),
        (BEAR.replace("N2:", "N1:"), "medved is given as ms1v, but in the class N1 it is ms1q"),
        (BEAR.replace("ms1v", "ms1z"), "z in ms1z is none of the code letters"),
        (BEAR.replace("),", ","), "dela-syntax"),
    ],
)
def test_faults_in_a_delac(cli, line, expected):
    done = cli("inflect", "-", stdin=f"medved,N2+Zool+Zool  /note\n{line}\nselo,N300")
    assert done.code == 1
    assert "<stdin>:1: warning repeated-marker" in done.err
    assert expected in done.err.split("<stdin>:2: error ")[1]
    assert {"medvede,medved.N+Zool:ms5v", "selima,selo.N:np3q"} <= set(done.lines)


def test_top_and_explain(cli):
    lines = cli("inflect", "-", "--top", 3, "--explain", stdin="crni krombač").lines
    assert [line.split("/rank ")[1][0] for line in lines if not line.startswith("/")] == ["1", "2", "3"]
    assert any(line.startswith("/ crni: crn.A17") and "from the pack" in line for line in lines)
    assert any("NC_AXN by rule" in line and "guessed: krombač" in line for line in lines)


def test_json_and_xml_hold_the_same(cli):
    text = "zakon o <b> & radu\nbeli medved\n2002"
    records = [json.loads(line) for line in cli("inflect", "-", "--format", "json", stdin=text).lines]
    root = etree.fromstring(cli("inflect", "-", "--to", "xml", stdin=text).out.encode())
    assert [record["phrase"] for record in records] == root.xpath("Phrase/@text") == text.split("\n")
    forms = [form["form"] for record in records for found in record["candidates"] for form in found["forms"]]
    assert forms == root.xpath("//Form/text()")
    assert "zakonom o <b> & radu" in forms


def test_legacy_encodings_and_spreadsheets(cli, write):
    clean = cli("inflect", "-", stdin="đačka užina\nčokoladni kolač").out
    table = 'Термин;broj\r\n"đačka užina";1\r\nčokoladni kolač;2\r\n'.replace("Термин", "Termin")
    done = cli("inflect", write("a.csv", table.encode("cp1250")))
    assert (done.code, done.out) == (0, clean)
    assert "windows-1250" in done.err


@pytest.mark.parametrize(
    ("arguments", "stdin", "expected"),
    [
        (["missing.txt"], "", "missing.txt: error unreadable"),
        (["-", "--lang", "xx"], "", "no language pack xx"),
        (["-"], "medveda,medved.N:ms2v", "inflected already"),
        (["-"], "<Dictionary/>", "this is XML"),
        (["-", "--top", "0"], "", "--top"),
    ],
)
def test_wrong_calls_leave_the_output_alone(cli, write, arguments, stdin, expected):
    output = write("out.dic", "old")
    done = cli("inflect", *arguments, "-o", output, stdin=stdin)
    assert (done.code, output.read_text()) == (2, "old")
    assert expected in done.err
