import json
import re
from pathlib import Path

import pytest

PAGE = Path(__file__).resolve().parents[2] / "docs/pronounce.md"
RULES = re.search(r"```xml\n(.*?)```", PAGE.read_text(encoding="utf-8"), re.DOTALL)[1]
SETTINGS = '<Pack version="1" lang="xx" name="Toy"><Script name="Latn" letters="a i c n t"/></Pack>'


@pytest.fixture
def pack(write):
    """The pack that the docs show, with one more rule on line 2."""

    def make(rule=""):
        write("xx/pack.xml", SETTINGS)
        return write("xx/sounds.xml", RULES.replace("\n", f"\n{rule}\n", 1)).parent

    return make


def test_bad_lines_are_reported_and_the_rest_is_written(cli, tmp_path):
    out = tmp_path / "out.jsonl"
    done = cli(
        "pronounce", "-", "--lang", "es", "--format", "json", "-o", out, stdin="luz\r\n\r\n42\r\nmar\r\n"
    )
    assert (done.code, done.out) == (1, "")
    assert re.findall(r":(\d+): error ([\w-]+)", done.err) == [("3", "not-a-word")]
    assert [json.loads(line)["ipa"] for line in out.read_text("utf-8").splitlines()] == ["ˈluθ", "ˈmaɾ"]


def test_what_a_pack_lacks(cli):
    done = cli("pronounce", "house", "--lang", "en")
    assert done.code == 2 and "these have: es, sr" in done.err
    done = cli("pronounce", "kuća", "--lang", "sr", "--seseo")
    assert done.code == 2 and "no variant seseo; it has none" in done.err


def test_a_new_language_needs_no_code(cli, pack):
    done = cli("pronounce", "ancati", "--lang", pack(), "--variant", "soft")
    assert done == (0, "ancati  /aŋˈkat͡si/  syllables an·ca·ti  stress 2  line breaks an|ca|ti\n", "")


@pytest.mark.parametrize(
    ("rule", "finding"),
    [
        ('<Read letters="ta" as="z"/>', "unknown-sound"),
        ('<Read letters="é" before="a" as="a"/>', "missing-rule"),
        ('<Read letters="A" as="a"/>', "unknown-letter"),
        ('<Read letters="ta" as="t" stressed="true"/>', "bad-rule"),
        ('<NoBreak after="{V}"/>', "unknown-name"),
        ('<NoBreak after="z"/>', "unknown-letter"),
        ('<NoBreak after="a|"/>', "bad-pattern"),
        ('<Letters name="V">a ai</Letters>', "bad-pattern"),
        ('<Class name="vowel">a</Class>', "duplicate-name"),
        ('<Stress syllable="0"/>', "bad-rule"),
        ('<Change variant="sotf" from="t" to="s"/>', "unknown-name: there is no variant sotf; did you mean"),
        ('<Change from="t s" to="s"/>', "bad-rule"),
        ('<Change from="t | s" to="a | i | n"/>', "bad-rule"),
    ],
)
def test_faults_in_rules_are_named_with_their_line(cli, pack, rule, finding):
    folder = pack(rule)
    checked, used = cli("validate", folder), cli("pronounce", "tan", "--lang", folder)
    assert (checked.code, used.code) == (1, 2)
    assert f"sounds.xml:2: error {finding}" in checked.out
    assert f"sounds.xml:2: error {finding}" in used.err


def test_a_rule_below_one_that_always_fits_is_a_warning(cli, pack):
    done = cli("pronounce", "cita", "--lang", pack('<Read letters="c" as="k"/>'))
    assert (done.code, done.out.split()[1]) == (0, "/ˈkita/")
    assert "warning unreachable-rule" in done.err
