"""Random expressions on a store, against the whole document."""

import random
import re
from collections import Counter

import pytest

import mofdem
from mofdem.storage import shelf
from mofdem.store.xpath.parser import AXES

LEAVES = (*("Word", "Synonym", "Definition") * 3, "Matter", "Category", "Text", "Antonym")
NAMES = (*LEAVES, "Entry", "Entry", "Entry", "Words", "Meaning", "Meaning", "Article", "Synonyms")
ODD_NAMES = ("Dictionary", "Title", "*", "node()", "text()", "comment()")
TEXTS = (
    "casa",
    "casa",
    "hogar",
    "hogar",
    "ho",
    "a",
    "",
    "de ",
    "que vive",
    "Derecho",
    "f.",
    "niño",
    "gar",
    '"',
)


def step(rng, depth, newer):
    name = rng.choice(NAMES if rng.random() < 0.85 else ODD_NAMES)
    axis = rng.choice([axis for axis in AXES if axis not in ("namespace", "following", "preceding")])
    chosen = rng.choice([name] * 8 + [f"{axis}::{name}"] * 3 + ["@NMeaning", ".", ".."])
    while depth and chosen[0] != "." and rng.random() < 0.45:
        chosen += f"[{predicate(rng, depth - 1, newer)}]"
    return chosen


def path(rng, depth, newer, starts):
    steps = [step(rng, depth, newer) for _ in range(rng.choice((1, 1, 2, 2, 3)))]
    return rng.choice(starts) + steps[0] + "".join(rng.choice(["/", "//", "//"]) + s for s in steps[1:])


def predicate(rng, depth, newer):
    leaf, text = rng.choice(LEAVES), repr(rng.choice(TEXTS))
    nodes = rng.choice([f".//{leaf}"] * 4 + [leaf, ".", ".", "text()", f".//{leaf}/text()", "Words/Word"])
    first = nodes if nodes == "." else f"({nodes})[1]"
    choices = [
        *(f"{nodes} = {text}", f"{text} = {nodes}", f"{nodes} = $w", f"{nodes} != {text}"),
        *(
            f"contains({first}, {text})",
            f"starts-with({first}, {text})",
            f"normalize-space({first}) = {text}",
        ),
        *(
            "1",
            "2",
            "last()",
            "position() < 3",
            f"count({nodes}) > 1",
            "@NMeaning = 2",
            f"({nodes} | Head) = {text}",
        ),
        rng.choice(["/Dictionary/Title", "count(/*/Entry) > 9", "following::Title", "lang('es')"]),
    ]
    if newer:
        choices += [f"ends-with({first}, {text})", f"matches({first}, '^[a-h]|{rng.choice(TEXTS)}$')"] * 2
        choices += [
            f"lower-case({first}) = {text}",
            f"empty({nodes})",
            f"contains(string-join({nodes}, ' '), {text})",
        ]
    if depth:
        one, other = predicate(rng, depth - 1, newer), predicate(rng, depth - 1, newer)
        choices += [f"not({one})", f"{one} and {other}", f"{one} or {other}"] * 2
        choices += [path(rng, depth - 1, newer, ["", ".//", "../"])] * 2
    return rng.choice(choices)


def expression(rng, newer):
    starts = ["//"] * 8 + ["/Dictionary/", "/*/", "Dictionary//", "/descendant::Entry/", "//Dictionary/"]
    one, other = path(rng, 2, newer, starts), path(rng, 2, newer, starts)
    if rng.random() < 0.5:
        tail = rng.choice(["", "", f"[{predicate(rng, 1, newer)}]", f"/{step(rng, 1, newer)}", "//Word"])
        one = f"//{rng.choice(['Entry', 'Meaning', *LEAVES[:3]])}[{predicate(rng, 0, newer)}]{tail}"
    filtered = f"({one})[{predicate(rng, 1, newer)}]"
    choices = [
        one,
        one,
        one,
        f"count({one})",
        f"{one} | {other}",
        filtered,
        f"{filtered}[{predicate(rng, 0, newer)}]/..",
    ]
    choices += [f"count({one}) - count({other})", f"string(({one})[1])", f"not({one})"]
    if newer:
        choices += [f"distinct-values({one})", f"string-join({one}, '|')", f"{one}/upper-case(.)"]
        choices += [f"count(distinct-values({one})), exists({other})", f"{one} ! string-length(.)"]
    return rng.choice(choices)


def answer(text, source, notes=None, **options):
    report = (notes if notes is not None else []).append
    hits = mofdem.query(text, source, variables={"w": "hogar"}, explain=True, report=report, **options)
    return [(hit.kind, hit.line, hit.text, hit.xml) for hit in hits]


def untidy(text):
    text = text.replace(">hogar<", ">ho<!--x-->gar<", 2).replace("niño", "nin\u0303o")
    text = text.replace("</Entry>", "</Entry> <!-- between --><?pi?>", 3).replace(
        "<Article ", "<Article\n", 5
    )
    return text.replace("<Dictionary", '<!DOCTYPE Dictionary [<!ENTITY c "casa">]>\n<Dictionary', 1).replace(
        ">casa<", ">&c;<"
    )


