"""The names of the MOFDEM model, and the two schemas that describe it."""

import unicodedata
from itertools import islice

from lxml import etree

from mofdem.base.resources import SCHEMAS
from mofdem.base.text import tidy
from mofdem.base.xml import Element, safe_parser, text_of
from mofdem.base.xml_mending import Vocabulary

NAMESPACE = "http://gedlc.ulpgc.es/Diccionario.xsd"
ANNOTATIONS_VERSION = 1
ANNOTATIONS_STEM = "urn:mofdem:annotations:"
ANNOTATIONS = f"{ANNOTATIONS_STEM}{ANNOTATIONS_VERSION}"

XML_LANG = "{http://www.w3.org/XML/1998/namespace}lang"

PUBLISHED_XSD = SCHEMAS / "dictionary.xsd"
EXTENDED_XSD = SCHEMAS / "dictionary-extended.xsd"


def tag(name: str) -> str:
    """The lxml tag of the model's element `name`."""
    return f"{{{NAMESPACE}}}{name}"


def word_of(element: Element) -> str:
    """The text of `element` as words are compared: composed accents, single spaces, nothing invisible."""
    text = text_of(element)
    return unicodedata.normalize("NFC", text) if text.isalpha() else tidy(text)


def headword(entry: Element) -> str:
    """The first Word of `entry` or, where that is empty or damaged, the first text of any kind."""
    leaves = (element for element in islice(entry.iter(etree.Element), 20) if element.find("*") is None)
    return next(filter(None, map(word_of, leaves)), "")


def vocabulary() -> Vocabulary:
    """The children that each element can have, read from the schema."""
    schema = etree.fromstring(EXTENDED_XSD.read_bytes(), safe_parser())
    children = {
        kind.get("name"): [
            element.get("name") or element.get("ref", "").removeprefix("a:")
            for element in kind.iter("{*}element")
        ]
        for kind in schema.iter("{*}complexType")
    }
    names: dict[str, list[str]] = {}
    for element in schema.iterfind(".//{*}element[@name]"):
        names.setdefault(element.attrib["name"], []).extend(children.get(element.get("type"), []))
    return names


def bounds() -> dict[str, int]:
    """How often the published profile lets each element repeat, where it sets a bound."""
    schema = etree.fromstring(PUBLISHED_XSD.read_bytes(), safe_parser())
    most = {
        element.attrib["name"]: holder.get("maxOccurs", "")
        for holder in schema.iterfind(".//*[@maxOccurs]")
        for element in holder.iter("{*}element")
    }
    return {name: int(bound) for name, bound in most.items() if bound.isdecimal()}


def depths() -> dict[str, int]:
    """The elements that can be in an Entry, each with the fewest steps down to it."""
    children, found = vocabulary(), {"Entry": 0}
    waiting = ["Entry"]
    for name in waiting:
        for child in children.get(name, ()):
            if child not in found:
                found[child] = found[name] + 1
                waiting.append(child)
    return found
