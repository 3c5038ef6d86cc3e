import gzip
import re
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from xml.sax.saxutils import escape

import psutil
import pytest
from lxml import html

from mofdem.web import isolation, limits
from mofdem.web.limits import Allowance
from mofdem.web.refusal import RefusalError

ENDLESS = "count(//*[//*[//*[//*[//*[false()]]]]])"


def workers():
    return [child for child in psutil.Process().children() if "mofdem.web.worker" in child.cmdline()]


@pytest.mark.parametrize("host", ["localhost:8000", "LOCALHOST", "127.0.0.1:1", "[::1]:8000"])
def test_names_for_loopback_are_served(web, host):
    assert web.get("/", headers={"Host": host}).status_code == 200


@pytest.mark.parametrize(
    "host", ["other.test", "localhost.other.test:80", "127.0.0.1@a.test", "192.0.2.1", ""]
)
def test_other_hosts_learn_nothing(web, host):
    for path in ("/", "/api/v1/sources", "/openapi.json"):
        response = web.get(path, headers={"Host": host})
        assert response.status_code == 400
        assert "diccionario" not in response.text


def test_a_server_open_to_the_network_takes_addresses_and_its_own_name(serve, examples):
    web = serve(examples / "korpus.txt", host="desk.test")
    codes = [
        web.get("/", headers={"Host": host}).status_code for host in ("192.0.2.1:80", "desk.test", "a.test")
    ]
    assert codes == [200, 200, 400]


def test_other_sites_may_link_but_not_call(web):
    def status(method, path, **headers):
        named = {name.replace("_", "-"): value for name, value in headers.items()}
        return web.request(method, path, headers=named).status_code

    assert status("GET", "/", sec_fetch_site="cross-site", sec_fetch_dest="document") == 200
    assert status("GET", "/api/v1/query?expr=1", sec_fetch_site="cross-site", sec_fetch_dest="image") == 403
    assert status("POST", "/compounds", sec_fetch_site="same-site", sec_fetch_dest="document") == 403
    assert status("POST", "/api/v1/inflect", origin="http://other.test") == 403
    assert status("POST", "/api/v1/inflect", origin=str(web.base_url).rstrip("/")) == 200


@pytest.mark.parametrize("path", ["/", "/nothing", "/api/v1/sources", "/static/workbench.js", "/?page=x"])
def test_every_answer_has_the_policy(web, path):
    policy = web.get(path).headers["content-security-policy"]
    assert "default-src 'none'" in policy
    assert "unsafe" not in policy


def test_only_the_static_files_are_served(web):
    paths = ["/static/article.css", "/static/..%2Fapp.py", "/static/app.py", "/docs"]
    assert [web.get(path).status_code for path in paths] == [200, 404, 404, 404]


def test_markup_stays_text_on_every_page(serve, write, examples, markup):
    text = (examples / "diccionario.xml").read_text(encoding="utf-8")
    for word in ("casa", "hogar", "Arquitectura"):
        text = text.replace(f">{word}<", f">{word}{escape(markup)}<")
    web = serve(write("d.xml", text), write("t.txt", f"perro {markup}\n"))
    word = f"casa{markup}"
    views = [
        *(web.get(path, params={"word": asked}) for path in ("/", "/synonyms") for asked in (word, markup)),
        *(web.get("/search", params={"query": query}) for query in ("perro", markup)),
        *(web.get("/xpath", params={"expr": expr, "word": markup}) for expr in ("//Word/text()", markup)),
        *(web.get("/statistics/list", params={"name": name}) for name in ("entries", markup)),
        web.get("/"),
        web.get("/statistics/improve?add=related"),
        web.get("/compounds", params={"phrases": f"</textarea>{markup}\nojo {markup}"}),
        web.post("/validate", files={"file": ("a.xml", f"<Dictionary>{markup}")}, follow_redirects=True),
    ]
    for view in views:
        tree = html.fromstring(view.text)
        assert "<script>alert(1)" in tree.text_content(), view.url
        assert tree.xpath("//img | //script[not(@src)] | //@onerror | //@style") == [], view.url


def test_a_request_cannot_name_a_file(web, write):
    secret = write("secret.xml", "<a>swordfish</a>")
    response = web.get("/api/v1/query", params={"expr": "/", "source": str(secret)})
    assert response.json()["code"] == "unknown-source"
    entity = f'<!DOCTYPE Dictionary [<!ENTITY e SYSTEM "{secret.as_uri()}">]><Dictionary>&e;</Dictionary>'
    response = web.post("/api/v1/validate", content=entity, params={"name": str(secret)})
    assert "external-entity" in response.text
    assert "swordfish" not in response.text


@pytest.mark.parametrize(
    "expression",
    [
        "unparsed-text('{}')",
        "function-lookup(QName('http://www.w3.org/2005/xpath-functions', 'unparsed-text'), 1)('{}')",
        "environment-variable('SECRET')",
    ],
)
def test_xpath_reads_nothing_else(web, write, monkeypatch, expression):
    monkeypatch.setenv("SECRET", "swordfish")
    address = write("secret.txt", "swordfish").as_uri()
    response = web.get("/api/v1/query", params={"expr": expression.format(address)})
    assert '"xpath"' in response.text
    assert "swordfish" not in response.text


