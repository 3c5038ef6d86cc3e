import doctest

import pytest

from mofdem.morphology import operators
from mofdem.morphology.changes import Case, Change, Shape
from mofdem.morphology.operators import Program, split_suffix

SETS = {"C": ["k", "l", "lj", "j", "m", "s", "t"], "V": ["a", "e", "o"]}


@pytest.mark.parametrize(
    ("edit", "lemma", "form"),
    [
        ("4èRR", "acheter", "achète"),
        ("Ced", "hop", "hopped"),
        ("LDRi", "european", "europeni"),
        ("LLUx", "mangés", "mangex"),
        ("Px", "foo", "Foox"),
        ("W", "Foo", "foo"),
        ("<R=z><I=a>", "bar", "azar"),
        ("<X=2>", "unfit", "fit"),
        ("<re>", "reprendre", "reprend"),
        ("<er>", "reprendre", None),
        ("<re$re>$", "reprendre", "repnd"),
        ("<re£re>£", "reprendre", "prend"),
        ("<$re>$$", "reprendre", "reprendd"),
        ("<£3re$7re>$7£3", "reprendre", "ndrep"),
        ("\\L\\2", "a", "aL2"),
    ],
)
def test_unitex_operators(edit, lemma, form):
    assert Program(edit)(lemma) == form
    head, suffix = split_suffix(edit)
    stem = Program(head)(lemma)
    assert (stem if stem is None else stem + suffix) == form


def test_the_module_examples():
    assert doctest.testmod(operators) == (0, 2)


def test_the_first_matching_case_is_applied():
    change = Change([Case("tak", "k"), Case("a{C}", "{C}", after="{C}"), Case("^o{C+}", "ue{C}")], SETS)
    words = ["metak", "smokalj", "oak", "olm", "solm"]
    assert [change(word) for word in words] == ["mek", "smoklj", "oak", "uelm", "solm"]


def test_a_digraph_is_one_letter():
    cluster = Shape(["{C}{C}a"], SETS)
    assert (cluster("zemlja"), cluster("volja")) == (True, False)
