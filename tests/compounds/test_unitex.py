import gzip
import itertools

import pytest
from hypothesis import given
from hypothesis import strategies as st

import mofdem
from mofdem.morphology.operators import Program, split_suffix

MORPHOLOGY = "Test\n<CATEGORIES>\nNb : sing, pl\nGen: m, f\nGr: <E>, D\n<CLASSES>\nnoun: (Nb,<var>)\n"
EQUIVALENCES = "Test\ns : Nb=sing\np : Nb = pl\nm : Gen=m\nf : Gen=f\nD : Gr=D\n"


def grf(*boxes):
    """A graph from pairs of a content and its targets. The end, box 1, is put in."""
    boxes = [boxes[0], ("", ()), *boxes[1:]]
    lines = [f'"{text}" 0 0 {len(targets)} {" ".join(map(str, targets))} ' for text, targets in boxes]
    return "\n".join(["#Unigraph", "SIZE 100 100", "#", str(len(boxes)), *lines, ""])


def choice(*texts):
    return grf(("<E>", range(2, len(texts) + 2)), *((text, [1]) for text in texts))


def row(*texts):
    targets = [*range(2, len(texts) + 2), 1]
    return grf(*((text, [target]) for text, target in zip(["<E>", *texts], targets, strict=True)))


@pytest.fixture
def inflect(cli, write, tmp_path):
    """Inflect with graphs. Where all are sound, the pack made from them must give the same."""
    runs = itertools.count()

    def run(lines, *options, **graphs):
        write("g/Morphology.txt", MORPHOLOGY)
        write("g/Equivalences.txt", EQUIVALENCES)
        for name, text in graphs.items():
            write(f"g/{name}.grf", text)
        call = ("inflect", write("in.dic", lines), "--from", "delas", *options)
        done = cli(*call, "--graphs", tmp_path / "g")
        pack = tmp_path / f"pack{next(runs)}"
        if cli("convert", tmp_path / "g", "--to", "pack", "-o", pack).code == 0 == done.code:
            assert sorted(cli(*call, "--lang", pack).lines) == sorted(done.lines)
        return done

    return run


@pytest.mark.parametrize(
    ("lemma", "edit", "form"),
    [
        ("cat", "s", "cats"),
        ("cheval", "Lux", "chevaux"),
        ("cheval", "2o", "chevo"),
        ("abcdefghijkl", "11x", "ax"),
        ("geler", "LLLLèRR", "gèle"),
        ("stop", "Ced", "stopped"),
        ("freeze", "LLDRRn", "frezen"),
        ("cafés", "LLUx", "cafex"),
        ("paris", "Pien", "Parisien"),
        ("Rome", "WLain", "romain"),
        ("vola", "<R=b>", "bola"),
        ("asa", "<I=m>", "masa"),
        ("mandeha", "<X=3>", "deha"),
        ("finir", "<ir>it", "finit"),
        ("lécher", "<é$er>è$e", "lèche"),
        ("banana", "<a£a>o£", "bonan"),
        ("travel", "<$>$$ed", "travelled"),
        ("machen", "<£en>ge£t", "gemacht"),
        ("ausmachen", "<£1s$2en>£1sge$2t", "ausgemacht"),
        ("tv", r"\"L\"", "tvL"),
        ("mp", r"\"3\"", "mp3"),
        ("go", r"\" \"on", "go on"),
        ("go", "<E>", "go"),
    ],
)
def test_each_operator(inflect, lemma, edit, form):
    assert inflect(f"{lemma},V1", V1=choice(f"{edit}/:x")).lines == [f"{form},{lemma}.V:x"]


@given(st.text("abLLL12RCD", max_size=8), st.text("xyz", min_size=1, max_size=5))
def test_splitting_off_the_suffix_keeps_the_result(edit, word):
    operators, suffix = split_suffix(edit)
    assert Program(operators)(word) + suffix == Program(edit)(word)


def test_a_word_without_the_suffix_skips_that_path(inflect):
    assert inflect("cat,N1", N1=choice("<y>ies/:p", "<E>/:s")).lines == ["cat,cat.N:s"]


def test_subgraphs_alternatives_codes_and_markers(inflect):
    done = inflect(
        "amar,V1+t",
        V1=row("2", ":ends+:Passive"),
        ends=choice("o/:P1s", "e+a/:P3s:Y2s"),
        passive=row("ado/+Pass:K", "<E>/ms"),
    )
    assert sorted(done.lines) == [
        "ama,amar.V+t:P3s",
        "ama,amar.V+t:Y2s",
        "amado,amar.V+t+Pass:Kms",
        "ame,amar.V+t:P3s",
        "ame,amar.V+t:Y2s",
        "amo,amar.V+t:P1s",
    ]


WORDS = {
    "N1": choice("<E>/:fs", "s/:fp"),
    "A1": choice("<E>/:ms", "s/:mp", "e/:fs", "es/:fp", "ette/:fsD"),
}
NOUN_ADJECTIVE = row("<$1:Gen==$g;Nb=$n>", "<$2>", "<$3:Gen=$g;Nb=$n>/<Gen=$g;Nb=$n>")


def test_words_agree_and_keep_what_the_graph_does_not_name(inflect):
    done = inflect("carte(carte.N1:fs) bleue(bleu.A1:fs),NC_NA", NC_NA=NOUN_ADJECTIVE, **WORDS)
    assert done.lines == ["carte bleue,carte bleue.N:fs", "cartes bleues,carte bleue.N:fp"]


