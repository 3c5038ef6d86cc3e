"""The API answers as the commands do."""

import gzip
import json
import re
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import elementpath
import pytest
from elementpath.xpath31 import XPath31Parser
from lxml import etree

ROOT = Path(__file__).resolve().parents[2]
DICTIONARY, BROKEN, WORDNET, NAMES, TEXT, TMX = (
    ROOT / "examples" / name
    for name in "diccionario.xml diccionario-roto.xml wordnet.xml imena.xml korpus.txt paralelni.tmx".split()  # noqa: SIM905
)
EXPANDING = ("--in", WORDNET, "--in", NAMES)


@pytest.fixture
def api(web):
    def call(route, content=None, **parameters):
        method = "GET" if content is None else "POST"
        response = web.request(method, f"/api/v1/{route}", params=parameters, content=content)
        assert response.status_code == 200, response.text
        return response.json()

    return call


@pytest.fixture
def printed(cli):
    def run(*arguments, stdin=""):
        records = [json.loads(line) for line in cli(*arguments, "--format", "json", stdin=stdin).lines]
        assert records
        return records

    return run


def test_the_routes_are_these_and_the_manual_lists_them(web):
    paths = web.get("/openapi.json").json()["paths"]
    routes = {f"{method.upper()} {path.removeprefix('/api/v1')}" for path in paths for method in paths[path]}
    gets = "sources lookup headwords synonyms pronounce query expand search stats stats/list annotate"
    assert routes == {"POST /inflect", "POST /validate", *(f"GET /{name}" for name in gets.split())}
    manual = (ROOT / "docs" / "web.md").read_text(encoding="utf-8")
    assert set(re.findall(r"^\| `((?:GET|POST) /[a-z/]+)", manual, re.MULTILINE)) == routes


def test_the_manuals_requests(web):
    manual = (ROOT / "docs" / "web.md").read_text(encoding="utf-8")
    pattern = r'^curl (?:--data-binary "(.*)" )?"http://127.0.0.1:8000(.*)"\n# (.*)'
    examples = re.findall(pattern, manual, re.MULTILINE)
    assert len(examples) == manual.count("\ncurl ") > 0
    for body, path, expected in examples:
        text = (web.post(path, content=body) if body else web.get(path)).text
        assert re.fullmatch(".*".join(map(re.escape, expected.split("..."))), text, re.DOTALL), text


@pytest.mark.parametrize("word", ["anduvimos", "ojos de buey", "hogra", ""])
def test_lookup(api, printed, word):
    assert [api("lookup", word=word)] == printed("lookup", word, "--in", DICTIONARY)
    assert [api("lookup", word=word, forms=True)] == printed("lookup", word, "--in", DICTIONARY, "--forms")


def test_lookup_gives_the_entry_on_request(api):
    [match] = api("lookup", word="perros", xml=True)["matches"]
    assert etree.fromstring(match["xml"]).findtext(".//{*}Word") == "perro"


def test_headwords_come_in_pages_in_the_languages_order(api):
    words = [""]
    while page := api("headwords", after=words[-1], limit=10)["headwords"]:
        words += page
    assert sorted(words[1:]) == sorted({word.text for word in etree.parse(DICTIONARY).iter("{*}Word")})
    assert words[words.index("niño") :][:3] == ["niño", "ñandú", "ojo de buey"]
    assert words[words.index("andar") :][:3] == ["andar", "árbol", "banco"]


def test_a_prefix_needs_no_accents_and_finds_expressions(api):
    assert api("headwords", prefix="ARB")["headwords"] == ["árbol"]
    assert api("headwords", prefix="pez ")["headwords"] == ["pez espada", "pez gordo"]


def test_synonyms(api, printed):
    flags = ("--measure", "dice", "--threshold", "0.3", "--no-own-word", "--order", "alphabet")
    found = api("synonyms", word="casa", measure="dice", threshold=0.3, own_word=False, order="alphabet")
    assert [found] == printed("synonyms", "casa", "--in", DICTIONARY, *flags)
    for word in ("alegre", "caza"):
        found = api("synonyms", word=word, antonyms=True)
        assert [found] == printed("synonyms", word, "--in", DICTIONARY, "--antonyms")


