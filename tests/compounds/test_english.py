"""The English pack against the grammar. The expected forms are model-labelled."""

import pytest

import mofdem
from benchmarks.inflect import accuracy, set_aside


@pytest.fixture(scope="module")
def english():
    return mofdem.Inflector("en")


def forms(inflection, code):
    return {form for form, found in inflection.forms if found == code}


def pairs(text):
    return [pair.strip().split("/") for pair in text.split(";")]


COMPOUNDS = pairs(
    """attorney general/attorneys general; major general/major generals; court martial/courts martial;
    passer-by/passers-by; runner-up/runners-up; grown-up/grown-ups; stand-by/stand-bys;
    mother-in-law/mothers-in-law; bird of prey/birds of prey; lily of the valley/lilies of the valley;
    forget-me-not/forget-me-nots; crime figure/crime figures; wisdom tooth/wisdom teeth;
    door-to-door salesman/door-to-door salesmen; Newton's law of motion/Newton's laws of motion;
    3D printer/3D printers; baker's dozen/baker's dozens;
    long range air traffic control radar system/long range air traffic control radar systems"""
)
NOUNS = pairs(
    """lady/ladies; key/keys; church/churches; stomach/stomachs; potato/potatoes; piano/pianos; wolf/wolves;
    roof/roofs; housewife/housewives; fireman/firemen; shaman/shamans; grandchild/grandchildren;
    dormouse/dormice; neurosis/neuroses; criterion/criteria; larva/larvae; sheep/sheep; quiz/quizzes;
    Boeing 747/Boeing 747s; woman doctor/women doctors"""
)


@pytest.mark.parametrize(("singular", "plural"), COMPOUNDS + NOUNS)
def test_plural(english, singular, plural):
    best = english.phrase(singular)[0]
    assert (forms(best, "s"), forms(best, "p")) == ({singular}, {plural})


@pytest.mark.parametrize("plural", [plural for _, plural in COMPOUNDS])
def test_a_plural_phrase_keeps_its_number(english, plural):
    assert list(english.phrase(plural)[0].forms) == [(plural, "p")]


@pytest.mark.parametrize(
    "row",
    pairs(
        """walk/walks/walked/walked/walking; try/tries/tried/tried/trying;
        stop/stops/stopped/stopped/stopping; organize/organizes/organized/organized/organizing;
        die/dies/died/died/dying; panic/panics/panicked/panicked/panicking; go/goes/went/gone/going;
        begin/begins/began/begun/beginning; undertake/undertakes/undertook/undertaken/undertaking;
        have/has/had/had/having; be/is/was/been/being"""
    ),
)
def test_verb(english, row):
    best = english.phrase(row[0])[0]
    assert [forms(best, code) for code in ("W", "P3s", "I3s", "K", "G")] == [{form} for form in row]


@pytest.mark.parametrize(
    "row", pairs("big/bigger/biggest; happy/happier/happiest; wide/wider/widest; good/better/best; useful")
)
def test_comparison(english, row):
    assert list(english.phrase(row[0])[0].forms) == list(zip(row, ("", "C", "S"), strict=False))


def test_a_list_of_keywords_fits_no_rule(english):
    with pytest.raises(mofdem.MofdemError, match="keywords"):
        english.phrase("export, import, London")


@pytest.mark.corpus
def test_accuracy_on_the_set_aside_compounds():
    assert accuracy(set_aside("en", "sp"), "sp", "--lang", "en").exact >= 95
