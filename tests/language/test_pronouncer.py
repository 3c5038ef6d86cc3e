"""The expected values are model-written, from the rules of each language."""

import unicodedata
from functools import cache

import pytest
from hypothesis import given
from hypothesis import strategies as st

from benchmarks.pronounce import comparable, misses, reference
from mofdem import MofdemError, Pronouncer


@cache
def pronouncer(lang, *variants):
    return Pronouncer(lang, variants=variants)


@pytest.mark.parametrize(
    ("syllables", "stress", "hyphenation", "ipa"),
    [
        ("pa/ís", 2, "país", "paˈis"),
        ("ciu/dad", 2, "ciu/dad", "θjuˈdad"),
        ("a/ve/ri/guáis", 4, "ave/ri/guáis", "abeɾiˈɡwai̯s"),
        ("pin/güi/no", 2, "pin/güi/no", "pinˈɡwino"),
        ("gue/rra", 1, "gue/rra", "ˈɡera"),
        ("bú/ho", 1, "búho", "ˈbuo"),
        ("ahu/mar", 2, "ahu/mar", "au̯ˈmaɾ"),
        ("chi/i/ta", 2, "chii/ta", "t͡ʃiˈita"),
        ("des/ha/go", 2, "des/ha/go", "deˈsaɡo"),
        ("des/hie/lo", 2, "des/hie/lo", "desˈʝelo"),
        ("des/hue/sar", 3, "des/hue/sar", "desweˈsaɾ"),
        ("ex/hi/bir", 3, "ex/hi/bir", "eksiˈbiɾ"),
        ("e/xa/men", 2, "exa/men", "ekˈsamen"),
        ("abs/trac/to", 2, "abs/trac/to", "absˈtɾakto"),
        ("hon/ra", 1, "hon/ra", "ˈonra"),
        ("sub/ra/yar", 3, "sub/ra/yar", "subraˈʝaɾ"),
        ("sub/lu/nar", 3, "sub/lu/nar", "subluˈnaɾ"),
        ("su/bli/me", 2, "su/bli/me", "suˈblime"),
        ("pos/tre", 1, "pos/tre", "ˈpostɾe"),
        ("psi/có/lo/go", 2, "psi/có/lo/go", "siˈkoloɡo"),
        ("con/voy", 2, "con/voy", "komˈboi̯"),
        ("ro/bots", 2, "ro/bots", "roˈbots"),
        ("spa", 1, "spa", "esˈpa"),
        ("fe/liz/men/te", 3, "fe/liz/men/te", "feˌliθˈmente"),
        ("frí/a/men/te", 3, "fría/men/te", "ˌfɾiaˈmente"),
        ("la/men/te", 2, "la/men/te", "laˈmente"),
        ("CA/MIÓN", 2, "CA/MIÓN", "kaˈmjon"),
        ("B/B/C", 3, "BBC", "bebeˈθe"),
        ("de", 1, "de", "ˈde"),
        ("¡a /la /o/bra!", 3, "¡a /la /obra!", "a la ˈobɾa"),
        ("fí/si/co-/quí/mi/co", 4, "fí/si/co-/quí/mi/co", "ˈfisiko ˈkimiko"),
        ("O'/Don/nell", 3, "O'Don/nell", "odonˈnel"),
    ],
)
def test_spanish(syllables, stress, hyphenation, ipa):
    said = pronouncer("es").word(syllables.replace("/", ""))
    assert (said.syllables, said.stress) == (syllables.split("/"), stress)
    assert (said.hyphenation, said.ipa) == (hyphenation.split("/"), ipa)


