import json
import re
import socket
from pathlib import Path
from urllib.parse import unquote
from xml.sax.saxutils import escape

import pytest
from lxml import etree, html

import mofdem
from mofdem.compounds.pack.alphabets import alphabetical_order
from mofdem.dictionary.html import export, names
from mofdem.dictionary.html.article import Reference, article_html
from mofdem.dictionary.html.stylesheet import Stylesheet
from mofdem.dictionary.model import ANNOTATIONS, NAMESPACE, tag

MARKUP = "</script></title><img src=x onerror=\"f('&{a}')\"><!--"


def entry(word, meaning="<Definition>d</Definition>", attributes=""):
    return (
        f'<Entry><Words><Word>{word}</Word></Words><Article NArticle="1"><Head>{word}</Head>'
        f'<Meanings><Meaning NMeaning="1" {attributes}>{meaning}</Meaning></Meanings></Article></Entry>\n'
    )


def dictionary(*entries, front="<Title>T</Title>", attributes=""):
    root = f'<Dictionary xmlns="{NAMESPACE}" xmlns:a="{ANNOTATIONS}" a:version="1" {attributes}>'
    return f"{root}{front}\n{''.join(entries)}</Dictionary>"


def stylesheet(body, namespace=f'xmlns:d="{NAMESPACE}"'):
    """`body` starts on line 2."""
    return (
        f'<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" {namespace}>\n'
        f"{body}\n</xsl:stylesheet>"
    )


def at_root(body):
    return stylesheet(f'<xsl:template match="/">\n{body}</xsl:template>')


def texts(page, name):
    return [" ".join(element.text_content().split()) for element in page.find_class(name)]


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


@pytest.fixture
def sample(examples):
    return examples / "diccionario.xml"


@pytest.fixture
def publish(cli):
    def run(source, *options):
        done = cli("convert", source, "--to", "html", *options)
        assert done.code == 0, done.err
        return done

    return run


@pytest.fixture
def page(publish, write):
    return lambda text, *options: html.fromstring(publish(write("d.xml", text), *options).out)


@pytest.fixture
def small_pages(monkeypatch):
    monkeypatch.setattr(export, "UNSPLIT_ENTRIES", 10)
    monkeypatch.setattr(export, "PAGE_ENTRIES", 4)


def test_every_text_of_the_example_shows_in_its_entry(publish, sample):
    shown = html.fromstring(publish(sample).out)
    for source in etree.parse(sample).iter(tag("Entry")):
        article = shown.get_element_by_id("w-" + source.findtext(f".//{tag('Word')}").replace(" ", "_"))
        assert [text for text in source.itertext() if text.strip() not in article.text_content()] == []
    assert [sup.text for sup in shown.get_element_by_id("w-pez").iter("sup")] == ["1", "2"]
    assert texts(shown.get_element_by_id("w-abrir"), "number") == ["1", "2"]
    assert not shown.xpath("//@src | //link")
    assert "http" not in "".join(shown.xpath("//style/text() | //script/text()"))


def test_computed_degrees_and_links_are_those_of_annotate(publish, sample, tmp_path):
    mofdem.annotate(sample, tmp_path / "jaccard.xml")
    mofdem.annotate(sample, tmp_path / "dice.xml", measure="dice")
    plain = publish(sample).out
    assert '<a href="#w-cerrar.1.2">cerrar</a><small class="degree">\xa00.50' in plain
    assert plain == publish(tmp_path / "jaccard.xml").out != publish(tmp_path / "dice.xml").out


def test_a_thesaurus_gives_a_shared_degree_once_and_no_definition(publish, write):
    words = ["a", "b", "c", "d", "e"]
    lines = [f"{word}|1\n-|{'|'.join(other for other in words if other != word)}\n" for word in words]
    shown = html.fromstring(publish(write("t.dat", "UTF-8\n" + "".join(lines))).out)
    assert texts(shown, "meaning")[0] == "syn. b, c, d, e each 1.00"


