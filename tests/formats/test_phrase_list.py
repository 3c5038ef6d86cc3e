import pytest

from mofdem.base.errors import InputError
from mofdem.base.source import Source
from mofdem.base.text import TextFile
from mofdem.formats.phrase_list import TableOptions, read_phrases

PHRASES = ["beli medved", "kursna lista"]


def read(text, name="list.txt", **options):
    file = TextFile(Source(name, text.encode()))
    return [phrase for _, phrase in read_phrases(file, TableOptions(headings={"fraza"}, **options), print)]


@pytest.mark.parametrize(
    "text",
    [
        "  beli   medved \n\n\nkursna lista\t\nbeli medved\n",
        '"beli medved"\n"kursna lista"\n',
        "Fraza\nbeli medved\nkursna lista\n",
        'phrase,field\n"beli medved",zoo\nkursna lista,"a, b"\n',
        "sep=;\nbeli medved;1\nkursna lista;2\n;\n",
        "id\tizraz\n1\tbeli medved\n2\tkursna lista\n",
        "Moj spisak;;\nbroj;oblast;fraza\n1;zoo;beli medved\n2;novac;kursna lista\n",
        'beli medved,"two\nlines"\nkursna lista,x\n',
        "\tbeli medved\n\tkursna lista\n",
        "fraza,broj\nbeli\tmedved,1\nkursna lista,2\n",
        "beli medved,,\nkursna lista,,\n",
    ],
)
def test_spreadsheet_exports_give_the_phrases_once(text):
    assert read(text) == PHRASES


def test_a_column_can_be_chosen():
    text = "en,sr\npolar bear,beli medved\nrates,kursna lista\n"
    assert read(text, column="SR") == read(text, column="2", header=True) == PHRASES
    with pytest.raises(InputError, match="the columns are en, sr"):
        read(text, column="de")


@pytest.mark.parametrize(
    "lines",
    [["izvoz, uvoz, Srbija"], ["a, b", "c, d"], ["a b", "c,d", "e f"], ['"a b', "c d", '"Politika" danas']],
)
def test_commas_and_quotes_inside_phrases_stay(lines):
    assert read("\n".join(lines)) == lines


def test_no_header_keeps_the_first_row():
    assert read("fraza\nbeli medved", header=False) == ["fraza", "beli medved"]
