import gzip
import io
import json
import os
import random
import re
import sqlite3
import sys
import unicodedata
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import mofdem
from mofdem.base.source import Source
from mofdem.cli.main import main
from mofdem.search.syntax import Operation, mapped
from mofdem.search.terms import Alternatives, Expansion, Term

WORDS = ["a", "b", "c", "č", "ђ", "or", "near", "g"]
LONG_AGO = 1_600_000_000


def leaf(terms):
    return Alternatives("", tuple(Term(text, weight, "query", text) for text, weight in terms))


def asking(**trees):
    """A tree may be one term's text."""
    trees = {tag: leaf([(tree, 1)]) if isinstance(tree, str) else tree for tag, tree in trees.items()}
    return Expansion("", (), {}, (), trees)


def texts(paths, word, **options):
    return [hit.text for hit in mofdem.Corpus(paths, **options).search(asking(sr=word), top=None)]


def tmx(*units, head=""):
    return f'{head}<tmx version="1.4"><header/><body>\n' + "".join(f"{u}\n" for u in units) + "</body></tmx>"


def unit(*segments):
    return "<tu>" + "".join(f'<tuv xml:lang="{t}"><seg>{text}</seg></tuv>' for t, text in segments) + "</tu>"


@pytest.fixture(autouse=True)
def cache(tmp_path_factory, monkeypatch):
    monkeypatch.setenv("MOFDEM_CACHE", str(folder := tmp_path_factory.mktemp("cache")))
    return folder


# Ranking


@pytest.fixture(scope="module", params=["indexed at once", "indexed backwards"])
def shuffled(request, tmp_path_factory):
    """A corpus, and each of its passages as a file, a line and segments."""
    folder, chance, passages = tmp_path_factory.mktemp("corpus"), random.Random(1), []
    store = tmp_path_factory.mktemp("store") / "s.db"

    def sentence():
        return " ".join(chance.choices(WORDS, range(len(WORDS), 0, -1), k=chance.randint(1, 4)))

    for number in range(12):
        path = folder / f"{number:02}"
        if number % 2:
            rows = [[(tag, sentence()) for tag in chance.choices(["sr", "en", "de"], k=2)] for _ in range(9)]
            path.write_text(tmx(*(unit(*row) for row in rows)), encoding="utf-8")
        else:
            rows = [[("", sentence())] for _ in range(9)]
            path.write_text("".join(f"\n{row[0][1].upper()}." for row in rows), encoding="utf-8")
        passages += [(str(path), line, row) for line, row in enumerate(rows, 2)]
    if request.param == "indexed backwards":
        mofdem.Corpus(sorted(folder.iterdir(), reverse=True), store=store)
    return mofdem.Corpus(folder, store=store), passages


def brute_force(node, segments):
    if isinstance(node, Operation):
        degrees = [brute_force(part, segments) for part in node.parts]
        return {"AND": min(degrees), "OR": max(degrees), "NOT": 1 - degrees[0]}[node.operator]
    weights = (
        weight
        for language, terms in node.items()
        for term, weight in terms
        for tag, text in segments
        if tag in ("", language) and f" {term} " in f" {text} "
    )
    return max(weights, default=0)


TERMS = st.lists(
    st.tuples(
        st.lists(st.sampled_from(WORDS), min_size=1, max_size=2).map(" ".join),
        st.sampled_from([1, 0.9, 0.7, 0.5, 0.3, 0.125]),
    ),
    max_size=4,
)
TREES = st.recursive(
    st.fixed_dictionaries({"sr": TERMS, "en": TERMS}),
    lambda part: (
        st.builds(Operation, st.just("NOT"), st.tuples(part))
        | st.builds(Operation, st.sampled_from(["AND", "OR"]), st.lists(part, min_size=2, max_size=3))
    ),
    max_leaves=6,
)


@settings(max_examples=300)
@given(TREES, st.sampled_from([None, 1, 3, 10, 40]))
def test_ranking_is_that_of_brute_force(shuffled, tree, top):
    corpus, passages = shuffled
    degrees = [(file, line, round(brute_force(tree, segments), 9)) for file, line, segments in passages]
    expected = sorted((hit for hit in degrees if hit[2]), key=lambda hit: -hit[2])[:top]
    query = asking(**{tag: mapped(tree, lambda terms, tag=tag: leaf(terms[tag])) for tag in ("sr", "en")})
    assert [(hit.file, hit.line, hit.degree) for hit in corpus.search(query, top=top)] == expected


