import json

import pytest

import mofdem
from benchmarks import expand as benchmark

HEADS = ["lekar", "lekara", "lekaru", "lekare", "lekarom", "lekari", "lekarima"]
BARE = {"inflection": False, "scripts": False}


@pytest.fixture(scope="module")
def serbian(examples):
    names = ("wordnet.xml", "wordnet-visdic.xml", "wordnet.tab", "imena.xml")
    return mofdem.Expander("sr", [examples / name for name in names])


def weights(expansion):
    return {term.text: term.weight for term in expansion.terms}


@pytest.mark.parametrize("query", ["lekar opšte prakse", "лекар опште праксе", "lekarima opšte prakse"])
def test_a_compound_and_its_synonym_in_both_scripts(serbian, query):
    found = serbian.expand(query, translate=["eng"])
    latin = {f"{head} opšte {tail}" for head in HEADS for tail in ("prakse", "medicine")}
    assert {text for text in weights(found) if "k" in text} == latin
    assert len(found.terms) == 2 * len(latin)
    [term] = [term for term in found.terms if term.text == "лекарима опште медицине"]
    assert (term.weight, term.origin) == (0.8, "synonym+inflection+script")
    assert {term.lemma for term in found.translations["en"]} == {"general practitioner", "family doctor"}
    assert "family doctors" in found.format().splitlines()[1]


@pytest.mark.parametrize(
    ("query", "options", "expected"),
    [
        ("Đurđevdan", {"spellings": ["ascii", "sx"]}, {"Djurdjevdan": 0.9, "Dxurdxevdan": 0.9}),
        ("LJUBAV", {"scripts": True}, {"ЉУБАВ": 1}),
        ('"Wi-Fi mreža"', {"scripts": True}, {"Wi-Фи мрежа": 1}),
        ("doktor", {}, {"lekar": 0.8, "doktor nauka": 0.8}),
        ("doktor", {"meanings": ["sr-phd"]}, {"doktor nauka": 0.8}),
        ("doktor", {"synonyms": False}, {}),
        (
            "hirurg",
            {"relations": ["hypernym"], "depth": 9},
            {"lekar": 0.5, "doktor": 0.5, "zdravstveni radnik": 0.25},
        ),
        ("hirurg", {"relations": ["hypernym"], "depth": 9, "threshold": 0.3}, {"lekar": 0.5, "doktor": 0.5}),
        ("vozilo", {"relations": ["hyponym"]}, {"automobil": 0.5, "auto": 0.5}),
        ("brz", {}, {"hitar": 0.8}),
        ("Meksiko", {}, {"Sjedinjene Meksičke Države": 0.9}),
        (
            "Meksiko",
            {"aliases": False, "relations": ["part", "whole"]},
            {"Jukatan": 0.5, "Severna Amerika": 0.5},
        ),
        ("Meksikanac", {"relations": ["derived"]}, {"Meksiko": 0.5, "Sjedinjene Meksičke Države": 0.5}),
    ],
)
def test_each_kind(serbian, query, options, expected):
    assert weights(serbian.expand(query, **BARE | options)) == {query.strip('"'): 1, **expected}


def test_synonyms_are_weighted_by_their_degrees(examples):
    source = examples / "diccionario.xml"
    found = weights(mofdem.Expander("es", [source]).expand("casas", meanings=["1.1"]))
    listed = [s for s in mofdem.Thesaurus(source).synonyms("casa")[0].synonyms if s.kind == "listed"]
    assert listed
    assert {s.word: found[s.word] for s in listed} == {s.word: round(s.degree, 3) for s in listed}
    assert found["hogares"] == found["hogar"]
    assert "empresa" not in found


def test_a_bilingual_dictionary_translates(examples):
    found = mofdem.Expander("es", examples / "spa-eng.tei").expand("hogar", translate=["en"])
    assert [term.text for term in found.translations["en"]] == ["home", "homes", "hearth", "hearths"]


def test_wordnets_meet_in_their_index(write):
    visdic = "<WN><SYNSET><ID>ENG30-00000001-a</ID><POS>a</POS>"
    visdic += "<SYNONYM><LITERAL>brz</LITERAL></SYNONYM></SYNSET></WN>"
    sources = [write("sr.xml", visdic), write("en.tab", '00000001-s\teng:lemma\t"fast"\n')]
    found = mofdem.Expander("sr", sources).expand("brz", translate=["en"])
    assert [term.text for term in found.translations["en"]] == ["fast", "faster", "fastest"]


