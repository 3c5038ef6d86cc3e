import pytest

from mofdem.base.scripts import mixed_scripts


@pytest.mark.parametrize("text", ["", "niño", "кућа casa", "β-caroteno", "PDF-ом", "λόγος", "3×4 м"])
def test_words_in_one_script_pass(text):
    assert mixed_scripts(text) is None


@pytest.mark.parametrize(
    ("text", "start"),
    [
        (
            "la c\u0430sa y el p\u0435z",
            '"c\u0430sa" has the Cyrillic letter \u0430 (U+0430, letter 2) among Latin',
        ),
        ("кућa", '"кућa" has the Latin letter a (U+0061, letter 4) among Cyrillic'),
        ("cafe\u0301\u03bf", '"café\u03bf" has the Greek letter \u03bf (U+03BF, letter 5) among Latin'),
    ],
)
def test_the_odd_letter_of_the_first_mixed_word_is_named(text, start):
    assert mixed_scripts(text).startswith(start)
