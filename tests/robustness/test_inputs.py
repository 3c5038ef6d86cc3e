"""Ordinary inputs that cross several layers. Those of one reader are tested beside it."""

import json

import pytest

from tests.robustness.samples import SAMPLES, arguments


@pytest.mark.parametrize(
    ("phrase", "lang", "code_page"),
    [
        ("vozač autobusa", "sr", "windows-1250"),
        ("возач аутобуса", "sr", "windows-1251"),
        ("año luz", "es", "windows-1252"),
    ],
)
def test_the_packs_alphabet_chooses_the_code_page_of_a_phrase_list(cli, phrase, lang, code_page):
    done = cli("inflect", "-", "--lang", lang, stdin=phrase.encode(code_page))
    assert done.code == 0 and done.lines[0].startswith(f"{phrase},") and f"read as {code_page}" in done.err


def test_a_table_with_a_title_two_scripts_and_capitals(cli):
    table = 'Spisak zanimanja;;\n;;\nbroj;term;\n1;"BELI MEDVED";\n2;Бели медвед;\n3;Бели медвед;\n'
    done = cli("inflect", "-", stdin=table)
    forms = [line.partition(",")[0] for line in done.lines]
    assert done.code == 0 and "2 phrases" in done.err and {"BELI MEDVEDI", "Бели медведи"} <= set(forms)


def test_a_satellite_is_an_adjective(cli, write):
    wordnet = write("w.tab", "00000001-a\tsrp:lemma\tbrz\n00000001-s\tsrp:lemma\tbeo\n")
    terms = {
        term["text"]
        for term in json.loads(cli("expand", "brz", "--in", wordnet, "--to", "json").out)["terms"]
    }
    assert {"beo", "belog"} <= terms


@pytest.mark.parametrize("command", SAMPLES["mofdem"].commands)
def test_a_mistyped_namespace_is_said_once(cli, write, tmp_path, small_pack, command):
    file = write("d.xml", SAMPLES["mofdem"].text.replace("Diccionario.xsd", "Dicionario.xsd"))
    done = cli(*arguments(command, file, tmp_path / "out", small_pack))
    said = [line for line in (done.out + done.err).splitlines() if "Dicionario.xsd" in line]
    assert len(said) == 1 and done.code == command.startswith("validate"), done.err