def test_threads_share_a_corpus(shuffled):
    queries = [asking(sr=word) for word in WORDS] * 5
    with ThreadPoolExecutor(4) as threads:
        assert list(threads.map(shuffled[0].search, queries)) == list(map(shuffled[0].search, queries))


@pytest.mark.parametrize("step", ["x OR a AND ({})", "x OR NOT ({})", "({}) AND a OR x"])
def test_the_deepest_query(cli, write, step):
    query = "b"
    for _ in range(24 if "NOT" in step else 49):
        query = step.format(query)
    done = cli("search", query, write("t.txt", "a b\na c\n"), "--no-inflection", "--format", "json")
    assert [json.loads(line)["line"] for line in done.lines] == [1]


# Words and highlights


@pytest.mark.parametrize(
    ("text", "term", "shown"),
    [
        ("ČAŠA, casa i Čaša.", "čaša", ["ČAŠA", "Čaša"]),
        ("čaša", "casa", []),
        ("ΟΔΌΣ", "οδός", ["ΟΔΌΣ"]),
        ("Straße STRASSE x", "strasse", ["Straße", "STRASSE"]),
        ("🙂lekar❤️lekar_", "lekar", ["lekar", "lekar"]),
        ("हिन्दी ह", "ह", ["ह"]),
        ("crno-beli, crno  beli", "crno-beli", ["crno-beli", "crno  beli"]),
        ("a a a b", "a a", ["a a a"]),
        ('a OR "b" a', 'a" OR "b', ['a OR "b']),
        ("ab a", "a*", ["a"]),
        ("§ a", "§", []),
    ],
)
def test_what_is_highlighted(write, text, term, shown):
    hits = mofdem.Corpus(write("t.txt", text)).search(asking(sr=term))
    assert [hit.text[start:end] for hit in hits for start, end in hit.spans] == shown
    assert len(hits) == bool(shown)


# Files


@pytest.mark.parametrize(
    "saved",
    [
        lambda text: text.encode("utf-16"),
        lambda text: text.replace("\n", "\r").encode("utf-8-sig"),
        lambda text: unicodedata.normalize("NFD", text).replace("e p", "e\xa0p").encode(),
        lambda text: gzip.compress(text.replace("\n", "\r\n").encode()),
    ],
)
@pytest.mark.parametrize("name", ["korpus.txt", "paralelni.tmx"])
def test_files_as_users_save_them(write, examples, name, saved):
    expected = texts(examples / name, "opšte prakse")
    assert expected
    assert (
        texts(write(name, saved((examples / name).read_text(encoding="utf-8"))), "opšte prakse") == expected
    )


def test_code_pages_beside_utf8(write):
    folder = write("c/a.txt", "čaša ćupa".encode("cp1250")).parent
    write("c/b.txt", "čaša vode")
    findings = []
    assert texts(folder, "čaša", report=findings.append) == ["čaša vode"]
    assert "--encoding" in findings[0].message
    assert texts(folder, "čaša", encoding="cp1252") == ["čaša vode"]
    assert (
        texts(folder, "čaša", encoding="cp1250")
        == texts(folder, "čaša", lang="sr")
        == ["čaša ćupa", "čaša vode"]
    )


def test_bad_files_stop_nothing_and_are_reported_each_time(cli, write):
    folder = write("c/a.txt", "lekar\nlekar \x1b[2J\nlekari\n").parent
    write("c/b.pdf", "%PDF-1.4 lekar")
    write("c/.git/c.txt", "lekar")
    first = cli("search", "lekar", folder)
    assert (first.code, len(first.lines)) == (1, 2)
    assert re.findall(r"(\w\.\w+:\S*) (\w+)", first.err) == [("a.txt:2:", "error"), ("b.pdf:", "note")]
    assert cli("search", "lekar", folder) == first
    missing = cli("search", "lekar", folder / "none.txt", folder)
    assert (missing.code, missing.out) == (2, first.out)
    assert "none.txt: error unreadable" in missing.err


def test_nothing_to_search(tmp_path):
    with pytest.raises(mofdem.MofdemError, match="no file to search"):
        mofdem.Corpus(tmp_path)
    with pytest.raises(mofdem.MofdemError, match="no such file"):
        mofdem.Corpus(tmp_path / "none")


def test_a_file_given_twice_counts_once(write):
    path = write("c/a.txt", "a")
    assert texts([path, path.parent, path.parent / ".." / "c"], "a") == ["a"]


# TMX


