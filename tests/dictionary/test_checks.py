import pytest

import mofdem

MEANING = (
    '<Meaning NMeaning="{}"><Definition>x</Definition>'
    '<GrammarCategories><Category Code="1" Class="c"/></GrammarCategories></Meaning>\n'
)


def related(kind, *words):
    return f"<{kind}s>{''.join(f'<{kind}>{word}</{kind}>' for word in words)}</{kind}s>"


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        (">w1<", "> casa\xa0<", [(13, "duplicate-headword")]),
        (">w1<", ">Casa<", []),
        (">w1<", ">w1</Word><Word>casa<", []),
        (">casa<", "><!-- later --> <", [(4, "empty-word")]),
        ("Algo.", "\xa0", [(7, "empty-definition")]),
        ("Algo.", "<!-- see -->Algo.", []),
        (
            "</Article>",
            '</Article><Article NArticle="2"><Head/><Expressions/></Article>',
            [(10, "empty-article")],
        ),
        ('NArticle="1"', 'NArticle="2"', [(5, "skipped-number")]),
        ("</Meaning>", related("Synonym", "á", "b", "a\u0301") + "</Meaning>", [(9, "repeated-synonym")]),
        ("</Meaning>", related("Antonym", "a", "a") + "</Meaning>", [(9, "repeated-antonym")]),
        (
            "</Meaning>",
            related("Synonym", "a") + related("Antonym", "a") + "</Meaning>",
            [(9, "synonym-is-antonym")],
        ),
        ("</Meaning>", related("Synonym", "") + "</Meaning>", [(9, "empty-word")]),
        ("Algo.", "Alg&#x43e;.", [(7, "mixed-scripts")]),
    ],
)
def test_warnings(dictionary, write, old, new, expected):
    path = write("d.xml", dictionary(2).replace(old, new, 1))
    found = mofdem.validate(path)
    assert [(finding.line, finding.code) for finding in found] == expected
    assert all(finding.severity == "warning" for finding in found)
    assert mofdem.validate(path, ignore=[code for _, code in expected]) == []


@pytest.mark.parametrize(
    ("after_the_first", "expected"),
    [
        ("2 3", []),
        ("1.1 1.2 2", []),
        ("02 3.0", []),
        ("1 3", ["repeated-number"]),
        ("1.0 2", ["repeated-number"]),
        ("3 4 5", ["skipped-number"]),
        ("7 3 4", ["skipped-number"]),
        ("two 3", ["invalid-value"]),
    ],
)
def test_one_wrong_number_is_one_finding(dictionary, write, after_the_first, expected):
    meanings = "".join(map(MEANING.format, after_the_first.split()))
    path = write("d.xml", dictionary().replace("</Meanings>", f"{meanings}</Meanings>"))
    assert [finding.code for finding in mofdem.validate(path)] == expected


def test_a_misspelt_meaning_is_not_also_a_gap(dictionary, write):
    text = (
        dictionary().replace("<Meaning ", "<Meanig ").replace("</Meaning>", "</Meanig>" + MEANING.format(2))
    )
    assert [finding.code for finding in mofdem.validate(write("d.xml", text))] == ["unknown-element"]
