"""Each page, driven in a browser."""

import re
from pathlib import Path

import pytest
from playwright.sync_api import expect

pytestmark = pytest.mark.browser

expect.set_options(timeout=15_000)

VIEWS = [
    "/",
    "/?word=anduvimos",
    "/synonyms?word=casa",
    "/compounds?phrases=gladan+kao+vuk",
    "/validate?upload=example",
    "/xpath?expr=//Entry[1]",
    "/search?query=lekar+opšte+prakse&translate=en",
    "/statistics",
    "/statistics/improve",
    "/nothing",
]


def downloaded(page, action):
    with page.expect_download() as download:
        action()
    return Path(download.value.path()).read_text(encoding="utf-8")


def tab_to(page, target, key="Tab"):
    for _ in range(40):
        if target.evaluate("element => element === document.activeElement"):
            return
        page.keyboard.press(key)
    pytest.fail("the keyboard does not reach it")


def type_on_arrival(page, text):
    # The browser may apply autofocus after the load event, and keys pressed before that are lost.
    expect(page.locator("[autofocus]")).to_be_focused()
    page.keyboard.type(text)


def test_dictionary_completes_any_form(page):
    page.goto("/")
    type_on_arrival(page, "anduvimos")
    expect(page.get_by_role("option")).to_have_text(["andar preterite first person plural"])
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    expect(page).to_have_url(re.compile(r"\?word=andar$"))
    expect(page.locator(".syllables")).to_have_text("an·dar")
    expect(page.locator(".facts")).to_contain_text("ˈdaɾ/")
    expect(page.get_by_role("row", name="preterite singular")).to_contain_text("anduviste")
    page.get_by_label("Word").fill("arb")
    page.get_by_role("option", name="árbol").click()
    expect(page.locator(".entry .head")).to_have_text("árbol")


def test_dictionary_is_browsed_by_letters_neighbours_and_synonyms(page):
    page.goto("/")
    page.get_by_role("link", name="Ñ", exact=True).click()
    expect(page.locator(":target")).to_have_text("ñandú")
    page.goto("/?word=hogra")
    page.get_by_text("Did you mean").get_by_role("link", name="hogar").click()
    page.locator(".entry").get_by_role("link", name="casa").first.click()
    page.locator(".nearby").get_by_role("link", name="cerrar").click()
    expect(page).to_have_title("cerrar · Dictionary · mofdem")


def test_synonyms_follow_the_controls_and_keep_their_address(page):
    page.goto("/synonyms?word=casa")
    words = page.locator(".sense").first.locator("tbody th")
    expect(words).to_have_count(7)
    page.get_by_label("Threshold").fill("0.75")
    expect(words).to_have_text(["hogar", "morada", "residencia"])
    page.get_by_label("Measure").select_option("dice")
    expect(words).to_have_text(["hogar", "morada", "residencia", "vivienda"])
    page.reload()
    expect(words).to_have_count(4)
    page.locator(".neighbourhood text", has_text="morada").click()
    expect(page.get_by_label("Word")).to_have_value("morada")
    page.goto("/synonyms?word=alegre")
    page.get_by_label("antonyms").check()
    expect(words.first).to_have_text("triste")


def test_compounds_work_from_the_keyboard_alone(page):
    page.goto("/compounds")
    tab_to(page, page.get_by_label("Phrases"))
    page.keyboard.type("beli medved\nberza akcija\nizvoz, uvoz, Beograd, Srbija, 2002")
    page.keyboard.press("Control+Enter")
    expect(page.locator(".compound legend")).to_contain_text(["berza akcija in doubt", "beli medved"])
    expect(page.locator(".remarks")).to_contain_text("Line 3")
    first = page.locator(".compound").first
    expect(first.locator(".analysis:visible")).to_contain_text("berzom akcijom")
    tab_to(page, first.get_by_role("radio").first)
    page.keyboard.press("ArrowDown")
    expect(first.locator(".analysis:visible")).to_contain_text("berzom akcija")
    expect(first.locator(".analysis:visible")).to_contain_text(re.compile(r"Rule \d+, as in"))
    page.goto(page.url)
    tab_to(page, page.get_by_role("button", name="Download DELAC", exact=True))
    delac = downloaded(page, lambda: page.keyboard.press("Enter"))
    assert [line.rpartition(",")[2].partition("+")[0] for line in delac.splitlines()] == ["NC_AXN", "NC_N2X"]
    page.keyboard.press("Tab")
    delacf = downloaded(page, lambda: page.keyboard.press("Enter"))
    assert "berzom akcija," in delacf
    assert "berzom akcijom," not in delacf


def test_choices_in_an_uploaded_list_outlast_paging(page, examples):
    page.goto("/compounds")
    page.get_by_label("Or a file").set_input_files(examples / "fraze.txt")
    page.get_by_role("button", name="Inflect").click()
    second = page.locator(".candidate").nth(1)
    second.get_by_role("radio").check()
    chosen = second.locator("code").inner_text()
    page.get_by_role("button", name="Next").click()
    expect(page.locator(".pager")).to_contain_text("Page 2 of 3")
    lines = downloaded(page, page.get_by_role("button", name="Download DELAC", exact=True).click).splitlines()
    assert chosen in lines
    assert len(lines) == 60


