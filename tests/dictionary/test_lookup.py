import json
import random

import pytest

import mofdem
from benchmarks import lookup as benchmark
from mofdem.base.findings import discard
from mofdem.language.language import Language
from mofdem.morphology.lookup.backwards import Backwards


def dictionary_text(*entries):
    """Each entry is "head|category", and a head may list its feminine."""
    body = "".join(ENTRY.format(e.split(",")[0].split("|")[0], *e.split("|")) for e in entries)
    return f'<Dictionary xmlns="http://gedlc.ulpgc.es/Diccionario.xsd"><Title>t</Title>\n{body}</Dictionary>'


def labelled(category, words):
    return [f"{word}|{category}" for word in words.split()]


ENTRY = """<Entry><Words><Word>{}</Word></Words><Article NArticle="1"><Head>{}</Head><Meanings>
<Meaning NMeaning="1"><Definition>-</Definition><GrammarCategories><Category Code="1" Class="">{}</Category>
</GrammarCategories></Meaning></Meanings></Article></Entry>
"""
SPANISH = [
    *labelled("m.", "perro pez caso amigo lazo camión café árbol coche pie robo Rubicón papá collar sol"),
    *labelled("f.", "casa mano flor puerta boca papa voz"),
    *labelled("adj.", "rápido amable feliz rico fuerte célebre antiguo posible chico"),
    *labelled("tr.", "comer dar decir ir sentar detener oler cocer poder podar buscar deshacer"),
    "arrepentirse|prnl.",
    "actor, actriz|m. y f.",
    "cerca|adv.",
    "pez gordo|loc.",
    "echar de menos|loc.",
    "zanfoña|?",
]


@pytest.fixture(scope="module")
def spanish(tmp_path_factory):
    path = tmp_path_factory.mktemp("lookup") / "es.xml"
    path.write_text(dictionary_text(*SPANISH), encoding="utf-8")
    return mofdem.Dictionary(path)


FORMS = {
    "perro": "perros perrillo perrito perrazo perrucho Perros PERROS perritos superperro",
    "pez": "peces pececito pececillos",
    "casa": "casita casucha casona",
    "amigo": "amiguito amigote amiguísimo",
    "lazo": "lacito",
    "camión": "camiones camioncito camion",
    "café": "cafés cafecito",
    "árbol": "arbolito árboles arboles",
    "coche": "cochecito cochazo",
    "pie": "piececito",
    "robo": "antirrobo anti-robo",
    "mano": "manita",
    "flor": "florecilla",
    "puerta": "puertecita",
    "boca": "boquita bocaza",
    "voz": "vocecita",
    "collar": "collares",
    "actor": "actrices",
    "rápido": "rapidísimo rápidamente rapidísimamente ultrarrápida",
    "amable": "amabilísimas amablemente",
    "feliz": "felicísimo infelices infelizmente",
    "rico": "riquísima",
    "fuerte": "fortísimo fuertísimo",
    "célebre": "celebérrimo",
    "antiguo": "antiquísimo",
    "posible": "imposibles",
    "chico": "chiquitito",
    "cerca": "cerquita",
    "comer": "comiéndoselas precomiéndoselas cómetelo comérsemelo comidas comeos recomiéramos",
    "dar": "dámelo deme démoselo dé",
    "decir": "dime díselo dijeron dicho",
    "ir": "vete vámonos fuimos yendo idos",
    "sentar": "sentémonos sentaos siéntate",
    "detener": "detente detuvo deténganlo",
    "oler": "huelo",
    "cocer": "cuezo",
    "poder": "puedo",
    "buscar": "busqué",
    "deshacer": "deshizo deshazlo",
    "arrepentirse": "arrepintió arrepentirme arrepiéntete",
    "zanfoña": "zanfoñas",
}


@pytest.mark.parametrize("headword", FORMS)
def test_a_form_reaches_its_entry_alone(spanish, headword):
    reached = {form: [m.headword for m in spanish.lookup(form).matches] for form in FORMS[headword].split()}
    assert reached == {form: [headword] for form in reached}


@pytest.mark.parametrize(
    ("form", "how"),
    [
        ("precomiéndoselas", "pre- + comer, gerund, + se + las"),
        ("perrillo", "perro + -illo, diminutive"),
        ("peces gordos", "pez gordo, peces for pez, gordos for gordo"),
        ("echándote de menos", "echar de menos, echándote for echar"),
        ("se ha arrepentido", "arrepentirse, participle masculine singular"),
    ],
)
def test_a_match_says_how(spanish, form, how):
    assert [match.how for match in spanish.lookup(form).matches] == [how]


