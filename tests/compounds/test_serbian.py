"""The Serbian pack against the grammar. The expected forms are model-labelled."""

import pytest

import mofdem
from benchmarks.inflect import SERBIAN_CELL, accuracy, cyrillic, in_cyrillic, set_aside


def forms(inflection, letters):
    return {form for form, code in inflection.forms if set(letters) <= set(code)}


@pytest.mark.parametrize(
    ("class_name", "phrases"),
    [
        ("NC_AXN", "beli medved; kursna lista; političko opredeljenje; planinska reka; solarni panel"),
        ("NC_AXAXN", "okružni javni tužilac; velika seoska kuća"),
        ("NC_NXN", "lekar akušer; inženjer konstruktor"),
        ("NC_N2X", "profesor geografije; čuvar plaže; berba grožđa"),
        ("NC_N2X", "razmena ideja; izvor zarada"),
        ("NC_NXN", "jabuka petrovača; hrast lužnjak"),
        ("NC_NXN3", "država-članica"),
        ("NC_2XN", "keks torta; internet stranica"),
        ("NC_2XN", "general-major; auto-perionica; DNK analiza"),
        ("NC_N4X", "lekar opšte prakse; sok od višnje; istorija srpske književnosti"),
        ("NC_N6X", "tehnolog održavanja poljoprivredne mehanizacije; motor sa unutrašnjim sagorevanjem"),
        ("NC_N6X", "princ na belom konju; kuća sa velikim dvorištem"),
        ("NC_AXN4X", "prosečna plata u Srbiji; zimska guma za kamion"),
        ("NC_N8X", "udio izvoza u domaćem proizvodu; pad cena na svetskom tržištu"),
        ("NC_NnX", "zakon o zaštiti prava, sloboda i obaveza nacionalnih manjina u Srbiji"),
        ("NC_AXN3", "Ujedinjene nacije; Olimpijske igre; Novi Sad; ulazna vrata"),
        ("AC_A3XN2", "gladan kao vuk; vredan kao mrav"),
        ("AC_2XA", "naučno-tehnički"),
    ],
)
def test_classes(serbian, class_name, phrases):
    for phrase in phrases.split("; "):
        for text in (phrase, cyrillic(phrase)):
            (best,) = serbian.phrase(text)
            assert (text, best.class_name) == (text, class_name)
            assert text in {form for form, _ in best.forms}


@pytest.mark.parametrize("text", ["izvoz, uvoz, Beograd, Srbija, 2002", "izvoz uvoz Beograd Srbija 2002"])
def test_keywords_are_no_phrase(serbian, text):
    with pytest.raises(mofdem.MofdemError, match="no rule fits"):
        serbian.phrase(text)


def test_the_seven_forms_of_a_doctor(serbian):
    heads = ["lekar", "lekara", "lekaru", "lekare", "lekarom", "lekari", "lekarima"]
    assert forms(serbian.phrase("lekar opšte prakse")[0], "") == {f"{head} opšte prakse" for head in heads}


@pytest.mark.parametrize(
    "row",
    [
        "beli medved: ms2v belog medveda, beloga medveda; ms4v belog medveda, beloga medveda",
        "beli medved: ms5v beli medvede; ms6v belim medvedom; mw2v bela medveda",
        "crveni telefon: s4 crveni telefon",
        "čvrst karakter: s1 čvrst karakter, čvrsti karakter",
        "Ahilova peta: s3 Ahilovoj peti",
        "Arhimedov zakon: s1 Arhimedov zakon; s6 Arhimedovim zakonom",
        "istražni sudija: ms3 istražnom sudiji, istražnome sudiji; fp1 istražne sudije",
        "gladan kao vuk: mp1 gladni kao vuk, gladni kao vukovi; fs1 gladna kao vuk",
        "domaći vrabac: s2 domaćeg vrapca, domaćega vrapca; p2 domaćih vrabaca",
        "zadatak: s2 zadatka; p1 zadaci; p2 zadataka; s5 zadače",
        "nosilac: s2 nosioca; p2 nosilaca",
        "posao: s2 posla; p1 poslovi",
        "deo: s6 delom; p1 delovi",
        "vojnik: s5 vojniče; p1 vojnici; p4 vojnike",
        "biolog: s5 biolože; p3 biolozima",
        "orah: p1 orasi",
        "ključ: s6 ključem; p1 ključevi",
        "otac: s2 oca; p1 očevi",
        "građanin: p1 građani",
        "čovek: p2 ljudi",
        "student: p2 studenata",
        "knjiga: s3 knjizi",
        "mačka: s3 mački; p2 mačaka, mački",
        "borba: p2 borbi",
        "zemlja: p2 zemalja",
        "učiteljica: s5 učiteljice",
        "radost: s6 radošću, radosti",
        "reč: s6 rečju, reči",
        "ime: s2 imena; p3 imenima",
        "dugme: s2 dugmeta",
        "društvo: p2 društava",
        "polje: s6 poljem",
        "medvedima: s1 medved",
        "rok: s3 roku; p1 rokovi",
        "mozak: s2 mozga; p1 mozgovi",
        "vic: p1 vicevi",
        "mudrac: s2 mudraca",
        "kost: p2 kosti, kostiju",
        "poslovni engleski: s6 poslovnim engleskim",
        "slatko od višanja: s2 slatkog od višanja",
        "video-igra: s4 video-igru, video igru",
    ],
)
def test_forms(serbian, row):
    phrase, cells = row.split(": ")
    (best,) = serbian.phrase(phrase)
    for cell in cells.split("; "):
        letters, expected = cell.split(" ", 1)
        assert forms(best, letters) == set(expected.split(", "))


@pytest.mark.parametrize(
    ("phrase", "lacking"),
    [("suvo lišće", "p"), ("malo dete", "p"), ("brat od tetke", "p"), ("sunčane naočare", "s")],
)
def test_a_word_with_one_number_gives_no_other(serbian, phrase, lacking):
    (best,) = serbian.phrase(phrase)
    assert best.forms
    assert not forms(best, lacking)


@pytest.mark.parametrize(
    ("phrase", "instrumental"),
    [
        ("BELI MEDVED", "BELIM MEDVEDOM"),
        ("Beli Medved", "Belim Medvedom"),
        ("LEKAR OPŠTE PRAKSE", "LEKAROM OPŠTE PRAKSE"),
        ("БЕЛИ КОЊ", "БЕЛИМ КОЊЕМ"),
        ("интравенска инјекција", "интравенском инјекцијом"),
        ("USB кабл", "USB каблом"),
    ],
)
def test_case_and_script_are_kept(serbian, phrase, instrumental):
    assert forms(serbian.phrase(phrase)[0], "s6") == {instrumental}


def test_two_letters_fuse_in_cyrillic(serbian):
    assert "сољу" in forms(serbian.phrase("со")[0], "s6")
    assert "јесењу" in forms(serbian.phrase("јесен")[0], "s6")


def test_a_written_entry_gives_the_same_forms(serbian, examples):
    for line in serbian.file(examples / "fraze.txt", top=3):
        assert line.candidates
        for candidate in line.candidates:
            assert serbian.entry(candidate.delac).forms == candidate.forms


@pytest.mark.corpus
@pytest.mark.parametrize("script", [dict, in_cyrillic])
def test_accuracy_on_the_fifth_set_aside(corpus, script):
    figures = accuracy(script(set_aside("sr", SERBIAN_CELL)), SERBIAN_CELL)
    assert (figures.structure >= 96, figures.exact >= 82, figures.f1 >= 91) == (True, True, True), figures
