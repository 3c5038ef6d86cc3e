"""Learning an invented language with cases, a moving accent and two alphabets."""

import json
import random

import pytest

import mofdem

CASES = ("Ns", "Gs", "Np", "Gp")
NOUNS = {"m": ("ος", "ου", "οι", "ων"), "f": ("α", "ας", "ες", "ων")}
ADJECTIVES = {"m": ("ικός", "ικού", "ικοί", "ικών"), "f": ("ική", "ικής", "ικές", "ικών")}
ACUTE = str.maketrans("αεοιη", "άέόίή")


def stem(rng):
    return [rng.choice(["κ", "λ", "π", "τρ", "στ", "δ"]) + rng.choice("αεοιη") for _ in range(3)]


def noun(rng):
    """In the genitive, a masculine moves its accent one syllable on."""
    gender, syllables, last = rng.choice("mf"), stem(rng), rng.choice("λτμ")
    forms = []
    for case, ending in zip(CASES, NOUNS[gender], strict=True):
        stressed = 2 if gender == "f" or case[0] == "G" else 1
        forms.append(
            "".join(s.translate(ACUTE) if n == stressed else s for n, s in enumerate(syllables))
            + last
            + ending
        )
    return gender, forms


def lines(forms, pos, gender, cases=CASES):
    return [
        f"{form},{forms[0]}.{pos}:{case[0]}{gender}{case[1]}" for form, case in zip(forms, cases, strict=True)
    ]


def language(seed, size):
    """The lines of its simple words, and of each compound. A third of the words are in no lexicon."""
    rng, words, compounds = random.Random(seed), [], []
    for number in range(size):
        (gender, head), other, root = noun(rng), noun(rng), "".join(stem(rng))
        adjective = {g: [root + ending for ending in ADJECTIVES[g]] for g in "mf"}
        if number % 3:
            words += (
                lines(head, "N", gender) + lines(other[1], "N", other[0]) + lines(adjective["m"], "A", "m")
            )
            words += [
                line.replace(f",{adjective['f'][0]}.", f",{adjective['m'][0]}.")
                for line in lines(adjective["f"], "A", "f")
            ]
        kind = rng.choice(["AN", "AN", "NX", "XN", "plural"])
        forms = {
            "NX": [f"{form} {other[1][1]}" for form in head],
            "XN": [f"web-{form}" for form in head],
        }.get(kind) or [f"{a} {n}" for a, n in zip(adjective[gender], head, strict=True)]
        start = 2 * (kind == "plural")
        compounds.append(lines(forms[start:], "N+Comp", gender, CASES[start:]))
    return words, compounds


def text(groups):
    return "".join(f"{line}\n" for group in groups for line in group)


@pytest.fixture(scope="module")
def learnt(tmp_path_factory):
    folder = tmp_path_factory.mktemp("learnt")
    words, compounds = language(1, 330)
    slips = ["λάθος,.N:Nmsp", "not a line", "κακή λέξη,.N:Nfs", "ξξξ ψψψ,κακή λέξη.N:Nfp"]
    (folder / "words.dic").write_text(text([words, slips[:2]]), encoding="utf-8")
    (folder / "compounds.dic").write_text(text([*compounds, slips[2:]]), encoding="utf-8")
    findings = []
    mofdem.learn(
        folder / "xx",
        words=[folder / "words.dic"],
        compounds=[folder / "compounds.dic"],
        report=findings.append,
    )
    return folder / "xx", findings


def texts(expression, file):
    return [hit.text for hit in mofdem.query(expression, file)]


def test_new_phrases_of_new_words(learnt, write):
    found = mofdem.evaluate(write("new.dic", text(language(2, 100)[1])), learnt[0])
    assert (found.exact, found.structure, found.f1) == (100, 100, 100), found.misses


def test_the_pack_is_valid_and_readable(learnt):
    pack, findings = learnt
    assert mofdem.validate(pack) == []
    assert [finding.code for finding in findings] == ["dela-syntax", "code-mismatch", "learnt"]
    assert [set(name) for name in texts("//Category/@name", pack / "pack.xml")] == [{*"NG"}, {*"mf"}, {*"sp"}]
    assert len(texts("//WordClass[starts-with(@name, 'N')]", pack / "classes.xml")) < 6
    assert {names.split()[0] for names in texts("//Rule[@Example]/@CFLX", pack / "rules.xml")} == {
        "NC_AXN",
        "NC_N2X",
        "NC_2XN",
    }


