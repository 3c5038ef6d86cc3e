"""Real engines accept what we write, and find what it means."""

import os
import shutil
import sqlite3
import subprocess
from pathlib import Path

import pytest

import mofdem

DOCUMENTS = [
    "Razgovarali smo sa lekarima opšte prakse.",
    "Код лекара опште медицине нема гужве.",
    "Lekar nema prakse.",
    "Bolnica traži lekara.",
    'say "x, y" => #z',
]
AWKWARD = ['say "x, y" => #z', "AND", "a\\", "NOT b*", "(c:d)~2", "#", "e^3"]
QUERIES = {
    "lekar opšte prakse": {0, 1},
    "bolnica OR gužva": {1, 3},
    "lekar AND NOT (bolnica OR praksa)": {1},
    'lekar, NOT bolnica NOT "lekar opšte prakse"': {2},
    "čudo": {4},
}


@pytest.fixture
def expander(examples, write):
    rows = "".join(f"00000001-x\tsrp:lemma\t{word}\n" for word in ["čudo", *AWKWARD])
    return mofdem.Expander("sr", [examples / "wordnet.xml", write("odd.tab", rows)])


@pytest.mark.parametrize("query", QUERIES)
def test_fts5(expander, query):
    database = sqlite3.connect(":memory:")
    database.execute("CREATE VIRTUAL TABLE d USING fts5(text)")
    database.executemany("INSERT INTO d (rowid, text) VALUES (?, ?)", enumerate(DOCUMENTS))
    rows = database.execute("SELECT rowid FROM d WHERE d MATCH ?", [expander.expand(query).format("fts5")])
    assert {number for (number,) in rows} == QUERIES[query]


def test_a_plain_query_reads_back_as_its_terms(expander):
    found = expander.expand("čudo")
    again = mofdem.Expander("sr").expand(found.format("plain"), inflection=False, scripts=False)
    assert [term.text for term in again.terms] == [term.text for term in found.terms]
    assert set(AWKWARD) < {term.text for term in found.terms}


@pytest.fixture
def lucene(write):
    parts = ("core", "queryparser", "analyzers-common")
    jars = [str(jar) for part in parts for jar in Path("/usr/share/java").glob(f"lucene-{part}-8*.jar")]
    if len(jars) < len(parts) or not shutil.which("javac"):
        pytest.skip("needs Debian's liblucene8-java and default-jdk-headless")

    def search(queries, synonyms=""):
        files = [
            write("d.txt", "\n".join(DOCUMENTS)),
            write("q.txt", "\n".join(queries)),
            write("s.txt", synonyms),
        ]
        command = ["java", "-cp", os.pathsep.join(jars), Path(__file__).with_name("Engine.java"), *files]
        done = subprocess.run(command, capture_output=True, text=True)
        assert done.returncode == 0, done.stderr
        return [set(map(int, line.split())) for line in done.stdout.splitlines()]

    return search


@pytest.mark.lucene
def test_lucenes_query_parser(expander, lucene):
    queries = QUERIES | {"NOT lekar": {4}, "bolnica OR NOT lekar": {3, 4}}
    assert lucene(expander.expand(query).format("lucene") for query in queries) == list(queries.values())


@pytest.mark.lucene
def test_solrs_synonym_parser(expander, lucene):
    terms = ["lekar opšte prakse", "bolnica", "čudo"]
    rules = "\n".join(expander.expand(term, literal=True).format("solr") for term in terms)
    assert lucene(['"lekar opšte prakse"', "bolnicama", '"čuda"'], rules) == [{0, 1}, {3}, {4}]