def test_languages_are_kept_apart(write):
    path = write(
        "t.tmx", tmx(unit(("EN-US", "a most"), ("srp", "jedan")), unit(("en", "x"), ("sr_RS", "most")))
    )
    corpus = mofdem.Corpus(path)
    assert [(hit.line, hit.lang) for hit in corpus.search(asking(sr="most"))] == [(3, "sr_RS")]
    [hit] = corpus.search(asking(sr="jedan", en="a"))
    assert [(side.text, side.spans) for side in (hit, *hit.parallel)] == [
        ("jedan", ((0, 5),)),
        ("a most", ((0, 1),)),
    ]
    findings = []
    assert mofdem.Corpus(path, report=findings.append).search(asking(es="most")) == []
    assert [finding.message for finding in findings] == ["no segment is in es; the corpus has en, sr, srp"]


def test_only_a_segments_own_text_is_read(write):
    seg = "<bpt>&lt;b></bpt>&w;<ept>x</ept>a<ph>x</ph><hi>b</hi>\n <![CDATA[<c>]]><!-- <tu> x -->"
    one = f'<tu><note>x</note><tuv lang="SR"><prop>x</prop><seg>{seg}</seg></tuv></tu>'
    head = '<!DOCTYPE tmx SYSTEM "tmx14.dtd" [<!ENTITY w "reč">]>'
    assert texts(write("t.tmx", tmx(one, head=head)), "b") == ["reča b <c>"]


def test_broken_units_are_passed_over_with_true_lines(write):
    good = unit(("sr", "a &w;"))
    units = [good, unit(("sr", "a & b")), "\n" * 70_000 + good, unit(("sr", "a <b>")), good, good]
    findings, text = [], tmx(*units, head='<!DOCTYPE tmx [<!ENTITY w "b">]>\n')[:-30]
    hits = mofdem.Corpus(write("t.tmx", text), report=findings.append).search(asking(sr="a b"))
    assert [hit.line for hit in hits] == [3, 70_005, 70_007]
    assert [(f.line, f.code) for f in findings] == [(n, "not-well-formed") for n in (4, 70_006, 70_008)]


def test_units_across_blocks(write):
    rows = [f"a {number}" for number in range(15_000)]
    assert texts(write("t.tmx", tmx(*(unit(("sr", row)) for row in rows))), "a") == rows


def test_entities_neither_load_nor_explode(write):
    secret = write("secret.txt", "tajna")
    laughs = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(10))
    head = f'<!DOCTYPE tmx [<!ENTITY s SYSTEM "{secret.as_uri()}"><!ENTITY e0 "hahaha">{laughs}]>'
    path = write("t.tmx", tmx(*(unit(("sr", f"a {end}")) for end in ("&s;", "&e10;", "b")), head=head))
    findings = []
    assert texts(path, "a", report=findings.append) == ["a", "a b"]
    assert [(f.line, f.code) for f in findings][:2] == [(2, "entity"), (3, "limit")]


# The index


@pytest.mark.parametrize("store", [None, "s.db", "c/s.db"])
def test_only_changes_are_read(write, tmp_path, monkeypatch, store):
    def put(name, text):
        os.utime(write(f"c/{name}", text), (LONG_AGO, LONG_AGO))

    def search():
        read.clear()
        return texts(tmp_path / "c", "a", store=store and tmp_path / store)

    read, blocks = set(), Source.blocks
    monkeypatch.setattr(Source, "blocks", lambda self, *more: read.add(self.path.name) or blocks(self, *more))
    for name in "135":
        put(name, f"a {name}")
    assert (search(), read) == (["a 1", "a 3", "a 5"], {"1", "3", "5"})
    assert (search(), read) == (["a 1", "a 3", "a 5"], set())
    put("1", "a one")
    put("2", "a 2")
    (tmp_path / "c/3").unlink()
    assert (search(), read) == (["a one", "a 2", "a 5"], {"1", "2"})
    assert (search(), read) == (["a one", "a 2", "a 5"], set())
    if store:
        assert sorted(texts(tmp_path / store, "a")) == ["a 2", "a 5", "a one"]


def test_quick_changes_show_and_leave_no_litter(write, tmp_path):
    store, other = tmp_path / "s.db", write("other.txt", "a other")
    for number in range(9):
        assert texts([write("t.txt", f"a {number}"), other], "a", store=store) == [f"a {number}", "a other"]
    with closing(sqlite3.connect(store)) as database:
        assert len(database.execute("SELECT rowid FROM passage_words('a')").fetchall()) <= 3


