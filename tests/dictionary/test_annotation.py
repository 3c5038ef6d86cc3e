import re

import pytest
from lxml import etree

import mofdem
from mofdem.base import limits

STEPS = ["no-entries", "reflexive", "related"]


def prefixed(text):
    return re.sub(r"<(/?)([A-Z])", r"<\1d:\2", text).replace("xmlns=", "xmlns:d=").encode()


def declared(text, encoding):
    return text.replace('encoding="UTF-8"', f"encoding='{encoding}'").encode(encoding, "xmlcharrefreplace")


def with_entity(text):
    return text.replace("<Dictionary", '<!DOCTYPE Dictionary [<!ENTITY h "hogar">]><Dictionary', 1)


SAVED = {
    "plain": str.encode,
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "one line": lambda text: re.sub(r">\s+<", "><", text).encode(),
    "tabs": lambda text: text.replace("  ", "\t").encode(),
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: declared(text, "UTF-16"),
    "latin-1": lambda text: declared(text, "ISO-8859-1"),
    "prefix": prefixed,
    "a is taken": lambda text: text.replace("<Dictionary", '<Dictionary xmlns:a="urn:other"').encode(),
    "no namespace": lambda text: re.sub(r' xmlns="[^"]*"', "", text).encode(),
    "old antonyms": lambda text: text.replace("Antonym>", "Antonyms>").encode(),
    "cdata": lambda text: text.replace(">hogar<", "><![CDATA[hogar]]><").encode(),
    "entity": lambda text: with_entity(text).replace(">hogar<", ">&h;<").encode(),
    "asides": lambda text: (
        text.replace("</Synonyms>", "<!-- <Synonym a:index='1'> --><?x <Word>?></Synonyms>")
        .replace(">hogar<", ">ho<!---->gar<")
        .encode()
    ),
}


@pytest.fixture
def example(examples):
    return (examples / "diccionario.xml").read_text(encoding="utf-8")


def annotated(path, **options):
    mofdem.annotate(path, output := path.with_name(f"{path.stem}-a.xml"), **options)
    return output


def values(path):
    elements = etree.parse(path).iter("{*}Word", "{*}Synonym")
    return [(element.xpath("string()"), dict(element.attrib)) for element in elements]


@pytest.mark.parametrize("options", [{}, {"add": STEPS, "lang": "es"}], ids=["degrees", "everything"])
@pytest.mark.parametrize("way", SAVED)
def test_only_annotations_change(way, options, example, write):
    original = write("d.xml", SAVED[way](example))
    once = annotated(original, **options)
    assert [f for f in mofdem.validate(once) if f.code != "namespace"] == []
    assert values(once) == values(annotated(write("clean.xml", example), **options))
    assert annotated(once).read_bytes() == once.read_bytes()
    assert annotated(once, strip=True).read_bytes() == original.read_bytes()


def test_compounds_get_their_forms(example, write):
    notes = []
    path = annotated(write("d.xml", example), lang="es", report=notes.append)
    forms = {hit.text for hit in mofdem.query("//a:form", path)}
    assert {"máquinas de coser", "peces espada", "aguas dulces"} <= forms
    classed, bare = (
        [hit.text for hit in mofdem.query(f"(//Word | //Phrase)[contains(., ' ')][{test}]", path)]
        for test in ("@a:class = ../a:inflection/@class", "not(@a:class)")
    )
    assert bare and notes[0].message.endswith(
        f": {len(classed)}; left alone, as no rule covers them: {len(bare)}"
    )
    assert annotated(path, lang="none").read_bytes() == annotated(write("e.xml", example)).read_bytes()


def test_an_edit_refreshes_every_value(example, write):
    def edit(text):
        return re.sub(r"(<Synonym(?: a:index[^>]*)?>)vivienda<", r"\1abadía<", text)

    stale = annotated(write("d.xml", example), measure="dice", add=["no-entries"])
    stale.write_text(edit(stale.read_text(encoding="utf-8")), encoding="utf-8")
    mofdem.annotate(stale, None)
    fresh = annotated(write("e.xml", edit(example)), measure="dice", add=["no-entries"])
    assert ">abadía</Word>" in fresh.read_text(encoding="utf-8")
    assert stale.read_bytes() == fresh.read_bytes()


def test_an_added_entry_that_was_written_in_is_kept(example, write):
    path = annotated(write("d.xml", example), add=["no-entries"])
    empty = '<Definition a:added="no-entry"/>'
    text = path.read_text(encoding="utf-8").replace(empty, "<Definition>Mía.</Definition>", 1)
    plain = annotated(write("e.xml", text), strip=True)
    assert "Mía." in plain.read_text(encoding="utf-8")
    assert mofdem.stats(plain).elements["Entry"] == (example.count("<Entry>") + 1, 0)
    assert mofdem.validate(plain, strict=True) == []


def test_entities_that_hold_elements(example, write):
    text = with_entity(example).replace('"hogar">', '"<Synonym>hogar</Synonym>">', 1)
    head, _, body = text.partition("]>")
    path = write("d.xml", f"{head}]>{body.replace('<Synonym>hogar</Synonym>', '&h;')}")
    assert values(annotated(path)) == values(annotated(write("clean.xml", example)))


def test_an_invalid_dictionary_is_refused(cli, examples, write):
    output = write("out.xml", "earlier")
    done = cli("annotate", examples / "diccionario-roto.xml", "-o", output)
    assert (done.code, output.read_text()) == (1, "earlier")
    assert ":101: error unknown-element" in done.err


def test_related_states_its_growth_and_has_a_limit(cli, examples, tmp_path, monkeypatch):
    call = ("annotate", examples / "sinonimos.dat", "--add", "related", "-o")
    assert "related grows 20 synonyms to" in cli(*call, tmp_path / "a.xml").err
    monkeypatch.setattr(limits, "RELATED_PAIRS", 21)
    done = cli(*call, tmp_path / "b.xml")
    assert (done.code, "error limit" in done.err, (tmp_path / "b.xml").exists()) == (2, True, False)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["--add", "reflexiv"], "did you mean reflexive?"),
        (["--strip", "--measure", "dice"], "only removes"),
        (["--in-place"], "only a MOFDEM file"),
    ],
)
def test_wrong_calls(cli, examples, options, message):
    done = cli("annotate", examples / "sinonimos.dat", *options)
    assert (done.code, done.out, message in done.err) == (2, "", True)
