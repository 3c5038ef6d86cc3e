import gzip

import pytest
from hypothesis import given
from hypothesis import strategies as st

from mofdem.base.errors import InputError
from mofdem.base.source import Source
from mofdem.base.xml import Document, Fragment, looks_like_xml, text_of

BODY = "<a>\n<b>niño</b>\n<c/>\n</a>\n"


def declared(encoding, body=BODY):
    return f"<?xml version='1.0' encoding='{encoding}'?>\n{body}"


def parse(content, **options):
    return Document(Source("f.xml", content.encode() if isinstance(content, str) else content), **options)


def refusal(content):
    with pytest.raises(InputError) as caught:
        parse(content)
    return caught.value.finding


@pytest.mark.parametrize(
    ("content", "remarks"),
    [
        (declared("UTF-8").encode(), []),
        (declared("utf-8").encode("utf-8-sig"), []),
        (declared("ISO-8859-1").encode("latin-1"), []),
        (declared("windows-1252").encode("cp1252"), []),
        (declared("utf8").encode(), []),
        (declared("UTF-16").encode("utf-16"), []),
        (declared("UTF-16").encode("utf-16-be"), []),
        (declared("UTF-32").encode("utf-32"), []),
        (declared("UTF-8").replace("\n", "\r\n").encode(), []),
        (declared("UTF-8").replace("\n", "\r").encode(), []),
        (declared("UTF-16").replace("\n", "\r").encode("utf-16"), []),
        (gzip.compress(declared("UTF-8").encode()), []),
        (declared("UTF-8").encode("utf-16"), ["false-encoding"]),
        (declared("UTF-16").encode(), ["false-encoding"]),
        (declared("ISO-8859-1").encode(), ["false-encoding"]),
        (declared("ISO-8859-1").encode("utf-8-sig"), ["false-encoding"]),
        (declared("ANSI").encode(), ["false-encoding"]),
        (f"\n<?xml version='1.0'?>{BODY}".encode(), ["not-well-formed"]),
        (f"<?xml encoding='UTF-8'?>\n{BODY}".encode(), ["not-well-formed"]),
        (("<!DOCTYPE a [<!ENTITY n 'ñ'>]>\n" + BODY.replace("ñ", "&n;")).encode(), []),
        (f"<!DOCTYPE a SYSTEM 'absent.dtd'>\n{BODY}".encode(), []),
        (declared("UTF-8").replace("ñ", "<!-- x --><![CDATA[ñ]]>").encode(), []),
    ],
)
def test_a_file_reads_the_same_however_it_was_saved(content, remarks):
    found = []
    document = parse(content, report=found.append)
    assert looks_like_xml(document.source)
    assert text_of(document.root[0]) == "niño"
    assert [document.line(element) for element in document.root.iter("*")] == [2, 3, 4]
    assert [finding.code for finding in found] == remarks


def test_a_code_page_is_never_guessed():
    content = declared("UTF-8").encode("cp1252")
    finding = refusal(content)
    assert (finding.line, finding.code) == (3, "encoding")
    assert parse(content, encoding="cp1252").root[0].text == "niño"
    assert "unknown encoding ANSI" in refusal(declared("ANSI").encode("cp1252")).message


@pytest.mark.parametrize("end", ["\n", "\r", "\r\n"])
def test_lines_are_true_past_65535_and_for_long_tags(end):
    document = parse(f"<a>{end * 200_000}<b{end}c='1'{end}/><!-- x --></a>")
    assert [document.line(node) for node in document.root] == [200_001, 200_003]


def test_a_line_is_given_where_expat_knows_no_better():
    document = parse("<a>\n<\U00010400/>\n</a>")  # a name of XML's fifth edition
    assert document.line(document.root[0]) == 2
    assert document.line(document.root.makeelement("new")) == 0


def test_an_element_in_an_entity_has_the_namespace_and_line_of_its_use():
    document = parse("<!DOCTYPE a [<!ENTITY e '<b/>'>]>\n<a xmlns='urn:x'>\n&e;</a>")
    assert (document.root[0].tag, document.line(document.root[0])) == ("{urn:x}b", 3)


@pytest.mark.parametrize(
    "doctype",
    [
        "<!DOCTYPE a SYSTEM '{dtd}'>",
        "<!DOCTYPE a [<!ENTITY e SYSTEM '{text}'>]>",
        "<!DOCTYPE a [<!ENTITY % p SYSTEM '{dtd}'> %p;]>",
    ],
)
def test_entities_from_other_files_are_explained_and_not_loaded(write, doctype):
    files = {"dtd": write("e.dtd", "<!ENTITY e 'x'>").as_uri(), "text": write("e.txt", "x").as_uri()}
    assert refusal(doctype.format(**files) + "<a>&e;</a>").code == "external-entity"