@pytest.mark.parametrize("kept", [0, 10, 100, 20_000, -60_000])
def test_a_damaged_cache_is_built_again(write, cache, kept):
    path = write("t.txt", "a b\n" * 9_000)
    os.utime(path, (LONG_AGO, LONG_AGO))
    expected = texts(path, "a")
    [store] = cache.rglob("*.db")
    data = store.read_bytes()
    store.write_bytes(data[:kept].ljust(len(data), b"\xff"))
    assert texts(path, "a") == expected


def test_an_unwritable_cache(write, monkeypatch):
    path = write("t.txt", "a")
    monkeypatch.setenv("MOFDEM_CACHE", str(path / "under-a-file"))
    assert texts(path, "a") == ["a"]


def test_texts_beside_other_documents(write, tmp_path, examples):
    store = mofdem.Store(path := tmp_path / "s.db")
    store.load(examples / "imenice.dic")
    files, findings = [write("1.txt", "a 1\r\n"), write("2.txt", "a 2"), examples / "imenice.dic"], []
    assert texts(files, "a", store=path, report=findings.append) == ["a 1", "a 2"]
    assert [finding.code for finding in findings] == ["wrong-format"]
    assert [document.kind for document in store.documents()] == ["dela", "text", "text"]
    store.export("1.txt", tmp_path / "copy")
    assert (tmp_path / "copy").read_bytes() == b"a 1\r\n"
    assert texts(f"{path}#2.txt", "a") == ["a 2"]
    store.remove("2.txt")
    store.load(examples / "sinonimos.dat")
    assert texts(path, "a") == ["a 1"]


def test_a_file_that_is_no_store_is_left_alone(write):
    with pytest.raises(mofdem.MofdemError, match="not a store"):
        mofdem.Corpus(write("t.txt", "a"), store=(other := write("notes.txt", "mine")))
    assert other.read_text() == "mine"


def test_texts_in_a_store_of_format_1(write):
    """The fixture is never written again."""
    store = write("s.db", gzip.decompress((Path(__file__).parent / "texts-v1.db.gz").read_bytes()))
    hits = mofdem.Corpus(store).search(asking(sr="лекарима опште праксе", en="family doctor"))
    assert [(hit.file, hit.line) for hit in hits] == [
        ("korpus.txt", 3),
        *(("paralelni.tmx", n) for n in (11, 15, 19)),
    ]
    assert texts(write("new.txt", "a"), "a", store=store) == ["a"]


# The command


def test_json(cli, examples):
    done = cli("search", "Meksikanac", examples / "paralelni.tmx", "--format", "json")
    [hit] = map(json.loads, done.lines)
    assert (hit["line"], hit["degree"], hit["spans"], hit["lang"]) == (27, 1, [[0, 10]], "sr-Latn")
    assert [term["text"] for term in hit["terms"]] == ["Meksikanci"]
    assert [(side["lang"], side["spans"]) for side in hit["parallel"]] == [("en", [])]


def test_top_and_standard_input(cli):
    done = cli("search", "lekar", "-", "--top", "1", stdin="x\nlekari\t\x9b2J\nlekar\n")
    assert (done.code, done.lines) == (0, ["<stdin>:2\t1.000\t[[lekari]]  2J"])
    assert "--top 0" in done.err
    assert len(cli("search", "lekar", "-", "--top", "0", stdin="lekar\n" * 101).lines) == 101


def test_a_bad_query_among_several(cli, write):
    done = cli("search", "-", write("t.txt", "lekari"), stdin="(lekar\nlekar\n")
    assert done.code == 1
    assert "  (lekar\n  ^" in done.err
    assert [line.split("\t")[::3] for line in done.lines] == [["lekar", "[[lekari]]"]]


@pytest.mark.parametrize(("no_colour", "shown"), [("", "\x1b[1;31mlekar\x1b[0m"), ("1", "[[lekar]]")])
def test_columns_on_a_terminal(write, monkeypatch, no_colour, shown):
    class Terminal(io.StringIO):
        def isatty(self):
            return True

    for name, value in {"NO_COLOR": no_colour, "TERM": "xterm", "COLUMNS": "60"}.items():
        monkeypatch.setenv(name, value)
    monkeypatch.setattr(sys, "stdout", out := Terminal())
    assert (
        main(["search", "lekar", str(write("t.tmx", tmx(unit(("en", "[red]doctor"), ("sr", "lekar")))))]) == 0
    )
    assert re.search(f"{re.escape(shown)} {{9,}}.*en: .*\\[red\\]doctor", out.getvalue())
    assert ("\x1b" in out.getvalue()) != bool(no_colour)