DRESSES = {
    "plain": str,
    "untidy": untidy,
    "prefixed": lambda text: re.sub(r"<(/?)([A-Z])", r"<\1d:\2", text).replace("xmlns=", "xmlns:d="),
    "no namespace, one line": lambda text: re.sub(r' xmlns="[^"]*"|\n *', "", text),
    "an entry in a comment": lambda text: text.replace("</Entry>", "</Entry><!--<Entry></Entry>-->", 1),
}


@pytest.fixture
def sample(examples):
    text = (examples / "diccionario.xml").read_text(encoding="utf-8")
    head, *entries = re.split(r"(?=<Entry>)", text)
    kept = [
        entry for entry in entries[:-1] if re.search("<Word>(casa|hogar|niño|morada|triste|banco)<", entry)
    ]
    return head + "".join(kept) + entries[-1]


@pytest.mark.parametrize("newer", [False, True], ids=["1.0", "3.1"])
@pytest.mark.parametrize("dress", DRESSES)
def test_a_store_answers_like_the_whole_document(dress, newer, sample, write, tmp_path, monkeypatch):
    monkeypatch.setattr(shelf, "_BATCH", 2)
    monkeypatch.setattr("mofdem.base.source._BLOCK", 3000)
    file, store = write("d.xml", DRESSES[dress](sample)), tmp_path / "s.db"
    mofdem.Store(store).load(file)
    rng, plans = random.Random(f"{dress} {newer}"), Counter()
    for text in (expression(rng, newer) for _ in range(200)):
        notes = []
        found = answer(text, store, notes)
        with monkeypatch.context() as patch:
            patch.setattr("mofdem.store.xpath.expression.split", lambda *_: None)
            assert found == answer(text, file), text
        if found and found[0][2] not in ("", "0", "true"):
            plans.update(note.message.split()[0] for note in notes if note.code == "plan")
    assert min(plans["index:"], plans["entry"], plans["whole"]) >= 3, plans


@pytest.mark.parametrize(
    ("text", "plan"),
    [
        ("//Entry[Words/Word='casa']", "index: Word = 'casa'"),
        ("//Word[.=$w]/../..//Meaning[last()]", "index: Word = 'hogar'"),
        ("//Entry[starts-with(Words/Word, 'ni')][1]", "index: Word starts with 'ni'"),
        ("count(//Meaning[contains(Definition, 'que vive')])", "index: Definition contains 'que vive'"),
        ("//Definition[matches(., 'casa', 'i')]", "index: Definition passes matches 'casa'"),
        ("sort(distinct-values(//Matter))", "index: Matter exists"),
        ("/Dictionary/Title", "index: no entry is needed"),
        ("//Entry[not(Words/Word='casa')]", "entry by entry"),
        ("//Entry[contains(.//Matter, '')]", "entry by entry"),
        ("//Entry[.//Matter != 'Derecho']", "entry by entry"),
        ("//Entry[2][Words/Word='casa']", "whole tree, since it needs all entries at once"),
        ("//Entry[Words/Word='casa']/following-sibling::*[1]", "whole tree, since the following-sibling"),
        ("//Word[.='casa']/../../..", "whole tree, since the parent axis"),
        ("//Synonym[.='casa'][not(. = //Word)]", "whole tree, since a predicate has an absolute path"),
        ("for $w in //Word return $w", "whole tree, since only elementpath"),
    ],
)
def test_plans(text, plan, sample, write, tmp_path):
    mofdem.Store(tmp_path / "s.db").load(file := write("d.xml", sample))
    notes = []
    assert answer(text, tmp_path / "s.db", notes) == answer(text, file)
    assert notes[0].message.startswith(plan)


@pytest.mark.parametrize(
    "text",
    [
        "//Entry[ends-with(.//Synonym, 'a')]",
        "//Word[. > 3]/lower-case(.)",
        "//Word[matches(., '(')]",
        "//Word[matches(., 'a', 'z')]",
    ],
)
def test_lowering_keeps_the_errors_of_later_versions(text, sample, write, monkeypatch):
    def code():
        with pytest.raises(mofdem.MofdemError) as raised:
            list(mofdem.query(text, write("d.xml", sample)))
        return re.search(r"\([A-Z]{4}\d{4}\)", str(raised.value))[0]

    lowered = code()
    monkeypatch.setattr("mofdem.store.xpath.expression.split", lambda *_: None)
    assert lowered == code()


@pytest.mark.parametrize(
    "text",
    [
        "distinct-values(//Matter)[. != 'Derecho'] ! upper-case(.)",
        "max(//Word/string-length(.)), sum(//@NMeaning), avg(//@NArticle)",
        "count(distinct-values(//Title/ancestor::node()))",
        "count(//Word), string-length(.), count(//Title/..)",
        "for $w in distinct-values(//Matter) return count(//Matter[. = $w])",
        "map { 'n': count(//Entry), 'm': array { distinct-values(//Category/@Class) } }",
        "count(//Word) ! (. + 1), [count(//Entry), string-length(.)]",
        "string-join(reverse(distinct-values(//Matter/lower-case(.))), $w)",
    ],
)
def test_splitting_keeps_the_answer(text, sample, write, monkeypatch):
    found = answer(text, write("d.xml", sample))
    monkeypatch.setattr("mofdem.store.xpath.expression.split", lambda *_: None)
    assert found == answer(text, write("d.xml", sample)) != []
