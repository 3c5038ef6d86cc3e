"""The Greek pack. Run as `python -m tests.morphology.test_greek`, this prints its figures."""

import random
from functools import cache
from pathlib import Path

import pytest

from benchmarks.split import is_set_aside
from mofdem import MorphemeLexicon
from mofdem.language.morphemes import failure
from mofdem.morphology.morphemes.inventory import Inventory
from mofdem.morphology.morphemes.segmenter import Segmenter

LINES = (Path(__file__).parent.parent / "fixtures" / "greek-words.txt").read_text("utf-8").splitlines()
LABELS = {label.replace("+", "").replace("*", ""): label for line in LINES[1:] for label in line.split()}
EXAMPLES = ("διαδίκτυο", "τηλεμετάδοση", "εκσυγχρονίζω", "αναχρονιστικός", "διαχρονικός")


@cache
def greek():
    return MorphemeLexicon("el")


@cache
def unaware():
    """The pack without the links of the labelled words and the examples, so that they are all new to it."""
    lexicon = MorphemeLexicon("el")
    whole = lexicon._inventory
    inventory = Inventory(whole.entries.values(), whole.orthography)
    for link in whole.links:
        if whole.orthography.spell(*link) not in {*LABELS, *EXAMPLES}:
            inventory.add_link(link)
    lexicon._segmenter = Segmenter(inventory)
    return lexicon


def labelled(lexicon, word):
    """The best analysis, written as the labels are."""
    label, rest = [], word
    for morpheme in next((analysis.morphemes for analysis in lexicon.analyse(word)), ()):
        label.append("*" * (morpheme.kind in ("root", "free")) + rest[: len(morpheme.text)])
        rest = rest[len(morpheme.text) :]
    return "+".join(filter(None, label))


def scores(lexicon, set_aside):
    pairs = [(labelled(lexicon, w), label) for w, label in LABELS.items() if is_set_aside(w) == set_aside]

    def roots(label):
        return [piece for piece in label.split("+") if "*" in piece]

    return {
        "words": len(pairs),
        "analysed": sum(bool(found) for found, _ in pairs),
        "right roots": sum(roots(found) == roots(label) for found, label in pairs),
        "every cut right": sum(found == label for found, label in pairs),
    }


def typo_scores(set_aside, each):
    """One letter replaced, added, dropped or swapped, in each word that the pack analyses."""
    chance, counts = random.Random(1), {"typos": 0, "missed": 0, "repaired": 0}
    fold = greek()._inventory.orthography.fold
    for word in (w for w in LABELS if is_set_aside(w) == set_aside and greek().analyse(w)):
        for _ in range(each):
            n, letter = chance.randrange(len(word) - 1), chance.choice("αβγδεζηθικλμνξοπρστυφχψω")
            middle = chance.choice([letter, letter + word[n], "", None])
            typo = word[:n] + (
                word[n + 1] + word[n] + word[n + 2 :] if middle is None else middle + word[n + 1 :]
            )
            if fold(typo) != fold(word):
                counts["typos"] += 1
                if not greek().analyse(typo):
                    counts["missed"] += 1
                    counts["repaired"] += fold(word) in map(fold, failure(greek(), typo).repairs)
    return counts


def test_new_words_are_cut_as_labelled():
    found = scores(unaware(), set_aside=False)
    assert found["right roots"] >= 0.8 * found["words"]
    assert found["every cut right"] >= 0.75 * found["words"]


def test_most_typos_are_noticed_and_repaired():
    found = typo_scores(set_aside=False, each=1)
    assert found["missed"] >= 0.75 * found["typos"]
    assert found["repaired"] >= 0.9 * found["missed"]


@pytest.mark.parametrize(
    "label",
    [
        "δια+*δίκτυ+ο",
        "τηλε+μετά+*δοσ+η",
        "εκ+συγ+*χρον+ίζ+ω",
        "δια+*χρον+ικ+ός",
        "τηλε+διά+*γνωσ+η",
        "συμ+*πολεμ+ισ+τ+ής",
        "συ+*σχηματ+ισ+μ+ός",
        "αντι+*οικ+ο+*νομ+ικ+ός",
        "*γεω+*πολιτ+ικ+ός",
        "προ+ϋπο+*θέτ+ω",
    ],
)
def test_unlisted_words_are_analysed_by_rule(label):
    word = label.replace("+", "").replace("*", "")
    assert labelled(unaware(), word) == label
    assert not unaware().analyse(word)[0].linked


@pytest.mark.parametrize("word", ["ανθρώπων", "ΑΝΘΡΩΠΟΣ", "ανθρωποσ", "α\u0301νθρωπος", " Άνθρωπε "])
def test_inflection_capitals_and_accents_hide_no_word(word):
    (analysis,) = greek().analyse(word)
    assert analysis.linked
    assert analysis.morphemes[0].key == 4112


def test_derivatives_get_stress_and_assimilation_from_rules():
    derived = {found.word for found in greek().derive("χρόνος")}
    assert {"εκσυγχρονίζω", "αναχρονιστικός", "διαχρονικός", "σύγχρονος"} <= derived
    links = (Path(__file__).parents[2] / "rules" / "el" / "roots.xml").read_text("utf-8").split()
    assert {"εκ+συν+χρον+ιζ+ω", "ανα+χρον+ισ+τ+ικ+ος", "δια+χρον+ικ+ος", "συν+χρον+ος"} <= set(links)


def test_the_pack_has_its_roots_and_each_has_english_and_links():
    inventory = greek()._inventory
    roots = {key for key, entry in inventory.entries.items() if entry.kind == "root"}
    assert len(roots) >= 700
    assert roots <= set(inventory.translations["en"])
    assert roots <= {part.entry.key for link in inventory.links for part in link.chain}
    assert greek().translate("ανθρωπ-")[0][1][6087] == "man"


def test_every_word_that_is_derived_is_analysed_as_listed():
    inventory = greek()._inventory
    words = [inventory.orthography.spell(*link) for link in inventory.links]
    assert [word for word in words if not any(found.linked for found in greek().analyse(word))] == []


if __name__ == "__main__":
    print("as new words:", scores(unaware(), set_aside=True))
    print("with their links:", scores(greek(), set_aside=True))
    print(typo_scores(set_aside=True, each=10))
