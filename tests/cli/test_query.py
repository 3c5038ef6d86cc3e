import json
import subprocess
import sys

import pytest

WORDS = '<list xmlns="u">\n<w n="1">casa</w>\n<w n="2">\n  casa de\n  campo\n</w>\n</list>'


@pytest.fixture
def words(write):
    return write("words.xml", WORDS)


@pytest.mark.parametrize(
    ("arguments", "lines"),
    [
        (["//w"], ['<w n="1">casa</w>', '<w n="2"> casa de campo </w>']),
        (["//w", "--text"], ["casa", "casa de campo"]),
        (["//@n"], ["1", "2"]),
        (["count(//w)"], ["2"]),
        (["//w ! string()"], ["casa", "casa de campo"]),
        (["//w[@n=$n]/text()", "--var", "n=1"], ["casa"]),
        (["concat($a, $b)", "--var", "a=x='1'", "--var", "$b="], ["x='1'"]),
        (["'\udcc3\udcb1'"], ["ñ"]),
        (["string(//@n)", "--xpath", "1.0"], ["1"]),
    ],
)
def test_one_item_a_line(cli, words, arguments, lines):
    outcome = cli("query", *arguments, words)
    assert (outcome.code, outcome.lines, outcome.err) == (0, lines, "")


def test_json(cli, words):
    assert list(map(json.loads, cli("query", "//w[1], 2", words, "--format", "json").lines)) == [
        {"file": str(words), "line": 2, "kind": "element", "text": "casa", "xml": '<w n="1">casa</w>'},
        {"file": str(words), "line": None, "kind": "number", "text": "2", "xml": None},
    ]


def test_standard_input(cli):
    record = json.loads(cli("query", "//w[2]", "-", "--format", "json", "--text", stdin=WORDS).out)
    assert record == {"file": "<stdin>", "line": 3, "kind": "element", "text": "\n  casa de\n  campo\n"}


def test_advice_goes_to_standard_error(cli, words):
    outcome = cli("query", "count(/lists)", words)
    assert (outcome.code, outcome.out) == (0, "0\n")
    assert "did you mean list?" in outcome.err


@pytest.mark.parametrize(("content", "code"), [(None, 2), ("<a><b></a>", 1), ("<a><w n='x'/></a>", 2)])
def test_a_bad_file_does_not_stop_the_others(cli, words, write, content, code):
    bad = write("bad.xml", content) if content else words.with_name("bad.xml")
    outcome = cli("query", "sum(//@n ! xs:integer(.))", words, bad, words)
    assert (outcome.code, outcome.lines) == (code, ["3", "3"])
    assert outcome.err.startswith(str(bad))


@pytest.mark.parametrize(
    ("arguments", "message"),
    [(["//w["], "^"), (["1", "--var", "n"], "NAME=VALUE"), (["1", "--xpath", "9"], "no XPath 9")],
)
def test_a_wrong_call_is_reported_once(cli, words, arguments, message):
    outcome = cli("query", *arguments, words, words)
    assert (outcome.code, outcome.out, outcome.err.count(message)) == (2, "", 1)


def test_output_file_is_replaced_only_by_an_answer(cli, words, write):
    target = write("out.txt", "earlier")
    assert cli("query", "1", words.with_name("missing.xml"), "-o", target).code == 2
    assert target.read_text() == "earlier"
    assert cli("query", "count(//w)", words, "-o", target) == (0, "", "")
    assert target.read_text() == "2\n"


@pytest.mark.parametrize(("expression", "loaded"), [("count(//w)", False), ("1e0", True)])
def test_only_a_newer_expression_imports_elementpath(words, expression, loaded):
    command = [sys.executable, "-X", "importtime", "-m", "mofdem", "query", expression, words]
    imports = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    assert (" elementpath\n" in imports) is loaded
