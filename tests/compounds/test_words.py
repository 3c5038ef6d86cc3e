"""The user's lexicons. All entries here are model-labelled, and some words are made up."""

import gzip

import pytest

import mofdem
from mofdem.base.findings import discard
from mofdem.base.resources import PACKS
from mofdem.compounds.pack.load import load_pack
from mofdem.compounds.words import cache, load
from mofdem.morphology.compiled_forms import compile_forms
from mofdem.morphology.form_lookup import FormEntry, FormTable, Tags

IRREGULAR = """\
zorg,.N+Hum:ms1v
zorga,zorg.N+Hum:ms2v:ms4v
pljunci,zorg.N+Hum:mp1v:mp5v
pljunaca,zorg.N+Hum:mp2v
"""
ANIMATE = "telefon,.N+Hum:ms1v\ntelefona,telefon.N+Hum:ms2v:ms4v\n"


@pytest.fixture(scope="module")
def pack():
    return load_pack("sr", None, discard)


@pytest.fixture(scope="module")
def general(pack):
    """A dictionary that agrees with the pack on 150 of its nouns."""
    nouns = [word for word in pack.lexemes if word.word_class.pos == "N" and word.lemma.startswith("p")]
    assert len(nouns) >= 150
    return "".join(
        f"{form},{word.lemma}.N:{code}\n"
        for word in nouns[:150]
        for form, code in word.word_class.paradigm(word.lemma)
    )


@pytest.fixture
def compiling(monkeypatch, tmp_path):
    """Every DELAF counts as large. The value is the cache folder."""
    monkeypatch.setattr(load, "_SMALL_BYTES", 0)
    monkeypatch.setenv("MOFDEM_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


def forms(words, phrase, code):
    best = mofdem.Inflector(words=words).phrase(phrase)[0]
    return {form for form, found in best.forms if found == code}


def test_a_delas_comes_before_the_pack(write):
    best = mofdem.Inflector(words=[write("w.dic", "medved,N1+Conc")]).phrase("beli medved")[0]
    assert ("beli medved", "ms4q") in best.forms
    assert "Zool" not in best.markers


def test_missing_cells_are_filled_and_read(write):
    words = write("w.dic", ANIMATE)
    best = mofdem.Inflector(words=words).phrase("crni telefon")[0]
    assert {("crnog telefona", "ms4v"), ("crnim telefonima", "mp6v"), ("crna telefona", "mw2v")} <= {
        *best.forms
    }
    assert "Hum" in best.markers
    assert "_lex" not in best.delac
    filled = mofdem.Inflector(words=words).phrase("crni telefoni")[0]
    assert "telefon.N" in filled.delac and ":mp1v" in filled.delac


def test_the_first_lexicon_wins(write):
    first, second = write("a.dic", ANIMATE), write("b.dic", "telefon,N1")
    assert "crnog telefona" in forms([first, second], "crni telefon", "ms4v")
    assert forms([second, first], "crni telefon", "ms4q") == {"crni telefon"}


@pytest.mark.parametrize("large", [False, True])
def test_an_irregular_paradigm_comes_through(write, general, large):
    words = write("w.dic", general * large + IRREGULAR)
    assert forms(words, "beli zorg", "mp1v") == {"beli pljunci"}
    assert forms(words, "Бели зорг", "mp2v") == {"Белих пљунаца"}
    assert "belim zorgom" in forms(words, "beli zorg", "ms6v")


def test_a_delac_fed_back_gives_the_same_forms(cli, write):
    words = write("w.dic", IRREGULAR + "zorg,.N:ms1q:ms4q\nzorzovlji,zorg.N:mp1q")
    phrases = "beli zorg\nBELI PLJUNCI\nzorg\nбели зорг\nbeli zorzovlji"
    delac = cli("inflect", "-", "--words", words, "--to", "delac", stdin=phrases).out
    direct = cli("inflect", "-", "--words", words, stdin=phrases).out
    back = cli("inflect", "-", "--words", words, stdin=delac)
    assert (back.code, back.out) == (0, direct)
    assert "pljunci," in direct
    without = cli("inflect", "-", stdin=delac)
    assert without.code == 1 and "give that lexicon with --words" in without.err


def test_a_small_difference_is_obeyed_in_a_list_and_not_in_a_general_dictionary(write, pack, general):
    paradigm = pack.word_classes["N2"].paradigm("medved")
    lines = "".join(f"{'medvedu' if code == 'ms5v' else form},medved.N:{code}\n" for form, code in paradigm)
    chosen, large = write("chosen.dic", lines), write("large.dic", general + lines)
    assert forms(chosen, "beli medved", "ms5v") == {"beli medvedu"}
    assert forms(large, "beli medved", "ms5v") == {"beli medvede"}
    assert forms([chosen, large], "beli medved", "ms5v") == {"beli medvedu"}


def test_an_agreeing_lexicon_keeps_the_packs_counts(write, tmp_path):
    for file in (PACKS / "sr").glob("*.xml"):
        write(f"pack/{file.name}", file.read_bytes())
    groups = '<Group class="N1" count="1">zorgon</Group><Group class="N2" count="9">zorgon</Group>'
    write("pack/counted.xml", f'<Words version="1">{groups}</Words>')
    words = write("w.dic", "zorgon,.N:ms1q:ms4q:ms1v\nzorgona,zorgon.N:ms4v")
    plain = mofdem.Inflector(tmp_path / "pack").phrase("zorgon", top=2)
    added = mofdem.Inflector(tmp_path / "pack", words=words).phrase("zorgon", top=2)
    assert [c.class_name for c in added] == ["N2", "N1"]
    assert [c.confidence for c in added] == pytest.approx([c.confidence for c in plain])


def test_a_bad_line_is_named_and_is_no_unsolved_phrase(cli, write):
    words = write(
        "w.dic", ANIMATE + "telefonu\ntelefonom,telefon.N:ms6x\ntelefone,telefon.N:ms5x\nide,ići.V:P"
    )
    done = cli("inflect", "-", "--words", words, stdin="crni telefon")
    assert done.code == 1 and "crnog telefona,crni telefon.N+Comp+Hum:ms4v" in done.lines
    assert "w.dic:3: error dela-syntax" in done.err
    assert done.err.count("codes do not match") == 1 and "w.dic:4: error lexicon-mismatch" in done.err
    assert "w.dic:6: note" in done.err
    assert done.err.endswith(" 0 unsolved\n")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("chat,.N:ms\nchats,chat.N:mp\n", "ms has no value of Case"),
        ("chat,N9999\nchien,N9999\n", "classes do not match the pack sr"),
        ("ide,ići.V:P3s\n", "lacks the part of speech"),
        ("beli medved\n", "this is no lexicon"),
    ],
)
def test_a_foreign_file_gets_one_message(cli, write, text, message):
    done = cli("inflect", "-", "--words", write("w.dic", text), stdin="beli medved")
    assert (done.code, done.out, done.err.count("\n")) == (2, "", 1)
    assert message in done.err