def test_credits_translations_and_extras(page):
    meaning = (
        "<Definition>house, home</Definition><Examples><Example><Text>mi casa</Text>"
        '<a:translation xml:lang="en">my house</a:translation></Example></Examples>'
        '<a:translation xml:lang="en" note="n.">house</a:translation>'
        '<a:translation xml:lang="en">home</a:translation><a:extra type="see">lar</a:extra>'
    )
    front = '<Title>T</Title><a:credit type="licence">GPL</a:credit>'
    shown = page(dictionary(entry("casa", meaning, 'a:stand-in="true"'), entry("lar"), front=front))
    assert texts(shown, "meaning")[0] == "house (n.), home mi casa my house see lar"
    assert shown.xpath("//*[@lang='en']/text()") == ["house", "home", "my house"]
    assert shown.xpath("//*[@class='extra']/a/@href") == ["#w-lar"]
    assert shown.xpath("//footer//dd/text()") == ["GPL"]


@pytest.mark.parametrize(
    ("words", "letters", "options"),
    [
        ("3D árbol archi‐ archivo Asia ¡ay! -ito nube ñu oso", "# A I N Ñ O", ()),
        ("άλφα αυγό βήτα έξι σοφός ώρα", "Α Β Ε Σ Ω", ()),
        ("cvet čaj ćup duh džep đak luk ljut", "C Č Ć D Dž Đ L Lj", ()),
        ("žaba дом ђак жаба јаје лук љут", "Ž Д Ђ Ж Ј Л Љ", ()),
        ("luk ljut nos njiva", "L Lj N Nj", ("--lang", "sr")),
        ("ljut luk ñu nube", "L N", ("--lang", "en")),
    ],
)
def test_alphabetical_order(page, words, letters, options):
    shown = page(dictionary(*map(entry, reversed(words.split()))), *options)
    assert texts(shown, "head") == words.split()
    assert shown.xpath("//h2/text()") == letters.split()


def test_the_declared_language_gives_the_order(page):
    shown = page(dictionary(entry("ljut"), entry("luk"), attributes='xml:lang="sr-Latn"'))
    assert (shown.get("lang"), texts(shown, "head")) == ("sr-Latn", ["luk", "ljut"])


def test_a_loanword_does_not_bring_its_digraphs():
    key = alphabetical_order("háček" + " injure" * 20)
    assert key("injure") < key("inward")


def test_markup_stays_text(page):
    text = escape(MARKUP, {'"': "&quot;"})
    meaning = (
        f'<Definition>{text}.</Definition><GrammarCategories><Category Class="{text}">c</Category>'
        f'</GrammarCategories><Synonyms><Synonym>{text}</Synonym><Synonym xmlns:h="{names.NAMESPACE}" '
        'h:href="javascript:f()">x</Synonym></Synonyms>'
    )
    shown = page(dictionary(entry(text, meaning), front=f"<Title>{text}</Title>"))
    assert not shown.xpath("//img | //@onerror | //comment() | //a[not(starts-with(@href, '#'))]")
    assert texts(shown, "head") == shown.xpath("//title/text()") == shown.xpath("//i/@title") == [MARKUP]
    (script,) = shown.xpath("//script/text()")
    index = script.splitlines()[0].removeprefix("var mofdemIndex=").removesuffix(";")
    assert "<" not in index
    assert json.loads(index)["pages"][0][1][0][0] == MARKUP


def test_ids_are_unique(page):
    ids = page(dictionary(*map(entry, ["a b", "a:b", "a b", "a_b"]))).xpath("//article/@id")
    assert len(set(ids)) == 4


def test_an_entry_without_a_headword_is_named(publish, write):
    assert "d.xml:3: warning empty-word" in publish(write("d.xml", dictionary(entry("a"), entry("")))).err


def test_no_entries(cli, write, tmp_path):
    done = cli("convert", write("d.xml", dictionary()), "--to", "html", "-o", tmp_path / "site")
    assert (done.code, "no entry" in done.err, (tmp_path / "site").exists()) == (2, True, False)


def test_every_link_and_search_result_of_a_split_dictionary_leads_somewhere(
    publish, sample, tmp_path, small_pages
):
    publish(sample, "-o", tmp_path / "site")
    files = contents(tmp_path / "site")
    pages = {name: html.fromstring(data) for name, data in sorted(files.items()) if name.endswith(".html")}
    index = json.loads(files["search-index.js"].partition(b"=")[2][:-2])
    found = {row[0]: f"{name}#{[*row, f'w-{row[0]}'][1]}" for name, rows in index["pages"] for row in rows}
    assert {"yerba", "perrito caliente", "pez espada"} < set(found)
    for link in [*found.values(), *(link for p in pages.values() for link in p.xpath("//@href | //@src"))]:
        name, _, anchor = unquote(link).partition("#")
        assert name in files
        assert not anchor or len(pages[name].xpath("id($id)", id=anchor)) == 1
    whole = html.fromstring(publish(sample).out)
    assert [text for p in pages.values() for text in texts(p, "entry")] == texts(whole, "entry")
    assert max(len(p.find_class("entry")) for p in pages.values()) == 4
    order = list(pages)[1:]
    assert [link for p in pages.values() for link in p.xpath("//a[@rel='next']/@href")] == order[1:]
    assert [link for p in pages.values() for link in p.xpath("//a[@rel='prev']/@href")] == order[:-1]


