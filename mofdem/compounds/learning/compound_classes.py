"""Writing templates as compound classes with the customary names."""

from collections import Counter
from itertools import groupby
from typing import NamedTuple

from lxml import etree

from mofdem.base.xml import Element
from mofdem.compounds.learning.analyses import Member, Template
from mofdem.formats.dela import part_of_speech
from mofdem.morphology.tagset import Tagset


class Layout(NamedTuple):
    """The tokens that inflect, from 0, among `length`. With no length there is any number; -1 is the last."""

    tokens: tuple[int, ...]
    length: int | None

    def opened(self) -> "Layout | None":
        """The same for any number of copied tokens, if they are all at one end."""
        last = (self.length or 0) - 1
        if last not in self.tokens:
            return Layout(self.tokens, None)
        return Layout((-1,), None) if len(self.tokens) == 1 else None


class CompoundBook:
    def __init__(self, tagset: Tagset) -> None:
        self.root = etree.Element("Classes", version="1")
        self._tagset = tagset
        self._names: dict[object, str] = {}
        self._variants = Counter[str]()

    def name(self, template: Template, layout: Layout, kept: frozenset[str], example: str) -> str:
        """The class for this, which is written if it is new."""
        members = tuple(member._replace(word=0) for member in template.members)
        if (key := (template._replace(members=members), layout, kept)) in self._names:
            return self._names[key]
        opened = layout.opened() if layout.length else None
        parent = (layout, frozenset[str]()) if kept else (opened, kept) if opened else None
        extends = parent and self.name(template, *parent, example)
        stem = f"{template.pos}C_{_spelt(template, layout)}"
        name = self._names[key] = f"{stem}{self._variants[stem] or ''}"
        self._variants[stem] += 1
        texts = {
            "name": name,
            "pos": part_of_speech(name) != template.pos and template.pos,
            "extends": extends,
            "tokens": not kept and layout.length and str(layout.length),
            "keep": " ".join(sorted(kept)),
            "example": example,
        }
        element = etree.SubElement(self.root, "CompoundClass", {k: str(v) for k, v in texts.items() if v})
        if not extends:
            element.append(self._path(template, layout))
        return name

    def _path(self, template: Template, layout: Layout) -> Element:
        output = ";".join(f"{name}={'|'.join(letters) or f'${name}'}" for name, letters in template.values)
        path, start = etree.Element("Path", output=output), 1
        for place, (token, member) in enumerate(zip(layout.tokens, template.members, strict=True)):
            if token < 0 or start <= token:
                etree.SubElement(path, "Copy", token=str(start), to=str(-2 if token < 0 else token))
            features = self._features(template, member, place == template.head)
            etree.SubElement(path, "Inflect", token=str(token + (token >= 0)), features=features)
            start = token + 2
        if -1 not in layout.tokens and (layout.length is None or start <= layout.length):
            etree.SubElement(path, "Copy", token=str(start), to="-1")
        for copy in path.iter("Copy"):
            if copy.get("token") == copy.get("to"):
                del copy.attrib["to"]
        return path

    def _features(self, template: Template, member: Member, is_head: bool) -> str:
        values, equations = dict(template.values), []
        for name, letters in self._tagset.categories.items():
            either = "".join(f"|{letter}" for letter in letters if self._tagset.covers.get(letter))
            if name in member.follows:
                equations.append(f"{name}={values[name] or f'${name}'}{either}")
            elif name in member.others and is_head:
                equations.append(f"{name}==${name}")
            elif either and (own := set(member.letters) & set(letters)):
                equations.append(f"{name}={own.pop()}{either}")
        return ";".join(equations)


def _spelt(template: Template, layout: Layout) -> str:
    """A part of speech for each word that inflects, X for a copied token, 4X for four and nX for any."""
    if -1 in layout.tokens:
        return f"nX{template.members[0].pos}"
    inflected = dict(zip(layout.tokens, template.members, strict=True))
    count = layout.length or max(layout.tokens, default=-1) + 1
    runs = groupby(inflected[token].pos if token in inflected else "" for token in range(count))
    name = "".join(
        pos * n if pos else f"{n}X" if n > 1 else "X" for pos, n in ((p, len([*r])) for p, r in runs)
    )
    return name if layout.length else f"{name}nX"