def test_tokens_are_reordered_and_inserted(inflect):
    graph = row("<$3>/<Nb=pl>", '-+\\" \\"', "<$1:Nb=pl>/<Gen=f>")
    done = inflect("date(date.N1:fs) limite,NC_1", NC_1=graph, **WORDS)
    assert sorted(done.lines) == ["limite dates,date limite.N:fp", "limite-dates,date limite.N:fp"]


def test_the_alphabet_decides_what_a_token_is(inflect, write):
    write("Alphabet.txt", "#az\n''\n")
    graph = row("<$1>", "<$2>", "<$3:Nb=$n>/<Nb=$n>")
    assert (
        inflect("prud'homme lame(lame.N1:fs),NC_1", NC_1=graph, **WORDS)
        .lines[1]
        .startswith("prud'homme lames")
    )


def test_a_compound_that_unitex_drops_in_silence_is_named(inflect):
    done = inflect("bleu(bleu.A1:ms) carte(carte.N1:fs),NC_NA", NC_NA=NOUN_ADJECTIVE, **WORDS)
    assert (done.code, done.out) == (1, "")
    assert "in.dic:1: error no-forms" in done.err


@pytest.mark.parametrize(
    ("graph", "message"),
    [
        (None, "there is no graph N2.grf"),
        ("hello", "not a Unitex graph"),
        (choice("s/:p")[:-20], "N2.grf:4: expected the number of boxes"),
        (grf(("<E>", [2]), ("a/:s", [7])), "N2.grf:7: the box leads"),
        (grf(("<E>", [2]), ("a/:s", [2, 1])), "loops back"),
        (grf(("<E>", [2]), ("a/:s", [])), "no path"),
        (choice(":N2"), "calls itself"),
        (choice(":..:g:N2"), "calls itself"),
        (choice(":absent"), "the subgraph absent is missing"),
        (choice(":..:outside"), "is missing"),
        (row(*["a+b+c+d"] * 30), "more than 100,000 paths"),
        (row(*"a" * 3000), "too long"),
        (choice("<1>a<2>/:s"), "the Semitic mode is not supported"),
        (choice("Jx/:s"), "the Korean mode is not supported"),
        (choice("<$1:Case=1>"), "there is no category Case"),
    ],
    ids=lambda value: str(value)[-20:],
)
def test_a_faulty_graph_is_named_once_and_the_rest_is_written(inflect, write, graph, message):
    write("outside.grf", choice("s/:p"))
    done = inflect("a,N2\nlame,N1\nb,N2", **WORDS, **({"N2": graph} if graph else {}))
    assert (done.code, done.lines) == (1, ["lame,lame.N:fs", "lames,lame.N:fp"])
    assert done.err.count("error") == 1
    assert "2 lemmas are left out" in done.err
    assert message in done.err


def test_semitic_entries_are_refused(inflect):
    assert "Semitic mode, which is not supported" in inflect("ktb,$V1", V1=choice("1a2a3/:x")).err


def test_output_for_unitex(inflect, cli, tmp_path):
    inflect(r"é\,b.c,N1", **WORDS)
    cli(
        "inflect",
        tmp_path / "in.dic",
        "--from",
        "delas",
        "--graphs",
        tmp_path / "g",
        "--unitex",
        "-o",
        tmp_path / "o",
    )
    text = "\ufeffé\\,b\\.c,é\\,b\\.c.N:fs\r\né\\,b\\.cs,é\\,b\\.c.N:fp\r\n"
    assert (tmp_path / "o").read_bytes() == text.encode("utf-16-le")


def test_a_lexicon_may_use_letters_that_no_category_has(inflect, write):
    words = write("words.dic", "cantar,V1\n")
    done = inflect("lame,N1", "--words", words, V1=choice("<E>/:W"), **WORDS)
    assert (done.code, len(done.lines)) == (0, 2)


def test_phrases_get_the_teams_own_classes(examples):
    folder = examples / "unitex"
    inflector = mofdem.Inflector(graphs=folder, words=folder / "mots.dic", rules=folder / "rules.xml")
    [best] = inflector.phrase("journal local")
    assert best.delac == "journal(journal.N4:ms) local(local.A76:ms),NC_NA"
    assert (
        inflector.entry(best.delac).forms
        == best.forms
        == [("journal local", "ms"), ("journaux locaux", "mp")]
    )


@pytest.mark.corpus
@pytest.mark.parametrize(
    ("source", "expected"),
    [
        *((f"fr/Inflection/{name}.dic", f"fr-{name}.dic") for name in ("Noms", "Adj", "Verbes")),
        ("fr/Dela/compounds.dic", "fr-compounds.dic"),
        ("pl/Dela/sample-dlc.dic", "pl-sample-dlc.dic"),
        ("pt-BR/Dela/sample-dlc.dic", "pt-BR-sample-dlc.dic"),
        ("pt-BR/Dela/delas-sample.dic", "pt-BR-delas-sample.dic.gz"),
    ],
)
def test_graphs_and_their_pack_give_what_unitex_gives(cli, corpus, tmp_path, source, expected):
    folder = corpus / "unitex" / source.partition("/")[0]
    data = (corpus / "unitex" / "expected" / expected).read_bytes()
    wanted = set((gzip.decompress(data) if expected.endswith(".gz") else data).decode().splitlines())
    assert set(cli("inflect", corpus / "unitex" / source, "--graphs", folder).lines) == wanted
    cli("convert", folder, "--to", "pack", "-o", tmp_path / "pack")
    assert set(cli("inflect", corpus / "unitex" / source, "--lang", tmp_path / "pack").lines) == wanted