def test_pronounce(api, printed):
    found = api("pronounce", word="cereza", variant="seseo")
    assert [found] == printed("pronounce", "cereza", "--lang", "es", "--variant", "seseo")
    assert found != api("pronounce", word="cereza")
    assert [api("pronounce", word="kuća", lang="sr")] == printed("pronounce", "kuća", "--lang", "sr")


def test_inflect(api, printed, cli):
    text = "berza akcija\nizvoz, uvoz, Beograd, Srbija, 2002\nбели медвед\n"
    found = api("inflect", text, top=2, explain=True)
    assert found["phrases"] == printed("inflect", "-", "--top", "2", "--explain", stdin=text)
    assert [(f["file"], f["line"], f["code"]) for f in found["findings"]] == [("upload", 2, "no-rule")]
    for to in ("delac", "delacf"):
        assert api("inflect", text, to=to)["text"] == cli("inflect", "-", "--to", to, stdin=text).out


@pytest.mark.parametrize(
    "data", ["opšta praksa".encode("utf-16"), gzip.compress("opšta praksa".encode()), b"op\x9ata praksa"]
)
def test_inflect_reads_files_as_users_bring_them(api, data):
    assert [phrase["phrase"] for phrase in api("inflect", data)["phrases"]] == ["opšta praksa"]


@pytest.mark.parametrize("route", ["inflect", "validate"])
def test_an_encoding_that_cannot_read_the_file_is_refused(web, route):
    response = web.post(f"/api/v1/{route}?encoding=idna", content="a,b")
    assert response.status_code == 400
    assert "encoding" in response.text


def test_validate(api, printed):
    expected = printed("validate", BROKEN, "--ignore", "mixed-scripts")
    found = api("validate", BROKEN.read_bytes(), name="C:\\mine\\a.xml", ignore="mixed-scripts")
    assert found["findings"] == [finding | {"file": "a.xml"} for finding in expected]
    assert api("validate", gzip.compress(DICTIONARY.read_bytes())) == {"findings": []}


def test_query(api, printed):
    expression = "//Word[matches(., $start)]"
    expected = printed("query", expression, DICTIONARY, "--var", "start=^c")
    found = api("query", expr=expression, var="start=^c", offset=1, limit=3)
    assert found == {"total": len(expected), "hits": expected[1:4], "findings": []}


def test_expand(api, printed, cli):
    flags = ("--translate", "en", "--spelling", "ascii", "--relation", "hypernym", "--no-scripts", *EXPANDING)
    asked = {"translate": "en", "spelling": "ascii", "relation": "hypernym", "scripts": False}
    [expected] = printed("expand", "lekar opšte prakse", *flags)
    assert api("expand", query="lekar opšte prakse", **asked) == expected | {"findings": []}
    for to in ("lucene", "solr"):
        text = api("expand", query="lekar opšte prakse", to=to, **asked)["text"]
        assert f"{text}\n" == cli("expand", "lekar opšte prakse", "--to", to, *flags).out


def test_search(api, printed):
    expected = printed("search", "Meksiko", TEXT, TMX, "--translate", "en", *EXPANDING)
    found = api("search", query="Meksiko", translate="en")
    assert [{"query": found["query"], **hit} for hit in found["hits"]] == expected


def test_stats(api, printed):
    found = api("stats")
    degrees = found.pop("degrees")
    assert [found] == printed("stats", DICTIONARY)
    assert degrees != api("stats", measure="overlap")["degrees"]
    rows = printed("stats", DICTIONARY, "--list", "one-way")
    assert api("stats/list", name="one-way", offset=2, limit=3) == {"total": len(rows), "rows": rows[2:5]}
    assert api("stats/list", name="0")["rows"] == printed("stats", DICTIONARY, "--list", "0")


