"""Lopsided inputs that would take minutes if the work grew with the square of their size."""

import pytest

import mofdem
from mofdem.base.findings import discard
from mofdem.base.progress import silent
from mofdem.dictionary.sources import open_one
from mofdem.synonymy import degrees
from mofdem.synonymy.measures import measure_named
from tests.robustness.child import capped

THESAURUS = "UTF-8\na|1\n-|{}\n"


@pytest.mark.parametrize(
    ("text", "code"),
    [
        pytest.param(THESAURUS.format("b" + " (a)" * 24_000 + "x)"), 0, id="labels"),
        pytest.param("a\t1\t1\tb\n" * 9 + f"a\t{'1' * 99_000}x\t1\tb\n" * 3, 1, id="digits"),
    ],
)
def test_a_long_line(write, text, code):
    assert capped("validate", write("file", text)).code == code


@pytest.mark.parametrize("antonyms", [False, True])
@pytest.mark.parametrize("own_word", [False, True])
def test_degrees_counted_pair_by_pair_are_those_of_the_product(examples, monkeypatch, antonyms, own_word):
    network = open_one(examples / "diccionario.xml", None, discard, silent).network()
    monkeypatch.setattr(degrees, "_BLOCK_WORK", 50)
    found = []
    for cost, unused in ((0, "overlap_blocks"), (10**9, "_probed")):
        with monkeypatch.context() as patch:
            patch.setattr(degrees, "_PROBE_COST", cost)
            patch.delattr(degrees, unused)
            result = degrees.listed_degrees(network, antonyms, measure_named("jaccard"), own_word)
        found.append([array.tolist() for array in result])
    assert found[0] == found[1] and any(found[0][0])


def test_a_word_that_every_meaning_lists_needs_no_product(write, tmp_path, monkeypatch):
    monkeypatch.delattr(degrees, "overlap_blocks")
    thesaurus = write("t.dat", THESAURUS.format("|".join(f"w{number}" for number in range(500))))
    mofdem.annotate(thesaurus, tmp_path / "out.xml", add=["no-entries"])
    assert (tmp_path / "out.xml").read_text().count("a:degree=") == 1000
