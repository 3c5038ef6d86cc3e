"""Tables of forms, the picture of a neighbourhood, and what is kept of uploads."""

import math
from itertools import pairwise

import pytest

import mofdem
from mofdem.compounds.pack.parts import load_settings
from mofdem.web.pages.neighbourhood import neighbourhood
from mofdem.web.pages.paradigm import table
from mofdem.web.uploads import Kept


@pytest.mark.parametrize(
    ("lang", "phrase"),
    [("sr", "beli medved"), ("sr", "gladan kao vuk"), ("sr", "Novi Sad"), ("es", "ojo de buey")],
)
def test_a_table_has_every_form_once(lang, phrase):
    forms = mofdem.Inflector(lang).phrase(phrase)[0].forms
    laid_out = table(forms, load_settings(lang).tagset)
    assert sorted(form[:2] for _, cells in laid_out.rows for cell in cells for form in cell) == sorted(forms)


def test_persons_stand_side_by_side_and_a_form_with_none_spans_them(examples):
    verb = table(
        mofdem.Dictionary(examples / "diccionario.xml").forms("andar")["V"], load_settings("es").tagset
    )
    rows = {label: [cell[0].text for cell in cells if cell] for label, cells in verb.rows}
    assert verb.columns == ["first person", "second person", "third person"]
    assert rows["preterite singular"] == ["anduve", "anduviste", "anduvo"]
    assert [*rows][:2] == ["infinitive", "gerund"]
    assert rows["gerund"] == ["andando"]


def test_closer_words_stand_nearer_and_labels_keep_apart(write):
    words = [f"w{number}" for number in range(40)]
    entries = [f"{word}|1\n-|{'|'.join(['hub', *words[:size]])}" for size, word in enumerate(words)]
    source = write("t.dat", "\n".join(["UTF-8", f"hub|1\n-|{'|'.join(words)}", *entries, ""]))
    nodes = neighbourhood(mofdem.Thesaurus(source).synonyms("hub"))
    assert [node.word for node in nodes[:2]] == ["w39", "w38"]
    assert all(math.hypot(*a.dot) < math.hypot(*b.dot) for a, b in pairwise(nodes))
    for side in (1, -1):
        heights = sorted(node.label[1] for node in nodes if node.label[0] * side > 0)
        assert min(b - a for a, b in pairwise(heights)) > 20


def test_the_least_recently_used_upload_goes_first():
    kept = Kept(2)
    for key in "abac":
        kept.get((key,), lambda: "old")
    assert [kept.get((key,), lambda: "new") for key in "acb"] == ["old", "old", "new"]