def test_a_large_dictionary_under_a_file_name(publish, sample, tmp_path, small_pages):
    assert "note large" in publish(sample, "-o", tmp_path / "a #1.html").err
    links = html.parse(tmp_path / "a #1.html").xpath("//@href | //@src")
    assert len(links) > 20
    assert all((tmp_path / unquote(link.partition("#")[0])).is_file() for link in links)


def test_regenerating_replaces_only_our_files(publish, sample, write, tmp_path, small_pages):
    site, small = tmp_path / "site", write("d.xml", dictionary(entry("a")))
    write("site/page-999.html", "mine")
    publish(sample, "-o", site)
    publish(small, "-o", site)
    publish(small, "-o", tmp_path / "fresh")
    assert contents(site) == {**contents(tmp_path / "fresh"), "page-999.html": b"mine"}


def test_anothers_file_is_not_replaced(cli, sample, write):
    site = write("site/index.html", "mine").parent
    done = cli("convert", sample, "--to", "html", "-o", site)
    assert (done.code, "index.html" in done.err, contents(site)) == (2, True, {"index.html": b"mine"})


def test_a_failure_leaves_the_earlier_export(cli, publish, sample, write, tmp_path, small_pages, monkeypatch):
    site = tmp_path / "site"
    publish(write("d.xml", dictionary(entry("a"))), "-o", site)
    before, rename = contents(site), Path.rename
    late = at_root(
        "<xsl:if test=\"//d:Word = 'vela'\"><xsl:message terminate='yes'>no</xsl:message></xsl:if>"
    )
    assert cli("convert", sample, "--to", "html", "-o", site, "--xslt", write("s.xsl", late)).code == 2

    def failing(path, target):
        if target == site / "page-003.html":
            raise PermissionError(13, "Permission denied")
        return rename(path, target)

    monkeypatch.setattr(Path, "rename", failing)
    assert cli("convert", sample, "--to", "html", "-o", site).code == 2
    assert contents(site) == before


@pytest.mark.parametrize(("prefix", "namespace"), [("d:", f'xmlns:d="{NAMESPACE}"'), ("", "")])
def test_a_simple_stylesheet(publish, write, prefix, namespace):
    body = f'<xsl:output method="text"/><xsl:template match="/{prefix}Dictionary">(<xsl:apply-templates/>)'
    own = write("s.xsl", stylesheet(body + "</xsl:template>", namespace))
    assert publish(write("d.xml", dictionary(entry("a"))), "--xslt", own).out.replace("\n", "") == "(Taad)"


def test_a_stylesheet_that_knows_no_pages_gets_our_contents(publish, sample, write, tmp_path, small_pages):
    own = write("s.xsl", at_root("<p>mine</p><xsl:message>hello</xsl:message>"))
    assert publish(sample, "-o", tmp_path / "site", "--xslt", own).err.count("note xslt: hello") == 1
    files = contents(tmp_path / "site")
    assert b"mine" in files["page-001.html"]
    assert b'href="page-001.html' in files["index.html"]


