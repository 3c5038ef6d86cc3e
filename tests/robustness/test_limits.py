"""Each row of `docs/limits.md`, passed in a process with caps on its memory and time."""

import gzip
import re
import shutil
from typing import NamedTuple

import pytest

from mofdem.base import limits
from tests.formats.test_unitex_bin import NEWER, encode, inf
from tests.robustness.child import capped
from tests.robustness.samples import EXAMPLES, arguments

PAGE = (EXAMPLES.parent / "docs/limits.md").read_text("utf-8").split("\n## ")[2]
ROWS = dict(row for row in re.findall(r"^\| (.+?) \| (.+) \|$", PAGE, re.MULTILINE) if row[0] != "what")

DICTIONARY = '<Dictionary xmlns="http://gedlc.ulpgc.es/Diccionario.xsd"><Title>{}</Title></Dictionary>'
TEI = '<TEI xmlns:xi="http://www.w3.org/2001/XInclude"><text><body>{}</body></text></TEI>'
LMF = "<LexicalResource>{}</LexicalResource>"
TMX = '<tmx><body><tu><tuv xml:lang="sr"><seg>{}</seg></tuv></tu></body></tmx>'
# Each XML reader, with a place for some content.
READERS = [
    ("validate FILE", DICTIONARY),
    ("query . FILE", DICTIONARY),
    ("convert FILE --to mofdem", TEI),
    ("load OUT FILE", LMF),
]
SEARCH = "search a FILE --lang PACK"
LAUGHS = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(10))
LAUGHS = f'<!DOCTYPE a [<!ENTITY e0 "{"ha " * 100}">{LAUGHS}]>'


class Case(NamedTuple):
    """`files` makes the text of FILE, or several files by name. `lowered` spares a test gigabytes."""

    command: str
    files: object
    message: str
    lowered: dict | None = None


def graph(*boxes):
    """The boxes in a row."""
    lines = [
        f'"{box}" 0 0 1 {(number + 3) if number + 1 < len(boxes) else 1}' for number, box in enumerate(boxes)
    ]
    return "\n".join(["#Unigraph", "#", str(len(boxes) + 2), '"<E>" 0 0 1 2', '"" 0 0 0', *lines])


def with_graphs(entry, **graphs):
    return lambda: {"file": entry} | {f"Inflection/{name}.grf": text for name, text in graphs.items()}


def automaton(length, letters, codes=".N", last=None):
    states = [[None, dict.fromkeys(letters, place + 1)] for place in range(length)]
    return lambda: {"d.bin": encode([*states, [0, last or {}]], NEWER), "d.inf": inf([codes])}


def ancestors():
    chain = "".join(f'<WordClass name="N_{n}" abstract="true" extends="N_{n + 1}"/>' for n in range(150))
    chain += '<WordClass name="N_150" abstract="true"/><WordClass name="N_last" extends="N_0 N1"/>'
    return {"pack/more.xml": f'<Classes version="1">{chain}</Classes>'}


def inclusions(count, each):
    files = {f"{n}": TEI.format(f'<xi:include href="{n + 1}"/>' * each) for n in range(count)}
    return files | {"file": files["0"], f"{count}": TEI.format("")}


def deep_inclusions():
    nest = '<hi xmlns:xi="http://www.w3.org/2001/XInclude">' + "<hi>" * 200 + "{}" + "</hi>" * 201
    files = {f"{n}": nest.format(f'<xi:include href="{n + 1}"/>') for n in range(8)}
    return files | {"8": "<hi/>", "file": TEI.format('<entry><xi:include href="0"/></entry>')}


GRAPHS = "inflect FILE --graphs DIR"
BIN = "convert DIR/d.bin --to delaf"
FREE_WORDS = [f'<${2 * n + 1}:Gen=$g{n};Nb=$n{n}>\\" \\"' for n in range(20)]
DOUBLING = {f"N{n}": graph(f":N{n + 1}", f":N{n + 1}") for n in range(100, 140)} | {"N140": graph("a")}

