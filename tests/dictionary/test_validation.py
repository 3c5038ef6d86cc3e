import copy
import random
import re

import pytest
import xmlschema
from lxml import etree

import mofdem
from mofdem.dictionary.model import ANNOTATIONS, NAMESPACE, PUBLISHED_XSD, tag

DEFINITION = "<Definition>Algo.</Definition>"
END = "</Meaning>"
OPT_IN = f'<Dictionary xmlns:a="{ANNOTATIONS}" a:version="1" '


@pytest.fixture
def check(write):
    def run(text, **options):
        return [
            f"{one.line} {one.code}: {one.message}"
            for one in mofdem.validate(write("d.xml", text), **options)
        ]

    return run


def example(fields):
    return f"{DEFINITION}<Examples><Example>{fields}</Example></Examples>"


@pytest.mark.parametrize(
    ("old", "new", "place", "words"),
    [
        ("Definition>", "definition>", "7 unknown-element", "did you mean Definition?"),
        (
            "Definition>",
            "Gloss>",
            "7 unknown-element",
            "Gloss is not allowed in Meaning; expected Definition",
        ),
        ("Meanings>", "Senses>", "5 unknown-element", "did you mean Meanings?"),
        ("Entry>", "Entrada>", "3 unknown-element", "did you mean Entry?"),
        (DEFINITION, "", "6 missing-element", "Meaning lacks Definition; add it before GrammarCategories"),
        (DEFINITION, "Algo.", "7 stray-text", "put it inside Definition"),
        (DEFINITION, DEFINITION + "\n\xa0", "8 stray-text", "special space"),
        (DEFINITION, f"{DEFINITION}\n" * 3, "8 too-many", "3 Definition elements; expected at most 1"),
        (
            DEFINITION,
            f"<Matters><Matter/></Matters>{DEFINITION}",
            "7 misplaced-element",
            "after GrammarCategories",
        ),
        (DEFINITION, f"<Group>{DEFINITION}</Group>", "7 unknown-element", "remove its tags"),
        ("Algo.", "<i>a</i> <b>b</b>", "7 unknown-element", "holds only text; i and b"),
        (END, f"<Etymology/>{END}", "9 misplaced-element", "it belongs in Article"),
        (END, f"<Synonym>a</Synonym><Synonym>b</Synonym>{END}", "9 misplaced-element", "inside Synonyms"),
        (END, f"<Synonyms><Synonyms>a</Synonyms></Synonyms>{END}", "9 unknown-element", r"mean Synonym\?"),
        (
            END,
            f"<Matters>{'<Matter/>' * 7}</Matters>{END}",
            "9 too-many",
            "7 Matter elements; expected at most 5",
        ),
        ("<Words>", '<Words xmlns="">', "4 namespace", "Words has no namespace"),
        (' NMeaning="1"', "", "6 missing-attribute", "lacks the attribute NMeaning"),
        ("NMeaning", "n", "6 unknown-attribute", "did you mean NMeaning?"),
        ('Code="1"', 'Code="1 2"', "8 invalid-value", "expected a number"),
        (DEFINITION, example("<Date>1605</Date><Text/>"), "7 invalid-value", "year-month-day"),
        ("</Words>", "", "4 not-well-formed", "<Words> is never closed"),
        ("</Entry>", "", "3 not-well-formed", "<Entry> is never closed"),
        ("</Entry>", "<Entry>", "11 not-well-formed", "lacks the slash"),
        ('<Meaning NMeaning="1">', "", "9 not-well-formed", "has no start tag"),
        ("<Meaning ", "<Meanings ", "6 not-well-formed", "does not match"),
        ("Algo.", "a<br>b", "7 not-well-formed", "<br> is never closed"),
        ("Algo.", "&ntilde;", "7 undefined-entity", "&#241;"),
    ],
)
def test_one_mistake_is_one_finding(dictionary, check, old, new, place, words):
    first, rest = re.split("(?<=</Entry>\n)", dictionary(2), maxsplit=1)
    (finding,) = check(first.replace(old, new) + rest)
    assert finding.startswith(f'{place}: in "casa": ')
    assert re.search(words, finding)


def test_a_date_may_have_spaces_around_it(dictionary, check):
    assert check(dictionary().replace(DEFINITION, example("<Date> 1605-01-16\n</Date><Text/>"))) == []


@pytest.mark.parametrize("end", ["\n", "\r"])
def test_many_errors_in_a_long_file_all_have_their_lines(dictionary, check, end):
    lines = dictionary(8_000).split("\n")
    damage = [("Definition", "Definiton"), ("Algo.", "a & b"), (DEFINITION, "x"), ("</Definition>", "")]
    entries = range(1, 8_000, 333)
    for turn, entry in enumerate(entries):
        lines[6 + 9 * entry] = DEFINITION.replace(*damage[turn % len(damage)])
    places = [re.match(r'(\d+) [\w-]+: in "(\w+)"', finding).groups() for finding in check(end.join(lines))]
    assert places == [(str(7 + 9 * entry), f"w{entry}") for entry in entries]


