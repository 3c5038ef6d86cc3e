import re

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

import mofdem
from mofdem.dictionary.tei.ids import id_of

HEADER = "<teiHeader><fileDesc><titleStmt><title>T</title></titleStmt></fileDesc></teiHeader>"
XI = 'xmlns:xi="http://www.w3.org/2001/XInclude"'


def tei(body):
    return f'<TEI xmlns="http://www.tei-c.org/ns/1.0" {XI}>{HEADER}\n<text><body>\n{body}</body></text></TEI>'


def entry(word, content="<sense><def>d</def></sense>", attributes=""):
    return f"<entry {attributes}><form><orth>{word}</orth></form>{content}</entry>\n"


@pytest.fixture
def imported(cli, write, tmp_path):
    """Convert a TEI body, check that the result is valid, and give a function that queries it."""

    def convert(body, name="in.tei"):
        assert cli("convert", write(name, tei(body)), "--to", "mofdem", "-o", tmp_path / "out.xml").code == 0
        assert cli("validate", tmp_path / "out.xml").code == 0
        return lambda path: cli("query", path, tmp_path / "out.xml", "--text").lines

    return convert


def outline(path):
    nodes = etree.parse(path).iter(etree.Element)
    return [(node.tag, dict(node.attrib), (node.text or "").strip()) for node in nodes]


def test_the_example_comes_back_whole(examples, tmp_path):
    mofdem.convert(examples / "diccionario.xml", tmp_path / "d.tei", to="tei")
    mofdem.convert(tmp_path / "d.tei", tmp_path / "d.xml", to="mofdem")
    assert outline(tmp_path / "d.xml") == outline(examples / "diccionario.xml")
    declared = {
        element.get("name")
        for element in etree.parse(examples.parent / "schemas/dictionary.xsd").iter("{*}element")
    }
    assert declared == {tag.rpartition("}")[2] for tag, _, _ in outline(tmp_path / "d.xml")}


def test_references_resolve_and_ids_are_unique(imported, tmp_path):
    words = ["a b", "a_b", "a:b", "a.1", "1a", "-a", "ș", "a&amp;&lt;b"]
    imported(
        "".join(
            entry(w, f'<sense><xr type="syn"><ref>{words[n - 1]}</ref></xr></sense>')
            for n, w in enumerate(words)
        )
    )
    mofdem.convert(tmp_path / "out.xml", tmp_path / "out.tei", to="tei")
    tree = etree.parse(tmp_path / "out.tei")
    targets = [
        tree.xpath("id($id)", id=ref.get("target")[1:])[0].findtext("{*}form/{*}orth")
        for ref in tree.iter("{*}ref")
    ]
    assert targets == [ref.text for ref in tree.iter("{*}ref")]
    assert len(targets) == len(words)


@given(st.lists(st.text("ab1 _.-:é\u0219\U0001f600", max_size=4), unique=True))
def test_no_two_words_share_an_id(words):
    ids = list(map(id_of, words))
    assert len(set(ids)) == len(words)
    etree.fromstring("<r>" + "".join(f'<e xml:id="{name}"/>' for name in ids) + "</r>")


def test_homographs_of_every_kind_become_articles(imported):
    sense = "<sense><def>{}</def></sense>".format
    ask = imported(
        entry("a", sense(1))
        + f"<superEntry><form><orth>a</orth></form><entry>{sense(2)}</entry>{entry('b')}</superEntry>"
        + entry("a", f"<hom>{sense(3)}</hom><hom>{sense(4)}</hom>")
        + "<entryFree><orth>a</orth>, <pos>n.</pos> five <hi>5</hi></entryFree>"
    )
    assert ask("//Word") == ["a", "b"]
    assert ask("//Entry[1]/Article/concat(@NArticle, ':', .//Definition)") == [
        "1:1",
        "2:2",
        "3:3",
        "4:4",
        "5:five 5",
    ]


def test_nested_senses_inherit(imported):
    inner = (
        "<sense><def>x</def></sense><sense><gramGrp><gen>f</gen></gramGrp><sense><def>y</def></sense></sense>"
    )
    grammar = "<gramGrp><pos>n</pos><gen>m</gen></gramGrp>"
    ask = imported(
        entry(
            "a",
            f'{grammar}<sense n="I"><usg type="dom">law</usg>{inner}</sense>'
            '<sense n="II"><pos>v</pos><def>z</def></sense>',
        )
    )
    summary = "//Meaning/string-join((@NMeaning, Definition, .//Category, .//Matter), ' ')"
    assert ask(summary) == ["1.1 x n m law", "1.2 y n f law", "2 z v"]


def test_translations_keep_their_language(imported):
    ask = imported(
        entry(
            "a",
            '<sense><cit type="trans"><quote>one</quote>'
            "<gramGrp><gen>m</gen></gramGrp><quote>two</quote></cit>"
            '<cit type="translationEquivalent" xml:lang="fr"><form><orth>un</orth></form></cit>'
            "<trans><tr>old</tr></trans></sense>",
        ),
        name="spa-eng.tei",
    )
    assert ask("//a:translation/string-join((., @xml:lang, @note), ' ')") == [
        "one en m",
        "two en",
        "un fr",
        "old en",
    ]
    assert ask("string(/*/@xml:lang)") == ["es"]