def test_a_plural_phrase_gets_no_singular(learnt):
    (best,) = mofdem.Inflector(learnt[0]).phrase("λακεπικές τροπαδίλες")
    assert sorted(best.forms) == [("λακεπικές τροπαδίλες", "Nfp"), ("λακεπικών τροπαδίλων", "Gfp")]


def test_a_base_pack_learns_a_dictionarys_words_and_habits(cli, write, tmp_path):
    def forms(lang, phrase):
        return set(mofdem.Inflector(lang).phrase(phrase)[0].forms)

    theirs = [
        (form.replace("prozore", "prozoru") if code == "ms5q" else form, code)
        for form, code in forms("sr", "mali prozor")
    ]
    known = write("c.dic", "".join(f"{form},mali prozor.N:{code}\n" for form, code in theirs))
    words = write(
        "w.dic",
        "".join(f"{form},blorak.N:{code}\n" for form, code in mofdem.Inflector().entry("blorak,N2").forms),
    )
    assert (
        cli("learn", "--base", "sr", "--words", words, "--compounds", known, "-o", tmp_path / "p").code == 0
    )
    assert mofdem.validate(tmp_path / "p") == []
    assert ("veliki prozoru", "ms5q") in forms(tmp_path / "p", "veliki prozor") - forms("sr", "veliki prozor")
    assert ("malog bloraka", "ms4v") in forms(tmp_path / "p", "mali blorak") - forms("sr", "mali blorak")
    assert forms(tmp_path / "p", "lekar opšte prakse") == forms("sr", "lekar opšte prakse")


@pytest.mark.parametrize(
    ("words", "compounds", "message"),
    [
        (text([language(1, 2)[0]]), None, "too little to learn from"),
        (text([language(1, 20)[0]]), text(language(1, 2)[1]), "too little to learn from"),
        (text([language(1, 20)[0]]), "a b,.N:x1\nas b,a b.N:y1\n", "do not match"),
        ("casa\nperro\n", None, "expected a DELAF"),
    ],
    ids=["few words", "few compounds", "other codes", "no DELAF"],
)
def test_unusable_dictionaries(cli, write, tmp_path, words, compounds, message):
    options = ["--compounds", write("c.dic", compounds)] if compounds else []
    done = cli("learn", "--words", write("w.dic", words), *options, "-o", tmp_path / "p")
    assert (done.code, message in done.err, (tmp_path / "p").exists()) == (2, True, False)


def test_a_pack_is_never_overwritten(cli, learnt, examples):
    done = cli("learn", "--words", examples / "parole.dic", "-o", learnt[0])
    assert (done.code, "you may have edited" in done.err) == (2, True)


def test_words_alone_give_a_pack_for_single_words(cli, examples, tmp_path):
    assert cli("learn", "--words", examples / "parole.dic", "-o", tmp_path / "p").code == 0
    assert "gatti,gatto.N:mp" in cli("inflect", "-", "--lang", tmp_path / "p", stdin="gatto").lines


def test_evaluating_against_a_delac(cli, write):
    reference = [
        "beli(beo.A38:adms1g) medved(medved.N2:ms1v),NC_AXN",
        "lekar akušer(akušer.N2:ms1v),NC_2XN",
        "kursna(kursni.A999:aefs1g) lista(lista.N999:fs1q),NC_AXN",
        "mali(mali.A999:adms1g) prozor(prozor.N999:ms1q),NC_AXN3",
        "prozor(prozor.N1:ms1q)\\, vrata,NC_NnX",
    ]
    found = json.loads(cli("evaluate", write("r.dic", "\n".join(reference)), "--format", "json").out)
    assert [(m["line"], m["kind"], m["rank"]) for m in found["misses"]] == [
        (2, "structure", 2),
        (4, "class", None),
        (5, "no-rule", None),
    ]
    assert (found["exact"], found["ranks"], found["rules"]["1"], found["rules"]["3"]) == (
        40,
        {"1": 2, "2": 1},
        [3, 2],
        [0, 0],
    )


def test_evaluating_with_foreign_codes(cli, write):
    done = cli("evaluate", write("r.dic", text(language(1, 5)[1])))
    assert (done.code, "are not those of the pack" in done.err) == (2, True)
