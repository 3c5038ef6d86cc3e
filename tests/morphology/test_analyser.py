import pytest

from mofdem.compounds.pack.load import load_pack
from mofdem.morphology.fitting import Fitter
from mofdem.morphology.guesser import Guesser
from mofdem.morphology.lexicon import Lexicon


@pytest.fixture(scope="module")
def pack():
    return load_pack("sr", None, print)


def test_the_lexicon_finds_what_generating_everything_finds(pack):
    expected = {}
    for word in pack.lexemes:
        for form, code in word.word_class.paradigm(word.lemma):
            expected.setdefault(form, set()).add((word.lemma, word.word_class, code))
    lexicon = Lexicon(pack.lexemes, "pack")
    for form, readings in expected.items():
        assert {(r.lemma, r.word_class, c) for r in lexicon.readings(form, True) for c in r.codes} == readings


def test_every_guess_generates_the_word(pack):
    guesser = Guesser(pack.endings)
    for word in ["krombacima", "žlurnoga", "bzikanjem", "frćkama", "grunt", "plosnošću"]:
        readings = guesser.readings(word)
        assert sum(reading.weight for reading in readings) == pytest.approx(1)
        for reading in readings:
            assert {(word, code) for code in reading.codes} <= set(reading.word_class.paradigm(reading.lemma))


@pytest.mark.parametrize(("lemma", "name"), [("vrabac", "N4"), ("banka", "N_banka"), ("grad", "N81")])
def test_the_nearest_class_of_a_paradigm_with_gaps(pack, lemma, name):
    seen = [pair for pair in pack.word_classes[name].paradigm(lemma) if "w" not in pair[1]]
    word_class, share = Fitter(pack.word_classes.values(), pack.tagset).nearest(lemma, "N", seen)
    assert (word_class.name, share) == (name, 1)