def test_the_second_fence_holds_by_itself(write, examples):
    program = """
import os, socket, sys
from mofdem.web.jobs.confinement import confine
confine([sys.argv[1]])
print(len(os.environ))
for attempt in (lambda: open(sys.argv[1]), lambda: open(sys.argv[2]), socket.socket):
    try:
        attempt()
        print("done")
    except PermissionError:
        print("refused")
"""
    arguments = [sys.executable, "-c", program, write("source.xml", ""), write("secret.txt", "")]
    done = subprocess.run(arguments, capture_output=True, text=True, cwd=examples.parent)
    assert done.stdout.split() == ["0", "done", "refused", "refused"]


def test_a_slow_expression_is_stopped(web, monkeypatch):
    monkeypatch.setattr(limits, "XPATH", Allowance(1, 1_500))
    assert "stopped after 1 seconds" in web.get("/api/v1/query", params={"expr": ENDLESS}).json()["message"]
    assert workers() == []


def test_a_greedy_expression_is_stopped(web, monkeypatch):
    monkeypatch.setattr(limits, "XPATH", Allowance(100, 150))
    doubling = "string-length(fold-left(1 to 30, 'a', function($s, $i) { concat($s, $s) }))"
    assert "stopped at 150 MB" in web.get("/api/v1/query", params={"expr": doubling}).json()["message"]


def test_other_requests_go_on_beside_a_costly_one(web, monkeypatch):
    started, jobs, watch = threading.Event(), [], isolation.Isolation._watch

    def noting(self, process, allowance):
        jobs.append(process)
        started.set()
        watch(self, process, allowance)

    monkeypatch.setattr(isolation.Isolation, "_watch", noting)
    with ThreadPoolExecutor(1) as pool:
        costly = pool.submit(web.get, "/api/v1/query", params={"expr": ENDLESS})
        assert started.wait(60)
        assert web.get("/api/v1/lookup?word=casas").json()["matches"]
        assert web.get("/api/v1/query?expr=1").json()["total"] == 1
        assert not costly.done()
        jobs[0].kill()


def test_jobs_beyond_the_limit_are_refused_and_closing_stops_the_rest(examples):
    jobs = isolation.Isolation(1)
    asked = {"paths": [str(examples / "diccionario.xml")], "variables": {}, "offset": 0, "limit": 1}

    def run():
        with pytest.raises(RefusalError) as raised:
            jobs.run("query", Allowance(100, 1_500), expression=ENDLESS, xpath=None, encoding=None, **asked)
        jobs.close()
        return raised.value.status

    with ThreadPoolExecutor(2) as pool:
        assert sorted(pool.map(lambda _: run(), range(2))) == [429, 503]


def test_uploads_have_a_limit_however_they_come(web, monkeypatch):
    monkeypatch.setattr(limits, "UPLOAD_BYTES", 10**6)
    large = b"a\n" * 10**6
    responses = [
        web.post("/api/v1/validate", content=large),
        web.post("/api/v1/validate", content=iter([large[:9], large[9:]])),
        web.post("/api/v1/inflect", content=gzip.compress(large)),
        web.post("/validate", files={"file": ("a.dic", large)}),
        web.post("/compounds", files={"file": ("a.txt", gzip.compress(large))}),
    ]
    assert [(r.status_code, "more than 1 MB" in r.text) for r in responses] == [(413, True)] * 5


def test_the_manual_has_the_limits(examples):
    page = (examples.parent / "docs/limits.md").read_text("utf-8").partition("## The workbench")[2]
    stated = [int(number.replace(",", "")) for number in re.findall(r"\d[\d,]*\d|\d", page)]
    assert stated == [
        *(limits.UPLOAD_BYTES // 10**6, limits.FINDINGS),
        *(limits.PHRASE_LIST_BYTES // 10**6, limits.PHRASES, limits.FORMS),
        *(*limits.XPATH, limits.ANSWER_CHARACTERS, *limits.WHOLE_FILE, limits.JOBS, 429, limits.ITEMS),
    ]


def test_answers_have_a_limit(web):
    long = "let $s := fold-left(1 to 22, 'a', function($s, $i) { $s || $s }) return (1 to 5) ! $s"
    assert "20,000,000 characters" in web.get("/api/v1/query", params={"expr": long}).json()["message"]
    assert web.get("/api/v1/query", params={"expr": "1", "limit": limits.ITEMS + 1}).status_code == 400
    findings = web.post("/api/v1/validate", content="a,a.N:ms\n" * 60 + "b,c\n" * 100_001).json()["findings"]
    assert len(findings) == limits.FINDINGS + 1 and "the first 100,000" in findings[-1]["message"]


@pytest.mark.parametrize(("limit", "value"), [("PHRASES", 2), ("FORMS", 50)])
def test_a_list_has_a_limit_on_its_phrases_and_forms(web, monkeypatch, limit, value):
    monkeypatch.setattr(limits, limit, value)
    assert web.post("/api/v1/inflect", content="beli medved\ncrni medved").status_code == 200
    assert web.post("/api/v1/inflect", content="beli medved\ncrni medved\nsivi medved").status_code == 413
