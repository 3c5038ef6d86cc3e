"""What earlier releases stored still opens. The files in `fixtures` are never written again."""

import gzip
import shlex
import tarfile
from pathlib import Path

import pytest

import mofdem

FIXTURES = Path(__file__).parent / "fixtures"
SOURCE = FIXTURES / "thesaurus.dat"


def answers(path):
    thesaurus = mofdem.Thesaurus(path)
    words = [word for (word,) in mofdem.stats(SOURCE).listing("entries")]
    return [thesaurus.synonyms(word, antonyms=antonyms) for word in words for antonyms in (False, True)]


def test_compiled_lexicon_1():
    assert answers(FIXTURES / "lexicon-v1.fsa") == answers(SOURCE)


def test_annotations_1(tmp_path):
    assert mofdem.validate(FIXTURES / "annotated-v1.xml") == []
    mofdem.annotate(FIXTURES / "annotated-v1.xml", tmp_path / "plain.xml", strip=True)
    assert "a:degree" not in (tmp_path / "plain.xml").read_text(encoding="utf-8")
    assert mofdem.stats(tmp_path / "plain.xml") == mofdem.stats(SOURCE)


def test_store_1(tmp_path):
    (store := tmp_path / "s.db").write_bytes(gzip.decompress((FIXTURES / "store-v1.db.gz").read_bytes()))
    mofdem.convert(SOURCE, tmp_path / "t.xml", to="mofdem")
    assert answers(store) == answers(tmp_path / "t.xml")
    hits = mofdem.query("//Entry[contains(.//Definition, 'madej')]//Word | //Lemma[. = 'borac']", store)
    assert [hit.text for hit in hits] == ["ovillo", "borac"]
    mofdem.Store(store).export("thesaurus.dat", tmp_path / "t.dat")
    assert (tmp_path / "t.dat").read_bytes() == SOURCE.read_bytes()
    assert list(mofdem.Store(store).load(tmp_path / "t.dat").values()) == ["added"]


@pytest.fixture
def unpacked(tmp_path, monkeypatch, examples):
    """Packs (written, learnt, from graphs), names, morphemes, and a store of the other kinds."""
    with tarfile.open(FIXTURES / "packs-names-store-v1.tar.xz") as archive:
        archive.extraction_filter = getattr(tarfile, "data_filter", None)
        archive.extractall(tmp_path)
    monkeypatch.chdir(tmp_path)
    mofdem.Store("store.db").export("learnt", "exported")
    (tmp_path / "d.xml").write_bytes((examples / "diccionario.xml").read_bytes())
    return tmp_path


@pytest.mark.parametrize(
    ("command", "given", "expected"),
    [
        ("validate my-sr my-es my-el learnt graphs imena.xml", "", ""),
        ("inflect - --lang my-sr", "бели медвед", "белог медведа,бели медвед.N+Comp+Zool:ms2v"),
        ("inflect - --lang learnt", "scala ripida", "scale ripide,scala ripida.N:fp"),
        ("inflect - --lang exported", "scala ripida", "scale ripide,scala ripida.N:fp"),
        ("inflect - --lang graphs", "bocal,N4", "bocaux,bocal.N:mp"),
        ("pronounce - --lang my-es", "cielo", "/ˈθjelo/"),
        ("lookup - --in d.xml --lang my-es", "perritos", "perro + -itos"),
        ("morphemes analyse - --lang my-el --lexicon morfimata.xml", "νανορομπότ", "νανο + ρομποτ"),
        ("expand - --in imena.xml", "Meksiko", "Sjedinjene Meksičke Države"),
        ("expand - --in store.db", "Meksiko", "Sjedinjene Meksičke Države"),
        ("expand - --in store.db", "lekar", "doktor"),
        ("synonyms - --in store.db", "ovillo", "bobina   0.400"),
        ("query //Rule/@ID store.db", "", "43"),
    ],
)
def test_packs_names_and_their_store_1(unpacked, cli, command, given, expected):
    done = cli(*shlex.split(command), stdin=given)
    assert done.code == 0 and expected in done.out, done


def test_a_pack_with_a_newer_file_is_refused(unpacked):
    for file in [*unpacked.glob("my-e[sl]/[alops]*.xml"), *unpacked.glob("learnt/*.xml")]:
        text = file.read_text("utf-8")
        file.write_text(text.replace(' version="1"', ' version="2"', 1), "utf-8")
        assert "newer-version" in {finding.code for finding in mofdem.validate(file.parent)}, file
        file.write_text(text, "utf-8")