@pytest.mark.parametrize(
    ("syllables", "ipa"),
    [
        ("sr/ce", "sr̩t͡se"),
        ("r/đa", "r̩d͡ʑa"),
        ("bi/ci/kl", "bit͡sikl̩"),
        ("Lju/blja/na", "ʎubʎana"),
        ("Љу/бља/на", "ʎubʎana"),
        ("ǆem/per", "d͡ʒemper"),
        ("la/sta", "lasta"),
        ("lop/ta", "lopta"),
        ("grad/ski", "ɡratski"),
        ("Va/šing/ton", "ʋaʃinkton"),
        ("nad/ži/ve/ti", "nadʒiʋeti"),
        ("Тан/југ", "tanjuɡ"),
        ("во̏/да", "ʋoda"),
        ("s to/bom", "s tobom"),
    ],
)
def test_serbian(syllables, ipa):
    said = pronouncer("sr").word(syllables.replace("/", ""))
    assert (said.syllables, said.stress, said.ipa) == (syllables.split("/"), None, ipa)


def test_variants():
    assert pronouncer("es").word("doncella").ipa == "donˈθeʎa"
    assert pronouncer("es", "seseo").word("doncella").ipa == "donˈseʎa"
    assert pronouncer("es", "yeismo").word("doncella").ipa == "donˈθeʝa"
    said = pronouncer("es", "seseo").word("piscina")
    assert (said.syllables, said.ipa) == (["pis", "ci", "na"], "piˈsina")
    assert pronouncer("es", "tl").word("atlas").syllables == ["a", "tlas"]


def test_decomposed_accents():
    assert pronouncer("es").word(unicodedata.normalize("NFD", "ñandú")) == pronouncer("es").word("ñandú")


@pytest.mark.parametrize(
    ("text", "code"),
    [
        (" ", "empty-word"),
        ("4x4", "not-a-word"),
        ("λόγος", "not-a-word"),
        ("¿?", "not-a-word"),
        ("a\0", "not-a-word"),
        ("a" * 101, "limit"),
        ("a " * 501, "limit"),
    ],
    ids=lambda value: ascii(value[:10]),
)
def test_refusals(text, code):
    with pytest.raises(MofdemError) as raised:
        pronouncer("es").word(text)
    assert raised.value.code == code


SPANISH = st.text("aeiouáíúübcdghlmnpqrstwxyz", min_size=1, max_size=14)


@given(st.lists(SPANISH, min_size=1, max_size=3), st.sampled_from([" ", "-", ", ", "'"]))
def test_pieces_join_and_lines_break_between_syllables(words, gap):
    said = pronouncer("es").word(gap.join(words))
    assert "".join(said.syllables) == "".join(said.hyphenation) == gap.join(words)
    assert all(said.syllables) and all(said.hyphenation)
    assert 1 <= said.stress <= len(said.syllables)
    assert ends(said.hyphenation) <= ends(said.syllables)


def ends(pieces):
    return {len("".join(pieces[: number + 1])) for number in range(len(pieces))}


@given(SPANISH)
def test_capitals_and_seseo_move_nothing(word):
    plain, other = pronouncer("es").word(word), pronouncer("es", "seseo").word(word.upper())
    assert ([piece.upper() for piece in plain.syllables], plain.stress) == (other.syllables, other.stress)
    assert plain.ipa.count("ˈ") == other.ipa.count("ˈ") == 1
    assert "θ" not in other.ipa


@given(st.sampled_from(["es", "sr"]), st.text(max_size=8) | st.text("нјњдж rRaİǅ.-'\u0301", max_size=8))
def test_any_text_is_answered_or_refused(lang, text):
    try:
        said = pronouncer(lang).word(text)
    except MofdemError as error:
        assert error.code in ("empty-word", "not-a-word")
    else:
        assert "".join(said.syllables) == "".join(said.hyphenation) == said.word
        assert all(said.syllables)


def test_the_comparison_forgives_only_what_it_names():
    assert comparable("akˈtwai̯s") == comparable("aɡtuais")
    assert comparable("ˈʎanto") == comparable("ʝamto")
    for one, other in [
        ("pata", "bata"),
        ("kɾasa", "ɡɾasa"),
        ("kama", "kana"),
        ("pero", "peɾo"),
        ("θa", "sa"),
    ]:
        assert comparable(one) != comparable(other)


@pytest.mark.corpus
def test_set_aside_words(corpus):
    words = reference(corpus, set_aside=True)
    assert len(words) > 10_000
    assert len(misses(words)) / len(words) <= 0.015