@pytest.mark.parametrize(
    ("query", "plain"),
    [
        ("lekar bolnica", "(lekar OR doktor) AND bolnica"),
        ("dobar lekar opšte prakse", 'dobar AND ("lekar opšte prakse" OR "lekar opšte medicine")'),
        ("doktor nauka", '"doktor nauka" OR doktor'),
        ("sto, stolica OR NOT (voda)", "(sto AND stolica) OR (NOT voda)"),
        ('"x AND ""y"""', '"x AND ""y"""'),
    ],
)
def test_the_longest_known_term_is_expanded_once(serbian, query, plain):
    assert serbian.expand(query, **BARE).format() == plain


@pytest.mark.parametrize(
    ("query", "column"), [("(a OR b", 0), ("a) b", 1), ('a "b', 2), ("a AND", 5), ("OR a", 0), ("", 0)]
)
def test_an_unbalanced_query_gets_a_caret(cli, query, column):
    done = cli("expand", query, "voda", "--no-inflection", "--no-scripts")
    assert (done.code, done.out) == (1, "voda\n")
    assert done.err.splitlines()[-1] == "  " + " " * column + "^"


def synset(name, word, target):
    link = f"<ILR>{target}<TYPE>hypernym</TYPE></ILR>"
    return f"<SYNSET><ID>{name}</ID><SYNONYM><LITERAL>{word}</LITERAL></SYNONYM>{link}</SYNSET>\n"


def test_a_cycle_ends_and_a_dangling_reference_is_named(cli, write):
    path = write("wn.xml", synset(1, "a1", 2) + synset(2, "b1", 1) + synset(3, "c1", "lost"))
    done = cli("expand", "a1", "--in", path, "--relation", "hypernym", "--depth", 10**9, "--no-scripts")
    assert done.out == "a1 OR b1\n"
    assert "wn.xml:3: warning dangling-reference: nothing in the file has the ID lost" in done.err


def test_past_the_limit_the_heaviest_terms_stay(cli, write):
    path = write("wn.xml", synset(0, "top1", 0) + "".join(synset(n, f"w{n}", 0) for n in range(1, 1500)))
    done = cli("expand", "top1, voda", "--in", path, "--relation", "hyponym", "--to", "json")
    terms = json.loads(done.out)["terms"]
    assert len(terms) == 1000
    assert {"top1", "vodama"} <= {term["text"] for term in terms}
    assert "only the heaviest are kept" in done.err


def test_resources_answer_alike_from_a_store(cli, examples, tmp_path):
    files = [examples / name for name in ("wordnet.xml", "imena.xml", "wordnet.tab", "sinonimos.dat")]
    assert cli("load", tmp_path / "s.db", *files).code == 0
    call = ("expand", "Meksiko", "lekar", "kuća", "carrete", "--relation", "derived", "--translate", "en")
    assert cli(*call, "--in", tmp_path / "s.db") == cli(*call, *(x for file in files for x in ("--in", file)))
    assert cli("load", tmp_path / "s.db", "--remove", "wordnet.xml").code == 0
    assert "doktor" not in cli("expand", "lekar", "--in", tmp_path / "s.db").out


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ('<Names version="2"/>', "newer-version"),
        ('<Names version="1">\n<Name id="a"><Alais/></Name></Names>', ":2: error unknown-element"),
        ("00000001-n\tlemma\ta\nnonsense\n", ":2: error omw-syntax"),
        ("<LexicalResource>\n<Synset></LexicalResource>", ":2: error not-well-formed"),
    ],
)
def test_a_faulty_resource(cli, write, content, message):
    for command in (["validate"], ["expand", "a", "--in"]):
        done = cli(*command, write("bad", content))
        assert done.code
        assert message in done.out + done.err


@pytest.mark.corpus
def test_the_public_wordnets_load_and_expand(cli, corpus, tmp_path):
    assert (
        cli(
            "load", tmp_path / "s.db", corpus / "wordnet/example.xml", corpus / "wordnet/wn-data-hrv.tab"
        ).code
        == 0
    )
    assert "jedinkama" in cli("expand", "jedinica", "--in", tmp_path / "s.db").out
    assert (
        "farfar"
        in cli(
            "expand", "paternal grandfather", "--lang", "en", "--translate", "sv", "--in", tmp_path / "s.db"
        ).out
    )


@pytest.mark.corpus
def test_expansion_finds_the_other_occurrences_in_the_news(corpus):
    finder = benchmark.expanded(mofdem.Expander("sr"))
    assert benchmark.scores(benchmark.bigrams(), lambda lemma: True, finder)[1] >= 95
