"""The XML of the VisDic and DEBVisDic editors, in which the BalkaNet wordnets are kept."""

from collections.abc import Iterable
from itertools import chain

from mofdem.base.findings import Report
from mofdem.formats.concepts.events import items
from mofdem.formats.concepts.model import INDEX, Concepts, Link, dangling


def read_visdic(file: str, blocks: Iterable[bytes], has_root: bool, report: Report) -> Concepts:
    """VisDic itself writes a row of SYNSET elements with no root around them."""
    found = Concepts()
    links: list[tuple[int, Link]] = []
    for synset in items(file, blocks if has_root else chain([b"<WN>"], blocks, [b"</WN>"]), ["SYNSET"]):
        concept = synset.text_of("ID")
        # The IDs are those of the English wordnet, which the languages share.
        found.add(concept, synset.text_of("DEF"))
        found.links.append(Link(concept, INDEX, concept))
        for literal in (literal for group in synset.all("SYNONYM") for literal in group.all("LITERAL")):
            found.add_member(concept, literal.text, synset.lang, synset.text_of("POS"))
        for link in synset.all("ILR"):
            links.append(
                (link.line, Link(concept, link.get("type") or link.text_of("TYPE"), link.text.strip()))
            )
    for line, pending in links:
        if pending.target in found.glosses:
            found.add_link(pending)
        else:
            report(dangling(file, line, pending.target))
    return found
