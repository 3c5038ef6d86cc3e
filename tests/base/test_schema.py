import pytest

from mofdem.base.errors import InputError
from mofdem.base.schema import Schema, schema_findings
from mofdem.base.source import Source
from mofdem.base.xml import Document

RULES = """
<xs:element name="Rules"><xs:complexType><xs:sequence>
  <xs:element name="Note" type="xs:string" minOccurs="0"/>
  <xs:choice maxOccurs="unbounded">
    <xs:element name="Rule"><xs:complexType>
      <xs:attribute name="id" type="xs:positiveInteger" use="required"/>
      <xs:attribute name="kind"><xs:simpleType><xs:restriction base="xs:string">
        <xs:enumeration value="noun"/><xs:enumeration value="verb"/>
      </xs:restriction></xs:simpleType></xs:attribute>
      <xs:attribute name="class"><xs:simpleType><xs:restriction base="xs:string">
        <xs:pattern value="N[0-9]+"/>
      </xs:restriction></xs:simpleType></xs:attribute>
    </xs:complexType></xs:element>
    <xs:element name="Size"><xs:simpleType><xs:restriction base="xs:integer">
      <xs:maxInclusive value="9"/>
    </xs:restriction></xs:simpleType></xs:element>
  </xs:choice>
</xs:sequence></xs:complexType>
<xs:unique name="ids"><xs:selector xpath="Rule"/><xs:field xpath="@id"/></xs:unique>
</xs:element>"""


@pytest.fixture
def xsd(write):
    def make(body, name="s.xsd"):
        return write(name, f'<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">{body}</xs:schema>')

    return make


def findings(text, path):
    found = schema_findings(Document(Source("f.xml", text.encode())), path)
    return [(finding.line, finding.code, finding.message) for finding in found]


def test_every_mistake_after_the_first_bad_child_is_found(xsd):
    text = """<Rules>
        <Rul id="1"/>
        <Rule id="x" kind="nuon"/>
        <Rule ID="3" class="A1"/>
        <Size>10</Size>
        <Note/>
        <Rule/>
        words
    </Rules>"""
    assert findings(text, xsd(RULES)) == [
        (2, "unknown-element", "Rul is not allowed in Rules; did you mean Rule?"),
        (3, "invalid-value", 'id of Rule is "x"; expected a whole number from 1 up'),
        (3, "invalid-value", 'kind of Rule is "nuon"; expected noun or verb; did you mean noun?'),
        (4, "unknown-attribute", "Rule has no attribute ID; did you mean id?"),
        (4, "invalid-value", 'class of Rule is "A1"; expected text of the pattern N[0-9]+'),
        (5, "invalid-value", 'Size is "10"; expected at most 9'),
        (6, "misplaced-element", "Note is out of place in Rules; it goes before Rule"),
        (7, "missing-attribute", 'Rule lacks the attribute id; add id="..."'),
        (8, "stray-text", 'the text "words" stands loose in Rules; put it inside Note or Size'),
    ]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("<Rules><Rule id='1'/></Rules>", []),
        ("<Rules/>", ["Rules lacks Rule or Size; add it"]),
        ("<Ruls><Rule id='1'/></Ruls>", ["the root element is Ruls; expected Rules"]),
        ("<Rules xmlns='urn:x'><Rule id='1'/></Rules>", ['Rules has the namespace "urn:x"; expected none']),
    ],
)
def test_the_root(xsd, text, expected):
    assert [message for _, _, message in findings(text, xsd(RULES))] == expected


def test_keys_are_reported_beside_other_mistakes(xsd):
    found = findings("<Rules><Rule id='1'/>\n<Rule id='1' x='y'/></Rules>", xsd(RULES))
    assert [(line, code) for line, code, _ in found] == [(2, "unknown-attribute"), (2, "constraint")]


def test_what_cannot_be_explained_is_still_reported(xsd):
    body = """<xs:element name="a"><xs:complexType>
        <xs:all><xs:element name="b"/></xs:all>
    </xs:complexType></xs:element>"""
    assert findings("<a><b/></a>", xsd(body)) == []
    assert [found[:2] for found in findings("<a>\n<c/></a>", xsd(body))] == [(2, "invalid")]


def test_xsd_1_1_assertions(xsd):
    path = xsd("""<xs:element name="a"><xs:complexType>
        <xs:attribute name="n" type="xs:integer"/><xs:assert test="@n mod 2 = 0"/>
    </xs:complexType></xs:element>""")
    assert findings("<a n='2'/>", path) == []
    assert findings("\n<a n='3'/>", path) == [(2, "constraint", "a: the assertion @n mod 2 = 0 fails")]


@pytest.mark.parametrize("assertion", ["", '<xs:assert test="true()"/>'])
@pytest.mark.parametrize("location", ['schemaLocation="http://www.w3.org/2001/xml.xsd"', ""])
def test_xml_xsd_is_built_in(xsd, monkeypatch, location, assertion):
    monkeypatch.setattr("socket.getaddrinfo", lambda *_: pytest.fail("went to the network"))
    path = xsd(f"""<xs:import namespace="http://www.w3.org/XML/1998/namespace" {location}/>
        <xs:element name="a"><xs:complexType>
          <xs:attribute ref="xml:lang"/>{assertion}
        </xs:complexType></xs:element>""")
    assert findings("<a xml:lang='es'/>", path) == []
    assert [code for _, code, _ in findings("<a xml:lang='1 2'/>", path)] == ["invalid-value"]


def test_included_files_are_read_from_beside_the_schema(xsd):
    xsd(RULES, "mis esquemas/año 1.xsd")
    path = xsd('<xs:include schemaLocation="año%201.xsd"/>', "mis esquemas/s.xsd")
    assert [code for _, code, _ in findings("<Rules/>", path)] == ["missing-element"]


@pytest.mark.parametrize(
    ("body", "words"),
    [
        ('<xs:element name="a" type="xs:strin"/>', "strin"),
        ('<xs:elemnt name="a"/>', "elemnt"),
        ('<xs:element name="a">', "never closed"),
        ('<xs:include schemaLocation="absent.xsd"/>', "absent.xsd, which is not there"),
        (
            '<xs:import namespace="urn:x" schemaLocation="https://example.invalid/x.xsd"/>',
            "nothing is downloaded",
        ),
    ],
)
def test_a_broken_schema_is_blamed(xsd, body, words):
    path = xsd(f"\n{body}")
    with pytest.raises(InputError) as caught:
        Schema(path)
    assert caught.value.finding.file == str(path)
    assert caught.value.finding.line in (1, 2)
    assert words in caught.value.finding.message