def test_validate_shows_findings_in_their_lines(page, examples, write):
    text = (examples / "diccionario-roto.xml").read_text(encoding="utf-8")
    page.goto("/validate")
    page.get_by_label("A file").set_input_files(
        write("a.xml", text.replace("UTF-8", "UTF-16").encode("utf-16"))
    )
    page.get_by_role("button", name="Validate").click()
    page.get_by_role("link", name="unknown-element").click()
    expect(page.locator(".finding")).to_contain_text("did you mean Definition?")
    expect(page.locator(".at td")).to_have_text("<Definiton>Que siente o muestra alegría.</Definiton>")
    page.get_by_label("A file").set_input_files(examples / "diccionario.xml")
    page.get_by_role("button", name="Validate").click()
    expect(page.get_by_role("heading", level=2)).to_have_text("diccionario.xml: valid")


def test_xpath_has_recipes_pages_and_errors(page):
    page.goto("/xpath")
    page.get_by_role("link", name="Definitions of a word").click()
    expect(page.locator(".items li").first).to_contain_text("<Definition>Edificio")
    page.get_by_label("Expression").fill("1 to 60")
    page.get_by_role("button", name="Run").click()
    page.get_by_role("link", name="Next").click()
    expect(page.locator(".items li > :last-child")).to_have_text([str(number) for number in range(51, 61)])
    page.get_by_label("Expression").fill("//Entry[")
    page.keyboard.press("Control+Enter")
    expect(page.get_by_role("alert")).to_contain_text("expected ]")


def test_search_expands_as_ticked_and_shows_two_columns(page):
    page.goto("/search")
    type_on_arrival(page, "lekar opšte prakse\n")
    query = page.get_by_label("The expanded query")
    expect(query).to_contain_text("лекара")
    page.get_by_label("other alphabets").uncheck()
    expect(query).not_to_contain_text("лекара")
    page.get_by_label("en", exact=True).check()
    unit = page.locator(".segments", has=page.locator("[lang=en] mark")).first
    left, right = (unit.locator("p").nth(side).bounding_box() for side in (0, 1))
    assert left["y"] == right["y"]
    assert left["x"] + left["width"] < right["x"]
    page.get_by_label("Query for the engine").select_option("fts5")
    expect(query).not_to_contain_text("^")
    page.get_by_role("button", name="Copy").click()
    expect(page.get_by_role("button", name="Copied")).to_be_visible()
    assert page.evaluate("navigator.clipboard.readText()").splitlines() == query.input_value().splitlines()


def test_a_picked_meaning_narrows_only_its_own_query(page):
    page.goto("/search?query=doktor")
    expect(page.locator(".meanings label")).to_have_count(2)
    before = page.locator(".lemma").count()
    page.locator(".meanings").get_by_role("checkbox").first.check()
    expect(page.locator(".lemma")).not_to_have_count(before)
    page.get_by_label("Query", exact=True).fill("lekar opšte prakse")
    page.keyboard.press("Enter")
    expect(page.get_by_label("The expanded query")).to_contain_text("opšte medicine")


def test_statistics_list_preview_and_download(page):
    page.goto("/statistics")
    expect(page.locator(".histogram.ranges rect")).to_have_count(10)
    page.locator(".figures div", has_text="not entries").get_by_role("link").click()
    expect(page.locator(".words")).to_contain_text("linaje")
    page.go_back()
    page.get_by_label("no-entries").check()
    page.get_by_role("button", name="Preview").click()
    expect(page.get_by_role("row", name="Entries, one").get_by_role("cell")).to_have_text(["42", "123"])
    assert ">linaje</Word>" in downloaded(page, page.get_by_role("button", name="Download").click)


def test_markup_in_a_completion_stays_text(page, serve, write, markup):
    web = serve(write("t.dat", f"UTF-8\nab{markup}|1\n-|other\n"))
    page.goto(str(web.base_url))
    type_on_arrival(page, "ab")
    expect(page.get_by_role("option")).to_contain_text("<img src=x")


def test_every_view_fits_a_phone_and_labels_its_controls(page):
    page.set_viewport_size({"width": 360, "height": 700})
    page.emulate_media(color_scheme="dark")
    unlabelled = """[...document.querySelectorAll("input:not([type=hidden]), select, textarea")]
        .filter((control) => !control.labels.length && !control.ariaLabel).map((control) => control.name)"""
    for view in VIEWS:
        page.goto(view)
        assert page.evaluate("document.documentElement.scrollWidth") == 360, view
        assert page.evaluate(unlabelled) == [], view
        expect(page.locator("body")).not_to_have_css("color", "rgb(33, 30, 26)")
