import gzip
import json

import pytest

from mofdem.base.resources import SCHEMAS


@pytest.fixture
def good(examples):
    return examples / "diccionario.xml"


@pytest.fixture
def broken(examples):
    return examples / "diccionario-roto.xml"


def test_a_valid_dictionary_has_only_a_summary(cli, good):
    assert cli("validate", good) == (0, "", f"{good}: valid\n")


def test_findings_go_to_standard_output(cli, broken):
    outcome = cli("validate", broken)
    assert (outcome.code, outcome.err) == (1, f"{broken}: 8 errors, 4 warnings\n")
    assert len(outcome.lines) == 12
    assert outcome.lines[0].startswith(f'{broken}:101: error unknown-element: in "alegre": Definiton')


def test_json_to_a_file_from_gzipped_standard_input(cli, broken, tmp_path):
    report = tmp_path / "report.jsonl"
    outcome = cli("validate", "-", "--format", "json", "-o", report, stdin=gzip.compress(broken.read_bytes()))
    records = [json.loads(line) for line in report.read_text(encoding="utf-8").splitlines()]
    assert (outcome.code, outcome.out, len(records)) == (1, "", 12)
    assert list(records[0]) == ["file", "line", "severity", "code", "message"]
    assert records[0]["file"] == "<stdin>"


def test_the_findings_never_replace_the_file(cli, good, write):
    path = write("d.xml", good.read_bytes())
    assert cli("validate", path, "-o", path).code == 2
    assert path.read_bytes() == good.read_bytes()


def test_an_unreadable_file_does_not_stop_the_others(cli, good, broken):
    outcome = cli("validate", good, "absent.xml", broken)
    assert (outcome.code, len(outcome.lines)) == (2, 12)
    assert "absent.xml: error unreadable" in outcome.err.splitlines()[1]


def test_warnings_can_be_ignored_and_errors_cannot(cli, broken):
    outcome = cli(
        "validate", broken, "--ignore", "mixed-scripts,repeated-number", "--ignore", "repeated-synonym"
    )
    assert outcome.err.endswith("8 errors, 1 warning\n")
    assert "did you mean mixed-scripts?" in cli("validate", broken, "--ignore", "mixed-script").err
    assert cli("validate", broken, "--ignore", "invalid-value").code == 2


def test_a_users_schema_gets_the_same_explanations(cli, broken):
    assert cli("validate", broken, "--schema", SCHEMAS / "dictionary.xsd") == cli("validate", broken)


@pytest.mark.parametrize("content", ["<a>", "<schema/>"])
def test_a_broken_schema_is_blamed(cli, good, write, content):
    xsd = write("s.xsd", content)
    outcome = cli("validate", good, "--schema", xsd)
    assert (outcome.code, outcome.out) == (2, "")
    assert outcome.err.startswith(f"{xsd}:1: error")


@pytest.mark.parametrize(
    ("content", "code"),
    [("<TEI/>", "unknown-root"), ("<Rules><Rule></Rules>", "not-well-formed"), ("<!-- -->", "unknown-root")],
)
def test_other_xml(cli, content, code):
    outcome = cli("validate", "-", stdin=content)
    assert outcome.code == 1
    assert outcome.out.startswith(f"<stdin>:1: error {code}")


def test_dela_files_and_packs_are_told_by_content(cli):
    assert cli("validate", "-", stdin="kuće,kuća.N:fs2q\n").code == 0
    assert cli("validate", "-", stdin="kuće,kuća.N:fs2q\nno comma\n").out.startswith("<stdin>:2: error")
    assert cli("validate", SCHEMAS.parent / "rules" / "sr").code == 0