def test_a_wrapper_around_many_runs_is_one_finding(dictionary, check):
    text = dictionary(4_000).replace("</Title>", "</Title><Entries>").replace("</Dict", "</Entries></Dict")
    assert check(text) == [
        "2 unknown-element: Entries is not allowed in Dictionary; remove its tags and keep what is inside"
    ]


@pytest.mark.parametrize(
    ("declaration", "message"),
    [
        ("", f'Dictionary has no namespace; add xmlns="{NAMESPACE}" to <Dictionary>'),
        ('xmlns="urn:x"', f'the namespace is "urn:x"; expected "{NAMESPACE}"'),
    ],
)
def test_a_false_namespace_is_said_once_and_the_rest_is_checked(dictionary, check, declaration, message):
    text = dictionary(3).replace(f'xmlns="{NAMESPACE}"', declaration).replace("<Head>x</Head>", "", 1)
    assert check(text) == [
        f"1 namespace: {message}",
        '5 missing-element: in "casa": Article lacks Head; add it before Meanings',
    ]


def test_a_file_in_an_undeclared_code_page_is_still_checked(dictionary, check):
    text = dictionary().replace("Algo", "Año").replace("NMeaning", "Nmeaning").encode("cp1252")
    assert [finding.split(":")[0] for finding in check(text)] == ["6 unknown-attribute", "7 encoding"]
    assert len(check(text, encoding="cp1252")) == 1


@pytest.fixture
def annotated(dictionary):
    synonyms = "".join(f'<Synonym a:degree="0.250" a:added="related">s{n}</Synonym>' for n in range(20))
    inflection = '<a:inflection lemma="x" class="N" delac="x,N"><a:form codes="p">y</a:form></a:inflection>'
    return (
        dictionary()
        .replace("<Dictionary ", OPT_IN + 'xml:lang="es" ')
        .replace("</Title>", '</Title><a:annotations measure="jaccard" words="21"/>')
        .replace("<Word>casa</Word>", f'<Word a:index="0" a:class="N">casa</Word>{inflection}')
        .replace(END, f"<Synonyms>{synonyms}</Synonyms>{END}")
    )


def test_the_root_chooses_the_profile(annotated, check):
    assert check(annotated) == []
    assert any("too-many" in finding for finding in check(annotated, strict=True))
    assert check(annotated.replace("0.250", "2", 1)) == [
        '9 invalid-value: in "casa": a:degree of Synonym is "2"; expected at most 1'
    ]
    (forgotten,) = check(annotated.replace('a:version="1"', ""))
    assert forgotten.startswith("1 profile")


@pytest.mark.parametrize(("old", "new"), [('version="1"', 'version="2"'), ("annotations:1", "annotations:2")])
def test_newer_annotations_are_refused(annotated, check, old, new):
    with pytest.raises(mofdem.MofdemError, match=r"version 2.*upgrade mofdem"):
        check(annotated.replace(old, new))


def damaged_tree(text, chance):
    root = etree.fromstring(text)
    element, other = chance.sample(list(root.iter("*"))[1:], 2)
    parent = element.getparent()
    chance.choice(
        [
            lambda: parent.remove(element),
            lambda: [element.addnext(copy.deepcopy(element)) for _ in range(chance.choice([1, 3, 5, 15]))],
            lambda: parent.insert(chance.randrange(len(parent)), element),
            lambda: other.append(copy.deepcopy(element)),
            lambda: setattr(element, "tag", chance.choice([other.tag, element.tag[:-1], tag("X"), "Word"])),
            lambda: setattr(element, "text", chance.choice(["", "x", "7", "2001-02-30"])),
            lambda: element.set(chance.choice([*element.keys(), "n"]), chance.choice(["", "x", "2.5", " 3"])),
            element.attrib.clear,
        ]
    )()
    return etree.tostring(root, encoding="unicode")


def damaged_text(text, chance):
    at = chance.randrange(len(text))
    return text[:at] + chance.choice(["", *"<>&/\"'x= "]) + text[at + chance.choice([0, 1, 9]) :]


@pytest.mark.parametrize("seed", range(4))
def test_strict_validation_agrees_with_xmlschema_on_random_damage(examples, write, seed):
    chance, oracle = random.Random(seed), xmlschema.XMLSchema(PUBLISHED_XSD)
    entries = re.findall("(?s)<Entry>.*?</Entry>", (examples / "diccionario.xml").read_text(encoding="utf-8"))
    verdicts = set()
    for _ in range(40):
        text = f'<Dictionary xmlns="{NAMESPACE}"><Title/>{"".join(chance.sample(entries, 3))}</Dictionary>'
        text = chance.choice([damaged_tree, damaged_tree, damaged_text])(text, chance)
        try:
            is_valid = oracle.is_valid(etree.fromstring(text))
        except etree.XMLSyntaxError:
            is_valid = False
        errors = [
            one for one in mofdem.validate(write("d.xml", text), strict=True) if one.severity == "error"
        ]
        assert (not errors) == is_valid, text
        assert all(error.code != "invalid" for error in errors), text
        verdicts.add(is_valid)
    assert verdicts == {True, False}
