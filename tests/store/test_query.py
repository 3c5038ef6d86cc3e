import gzip
import unicodedata

import pytest
from lxml import etree

import mofdem

PUBLISHED = "http://gedlc.ulpgc.es/Diccionario.xsd"
CLEAN = f"""<Dictionary xmlns="{PUBLISHED}">
  <Title>Prueba</Title>
  <Entry note="según">
    <Words>
      <Word>camión</Word>
    </Words>
  </Entry>
</Dictionary>
"""


@pytest.fixture(params=["1.0", "3.1"])
def ask(request, write):
    """The hits for an expression on a document, once from each engine."""

    def run(expression, content=CLEAN, **options):
        return list(mofdem.query(expression, write("d.xml", content), xpath=request.param, **options))

    return run


def texts(hits):
    return [hit.text for hit in hits]


SAVED = {
    "bom": CLEAN.encode("utf-8-sig"),
    "utf-16": CLEAN.encode("utf-16"),
    "latin-1": f"<?xml version='1.0' encoding='ISO-8859-1'?>{CLEAN}".encode("latin-1"),
    "crlf": CLEAN.replace("\n", "\r\n"),
    "cr": CLEAN.replace("\n", "\r"),
    "gzip": gzip.compress(CLEAN.encode()),
    "decomposed": unicodedata.normalize("NFD", CLEAN),
    "decomposed utf-16": unicodedata.normalize("NFD", CLEAN).encode("utf-16"),
    "decomposed references": CLEAN.replace("ó", "o&#x301;").replace("ú", "u&#769;"),
    "entity": '<!DOCTYPE Dictionary [<!ENTITY o "ó">]>' + CLEAN.replace("ó", "&o;"),
    "comment": CLEAN.replace("camión", "ca<!-- sic -->mión"),
    "cdata": CLEAN.replace("camión", "ca<![CDATA[mi]]>ón"),
    "prefixed": CLEAN.replace("<", "<d:").replace("<d:/", "</d:").replace("xmlns", "xmlns:d"),
}


@pytest.mark.parametrize("way", SAVED)
def test_a_file_answers_the_same_however_it_was_saved(ask, way):
    findings = []
    hits = ask("Dictionary/Entry[@note='según']//Word[.='camión']", SAVED[way], report=findings.append)
    assert [(hit.text, hit.line) for hit in hits] == [("camión", 5)]
    assert not findings


def test_decomposed_expressions_and_variables_match_too(ask):
    assert len(ask("//Word[.='camio\u0301n'][.=$w]", variables={"w": "camio\u0301n"})) == 1


@pytest.mark.parametrize("declaration", ["", 'xmlns="http://gedlc.ulpgc.es/diccionario.xsd"'])
def test_a_dictionary_outside_its_namespace_is_read_with_a_warning(ask, declaration):
    findings = []
    hits = ask("//Word", CLEAN.replace(f'xmlns="{PUBLISHED}"', declaration), report=findings.append)
    assert texts(hits) == ["camión"]
    assert [(finding.severity, finding.line) for finding in findings] == [("warning", 1)]
    assert PUBLISHED in findings[0].message


def test_prefixes_come_from_anywhere_in_the_document(ask):
    content = '<r xmlns="u"><w>1</w><x xmlns:p="v"><p:w p:n="3">2</p:w></x></r>'
    assert [texts(ask(e, content)) for e in ("//w", "//p:w", "//p:*/@p:n")] == [["1"], ["2"], ["3"]]


@pytest.mark.parametrize(("other", "expected"), [("", "ours"), ('xmlns:a="v" a:n="theirs"', "theirs")])
def test_a_means_annotations_unless_the_document_says_otherwise(ask, other, expected):
    content = f'<r><w xmlns:m="urn:mofdem:annotations:1" m:n="ours" {other}/></r>'
    assert texts(ask("//@a:n", content)) == [expected]


def test_names_reach_into_a_nested_default_namespace(ask):
    assert texts(ask("/envelope/Dictionary/Title", f'<envelope xmlns="u">{CLEAN}</envelope>')) == ["Prueba"]


@pytest.mark.parametrize(
    "expression", ["/", ".", "*/..", "//Word/ancestor::node()[last()]", "(/ | /none)[1]"]
)
def test_the_document_node_is_a_hit(ask, expression):
    (hit,) = ask(expression, "<?pi x?>\n<r xmlns='u'>\n <Word/>\n</r><!--z-->")
    assert (hit.kind, hit.xml) == ("document", '<?pi x?><r xmlns="u"><Word/></r><!--z-->')


def test_each_kind_of_node_has_its_text_xml_and_line(ask):
    hits = ask("/r/node() | //@n", "<r>a\n<b n='1'>x</b>tail<!--c\nd--><?pi y?></r>")
    assert [(hit.kind, hit.text, hit.xml, hit.line) for hit in hits] == [
        ("text", "a\n", None, 1),
        ("element", "x", '<b n="1">x</b>', 2),
        ("attribute", "1", None, 2),
        ("text", "tail", None, 1),
        ("comment", "c\nd", "<!--c d-->", 2),
        ("processing-instruction", "y", "<?pi y?>", 3),
    ]


