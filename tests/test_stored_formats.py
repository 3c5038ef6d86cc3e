"""What earlier releases stored still opens. The files in `fixtures` are never written again."""

import gzip
from pathlib import Path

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
