import pytest
import xmlschema
from lxml import etree

from mofdem.base.resources import SCHEMAS
from mofdem.dictionary.model import EXTENDED_XSD, PUBLISHED_XSD, vocabulary


def canonical(tree):
    return etree.canonicalize(etree.tostring(tree, encoding="unicode"), strip_text=True)


def test_the_extended_profile_is_current():
    derive = etree.XSLT(etree.parse(SCHEMAS / "dictionary-extended.xsl"))
    assert canonical(derive(etree.parse(PUBLISHED_XSD))) == canonical(etree.parse(EXTENDED_XSD))


@pytest.mark.parametrize("name", ["dictionary.xsd", "dictionary-extended.xsd", "annotations.xsd", "xml.xsd"])
def test_every_element_and_attribute_is_documented(name):
    declarations = etree.parse(SCHEMAS / name).xpath(
        "//*[local-name() = 'element' or local-name() = 'attribute'][@name]"
    )
    assert declarations
    assert [
        one.get("name") for one in declarations if not one.findtext("{*}annotation/{*}documentation")
    ] == []


@pytest.mark.parametrize("xsd", [PUBLISHED_XSD, EXTENDED_XSD])
def test_the_schemas_work_as_they_are_in_other_validators(examples, xsd):
    document = etree.parse(examples / "diccionario.xml")
    assert etree.XMLSchema(file=xsd).validate(document)
    assert xmlschema.XMLSchema(xsd, allow="local").is_valid(document)


def test_the_example_uses_every_element(examples):
    used = {etree.QName(element).localname for element in etree.parse(examples / "diccionario.xml").iter("*")}
    assert used == set(vocabulary())
