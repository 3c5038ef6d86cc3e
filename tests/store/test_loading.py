import gzip
import json
import shutil
import sqlite3
import subprocess
import sys

import pytest

import mofdem
from mofdem.base.resources import PACKS
from mofdem.storage import database

CASA = "//Entry[Words/Word='casa']//Meaning[1]/Definition"
# Stops a load halfway, with changed pages already on disk, until it is killed.
STALLED_LOAD = """
import sys, mofdem
from mofdem.storage.writing import ShelfWriter
def stall(self, shape):
    self._database.rows("PRAGMA cache_size = 1")
    self._database.rows("CREATE TABLE filler AS SELECT zeroblob(500000)")
    print("stalled", flush=True)
    sys.stdin.read()
ShelfWriter.finish = stall
mofdem.Store(sys.argv[1]).load(sys.argv[2])
"""


@pytest.fixture
def text(examples):
    return (examples / "diccionario.xml").read_text(encoding="utf-8")


@pytest.fixture
def store(tmp_path, text, write):
    mofdem.Store(path := tmp_path / "mi almacén ?#1.db").load(write("d.xml", text))
    return path


def state(store):
    return mofdem.Store(store).documents(), [hit.text for hit in mofdem.query(CASA, store)]


def test_replacing_skipping_and_removing(cli, store, text, write, monkeypatch):
    monkeypatch.chdir(write("sub/n.dic", "borac,N42+Hum\n").parent)
    assert cli("load", store, "../d.xml", "n.dic").err == "d.xml: unchanged\nsub/n.dic: added\n"
    assert cli("load", store, write("d.xml", text.replace("Edificio o", "Casa o"))).err == "d.xml: replaced\n"
    assert cli("query", CASA, store, "--text").out.startswith("Casa o parte")
    listed = map(json.loads, cli("load", store, "--list", "--format", "json").lines)
    assert [(row["name"], row["kind"], row["entries"]) for row in listed] == [
        ("d.xml", "dictionary", 40),
        ("sub/n.dic", "dela", 1),
    ]
    assert cli("load", store, "--remove", "d.xml").code == 0
    assert cli("query", "count(//Entry)", store).lines == ["1"]
    assert "did you mean sub/n.dic" in cli("load", store, "--remove", "sub/m.dic").err


def test_export_gives_the_bytes_that_were_loaded(store, text, write, tmp_path):
    data = text.replace("UTF-8", "UTF-16").replace("\n", "\r\n").encode("utf-16")
    mofdem.Store(store).load(write("u.xml.gz", gzip.compress(data)))
    mofdem.Store(store).export("u.xml.gz", tmp_path / "out.xml")
    assert (tmp_path / "out.xml").read_bytes() == data
    assert [(hit.line, hit.text) for hit in mofdem.query(CASA, f"{store}#u.xml.gz")] == [
        (hit.line, hit.text) for hit in mofdem.query(CASA, tmp_path / "d.xml")
    ]


def test_a_store_serves_the_other_commands(cli, store, examples, tmp_path):
    file = examples / "diccionario.xml"
    assert mofdem.stats(store) == mofdem.stats(file)
    assert cli("convert", store, "--to", "relations").out == cli("convert", file, "--to", "relations").out
    stored, plain = mofdem.Thesaurus(store), mofdem.Thesaurus(file)
    for word in [hit.text for hit in mofdem.query("//Word | //Phrase | //Synonym", file)] + ["NINO", "csaa"]:
        assert stored.synonyms(word) == plain.synonyms(word)
        assert stored.synonyms(word, antonyms=True) == plain.synonyms(word, antonyms=True)
        assert stored.suggestions(word) == plain.suggestions(word)
    mofdem.convert(examples / "sinonimos.dat", tmp_path / "t.fsa", to="fsa")
    mofdem.Store(store).load(tmp_path / "t.fsa", examples / "sinonimos.dat")
    assert [sense.file[-5:] for sense in mofdem.Thesaurus(store).synonyms("lata")] == ["t.fsa", "s.dat"]
    assert "choose one" in cli("convert", store, "--to", "relations").err


