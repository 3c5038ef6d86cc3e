"""The Spanish pack against the grammar. The expected forms are model-labelled."""

import pytest

import mofdem
from mofdem.base.findings import discard
from mofdem.compounds.pack.load import load_pack
from scripts.count_word_endings import paradigms


@pytest.fixture(scope="module")
def spanish():
    return mofdem.Inflector("es")


def rows(text):
    return [row.strip().split("/") for row in text.split(";")]


COMPOUNDS = rows(
    """coche cama/coches cama; pez espada/peces espada; palabra clave/palabras clave;
    joven promesa/jóvenes promesas; gran superficie/grandes superficies; ojo de buey/ojos de buey;
    máquina de coser/máquinas de coser; guardia civil/guardias civiles; sentido común/sentidos comunes;
    crisis económica/crisis económicas; régimen político/regímenes políticos;
    estado miembro/estados miembros; producto interior bruto/productos interiores brutos;
    organización no gubernamental/organizaciones no gubernamentales;
    tren de alta velocidad/trenes de alta velocidad; red social de empleo/redes sociales de empleo"""
)
WORDS = rows(
    """joven/jóvenes; canción/canciones; luz/luces; crisis; rubí/rubíes/rubís; carácter/caracteres;
    inglés/ingleses/inglesa/inglesas; actor/actores/actriz/actrices; país/países; origen/orígenes;
    tren/trenes; andaluz/andaluces/andaluza/andaluzas; robot/robots; libertad/libertades"""
)


@pytest.mark.parametrize("row", COMPOUNDS + WORDS)
def test_all_forms(spanish, row):
    assert {form for form, _ in spanish.phrase(row[0])[0].forms} == set(row)


@pytest.mark.parametrize("plural", [plural for _, plural in COMPOUNDS] + ["fuerzas armadas"])
def test_a_plural_phrase_keeps_its_number(spanish, plural):
    assert [(form, code[1]) for form, code in spanish.phrase(plural)[0].forms] == [(plural, "p")]


@pytest.mark.parametrize(
    ("word", "code"), rows("mano/fs; problema/ms; nación/fs; camión/ms; botella/fs; aterrizaje/ms; flor/fs")
)
def test_gender(spanish, word, code):
    assert [found for form, found in spanish.phrase(word)[0].forms if form == word] == [code]


@pytest.mark.parametrize("phrase", ["meter la pata", "echar de menos", "darse cuenta", "de repente"])
def test_an_idiom_fits_no_rule(spanish, phrase):
    with pytest.raises(mofdem.MofdemError, match="no rule fits"):
        spanish.phrase(phrase)


@pytest.mark.parametrize(
    "row",
    rows(
        """sacar/saco/saquemos/sacó/sacaré/saca/sacado; vencer/venzo/venzamos/venció/venceré/vence/vencido;
        empezar/empiezo/empecemos/empezó/empezaré/empieza/empezado; leer/leo/leamos/leyó/leeré/lee/leído;
        enviar/envío/enviemos/envió/enviaré/envía/enviado; seguir/sigo/sigamos/siguió/seguiré/sigue/seguido;
        morir/muero/muramos/murió/moriré/muere/muerto; huir/huyo/huyamos/huyó/huiré/huye/huido;
        tener/tengo/tengamos/tuvo/tendré/ten/tenido; decir/digo/digamos/dijo/diré/di/dicho;
        suponer/supongo/supongamos/supuso/supondré/supón/supuesto; ir/voy/vayamos/fue/iré/ve/ido;
        deducir/deduzco/deduzcamos/dedujo/deduciré/deduce/deducido; oír/oigo/oigamos/oyó/oiré/oye/oído;
        acordarse/acuerdo/acordemos/acordó/acordaré/acuerda/acordado"""
    ),
)
def test_conjugation(spanish, row):
    form_of = {code: form for form, code in spanish.phrase(row[0])[0].forms}
    assert [form_of[code] for code in ("W", "P1s", "S1p", "J3s", "F1s", "Y2s", "Kms")] == row


@pytest.mark.corpus
def test_the_classes_give_the_set_aside_forms():
    pack = load_pack("es", None, discard)
    words = paradigms("es", pack, set_aside=True)
    for pos in ("N", "A", "V"):
        classes = [found for found in pack.word_classes.values() if found.pos == pos]
        wanted = {lemma: seen for (lemma, kind), seen in words.items() if kind == pos}
        given = sum(
            max(len(seen.intersection(found.paradigm(lemma))) for found in classes)
            for lemma, seen in wanted.items()
        )
        share = given / sum(map(len, wanted.values()))
        print(f"{pos}: {share:.2%} of the forms of {len(wanted):,} lemmas")
        assert share > 0.98
