"""Any mix of sources, told by content."""

import shutil

import pytest
from lxml import html

import mofdem
from mofdem.web import workbench
from mofdem.web.pages.xpath import RECIPES

PAGES = ["/", "/synonyms", "/compounds", "/validate", "/xpath", "/search", "/statistics"]


def text_of(response):
    assert response.status_code == 200, response.text
    return " ".join(html.fromstring(response.text).text_content().split())


def test_kinds_are_told_by_content(examples, tmp_path):
    kinds = {
        "diccionario.xml": "dictionary",
        "sinonimos.dat": "dictionary",
        "spa-eng.tei": "dictionary",
        "wordnet.xml": "wordnet",
        "wordnet.tab": "wordnet",
        "wordnet-visdic.xml": "wordnet",
        "imena.xml": "names",
        "korpus.txt": "text",
        "paralelni.tmx": "text",
        "imenice.dic": "dela",
        "rule-43.xml": "xml",
    }
    paths = [str(shutil.copy(examples / name, tmp_path / str(place))) for place, name in enumerate(kinds)]
    assert [source.kind for source in workbench.Workbench(paths).sources] == [*kinds.values()]


def test_sources_of_one_name_go_by_their_paths(write):
    paths = [str(write(name, "a text")) for name in ("a/t.txt", "b/t.txt", "b/u.txt")]
    assert [source.name for source in workbench.Workbench(paths).sources] == [*paths[:2], "u.txt"]


def test_a_page_without_its_kind_of_source_says_what_to_give(serve, examples):
    web = serve(examples / "imena.xml")
    wanting = [page for page in PAGES if "start mofdem serve with" in text_of(web.get(page))]
    assert wanting == ["/", "/synonyms", "/xpath", "/search", "/statistics"]
    assert "Мексико" in text_of(web.get("/search?query=Meksiko"))
    for route in ("lookup?word=a", "headwords", "synonyms?word=a", "query?expr=1", "search?query=a", "stats"):
        assert web.get(f"/api/v1/{route}").json()["code"] == "no-source"


def test_a_store_serves_every_page_and_stays_as_it_was(serve, examples, tmp_path):
    store = tmp_path / "all.db"
    mofdem.Store(store).load(*(examples / name for name in ("diccionario.xml", "sinonimos.dat", "imena.xml")))
    mofdem.Corpus([examples / "korpus.txt"], store=store)
    before, web = store.read_bytes(), serve(store)
    sources = web.get("/api/v1/sources").json()
    assert sources["lang"] == "es"
    assert [source["kind"] for source in sources["sources"]] == ["dictionary", "dictionary", "names", "text"]
    thesaurus = {"source": "all.db#sinonimos.dat"}
    assert "bobina" in text_of(web.get("/?word=carretes"))
    assert "pez gordo" not in text_of(web.get("/"))
    assert "0.75" in text_of(web.get("/synonyms", params={"word": "carrete", **thesaurus}))
    assert "2 items" in text_of(web.get("/xpath", params={"expr": "//Word[. = ('casa', 'rollo')]"}))
    assert "Dežurni lekar" in text_of(web.get("/search?query=lekar"))
    assert "película" in text_of(web.get("/statistics/list", params={"name": "no-entries", **thesaurus}))
    improved = web.get("/statistics/improve", params={"add": "no-entries", "download": True, **thesaurus})
    assert ">película</Word>" in improved.text
    assert store.read_bytes() == before


def test_a_compiled_lexicon_has_synonyms_and_counts_but_no_articles(serve, examples, tmp_path):
    mofdem.convert(examples / "sinonimos.dat", tmp_path / "s.fsa", to="fsa")
    web = serve(tmp_path / "s.fsa")
    assert "bobina" in text_of(web.get("/synonyms?word=carrete"))
    assert "Improve" not in text_of(web.get("/statistics"))
    assert "start mofdem serve with" in text_of(web.get("/"))


def test_a_bilingual_dictionary_offers_its_other_language(serve, examples):
    page = serve(examples / "spa-eng.tei", lang="es").get("/search")
    assert "en" in html.fromstring(page.text).xpath("//input[@name='translate']/@value")


def test_an_invalid_dictionary_is_read_but_not_improved(serve, examples, write):
    text = (examples / "diccionario.xml").read_text(encoding="utf-8").replace("<Head>abrir</Head>", "<Hed/>")
    web = serve(write("d.xml", text))
    assert "Apartar" in text_of(web.get("/?word=abre"))
    refusal = web.get("/api/v1/annotate").json()
    assert refusal["code"] == "invalid"
    assert "Hed" in refusal["message"]


def test_a_preview_of_a_broken_dictionary_is_no_server_error(serve, examples):
    assert serve(examples / "diccionario-roto.xml").get("/statistics/improve?add=reflexive").status_code < 500


@pytest.mark.parametrize("name", ["diccionario.xml", "sinonimos.dat"])
def test_a_preview_has_the_figures_of_the_download(serve, examples, tmp_path, write, name):
    source = examples / name
    if source.suffix == ".xml":
        mofdem.annotate(source, source := tmp_path / "earlier.xml", add=["reflexive"], own_word=False)
    web, address = serve(source), "/statistics/improve?add=no-entries&add=related"
    shown = html.fromstring(web.get(address).text).xpath("//tr[th[@scope='row']]/td[2]")
    improved = mofdem.stats(write("improved.xml", web.get(f"{address}&download=true").content))
    assert [int(cell.text_content().replace(",", "")) for cell in shown] == [*improved.synonymy.values()]


def test_the_users_pack_and_lexicons_are_used(serve, examples, tmp_path):
    pack = str(shutil.copytree(examples.parent / "rules" / "sr", tmp_path / "mine"))
    (lexicon := tmp_path / "own.dic").write_text("blorp,N2+Zool\n")
    web = serve(examples / "korpus.txt", lang=pack, words=[str(lexicon)])
    assert "blorp.N2" in web.post("/api/v1/inflect", content="beli blorp").text
    assert "ojos de buey" in web.post("/api/v1/inflect?lang=es", content="ojo de buey").text


def test_every_recipe_has_an_answer(examples):
    for expression in (expression for topic in RECIPES.values() for expression in topic.values()):
        for_word = mofdem.query(expression, examples / "diccionario.xml", variables={"word": "casa"})
        assert list(for_word), expression


def test_caches_stay_small(monkeypatch):
    monkeypatch.setattr(workbench, "_REMEMBERED_WORDS", 5)
    bench = workbench.Workbench()
    for word in bench.listing().headwords:
        with bench.dictionary() as dictionary:
            assert dictionary._index.owners.cache_info().currsize <= 5
            assert dictionary.lookup(word).matches


@pytest.mark.parametrize("path", ["/compounds", "/validate"])
def test_a_forgotten_upload_asks_to_be_sent_again(web, path):
    response = web.get(path, params={"upload": "0123"})
    assert response.status_code == 404
    assert "send this one again" in response.text
