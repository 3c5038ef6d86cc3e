"""The title, the credits and the languages in a TEI header."""

import re
from dataclasses import dataclass, field

from mofdem.base.text import tidy
from mofdem.base.xml import Element, local_name
from mofdem.dictionary.tei.parts import Pair

_KINDS = {
    "availability": "licence",
    "sourceDesc": "source",
    "respStmt": "contributor",
    "projectDesc": "project",
    "pubPlace": "place",
    "idno": "identifier",
}
_STATEMENTS = (
    "fileDesc",
    "titleStmt",
    "editionStmt",
    "publicationStmt",
    "notesStmt",
    "encodingDesc",
    "availability",
)


@dataclass
class Header:
    """`passed` names the parts that are not kept."""

    title: str = ""
    credits: list[Pair] = field(default_factory=list)
    source_lang: str = ""
    target_lang: str = ""
    passed: list[str] = field(default_factory=list)

    def read(self, element: Element) -> None:
        for child in element.iterchildren("*"):
            name = local_name(child.tag)
            if name in _STATEMENTS:
                self.read(child)
            elif name == "profileDesc":
                self._read_languages(child)
            elif name in ("revisionDesc", "xenoData", "tagsDecl", "classDecl"):
                self.passed.append(name)
                # A list of changes is often the only place that names those who made them.
                people = dict.fromkeys(filter(None, map(_text, child.iterfind(".//{*}change/{*}name"))))
                self.credits += [("contributor", person) for person in people]
            elif name == "title" and not self.title:
                self.title = _text(child)
            elif text := _text(child):
                name = (
                    local_name(element.tag)
                    if name == "p"
                    else child.get("type", name)
                    if name == "note"
                    else name
                )
                self.credits.append((_KINDS.get(name, name), text))

    def _read_languages(self, element: Element) -> None:
        for language in element.iter("{*}language"):
            role = language.get("role") or language.get("n", "")
            if role.startswith(("source", "object")):
                self.source_lang = self.source_lang or language.get("ident", "")
            elif role.startswith("target"):
                self.target_lang = self.target_lang or language.get("ident", "")


def languages_in_name(name: str) -> tuple[str, str]:
    """FreeDict names a file after its two languages, as in spa-eng.tei, and often nowhere else."""
    if not (match := re.match(r"([a-z]{3})-([a-z]{3})\.", name)):
        return "", ""
    import langcodes

    if not all(map(langcodes.tag_is_valid, match.groups())):
        return "", ""
    return langcodes.standardize_tag(match[1]), langcodes.standardize_tag(match[2])


def _text(element: Element) -> str:
    """With the addresses of its links, which a licence needs."""
    pieces = [element.text or ""]
    for child in element.iterchildren("*"):
        pieces += [
            " " * (not pieces[-1].strip()),
            _text(child),
            ":" * (local_name(child.tag) == "resp"),
            child.tail or "",
        ]
    text, target = tidy("".join(pieces)), element.get("target", "")
    return text if target in text or target.startswith("#") else f"{text} ({target})" if text else target