def test_what_has_no_place_is_kept_or_counted(cli, write):
    source = "<bibl><date>c. 1600</date><biblScope>iv</biblScope></bibl>"
    body = entry(
        "a",
        f"<pc>,</pc><sense><cit><quote>&lt;b></quote>{source}</cit>"
        '<odd>rare</odd><usg type="time">old</usg></sense>',
    )
    done = cli("convert", write("in.tei", tei(f"<head>A</head>{body}")), "--to", "mofdem")
    assert re.findall('type="(.*?)">(.*?)<', done.out) == [
        ("date", "c. 1600"),
        ("biblScope", "iv"),
        ("odd", "rare"),
        ("temporal", "old"),
    ]
    assert "<Text>&lt;b&gt;</Text>" in done.out
    assert "no place for head (1), pc (1)" in done.err


def test_an_entry_without_a_headword_is_named_past_line_65535(cli, write):
    done = cli(
        "convert", write("in.tei", tei(entry("a") + "\n" * 70_000 + entry("") + entry("b"))), "--to", "mofdem"
    )
    assert (done.code, done.out.count("<Entry>")) == (1, 2)
    assert "in.tei:70004: error no-headword" in done.err


def test_a_file_without_entries(cli, write):
    done = cli("convert", write("in.tei", tei("<p>prose</p>")), "--to", "mofdem")
    assert done.code == 2
    assert "in.tei:2: error empty" in done.err


def test_files_in_the_folder_are_included(imported, write):
    write(
        "parts/a.xml",
        f'<div xmlns="http://www.tei-c.org/ns/1.0" {XI}>{entry("a")}<xi:include href="b.xml"/></div>',
    )
    write("parts/b.xml", entry("b", '<xi:include href="sense.xml"/>', XI))
    write("parts/sense.xml", "<sense><def>inner</def></sense>")
    ask = imported(f'<xi:include href="parts/a.xml"/>{entry("c")}')
    assert ask("//Word | //Definition") == ["a", "d", "b", "inner", "c", "d"]


@pytest.mark.parametrize("href", ["../outside.xml", "absent.xml", "in.tei", "file:outside.xml"])
def test_no_other_file_is_included(cli, write, href):
    write("outside.xml", entry("secret"))
    done = cli("convert", write("d/in.tei", tei(f'<xi:include href="{href}"/>')), "--to", "mofdem")
    assert (done.code, done.out) == (2, "")
    assert "in.tei:3: error include" in done.err


def test_tei_is_an_ordinary_source(cli, examples, tmp_path):
    source = examples / "spa-eng.tei"
    assert cli("load", tmp_path / "s.db", source).code == 0
    for path in (source, tmp_path / "s.db"):
        assert "country house" in cli("lookup", "casas de campo", "--in", path).out
        assert "hogar" in cli("synonyms", "casa", "--in", path).out
        assert cli("stats", path).code == 0
    assert (
        cli("annotate", source, "-o", tmp_path / "a.xml").code
        == cli("validate", tmp_path / "a.xml").code
        == 0
    )


@pytest.mark.corpus
@pytest.mark.parametrize("name", ["gle-pol.tei", "spa-eng.tei", "srp-eng.tei", "lex0/examples.xml"])
def test_real_dictionaries_are_accounted_for_and_export_as_lex0(cli, corpus, tmp_path, name):
    source = corpus / "tei" / name
    assert cli("convert", source, "--to", "mofdem", "-o", tmp_path / "d.xml").code == 0
    assert cli("validate", tmp_path / "d.xml").code == 0
    before, after = etree.parse(source), etree.parse(tmp_path / "d.xml")

    def count(tree, path):
        return tree.xpath(
            f"count({path})", namespaces={"t": "http://www.tei-c.org/ns/1.0", "a": "urn:mofdem:annotations:1"}
        )

    assert count(after, "//a:translation") == count(
        before, "//t:cit[starts-with(@type, 'trans')][normalize-space()]"
    )
    assert count(after, "//*[@NMeaning]") >= count(before, "//t:sense[not(t:sense)]")
    words = {element.text for element in after.iter("{*}Word", "{*}Phrase")}
    plain = [
        orth.text.strip()
        for orth in before.iterfind(".//{*}body/{*}entry/{*}form[1]/{*}orth[1]")
        if orth.text
    ]
    assert [word for word in plain if word and word not in words] == []
    assert cli("convert", tmp_path / "d.xml", "--to", "tei", "-o", tmp_path / "d.tei").code == 0
    etree.RelaxNG(etree.parse(corpus / "tei/lex0/TEILex0.rng")).assertValid(etree.parse(tmp_path / "d.tei"))
