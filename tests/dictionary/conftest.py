import pytest

ROOT = '<Dictionary xmlns="http://gedlc.ulpgc.es/Diccionario.xsd">'
ENTRY = """<Entry>
<Words><Word>{}</Word></Words>
<Article NArticle="1"><Head>x</Head><Meanings>
<Meaning NMeaning="1">
<Definition>Algo.</Definition>
<GrammarCategories><Category Code="1" Class="sustantivo">f.</Category></GrammarCategories>
</Meaning>
</Meanings></Article>
</Entry>
"""


@pytest.fixture(scope="session")
def dictionary():
    """The text of a valid dictionary of casa, w1, w2 and so on. Entry n, from 0, starts on line 3 + 9n."""

    def make(entries=1):
        words = ["casa", *(f"w{number}" for number in range(1, entries))]
        return f"{ROOT}\n<Title>T</Title>\n{''.join(map(ENTRY.format, words))}</Dictionary>\n"

    return make