def test_exact_matches_come_before_other_spellings(spanish):
    assert [(m.headword, m.kind) for m in spanish.lookup("papa").matches] == [
        ("papa", "exact"),
        ("papá", "spelling"),
    ]
    assert [match.headword for match in spanish.lookup("rubicon").matches] == ["Rubicón"]


@pytest.mark.parametrize("form", ["comílo", "cómelose", "casaba", "solmente", "inposible"])
def test_what_the_rules_do_not_make_is_no_match(spanish, form):
    assert spanish.lookup(form).matches == ()


@pytest.mark.parametrize(
    "text", ["", "123", "?!", "κόσμος", "-", "se" * 45, "re" * 40 + "ito", "a " * 400, "a" * 10**5], ids=len
)
def test_odd_input_gets_a_plain_answer(spanish, text):
    assert spanish.lookup(text).matches == ()


@pytest.mark.parametrize("slip", ["peurta", "purta", "puerrta", "puerts", "pwertz"])
def test_suggestions(spanish, slip):
    assert spanish.lookup(slip).suggestions[0] == "puerta"


@pytest.mark.parametrize(
    ("entries", "forms"),
    [
        (
            ["lekar|imenica m.", "kuća|ž.", "crvena zvezda|", "beo|pridev"],
            {
                "лекарима": "lekar",
                "kuci": "",
                "kuca": "kuća",
                "belog": "beo",
                "crvenoj zvezdi": "crvena zvezda",
            },
        ),
        (
            ["stop|verb", "mouse|noun", "happy|adjective", "go|verb"],
            {"stopped": "stop", "mice": "mouse", "unhappily": "happy", "has gone": "go"},
        ),
    ],
)
def test_other_packs_are_told_by_content_and_work_alike(write, entries, forms):
    dictionary = mofdem.Dictionary(write("d.xml", dictionary_text(*entries)))
    assert {form: "".join(m.headword for m in dictionary.lookup(form).matches) for form in forms} == forms


@pytest.mark.parametrize("lang", ["es", "sr", "en"])
def test_running_backwards_loses_no_lemma(lang):
    language = Language(lang, discard)
    backwards = Backwards(language.pack.word_classes.values(), language.choice.examples)
    by_class = {lexeme.word_class: lexeme for lexeme in language.pack.lexemes}
    for lemma, word_class, *_ in [*by_class.values(), *random.Random(1).sample(language.pack.lexemes, 200)]:
        assert [form for form, _ in word_class.paradigm(lemma) if lemma not in backwards.lemmas(form)] == []


def test_a_store_answers_like_its_file(cli, examples, tmp_path):
    cli("load", tmp_path / "s.db", examples / "diccionario.xml")
    words = "yerbas\nperritos calientes\nabrieron\nnandu\ncsaa\n"
    for options in ([], ["--forms"]):
        stored, plain = (
            cli("lookup", "-", "--in", s, *options, stdin=words)
            for s in (tmp_path / "s.db", examples / "diccionario.xml")
        )
        assert stored == plain
        assert stored.code == 0
        assert "csaa: no entry; try casa" in stored.out


def test_json(cli, examples):
    found, missed = map(
        json.loads,
        cli("lookup", "libros", "lbiro", "--in", examples / "diccionario.xml", "--format", "json").lines,
    )
    assert (found["query"], found["matches"][0]["headword"], found["suggestions"]) == ("libros", "libro", [])
    assert missed == {"query": "lbiro", "matches": [], "suggestions": ["libro"]}


def test_a_pack_without_classes_still_finds_headwords(examples):
    assert mofdem.Dictionary(examples / "diccionario.xml", "el").lookup("casa").matches


@pytest.mark.corpus
def test_set_aside_forms_reach_their_entries(corpus, tmp_path):
    lines = benchmark.delaf()
    benchmark.write_dictionary(tmp_path / "es.xml", ((line.lemma, line.pos) for line in lines))
    dictionary = mofdem.Dictionary(tmp_path / "es.xml", "es")
    pairs = [(form, benchmark.plain(lemma)) for form, lemma in sorted(benchmark.set_aside_pairs(lines))[::10]]
    share, count = benchmark.reach(
        pairs, lambda form: {benchmark.plain(m.headword) for m in dictionary.lookup(form).matches}
    )
    assert share >= 97
    assert count <= 1.3