def test_annotate_gives_what_the_command_writes(web, cli, tmp_path):
    cli("annotate", DICTIONARY, "--add", "related,reflexive", "--measure", "dice", "-o", tmp_path / "a.xml")
    response = web.get("/api/v1/annotate?add=related&add=reflexive&measure=dice")
    assert response.content == (tmp_path / "a.xml").read_bytes()


def test_the_histogram_counts_the_degrees_that_annotate_writes(web, api):
    root = etree.fromstring(web.get("/api/v1/annotate").content)
    written = [
        float(degree) for degree in root.xpath("//*[local-name()='Synonym']/@*[local-name()='degree']")
    ]
    tenths = [min(int(round(degree * 10, 6)), 9) for degree in written]
    assert api("stats")["degrees"] == [tenths.count(tenth) for tenth in range(10)] != [0] * 10


@pytest.mark.parametrize("route", ["lookup?word=pez", "stats?", "synonyms?word=casa", "lookup?"])
def test_xml_has_all_that_json_has(web, route):
    by_header = web.get(f"/api/v1/{route}", headers={"Accept": "application/json;q=0.5, application/xml"})
    assert by_header.headers["content-type"] == "application/xml"
    assert by_header.content == web.get(f"/api/v1/{route}&format=xml").content
    variables = {"json": web.get(f"/api/v1/{route}").text}
    [standard] = elementpath.select(
        etree.Element("a"), "json-to-xml($json)/*", parser=XPath31Parser, variables=variables
    )
    ours = etree.fromstring(by_header.content)

    def nodes(root):
        return [
            (e.tag, e.get("key"), len(e), json.loads(e.text) if "number" in e.tag else e.text or "")
            for e in root.iter()
        ]

    assert nodes(ours) == nodes(standard)


def test_xml_escapes_what_it_cannot_hold(web):
    root = etree.fromstring(web.get("/api/v1/synonyms", params={"word": "a\1\\", "format": "xml"}).content)
    assert (root[0].text, root[0].get("escaped")) == ("a\\u0001\\\\", "true")


@pytest.mark.parametrize(
    ("route", "status", "code", "said"),
    [
        ("lookup", 400, "bad-request", "word"),
        ("synonyms?word=a&threshold=2", 400, "bad-request", "threshold"),
        ("synonyms?word=a&source=wordnet.xml", 404, "unknown-source", "diccionario.xml"),
        ("pronounce?word=a&lang=rules/es", 400, "unknown-pack", "es"),
        ("pronounce?word=a&variant=none", 400, "bad-request", "seseo"),
        ("query?expr=//Entry[", 400, "xpath", "^"),
        ("query?expr=1&var=a", 400, "bad-request", "NAME=VALUE"),
        ("expand?query=(a", 400, "query-syntax", "bracket"),
        ("stats/list?name=some", 400, "bad-request", "one-way"),
        ("sources?format=csv", 400, "bad-request", "xml"),
        ("inflect", 405, "bad-request", "Method"),
        ("nothing", 404, "not-found", "address"),
    ],
)
def test_refusals_have_one_form(web, route, status, code, said):
    response = web.get(f"/api/v1/{route}")
    assert (response.status_code, set(response.json())) == (status, {"code", "message"})
    assert response.json()["code"] == code
    assert said in response.json()["message"]


def test_requests_at_once_get_their_own_answers_and_findings(api):
    words = ["casas", "supe", "pececitos", "hogra", "ojos de buey", "niñas"]
    calls = [
        *(lambda word=word: api("lookup", word=word, forms=True) for word in words),
        *(lambda n=n: api("inflect", "\n" * n + "a, b, c, d, e\nbeli medved") for n in range(6)),
        *(lambda word=word: api("search", query=word, meaning="none") for word in ("lekar", "Meksiko")),
    ]
    alone = [call() for call in calls]
    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(lambda call: call(), calls * 4)) == alone * 4
