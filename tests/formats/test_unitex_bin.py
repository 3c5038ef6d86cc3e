"""Compressed dictionaries. All entries here are model-labelled, and some words are made up."""

import gzip
import random
import re
from itertools import product

import pytest

import mofdem
from mofdem.base.findings import discard
from mofdem.base.source import Source
from mofdem.base.text import TextFile
from mofdem.compounds.pack.load import load_pack
from mofdem.compounds.words.compressed import CompressedForms
from mofdem.compounds.words.reader import Recoder, read_delaf
from mofdem.formats.compressed_dela import CompressedDela
from mofdem.morphology.class_survey import survey
from mofdem.morphology.form_lookup import FormTable

VARIABLE = 3
CLASSIC, NEWER = None, (1, VARIABLE, VARIABLE, VARIABLE)
LAYOUTS = [CLASSIC, *product((0, 1), range(4), range(4), range(4))]

# A form, its codes, and the lines that they stand for.
SAMPLE = [
    ("1,5=x/y", r"1\.z.N", [r"1\,5\=x\/y,1\,5\=x\/\.z.N"]),
    ("James Bond", r"_10\0\0\7.N", ["James Bond,007.N"]),
    ("axes", "1.N:p,2is.N:p,1.N:p,.V+a\\,b", ["axes,axe.N:p", "axes,axis.N:p", r"axes,.V+a\,b"]),
    ("battle-axes", "0-1.N:p,0 1.N:p", ["battle-axes,battle-axe.N:p", "battle-axes,battle axe.N:p"]),
    ("km", "1\xa0m.N", ["km,k\xa0m.N"]),
    ("première partie", "3er 1.N+Hum:fs", ["première partie,premier parti.N+Hum:fs"]),
    ("UN", "_1nited Nations\\, the.N", [r"UN,United Nations\, the.N"]),
    ("људи", "4човек.N:mp", ["људи,човек.N:mp"]),
    ("한\ud840\udc00\ud840\udc01", "2.N", ["한\U00020000\U00020001,한\U00020000.N"]),
]
WORDS = {form: codes for form, codes, _ in SAMPLE}
LINES = sorted(line for _, _, lines in SAMPLE for line in lines)
SERBIAN = {
    "zorg": ".N+Hum:ms1v",
    "zorga": "1.N+Hum:ms2v:ms4v",
    "pljunci": "7zorg.N+Hum:mp1v:mp5v",
    "Џонг": ".N+NProp:ms1q",
    "Џонга": "1.N+NProp:ms2q",
    "c\u030cip": ".N:ms1q",
}


