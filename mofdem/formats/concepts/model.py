"""What the readers of concepts yield."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple

from mofdem.base.findings import Finding
from mofdem.base.text import tidy

INDEX = "="
"""The relation from a concept to its key in an index that wordnets share."""

_PARTS_OF_SPEECH = {"n": "N", "v": "V", "a": "A", "s": "A", "r": "ADV", "b": "ADV"}
# Only Princeton WordNet 3.0 numbers its synsets as the Open Multilingual Wordnet does.
_OFFSET = re.compile(r"(?i:omw-.*-|eng-?30-|pwn-?3\.?0-)?(\d{8})-([nvasrb])")
_OTHER_NAMES = {
    "near_antonym": "antonym",
    "derivation": "derived",
    "eng_derivative": "derived",
    "similar_to": "similar",
    "also_see": "also",
    "part": "mero_part",
    "whole": "holo_part",
}
_OPPOSITES = (("hypernym", "hyponym"), ("holo", "mero"))
_MUTUAL = ("antonym", "derived", "similar")


class Member(NamedTuple):
    """`lang` is empty where the file does not say."""

    concept: str
    word: str
    lang: str
    pos: str


class Link(NamedTuple):
    """With `word` and `target_word`, it holds between just those members."""

    concept: str
    relation: str
    target: str
    word: str = ""
    target_word: str = ""


@dataclass
class Concepts:
    """`glosses` has every concept of the file."""

    glosses: dict[str, str] = field(default_factory=dict)
    members: list[Member] = field(default_factory=list)
    links: list[Link] = field(default_factory=list)

    def add(self, concept: str, gloss: str = "", index: str = "") -> None:
        self.glosses[concept] = self.glosses.get(concept) or tidy(gloss)
        offset = _OFFSET.fullmatch(concept)
        keys = (index, offset and f"{offset[1]}-{_PARTS_OF_SPEECH[offset[2]]}")
        self.links += [Link(concept, INDEX, key) for key in keys if key]

    def add_member(self, concept: str, word: str, lang: str, pos: str) -> None:
        if word := tidy(word):
            self.members.append(Member(concept, word, language_tag(lang), _PARTS_OF_SPEECH.get(pos, "")))

    def add_link(self, link: Link) -> None:
        """Files often state a relation in one direction only."""
        relation = relation_named(link.relation)
        self.links.append(link._replace(relation=relation))
        for opposite in _opposites(relation):
            self.links.append(Link(link.target, opposite, link.concept, link.target_word, link.word))


def relation_named(name: str) -> str:
    return _OTHER_NAMES.get(name, name)


def _opposites(relation: str) -> Iterator[str]:
    if relation in _MUTUAL:
        yield relation
    for pair in _OPPOSITES:
        yield from (relation.replace(one, other) for one, other in (pair, pair[::-1]) if one in relation)


@cache
def language_tag(lang: str) -> str:
    """The language alone, by its shortest code."""
    primary = re.split("[-_]", lang.strip().lower())[0]
    if len(primary) != 3:
        return primary
    import langcodes

    return (
        langcodes.standardize_tag(primary).partition("-")[0] if langcodes.tag_is_valid(primary) else primary
    )


def dangling(file: str, line: int, target: str) -> Finding:
    return Finding(file, line, "warning", "dangling-reference", f"nothing in the file has the ID {target}")
