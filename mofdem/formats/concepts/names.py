"""Our own list of proper names. `schemas/names.xsd` describes it."""

from mofdem.base.errors import InputError
from mofdem.base.findings import Report
from mofdem.base.resources import SCHEMAS
from mofdem.base.schema import schema_findings
from mofdem.base.xml import Document, text_of
from mofdem.formats.concepts.model import Concepts, Link, dangling

FORMAT_VERSION = 1

_LANG = "{http://www.w3.org/XML/1998/namespace}lang"


def read_names(document: Document, report: Report) -> Concepts:
    root, found = document.root, Concepts()
    version = root.get("version", "").strip()
    if version.isdecimal() and int(version[:9]) > FORMAT_VERSION:
        message = (
            f"this is format version {version}, and this mofdem reads up to {FORMAT_VERSION}; upgrade it"
        )
        raise InputError(document.name, document.line(root), "newer-version", message)
    for finding in schema_findings(document, SCHEMAS / "names.xsd"):
        report(finding)
    names = {name.get("id", "").strip(): name for name in root.iterchildren("Name")}
    for concept, name in names.items():
        found.add(concept)
        for place, word in enumerate(name.iterchildren("Form", "Alias", "Derived")):
            own = f"{concept}/{place}" if word.tag == "Derived" else concept
            found.add_member(own, text_of(word), word.get(_LANG) or root.get(_LANG, ""), "")
            if own != concept:
                found.add_link(Link(concept, "derived", own))
        for whole in name.get("partOf", "").split():
            if whole in names:
                found.add_link(Link(concept, "whole", whole))
            else:
                report(dangling(document.name, document.line(name), whole))
    return found