def test_limits_are_refused_in_plain_words():
    entities = "".join(f"<!ENTITY e{n + 1} '{f'&e{n};' * 10}'>" for n in range(10))
    cases = {
        f"<!DOCTYPE a [<!ENTITY e0 'ha'>{entities}]><a>&e10;</a>": "entities expand",
        "<!DOCTYPE a [<!ENTITY e '&e;'>]><a>&e;</a>": "defined by itself",
        "<a>" * 300 + "</a>" * 300: "nested more than 256",
    }
    for content, words in cases.items():
        finding = refusal(content)
        assert finding.code == "limit"
        assert words in finding.message


@pytest.mark.parametrize(
    ("damaged", "words"),
    [
        ("<b>R & D</b>", "write &amp;"),
        ("<b>casa < lat. casa</b>", "write &lt;"),
        ("<b>a]]>b</b>", "write ]]&gt;"),
        ("<b>a&nbsp;b</b>", "&#160;"),
        ("<b>&#1;</b>", "forbids"),
        ("<b>a\x0cb</b>", "U+000C"),
        ("<b>niño, ñu, \udcf1</b>", "0xF1"),
        ("<b n=1>x</b>", 'name="value"'),
        ("<b n=“1”>x</b>", 'name="value"'),
        ('<b n="1>x</b>', 'name="value"'),
        ('<b n="1" n="2">x</b>', "twice"),
        ('<b n="a&b">x</b>', "write &amp;"),
        ("<b x</b>", 'lacks its closing ">"'),
        ("<bx</b>", 'lacks its closing ">"'),
        ("<b>x<\\b>", "write </b>"),
        ("<b>x</B>", "does not match <b>"),
        ("<b>x", "<b> is never closed"),
        ("<b>x<b>", "lacks the slash"),
        ("<b><b>x</b>", "written twice"),
        ("x</b>", "has no start tag"),
        ("<b><i>x</b></i>", "swap the two"),
        ("<p:b>x</p:b><z xmlns='relative'/>", '"p:" is not declared'),
        ("<!-- a -- b -->", 'cannot hold "--"'),
        ("<!-- a", "never closed"),
        ("<![CDATA[ a", "never closed"),
        ("<!- a ->", "neither a tag nor a comment"),
        ("<?xml version='1.0'?>", "first line only"),
    ],
)
def test_a_slip_is_explained_once_and_mended(damaged, words):
    data = f"<a>\n{damaged}\n<c/>\n</a>".encode(errors="surrogateescape")
    mended = Fragment("f.xml", data, offset=10, vocabulary={"a": ["b", "c"], "b": []})
    (fault,) = mended.faults
    assert fault.line == 12
    assert words in fault.message
    assert mended.line(mended.root.find("c")) == 13
    assert refusal(data).line == 2


@pytest.mark.parametrize(
    ("content", "line", "words"),
    [
        ("<a>\n<b>\n<c>x</", 3, "ends before </c></b></a>"),
        ("<a/>\n\nx", 3, "outside the root"),
        ("<a></a>\n<a></a>", 2, "a second <a>"),
        ("<a>\n</a>\n<b/>", 2, "<b> follows"),
        ("", 1, "no element"),
    ],
)
def test_mistakes_at_the_ends(content, line, words):
    finding = refusal(content)
    assert finding.line == line
    assert words in finding.message


MARKUP = [
    "<a>",
    "</a>",
    "<b>",
    "</b>",
    "<b/>",
    "<",
    ">",
    "</",
    "&",
    "x",
    "\n",
    '"',
    "=",
    " ",
    "<!--",
    "-->",
    "p:",
]


@given(st.lists(st.sampled_from(MARKUP), max_size=14).map("".join))
def test_any_markup_is_read_mended_or_refused_with_a_true_line(text):
    data = f"<r>{text}</r>".encode()
    try:
        lines = [fault.line for fault in Fragment("f.xml", data, vocabulary={}).faults]
    except InputError as error:
        lines = [error.finding.line]
    assert all(1 <= line <= 1 + text.count("\n") for line in lines)
    if not lines:
        assert parse(data).root.tag == "r"


def test_a_flood_of_syntax_errors_is_refused_with_the_first():
    with pytest.raises(InputError, match=r"f\.xml:2: error limit: .*too many to go on; the first: a bare"):
        Fragment("f.xml", b"<a>\n" + b"& " * 10_000 + b"</a>", vocabulary={})