# For each row: the names that it has in the code, and the cases that pass it.
CASES = {
    "a line of text, or a TMX segment": (
        "LINE_LENGTH",
        Case("inflect FILE --lang PACK", lambda: gzip.compress(b"a" * 2**20) * 3000, "100,000 characters"),
        Case("stats FILE", lambda: "UTF-8\na|1\n-|" + "b|" * 200_000, "100,000 characters"),
        Case("stats FILE", lambda: "a\t1\t1\tb\n" * 3 + "1" * 200_000, "100,000 characters"),
        Case(SEARCH, lambda: TMX.format("a " * 60_000), "100,000 characters"),
    ),
    "a gzipped input, unpacked": (
        "UNPACKED_BYTES",
        Case(
            "validate FILE",
            lambda: gzip.compress(b"a,N\n" * 2**20) * 2000,
            "unpacks",
            {"UNPACKED_BYTES": 2**22},
        ),
    ),
    "nesting of XML elements": (
        "XML_DEPTH",
        Case("convert FILE --to mofdem", deep_inclusions, "256 deep"),
        *(
            Case(command, lambda text=text: text.format("<a>" * 50_000 + "</a>" * 50_000), "256 deep")
            for command, text in [*READERS, (SEARCH, TMX)]
        ),
    ),
    "an XML text or attribute, or a TMX unit": (
        "XML_TEXT_BYTES",
        *(
            Case(command, lambda text=text, long=long: text.format(long.format("a" * 11_000_000)), "10 MB")
            for command, text in [*READERS, (SEARCH, TMX)]
            for long in ("<a>{}</a>", '<a b="{}"/>')
        ),
    ),
    "growth through XML entities": (
        "",
        *(
            Case(command, lambda text=text: LAUGHS + text.format('<a b="&e10;"/>'), "entities expand")
            for command, text in [*READERS, (SEARCH, TMX)]
        ),
    ),
    "syntax errors in a TMX file, or among a few hundred entries": (
        "SYNTAX_ERRORS_IN_RUN",
        Case("validate FILE", lambda: DICTIONARY.format("& \n" * 100_000), "5,000 syntax errors"),
        Case(SEARCH, lambda: "<tmx><body>" + "<tu>& </tu>\n" * 100_000, "5,000 syntax errors"),
    ),
    "inclusions in TEI": (
        "INCLUSIONS INCLUSION_DEPTH",
        Case("convert FILE --to mofdem", lambda: inclusions(12, 10), "inclusions", {"INCLUSIONS": 500}),
        Case("convert FILE --to mofdem", lambda: inclusions(1200, 1), "50 deep"),
    ),
    "an XPath expression": (
        "XPATH_LENGTH XPATH_DEPTH",
        Case(f"query {'1+' * 10_000}1 @imena.xml", str, "20,000 characters"),
        Case(f"query {'(' * 5000}1{')' * 5000} @imena.xml", str, "50 deep"),
    ),
    "a word to pronounce": ("WORD_LENGTH", Case(f"pronounce {'a' * 101} --lang es", str, "100 letters")),
    "a word to split into morphemes": (
        "SEGMENTED_WORD_LENGTH",
        Case(f"morphemes analyse {'α' * 5000} --lang el", str, "60 letters"),
    ),
    "a link between morphemes": (
        "MORPHEMES_IN_LINK",
        Case(
            "validate FILE --lang el",
            lambda: f'<Morphemes version="1"><Links key="4112">ανθρωπ{"+ο" * 500}</Links></Morphemes>',
            "20 morphemes",
        ),
    ),
    "a phrase": (
        "PHRASE_LENGTH PHRASE_WORDS",
        Case("inflect FILE --lang PACK", lambda: "a" * 1001, "1,000 characters"),
        Case("inflect FILE --lang PACK", lambda: "a " * 51, "50 words"),
    ),
    "classes that extend each other": ("CLASS_ANCESTRY", Case("validate DIR/pack", ancestors, "100 deep")),
    "the forms of one compound": (
        "FORMS_OF_ENTRY",
        Case(
            GRAPHS,
            with_graphs(
                " ".join(["local(local.A76:ms)"] * 20) + ",NC_X", NC_X=graph(*FREE_WORDS, "<E>/<Gen=m;Nb=s>")
            ),
            "100,000 forms",
        ),
    ),
    "a Unitex graph, with its subgraphs": (
        "GRAPH_PATHS GRAPH_PATH_BOXES",
        Case(GRAPHS, with_graphs("a,N1", N1=graph(*["a+b+c+d"] * 30)), "100,000 paths"),
        Case(
            GRAPHS,
            with_graphs("a,N1", N1=graph("+".join([":N2"] * 9000)), N2=graph(*["a+b+c+d"] * 8)),
            "100,000 paths",
        ),
        Case(GRAPHS, with_graphs("a,N100", **DOUBLING), "100 boxes"),
        Case(GRAPHS, with_graphs("a,N1", N1=graph("a", "b").replace("0 0 1 1", "0 0 2 1 2")), "loops"),
    ),
    "a Unitex `.bin` or `.inf`": (
        "COMPRESSED_BYTES",
        Case(
            BIN,
            lambda: automaton(1, "a")() | {"d.bin": gzip.compress(bytes(2**20)) * 3000},
            "268,435,456 bytes",
        ),
    ),
    "the DELAF in a `.bin`": (
        "COMPRESSED_ENTRIES COMPRESSED_FORM_LENGTH",
        Case(BIN, automaton(60, "ab"), "100,000,000 entries"),
        Case(BIN, automaton(20, "ab", ".N+" + "x" * 9000), "4,294,967,296 characters"),
        Case(BIN, automaton(5000, "a"), "1,000 characters"),
        Case(BIN, automaton(3, "a", last={"a": 1}), "cycle"),
    ),
    "a search query": (
        "QUERY_DEPTH",
        Case(f"expand {'a' * 1001} --lang PACK", str, "1,000 characters"),
        Case(f"search {'(' * 400}a{')' * 400} @korpus.txt --lang PACK", str, "50 brackets"),
    ),
    "the synonyms of a dictionary after `--add related`": (
        "RELATED_PAIRS",
        Case(
            "annotate FILE --add related -o OUT",
            lambda: "".join(f"w{number}\t1\t1\tall\n" for number in range(10_000)),
            "10,000,000",
        ),
    ),
}
CUT_SHORT = {
    "a word to look up": "WORD_LENGTH PHRASE_LENGTH",
    "the terms of an expanded query": "TERMS",
    "the candidates for a phrase": "CANDIDATES",
}