def test_a_copy_of_ours_and_an_import_of_it(publish, sample, write):
    copy = write("copy.xsl", names.STYLESHEET.read_bytes())
    assert publish(sample, "--xslt", copy).out == publish(sample).out
    write("mí 1/sub/words.xml", "<w>sinónimos</w>")
    label = "<xsl:param name='synonyms-label' select=\"document('words.xml')\"/>"
    write("mí 1/sub/more.xsl", stylesheet(label))
    imports = '<xsl:import href="mofdem:dictionary.xsl"/><xsl:include href="sub/more.xsl"/>'
    own = write("mí 1/s.xsl", stylesheet(imports, ""))
    assert publish(sample, "--xslt", own).out == publish(sample).out.replace(">syn.", ">sinónimos")


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        (at_root("<p></b>"), 3, "</b>"),
        (at_root('<xsl:value-of select="a["/>'), 3, "a["),
        (at_root('<xsl:value-of select="$lost"/>'), 3, "lost"),
        (at_root('<xsl:value-of select="lost()"/>'), 3, "function"),
        (at_root('<xsl:call-template name="lost"/>'), 3, "lost"),
        (at_root("<xsl:lost/>"), 3, "lost"),
        (at_root('<xsl:apply-templates select="/"/>'), "[23]", "recursion"),
        (stylesheet('<xsl:import href="lost.xsl"/>'), 2, "no such file"),
        ("<p/>", 1, "not a stylesheet"),
    ],
)
def test_a_broken_stylesheet_is_blamed(cli, sample, write, text, line, cause):
    importing = write("main.xsl", stylesheet('<xsl:import href="s.xsl"/>'))
    for own in (write("s.xsl", text), importing):
        done = cli("convert", sample, "--to", "html", "--xslt", own)
        assert (done.code, done.out) == (2, "")
        assert re.search(rf"\bs\.xsl:{line}: error .*{re.escape(cause)}", done.err), done.err


EXSL = 'xmlns:e="http://exslt.org/common" extension-element-prefixes="e"'


@pytest.mark.parametrize(
    "text",
    [
        at_root("<xsl:copy-of select=\"document('../secret.xml')\"/>"),
        at_root("<xsl:copy-of select=\"document('%2e%2e/secret.xml')\"/>"),
        at_root("<xsl:copy-of select=\"document('FOLDER/secret.xml')\"/>"),
        at_root("<xsl:copy-of select=\"document('link.xml')\"/>"),
        at_root("<xsl:copy-of select=\"document('entity.xml')\"/>"),
        at_root('<xsl:document href="FOLDER/own/written">x</xsl:document>'),
        stylesheet('<xsl:template match="/"><e:document href="FOLDER/own/written"/></xsl:template>', EXSL),
        stylesheet('<xsl:import href="../secret.xml"/>'),
        '<!DOCTYPE s [<!ENTITY s SYSTEM "../secret.xml">]>' + at_root("&s;"),
    ],
)
def test_a_stylesheet_stays_in_its_folder(cli, sample, write, tmp_path, text):
    secret = write("secret.xml", at_root("hidden"))
    write("own/entity.xml", '<!DOCTYPE s [<!ENTITY s SYSTEM "../secret.xml">]><s>&s;</s>')
    (tmp_path / "own/link.xml").symlink_to(secret)
    own = write("own/s.xsl", text.replace("FOLDER", tmp_path.as_posix()))
    done = cli("convert", sample, "--to", "html", "--xslt", own)
    assert (done.code, done.out, (tmp_path / "own/written").exists()) == (2, "", False)
    assert re.search(r"(s\.xsl|entity\.xml):\d: error .*(its own folder|entit)", done.err), done.err


@pytest.mark.parametrize(
    "text", [stylesheet('<xsl:import href="URL"/>'), at_root("<xsl:copy-of select=\"document('URL')\"/>")]
)
def test_a_stylesheet_does_not_reach_the_network(cli, sample, write, text):
    with socket.create_server(("127.0.0.1", 0)) as server:
        own = write("s.xsl", text.replace("URL", f"http://127.0.0.1:{server.getsockname()[1]}/x.xsl"))
        done = cli("convert", sample, "--to", "html", "--xslt", own)
        server.setblocking(False)
        with pytest.raises(BlockingIOError):
            server.accept()
    assert (done.code, "reach the network" in done.err) == (2, True), done.err


def test_one_article_for_another_page():
    lists = '<Synonyms><Synonym a:homograph="2" a:meaning="3">b</Synonym><Synonym>c</Synonym></Synonyms>'
    source = etree.fromstring(dictionary(entry("á&lt;", f"<Definition>d</Definition>{lists}")))[1]
    before = etree.tostring(source)
    made = article_html(source, {Reference("b", "2", "3"): "/w?q=b&n=3"}.get, Stylesheet())
    assert made.startswith('<article class="entry"><div class="homograph"><h3 class="head">á&lt;</h3>')
    assert '<a href="/w?q=b&amp;n=3">b</a>, c<' in made
    assert not html.fromstring(made).xpath("//@style | //@id | //style | //script")
    assert etree.tostring(source) == before
