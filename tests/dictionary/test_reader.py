import pytest

from mofdem.base.errors import InputError
from mofdem.base.source import Source
from mofdem.dictionary.model import NAMESPACE, tag
from mofdem.dictionary.reader import read_entries

MANY = 8_000  # entries enough for several runs, and for lines past 65,535


def read(text):
    found = []
    return list(read_entries(Source("d.xml", text.encode()), found.append)), found


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_entries_come_in_runs_with_true_lines(dictionary, end):
    entries, found = read(dictionary(MANY).replace("\n", end))
    assert [entry.line for entry in entries] == list(range(3, 9 * MANY, 9))
    assert entries[-1].headword == f"w{MANY - 1}"
    assert len({entry.run for entry in entries}) > 3
    assert not found


@pytest.mark.parametrize("declaration", ["", 'xmlns=""', 'xmlns="http://gedlc.ulpgc.es/diccionario.xsd "'])
def test_a_false_namespace_is_read_with_one_warning(dictionary, declaration):
    entries, found = read(dictionary(MANY).replace(f'xmlns="{NAMESPACE}"', declaration))
    assert len(entries) == MANY
    assert [(finding.severity, finding.code) for finding in found] == [("warning", "namespace")]


def test_prefixes_and_entities_hold_in_every_run(dictionary):
    text = dictionary(MANY).replace("<", "<d:").replace("<d:/", "</d:").replace("xmlns", "xmlns:d")
    entries, found = read("<!DOCTYPE d:Dictionary [\n<!ENTITY w 'ñ'>]>\n" + text.replace(">w", ">&w;"))
    assert (entries[-1].headword, entries[-1].line) == (f"ñ{MANY - 1}", 9 * MANY - 4)
    assert not found


@pytest.mark.parametrize(("opener", "closer"), [("<!--", "-->"), ("<?old ", "?>"), ("<![CDATA[", "]]>")])
def test_entries_that_only_seem_so_do_not_mislead_the_cutting(dictionary, opener, closer):
    lines = dictionary(MANY).splitlines(keepends=True)
    lines[11], lines[-10] = opener + lines[11], closer + lines[-10]
    entries, found = read("".join(lines))
    assert [(entry.headword, entry.line) for entry in entries] == [
        ("casa", 3),
        (f"w{MANY - 1}", 9 * MANY - 6),
    ]
    assert not found


def test_a_syntax_error_is_reported_and_costs_no_entry(dictionary):
    entries, found = read(dictionary(MANY).replace("w7500</Word>", "w7500"))
    assert len(entries) == MANY
    assert [str(finding) for finding in found] == [
        'd.xml:67504: error not-well-formed: in "w7500": <Word> is never closed; add </Word>'
    ]


def test_both_names_of_an_antonym_are_read_as_one(dictionary):
    antonyms = "<Antonyms><Antonyms>a</Antonyms><Antonym>b</Antonym></Antonyms></Meaning>"
    (entry,), _ = read(dictionary().replace("</Meaning>", antonyms))
    assert [element.text for element in entry.element.iter(tag("Antonym"))] == ["a", "b"]


def test_other_xml_is_refused():
    with pytest.raises(InputError, match="the root element is TEI; expected Dictionary"):
        read("<TEI/>")