def number(value, encoding, least=1):
    if encoding != VARIABLE:
        return value.to_bytes(encoding + 2, "big")
    if value < 128 and least == 1:
        return bytes([value])
    rest = (value >> 5).to_bytes(max(least - 1, (value.bit_length() + 2) // 8), "little")
    return bytes([(len(rest) + 3) << 5 | value & 31]) + rest


def encode(states, layout):
    """`states` are pairs of a code number or None, and transitions to places in the list."""
    variable, codes, labels, offsets = layout or (0, 1, 0, 1)

    def state(code, arcs, places):
        final = code is not None
        head = (
            number(2 * len(arcs) + final, VARIABLE) if variable else number(len(arcs) | (not final) << 15, 0)
        )
        body = (number(ord(c), labels) + number(places[to], offsets, least=3) for c, to in arcs.items())
        return head + (number(code, codes) if final else b"") + b"".join(body)

    # Unitex puts the first state last in the newer layout.
    order = list(range(len(states)))[:: -1 if layout else 1]
    places, end = {}, 9 if layout else 4
    for index in order:
        places[index] = end
        end += len(state(*states[index], [0] * len(states)))
    header = bytes([1, *layout]) + number(places[0], 2) if layout else number(end, 2)
    return header + b"".join(state(*states[index], places) for index in order)


def trie(words):
    states = [[None, {}]]
    for code, form in enumerate(words):
        place = 0
        for letter in form:
            place = states[place][1].setdefault(letter, len(states))
            if place == len(states):
                states.append([None, {}])
        states[place][0] = code
    return states


def inf(lines):
    return "".join(f"{line}\r\n" for line in [f"{len(lines):010}", *lines])


def compress(lines):
    """The codes of each form, for the lines of a DELAF of simple words."""
    words = {}
    for line in lines:
        form, lemma, tail = re.fullmatch(r"(.*),(.*)(\..*)", line).groups()
        kept = max(n for n in range(len(lemma) + 1) if form.startswith(lemma[:n]))
        words.setdefault(form, []).append(f"{len(form) - kept}{lemma[kept:]}{tail}" if lemma else tail)
    return {form: ",".join(codes) for form, codes in words.items()}


@pytest.fixture
def compressed(write):
    def make(words, layout=NEWER, states=None, encoding="utf-16", name="d"):
        write(f"{name}.inf", inf(list(words.values())).encode(encoding))
        return write(f"{name}.bin", encode(states or trie(words), layout))

    return make


@pytest.fixture(scope="module")
def pack():
    return load_pack("sr", None, discard)


@pytest.fixture(scope="module")
def pack_lines(pack):
    return [
        f"{form},{word.lemma}.{word.word_class.pos}{':' if code else ''}{code}"
        for word in pack.lexemes[::25]
        for form, code in word.word_class.paradigm(word.lemma)
        if word.lemma.isalpha()
    ]


def lookup(path, pack):
    recoder = Recoder(pack, survey(pack.word_classes.values(), pack.tagset))
    source = CompressedDela(Source(path), discard)
    return CompressedForms(source, recoder, pack.spelling.fold, discard), source, recoder


def delaf(path):
    mofdem.convert(path, out := path.with_name("out.dic"), to="delaf")
    return sorted(out.read_text("utf-8").splitlines())


def test_the_encoder_writes_numbers_as_the_format_says():
    assert [number(n, VARIABLE).hex() for n in (127, 128, 0x430, 8192)] == ["7f", "8004", "9021", "a00001"]
    assert encode([(None, {"A": 1}), (25133, {})], CLASSIC).hex() == "000000108001004100000b000000622d"


def test_every_layout(compressed):
    for layout in LAYOUTS:
        assert delaf(compressed(WORDS, layout)) == LINES, layout


def test_numbers_beyond_a_byte(compressed):
    words = {chr(0x4E00 + n): f".N+n{n}" for n in range(300)}
    for layout in (CLASSIC, NEWER):
        assert delaf(compressed(words, layout)) == [f"{form},{code}" for form, code in words.items()]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be"])
def test_encodings_of_codes(compressed, encoding):
    assert delaf(compressed(WORDS, encoding=encoding)) == LINES


def test_told_by_content_and_gzipped(compressed, write):
    for layout in (CLASSIC, NEWER):
        assert delaf(write("d.dat.gz", gzip.compress(compressed(WORDS, layout).read_bytes()))) == LINES


def test_convert_takes_text_and_writes_for_unitex(cli, compressed, write, tmp_path):
    text = write("d.dic", "/ nouns\r\naxes,axe.N:p\r\nbad\r\naxe,.N:s\r\n".encode("utf-16"))
    done = cli("convert", text, "--to", "delaf")
    assert (done.code, done.out) == (1, "/ nouns\naxes,axe.N:p\naxe,.N:s\n") and "d.dic:3: error" in done.err
    path, out = compressed({"axes": "1.N:p"}), tmp_path / "out.dic"
    assert cli("convert", path, "--to", "delaf", "--unitex", "-o", out).code == 0
    assert out.read_bytes() == "\ufeffaxes,axe.N:p\r\n".encode("utf-16-le")
    assert "which is an input" in cli("convert", path, "--to", "delaf", "-o", path.with_suffix(".inf")).err
    assert "expected a DELAF" in cli("convert", write("s.dic", "axe,N1\n"), "--to", "delaf").err


def test_a_lemma_with_an_unprotected_full_stop(cli, compressed):
    path = compressed({"St.Ivana": "6.Ivan.N:ms2v"})
    assert delaf(path) == [r"St\.Ivana,St.Ivan.N:ms2v"]
    done = cli("query", "string(//Entry[POS='N']/Lemma)", path)
    assert (done.code, done.lines) == (0, ["St.Ivan"]) and "d.inf:2: note" in done.err


def test_look_ups_answer_as_the_text_does(compressed, pack, pack_lines):
    forms, source, recoder = lookup(compressed(compress(pack_lines) | SERBIAN), pack)
    entries = list(read_delaf(TextFile(source), recoder, discard))
    table = FormTable(entries)
    assert len(entries) > len(pack_lines) > 1000
    for word in {"nema", "zor", *(word for entry in entries for word in entry[:2])}:
        assert forms.entries(word) == list(table.entries(word))
        assert forms.paradigm(word) == list(table.paradigm(word))
    assert [entry.form for entry in forms.paradigm("zorg")] == ["pljunci", "zorg", "zorga"]
    assert [entry.form for entry in forms.paradigm("džong")] == ["džong", "džonga"]
    assert forms.entries("čip")


def test_inflect_never_expands_it(cli, compressed):
    """Fifty million forms."""
    states = trie(SERBIAN)
    for place in range(len(states), len(states) + 25):
        states.append([None, {"x": place + 1, "y": place + 1}])
    states[0][1]["x"] = len(states) - 25
    states[0][1]["y"] = len(states) - 24
    states.append([0, {}])
    done = cli("inflect", "-", "--words", compressed(SERBIAN, states=states), stdin="beli zorg")
    assert done.code == 0 and any(line.startswith("beli pljunci,beli zorg.N") for line in done.lines)


def test_codes_of_another_language_are_refused(cli, compressed):
    done = cli("inflect", "-", "--words", compressed({"axes": "1.N:p"}), stdin="beli medved")
    assert done.code == 2 and "d.inf:2: error lexicon-mismatch" in done.err


def test_a_store_needs_neither_file_afterwards(cli, compressed, tmp_path):
    path, store = compressed(SERBIAN), tmp_path / "work.db"
    assert cli("validate", path).code == 0
    assert "added" in cli("load", store, path).err
    assert "unchanged" in cli("load", store, path).err
    assert "replaced" in cli("load", store, compressed(SERBIAN | {"zorg": ".N+Zool:ms1v"})).err
    lines = delaf(path)
    path.unlink()
    path.with_suffix(".inf").unlink()
    assert cli("query", "//Entry[Marker='Zool']/Form", store, "--text").lines == ["zorg"]
    assert len(cli("convert", store, "--to", "delaf").lines) == len(lines)
    assert "beli pljunci," in cli("inflect", "-", "--words", store, stdin="beli zorg").out


def test_validate_counts_the_lines_of_the_delaf(cli, compressed):
    done = cli("validate", compressed({"a": ".N:s", "b": ".N:s:s", "c": ".N+"}))
    assert done.code == 1 and re.findall(r"d.bin:(\d): \w+ ([\w-]+)", done.out) == [
        ("2", "repeated-code"),
        ("3", "dela-syntax"),
    ]


def test_learn_and_evaluate_as_from_the_text(compressed, write, pack_lines, tmp_path):
    path = compressed(compress(pack_lines))
    mofdem.convert(path, text := tmp_path / "d.dic", to="delaf")
    packs = []
    for source in (path, text):
        mofdem.learn(folder := tmp_path / f"from{source.suffix}", words=[source])
        packs.append({file.name: file.read_bytes() for file in folder.iterdir()})
    assert packs[0] == packs[1]
    compounds = {"beli medved": ".N:ms1v", "belog medveda": "2i 1.N:ms2v"}
    assert mofdem.evaluate(compressed(compounds), lang="sr").phrases == 1


def ladder(rungs, labels):
    return [*((None, dict.fromkeys(labels, n + 1)) for n in range(rungs)), (0, {})]


@pytest.mark.parametrize("layout", [CLASSIC, NEWER])
@pytest.mark.parametrize(
    ("states", "cause"),
    [
        ([(None, {"a": 1}), (0, {"b": 0})], "bad-bin: its automaton has a cycle"),
        ([(None, {"a": 1}), (1, {})], "bad-bin: it uses code number 1, and .*d.inf has only 1"),
        ([(None, {"a": 1}), (None, {})], "leads nowhere"),
        ([(None, {"\n": 1}), (0, {})], "impossible character"),
        ([(None, {"\ud800": 1}), (0, {})], "surrogate"),
        ([(None, {})], "no word"),
        ([(0, {})], "empty form"),
        (ladder(200, "ab"), "limit: its automaton holds more than 100,000,000 entries"),
        (ladder(1001, "a"), "limit: it has a form of more than 1,000"),
    ],
)
def test_unsound_automata(cli, compressed, tmp_path, layout, states, cause):
    path = compressed({"a": ".N:ms1v"}, layout, states)
    for call in (
        ("convert", path, "--to", "delaf"),
        ("inflect", "-", "--words", path),
        ("load", tmp_path / "work.db", path),
        ("query", "count(//Entry)", path),
        ("validate", path),
    ):
        done = cli(*call, stdin="beli medved")
        assert done.code and not done.out and re.search(f"d.bin: error .*{cause}", done.err), call


@pytest.mark.parametrize("layout", [CLASSIC, NEWER])
def test_every_truncation(compressed, layout):
    path = compressed(SERBIAN, layout)
    data = path.read_bytes()
    for size in range(len(data)):
        path.write_bytes(data[:size])
        with pytest.raises(mofdem.MofdemError, match=r"d\.bin: error bad-bin: it is cut short"):
            delaf(path)


@pytest.mark.parametrize(
    ("codes", "cause"),
    [
        (None, "d.bin: error unreadable: its codes are in d.inf, which is missing"),
        (b"", "d.inf:1: error bad-inf: expected the number of lines"),
        (b"0000000002\n.N\n", "d.inf:1: error bad-inf: it announces 2 lines of codes and has 1"),
        (b"1\n1N\n", "d.inf:2: error bad-inf: expected a code"),
        (b"1\n5.N\n", "d.inf:2: error bad-inf: a code drops 5 characters from 'axes'"),
        (b"1\n1\xe9.N\n", "d.inf:2: error encoding"),
        (b"1\n__01.N\n", "d.inf:2: error not-supported: Semitic"),
    ],
)
def test_unsound_codes(cli, compressed, codes, cause):
    path = compressed({"axes": "1.N"})
    path.with_suffix(".inf").unlink()
    if codes is not None:
        path.with_suffix(".inf").write_bytes(codes)
    done = cli("convert", path, "--to", "delaf")
    assert done.code == 2 and cause in done.err


def test_a_pipe_and_bin2_are_refused(cli, compressed, write):
    data = compressed(WORDS).read_bytes()
    assert "name its file" in cli("convert", "-", "--to", "delaf", stdin=data).err
    assert "not-supported" in cli("convert", write("d.bin2", b"\2" + data[1:]), "--to", "delaf").err


@pytest.mark.parametrize("layout", [CLASSIC, NEWER])
def test_mutations_raise_only_our_errors(compressed, pack, layout):
    path, chance, refused = compressed(SERBIAN, layout, encoding="utf-8"), random.Random(1), 0
    originals = {file: file.read_bytes() for file in (path, path.with_suffix(".inf"))}
    recoder = lookup(path, pack)[2]
    for _ in range(500):
        file = chance.choice(list(originals))
        data = bytearray(originals[file])
        for _ in range(chance.randint(1, 3)):
            data[chance.randrange(len(data))] = chance.choice([chance.randrange(256), *b"\0\1\\,._ 9"])
        file.write_bytes(data)
        try:
            source = CompressedDela(Source(path), discard)
            CompressedForms(source, recoder, pack.spelling.fold, discard).paradigm("zorg")
            source.read()
        except mofdem.MofdemError:
            refused += 1
        file.write_bytes(originals[file])
    assert 0 < refused < 500


@pytest.mark.corpus
@pytest.mark.parametrize("name", ["DELACF_PB", "dico_pl2flx", "cirDelacf-NepromU"])
def test_as_unitex_expands_them(cli, corpus, tmp_path, name):
    (path,) = corpus.glob(f"unitex/*/Dela/{name}.bin")
    expected = gzip.decompress((corpus / f"unitex/expected/{name}.dic.gz").read_bytes()).decode().splitlines()
    assert sorted(cli("convert", path, "--to", "delaf").lines) == expected
    assert cli("load", tmp_path / "work.db", path).code == 0
    assert cli("query", "count(//Entry)", tmp_path / "work.db").lines == [str(len(expected))]