@pytest.mark.parametrize(
    ("written", "printed"),
    [
        ("<w>\n  <x>1 &lt; 2</x>\n  <y/>\n</w>", "<w><x>1 &lt; 2</x><y/></w>"),
        ("<w>see <i>a</i>\n  <i>b</i></w>", "<w>see <i>a</i> <i>b</i></w>"),
        ('<w><x p:n="1"/></w>', '<w xmlns:p="v"><x p:n="1"/></w>'),
        ('<w xmlns="own">a</w>', '<w xmlns="own">a</w>'),
        ("<p:w/>", '<p:w xmlns:p="v"/>'),
    ],
)
def test_xml_is_one_well_formed_line_with_only_the_declarations_it_needs(ask, written, printed):
    (hit,) = ask("/r/*", f'<r xmlns="u" xmlns:p="v">{written}tail</r>')
    assert hit.xml == printed
    assert etree.XML(hit.xml).xpath("string()").replace(" ", "") == "".join(hit.text.split())


@pytest.mark.parametrize(
    ("expression", "kind", "text"),
    [
        ("count(//*) - 2", "number", "3"),
        ("100", "number", "100"),
        ("5 div 2", "number", "2.5"),
        ("-0.0", "number", "0"),
        ("0.0000001", "number", "0.0000001"),
        ("1000000000000 * 1000000000000", "number", "1" + "0" * 24),
        ("number('-1') div 0", "number", "-Infinity"),
        ("number('x')", "number", "NaN"),
        ("1 = 1", "boolean", "true"),
        ("'div and Word'", "string", "div and Word"),
    ],
)
def test_values(ask, expression, kind, text):
    assert [(hit.kind, hit.text, hit.xml, hit.line) for hit in ask(expression)] == [(kind, text, None, None)]


@pytest.mark.parametrize(
    ("expression", "kind", "text"),
    [
        (
            "map { 'w': //Word, 'n': (1, 2.5), 'none': () }",
            "map",
            '{"w": "camión", "n": [1, 2.5], "none": null}',
        ),
        ("[true(), [2e0]]", "array", "[true, [2]]"),
        ("abs#1", "function", "fn:abs#1"),
        ("xs:date('2001-02-03')", "string", "2001-02-03"),
        ("analyze-string('ab', 'a')/*[1]", "element", "a"),
    ],
)
def test_values_of_later_versions(write, expression, kind, text):
    hits = mofdem.query(expression, write("d.xml", CLEAN))
    assert [(hit.kind, hit.text, hit.line) for hit in hits] == [(kind, text, None)]


def test_a_string_variable_serves_as_a_number(ask):
    assert texts(ask("count(//*) = $n + 1 and $yes", variables={"n": "4", "yes": True})) == ["true"]


def test_lines_stay_true_past_65535(ask):
    assert [hit.line for hit in ask("//w", "<r>" + "\n" * 70_000 + "<w/>\n<w/></r>")] == [70_001, 70_002]


@pytest.mark.parametrize(
    ("expression", "ending"),
    [
        ("//Wrod", "no element Wrod; did you mean Word?"),
        ("count(//entry[entry])", "no element entry; did you mean Entry?"),
        ("string(//@nota)", "no attribute @nota; did you mean @note?"),
        ("//Entry/note", "no element note; did you mean @note?"),
        ("//Word[. = zzz]", "no element zzz"),
    ],
)
def test_an_empty_result_names_what_the_document_lacks(ask, expression, ending):
    findings = []
    ask(expression, report=findings.append)
    assert [finding.message for finding in findings] == [f"the document has {ending}"]


@pytest.mark.parametrize("expression", ["//Word[. = 'Wrod']", "//Title/Word/@note", "//Word | //Wrod"])
def test_no_advice_when_no_name_is_to_blame(ask, expression):
    findings = []
    ask(expression, report=findings.append)
    assert not findings


def test_an_external_entity_is_never_loaded(ask, write):
    secret = write("secret.txt", "hidden")
    with pytest.raises(mofdem.MofdemError) as caught:
        ask("string(/)", f'<!DOCTYPE r [<!ENTITY e SYSTEM "{secret.as_uri()}">]><r>&e;</r>')
    assert "hidden" not in str(caught.value)


def test_a_faulty_expression_raises_before_any_file_is_read():
    with pytest.raises(mofdem.MofdemError, match="expected ]"):
        mofdem.query("//Word[", "missing.xml")


def test_progress_reaches_the_size_of_the_file(ask):
    calls = []
    ask("1", progress=lambda done, total: calls.append((done, total)))
    assert calls[-1] == (len(CLEAN.encode()),) * 2


def test_hits_are_read_only(ask):
    with pytest.raises(AttributeError):
        ask("1")[0].text = "2"