def test_packs_and_rules(cli, store, examples, tmp_path):
    shutil.copytree(PACKS / "sr", tmp_path / "moj")
    assert cli("load", store, tmp_path / "moj", examples / "rule-43.xml").code == 0
    shutil.rmtree(tmp_path / "moj")
    done = cli(
        "inflect", "-", "--lang", store, "--rules", store, "--to", "json", stdin="princ na belom konju"
    )
    assert json.loads(done.out)["candidates"][0]["rule"] == "43"
    assert cli("query", "string(//@CFLX)", f"{store}#rule-43.xml").lines == ["NC_N6X"]
    cli("load", store, "--export", "moj", "-o", tmp_path / "back")
    assert {p.name: p.read_bytes() for p in (tmp_path / "back").iterdir()} == {
        p.name: p.read_bytes() for p in (PACKS / "sr").iterdir()
    }


def test_dela_files(cli, store, write):
    lines = [f"w{n}ac,.N+Hum{'+NProp' * (n % 2)}:ms1v:ms5v" for n in range(40)]
    forms = write("f.dic", "\n\n".join(["/ a comment", *lines, r"a\,b<&,x.A2:adms1g"]).encode("utf-16"))
    lemmas = write("l.dic", "beli(beo.A38:adms1g) tvorac(tvorac.N42:ms1v),NC_AXN+Hum\n")
    mofdem.Store(store).load(forms, lemmas)
    wanted = "//Entry[POS='N'][Marker='Hum' and not(Marker='NProp')][ends-with(Lemma, 'ac')]"
    for sources in ([forms, lemmas], [store]):
        done = cli("query", wanted, *sources, "--dela")
        assert (done.lines, done.err) == ([*lines[::2], lemmas.read_text().strip()], "")
        (hit,) = mofdem.query("//Entry[Class='A2']/Form", *sources)
        assert (hit.line, hit.text) == (83, "a,b<&")
        assert [hit.text for hit in mofdem.query("//Entry[41]/POS", *sources)] == ["A"]
        assert "did you mean Marker?" in cli("query", "//Markr", *sources).err


@pytest.mark.parametrize("name", ["diccionario-roto.xml", "fraze.txt"])
def test_an_invalid_file_changes_nothing(cli, store, examples, tmp_path, name):
    before = store.read_bytes()
    for path in (store, tmp_path / "new.db"):
        done = cli("load", path, examples / "sinonimos.dat", examples / name)
        assert (done.code, "error invalid: nothing was written" in done.err) == (1, True)
    assert store.read_bytes() == before
    assert sorted(path.name for path in tmp_path.iterdir()) == ["d.xml", store.name]


def test_a_load_that_is_killed(cli, store, text, write, monkeypatch):
    before, changed = state(store), write("d.xml", text.replace("Edificio o", "Casa o"))
    command = [sys.executable, "-c", STALLED_LOAD, store, changed]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as load:
        assert load.stdout.readline().strip() == b"stalled"
        assert store.with_name(f"{store.name}-wal").stat().st_size > 100_000
        assert state(store) == before
        monkeypatch.setattr(database, "_WAIT_SECONDS", 0.1)
        assert "another load is writing" in cli("load", store, changed).err
        load.kill()
    assert state(store) == before
    assert cli("load", store, changed).err == "d.xml: replaced\n"


def test_a_full_disk(cli, store, text, write, monkeypatch):
    before, check = state(store), database.Database.check_version
    monkeypatch.setattr(
        database.Database, "check_version", lambda self: (check(self), self.rows("PRAGMA max_page_count = 1"))
    )
    done = cli("load", store, write("e.xml", text))
    assert (done.code, "disk is full" in done.err, state(store)) == (2, True, before)


def test_other_files_are_never_overwritten(cli, text, write, tmp_path):
    with sqlite3.connect(tmp_path / "other.db") as other:
        other.execute("CREATE TABLE mine (x)")
    other.close()
    for path in (write("d.xml", text), tmp_path / "other.db"):
        before = path.read_bytes()
        done = cli("load", path, write("e.xml", text))
        assert (done.code, "not a store" in done.err, path.read_bytes()) == (2, True, before)


def test_a_newer_or_damaged_store_is_refused(cli, store, write):
    data = store.read_bytes()
    newer = write("newer.db", data[:63] + b"\2" + data[64:])
    for call in (["query", CASA, newer], ["load", newer, store.with_name("d.xml")]):
        done = cli(*call)
        assert (done.code, "upgrade mofdem" in done.err) == (2, True)
    done = cli("query", CASA, write("cut.db", data[: len(data) // 2]))
    assert (done.code, "damaged" in done.err) == (2, True)