def test_the_page_has_every_limit_of_the_code_and_each_has_a_test():
    names = {row: cases[0] for row, cases in CASES.items()} | CUT_SHORT
    assert list(names) == list(ROWS)
    assert {name for some in names.values() for name in some.split()} == set(
        filter(str.isupper, vars(limits))
    )
    for row, some in names.items():
        for value in (getattr(limits, name) for name in some.split()):
            forms = (
                f"{value:,}",
                f"{value / 10**6:g} MB",
                f"{value / 2**20:g} MiB",
                f"{value / 2**30:g} GiB",
            )
            assert any(re.search(rf"(?<![\d,]){form}(?!,?\d)", ROWS[row]) for form in forms), row


@pytest.mark.parametrize(
    "case", [pytest.param(case, id=row) for row, (_, *cases) in CASES.items() for case in cases]
)
def test_a_limit_is_refused_in_its_own_words(tmp_path, write, small_pack, case):
    shutil.copytree(EXAMPLES / "unitex/Inflection", tmp_path / "Inflection")
    shutil.copytree(small_pack, tmp_path / "pack")
    files = case.files()
    for name, content in (files if isinstance(files, dict) else {"file": files}).items():
        write(name, content)
    done = capped(
        *arguments(case.command, tmp_path / "file", tmp_path / "out", small_pack), limits=case.lowered
    )
    assert done.code in (1, 2) and case.message in done.out + done.err, (done.out + done.err)[-300:]
    assert not (tmp_path / "out").exists()


def test_the_heaviest_terms_are_kept(write, small_pack):
    synset = write("w.tab", "".join(f"00000001-n\tsrp:lemma\tw{number}\n" for number in range(5000)))
    done = capped("expand", "w4999", "--in", synset, "--lang", small_pack)
    terms = done.out.split(" OR ")
    assert (
        (done.code, len(terms)) == (0, limits.TERMS) and "w4999" in terms[0] and "warning limit" in done.err
    )


def test_a_rule_keeps_its_likeliest_candidates(write):
    words = "".join(f'<WordRT ID="{number}" POS="N" Flex="true"/>' for number in (1, 2))
    part = '<RulePart ID="1" Frequency="1"><WordRP ID="1" GramCats="s"/></RulePart>'
    rule = f'<Rule ID="1" CFLX="NC_NXN" Status="true"><RuleType ID="1">{words}</RuleType>{part}</Rule>'
    call = ("inflect", write("p.txt", "zorgar blurpar"), "--rules", write("r.xml", rule), "--top", 1000)
    usual, few = (capped(*call, limits=lowered).out.splitlines() for lowered in (None, {"CANDIDATES": 2}))
    assert len(few) <= 2 < len(usual) <= limits.CANDIDATES
    assert few[0].partition("/")[0] == usual[0].partition("/")[0]


def test_a_word_too_long_to_analyse_is_still_looked_up(write):
    word = "a" * 500
    done = capped("lookup", word, f"{word}s", "--in", write("d.tsv", f"{word}\t1\t1\tb\n"), "--lang", "es")
    assert done.out.count("no entry") == 1 and done.out.count(word) >= 1
