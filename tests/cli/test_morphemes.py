import json
import re
from pathlib import Path

import pytest

import mofdem

PAGE = (Path(__file__).parents[2] / "docs" / "morphemes.md").read_text(encoding="utf-8")
ENGLISH = re.search(r"```xml\n(.*?)```", PAGE, re.DOTALL)[1]


@pytest.fixture
def english(cli, write):
    path = write("english.xml", ENGLISH)
    return lambda *arguments, **more: cli("morphemes", *arguments, "--lang", "en", "--lexicon", path, **more)


def lexicon(body):
    return f'<Morphemes version="1">\n{body}\n</Morphemes>'


def test_a_lexicon_of_ones_own_serves_a_pack_without_one(english):
    assert english("analyse", "Impossibility").lines[0] == "Impossibility  im + poss + ibil + ity"
    derived = english("derive", "possible").lines[1:]
    assert [line.split()[0] for line in derived] == ["possible", "impossible", "impossibility"]
    assert english("translate", "4").lines == ["4", "  poss-  root  4  -> 70 poder"]


@pytest.mark.parametrize(
    ("word", "letter", "repairs"),
    [
        ("inpossible", 2, ["impossible"]),
        ("imposible", 6, ["impossible"]),
        ("posisble", 4, ["possible"]),
        ("possibil", 9, []),
        ("impoxxxible", 5, []),
    ],
)
def test_a_miss_has_its_break_and_repairs(english, word, letter, repairs):
    done = english("analyse", word, "--format", "json")
    expected = {"word": word, "analyses": [], "break": letter, "suggestions": repairs}
    assert (done.code, json.loads(done.out)) == (1, expected)


def test_words_from_standard_input_go_to_a_file_despite_a_miss(english, tmp_path):
    done = english("translate", "-", "--format", "json", "-o", tmp_path / "out", stdin="xyz\r\n\npossible\n")
    miss, found = map(json.loads, (tmp_path / "out").read_text("utf-8").splitlines())
    assert (done.code, done.out, miss["morphemes"]) == (1, "", [])
    assert [m["translations"] for m in found["morphemes"]] == [[{"key": 70, "text": "poder"}], []]


@pytest.mark.parametrize("action", ["analyse", "derive", "translate"])
@pytest.mark.parametrize(
    ("word", "answer"),
    [
        ("", "the word is empty"),
        ("2024", "digit two"),
        ("?!", "question mark"),
        ("время", "cyrillic small letter ve"),
        ("possіble", "which is in no morpheme; try possible"),
        pytest.param("9" * 90_000, "at most 60 letters", id="long"),
    ],
)
def test_bad_words_get_a_plain_answer(english, action, word, answer):
    done = english(action, word)
    assert (done.code, done.out) == (1, "")
    assert answer in done.err


def test_a_word_with_countless_analyses_is_answered(cli):
    done = cli("morphemes", "analyse", "ανα" * 17 + "χρονικός", "α" * 59 + "ψ", "--lang", "el")
    assert "χρον + ικ + ος" in done.lines[0]
    assert "breaks" in done.err


def test_a_pack_without_morphemes_names_those_with(cli):
    done = cli("morphemes", "analyse", "casa", "--lang", "es")
    assert (done.code, done.err) == (2, "mofdem: the pack es has no morpheme lexicon; these have: el\n")


def test_a_language_without_keys_is_refused(english):
    done = english("translate", "possible", "--into", "fr")
    assert (done.code, done.err) == (2, "mofdem: the morpheme lexicon has no translation to fr; it has es\n")


def test_a_pack_of_ones_own_and_a_root_without_links(cli, write):
    write("eo/pack.xml", '<Pack version="1" lang="eo"><Script name="Latn" letters="d m o"/></Pack>')
    folder = write("eo/m.xml", lexicon('<Root key="1" forms="dom"/><Ending key="2" forms="o oj"/>')).parent
    assert cli("morphemes", "analyse", "domoj", "--lang", folder).lines[0] == "domoj  dom + oj  (not listed)"
    done = cli("morphemes", "derive", "domo", "--lang", folder)
    assert (done.code, done.out) == (0, "")
    assert "warning no-links" in done.err


def test_the_links_in_the_docs_spell_their_words(write):
    rows = re.findall(r"^\| `(\S+\+\S+)` \| (\w+) \|", PAGE, re.MULTILINE)
    greek = mofdem.MorphemeLexicon("el")
    assert len(rows) == 4
    for link, word in rows:
        key = next(m.key for m in greek.analyse(word)[0].morphemes if m.kind == "root")
        own = write("own.xml", lexicon(f'<Links key="{key}">{link}</Links>'))
        assert mofdem.MorphemeLexicon("el", lexicons=[own]).derive(str(key)) == greek.derive(str(key))


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ('<Root key="4112" forms="ξξ"/>', "duplicate-key: the key 4112 belongs to the root ανθρωπ"),
        ('<Root key="90000" forms="ξξ">ξξ+ψψ+ος</Root>', "unknown-morpheme: no morpheme has the form ψψ"),
        ('<Root key="90000" forms="ξξ">συγ+ξξ+ος</Root>', "write συν, which rules change"),
        ('<Root key="90000" forms="ξξ">χρον+ος</Root>', "bad-link: χρον+ος has no form of its own morpheme"),
        ('<Root key="90000" forms="ξξ">ξξ+οτητ+ω</Root>', "bad-link: ξξ+οτητ+ω is no word"),
        ('<Root key="90000" forms="ξξ">ξξ++ος</Root>', "bad-link"),
        ('<Prefix key="90000" forms="ξξ" junction="elison"/>', "did you mean elision?"),
        ('<Suffix key="90000" forms="ξξ" takes="δια"/>', "which is a prefix and no ending"),
        ('<Suffix key="90000" forms="ξξ" final="ψ"/>', "final names ψ"),
        ('<Links key="90000">χρον+ος</Links>', "unknown-key"),
        ('<Translation lang="en"><Pair from="4112" to="6087" text="x"/></Translation>', 'stands for "man"'),
        ('<Junction name="j"><Case from="ν" before="{velars}"/></Junction>', "did you mean velar?"),
        ('<Alike letters="ϐ ϑ" equals="β"/>', "bad-letters"),
        ('<Respell from="β" to="γ" at="word-end"/>', "bad-letters"),
        ('<Root forms="ξξ"/>', "key"),
    ],
)
def test_a_fault_in_a_lexicon_is_named_with_its_line(cli, write, body, message):
    path = write("own.xml", lexicon(body))
    checked = cli("validate", path, "--lang", "el")
    assert checked.code == 1
    assert checked.out.startswith(f"{path}:2: error")
    assert message in checked.out


def test_a_faulty_lexicon_is_not_used(cli, write):
    path = write("own.xml", lexicon('<Links key="90000">χρον+ος</Links>'))
    done = cli("morphemes", "analyse", "χρόνος", "--lang", "el", "--lexicon", path)
    assert (done.code, done.out) == (2, "")
    assert done.err.startswith(f"{path}:2: error unknown-key")


def test_a_lexicon_for_another_pack_gets_one_error(cli, examples):
    (line,) = cli("validate", examples / "morfimata.xml").lines
    assert "wrong-language" in line