def test_a_store_serves_as_a_lexicon(write, tmp_path):
    mofdem.Store(tmp_path / "s.db").load(write("a.dic", IRREGULAR), write("b.dic", ANIMATE))
    assert forms(tmp_path / "s.db", "beli zorg", "mp1v") == {"beli pljunci"}
    assert "beli pljunci" not in forms(f"{tmp_path}/s.db#b.dic", "beli zorg", "mp1v")


def test_the_encoding_of_the_list_does_not_garble_a_lexicon(cli, write):
    words = write("w.dic", IRREGULAR.replace("pljun", "šljun"))
    done = cli("inflect", "-", "--words", words, "--encoding", "cp1250", stdin="žuti zorg".encode("cp1250"))
    assert "žuti šljunci," in done.out


def test_the_result_never_replaces_a_lexicon(cli, write):
    words = write("w.dic", ANIMATE)
    assert cli("inflect", "-", "--words", words, "-o", words, stdin="beli medved").code == 2
    assert words.read_text() == ANIMATE


def test_a_large_lexicon_is_compiled_once_for_its_content(cli, write, compiling, monkeypatch):
    text = IRREGULAR + "broken line\n"
    first = cli("inflect", "-", "--words", write("w.dic", text), stdin="beli zorg")
    assert "beli pljunci," in first.out and "w.dic:5: error" in first.err
    with monkeypatch.context() as patch:
        patch.delattr(cache, "compile_forms")
        assert (
            cli("inflect", "-", "--words", write("w.dic", gzip.compress(text.encode())), stdin="beli zorg")
            == first
        )
    assert forms(write("w.dic", text.replace("pljun", "kljun")), "beli zorg", "mp1v") == {"beli kljunci"}
    assert len(list(compiling.iterdir())) == 2


def test_a_damaged_or_unwritable_cache_only_costs_time(write, compiling, monkeypatch):
    words = write("w.dic", IRREGULAR)
    mofdem.Inflector(words=words)
    (file,) = compiling.iterdir()
    whole = file.read_bytes()
    for damaged in (b"", whole[:-9], whole[:-70] + b"\xff" * 70):
        file.unlink()
        file.write_bytes(damaged)
        assert forms(words, "beli zorg", "mp1v") == {"beli pljunci"}
        assert file.read_bytes() == whole
    monkeypatch.setenv("MOFDEM_CACHE", str(words / "under-a-file"))
    assert forms(words, "beli zorg", "mp1v") == {"beli pljunci"}


def test_all_kinds_of_look_up_answer_alike(pack):
    entries = [
        FormEntry(form, word.lemma, Tags(word.word_class.pos, word.markers, (code,), word.name))
        for word in pack.lexemes[::40]
        for form, code in word.word_class.paradigm(word.lemma)
        if word.lemma in word.word_class.forms(word.lemma)
    ]
    table, compiled = FormTable(entries), compile_forms(entries)
    assert entries and not compiled.entries("nema-je")
    for form in {entry.form for entry in entries}:
        assert compiled.entries(form) == table.entries(form)
        assert compiled.paradigm(form) == list(table.paradigm(form))
