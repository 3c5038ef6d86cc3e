"""Explaining what is wrong with the children of one element, with one finding for each mistake.

A child with a foreign name is first read as what was probably meant: a misspelling, an element that lost
its wrapper, a wrapper too many. The fewest edits then give what is missing, surplus or out of order.
"""

from collections import Counter
from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from lxml import etree

from mofdem.base.schema_content import ContentModel, Edit
from mofdem.base.schema_grammar import Grammar
from mofdem.base.schema_values import listed, written
from mofdem.base.suggest import nearest
from mofdem.base.xml import Element, local_name


class Problem(NamedTuple):
    element: Element
    code: str
    message: str
    name: str = ""
    """The element that is missing or has strayed. If it is both, it was moved, and that is one mistake."""


class _Child(NamedTuple):
    element: Element
    name: str
    is_explained: bool = False


class Children:
    """The `problems` among the children of `parent`, and the `readings`: each with the name it stands for."""

    def __init__(self, parent: Element, name: str, model: ContentModel, grammar: Grammar) -> None:
        self.problems: list[Problem] = []
        self.readings: list[tuple[Element, str]] = []
        self._parent = parent
        self._is_renamed = _namespace(name) != _namespace(str(parent.tag))
        self._model = model
        self._grammar = grammar
        self._by_local_name = {local_name(name): name for name in model.elements}
        self._align(list(self._read(parent)))

    def _show(self, name: object) -> str:
        return written(name, self._parent)

    def _say(self, element: Element, code: str, message: str, name: str = "") -> None:
        self.problems.append(Problem(element, code, message, name))

    def _read(self, holder: Element) -> Iterator[_Child]:
        elements = holder.iterchildren(etree.Element)
        for wrapper, group in groupby(elements, key=self._lost_wrapper):
            if not wrapper:
                for element in group:
                    yield from self._read_one(element)
                continue
            strays = list(group)
            found, parent = self._show(strays[0].tag), self._show(self._parent.tag)
            message = f"{found} cannot stand directly in {parent}; put it inside {self._show(wrapper)}"
            self._say(strays[0], "misplaced-element", message, str(strays[0].tag))
            self.readings += [(stray, str(stray.tag)) for stray in strays]
            yield _Child(strays[0], wrapper, True)

    def _lost_wrapper(self, element: Element) -> str | None:
        tag = str(element.tag)
        if local_name(tag) in self._by_local_name or not self._is_sound(element):
            return None
        return next((name for name in self._grammar.parents(tag) if name in self._model.elements), None)

    def _read_one(self, element: Element) -> Iterator[_Child]:
        tag, parent = str(element.tag), self._show(self._parent.tag)
        found = written(tag, element)
        if meant := tag if tag in self._model.elements else self._by_local_name.get(local_name(tag)):
            is_inherited = self._is_renamed and _namespace(tag) == _namespace(str(self._parent.tag))
            if meant != tag and not is_inherited:
                self._say(element, "namespace", namespace_problem(tag, meant))
            self.readings.append((element, meant))
            yield _Child(element, meant)
        elif meant := self._meant(element):
            message = f"{found} is not allowed in {parent}; did you mean {self._show(meant)}?"
            self._say(element, "unknown-element", message)
            self.readings.append((element, meant))
            yield _Child(element, meant, True)
        elif self._is_needless_wrapper(element):
            message = f"{found} is not allowed in {parent}; remove its tags and keep what is inside"
            self._say(element, "unknown-element", message)
            yield from self._read(element)
        else:
            yield _Child(element, tag)

    def _meant(self, element: Element) -> str | None:
        """The allowed name that `element` has the shape of, or that its own name is like."""
        if self._is_sound(element):
            return None
        names, own = self._by_local_name, local_name(element.tag)
        fitting = {short: name for short, name in names.items() if self._grammar.fits(element, name)}
        if match := nearest(own, fitting):
            return fitting[match]
        if self._is_needless_wrapper(element):
            return None
        if len(fitting) == 1 and element.find("*") is not None:
            return next(iter(fitting.values()))
        return names.get(nearest(own, names) or "")

    def _is_sound(self, element: Element) -> bool:
        """Whether `element` would be right somewhere else, and so has strayed rather than been misnamed."""
        return self._grammar.fits(element, str(element.tag))

    def _is_needless_wrapper(self, element: Element) -> bool:
        inside = [child.tag in self._model.elements for child in element.iterchildren(etree.Element)]
        is_alone = element.getprevious() is None and element.getnext() is None
        return sum(inside) * 2 > len(inside) and (is_alone or not self._is_sound(element))

    def _align(self, children: list[_Child]) -> None:
        known = [child for child in children if child.name in self._model.elements]
        edits = self._model.edits([child.name for child in known])
        gaps = [edit for edit in edits if edit.missing]
        surplus = {edit.position for edit in edits if not edit.missing}
        kept = [child for position, child in enumerate(known) if position not in surplus]
        counts = Counter(child.name for child in known if not child.is_explained)
        crowded = set()
        for child in (known[position] for position in sorted(surplus)):
            gaps = _without_first(gaps, [gap for gap in gaps if child.name in gap.missing])
            if counts[child.name] > self._model.most[child.name]:
                if child.name not in crowded:
                    self._too_many(child, counts[child.name])
                crowded.add(child.name)
            elif not child.is_explained:
                self._out_of_order(child, kept)
        position = 0
        for child in children:
            if child.name in self._model.elements:
                position += 1
                continue
            here = [gap for gap in gaps if gap.position == position and self._could_be(child, gap.missing)]
            self._foreign(child, here[0].missing if here else ())
            gaps = _without_first(gaps, here)
        for gap in gaps:
            self._missing(gap.missing, known[gap.position] if gap.position < len(known) else None)

    def _could_be(self, child: _Child, names: tuple[str, ...]) -> bool:
        return not self._grammar.parents(child.name) or any(
            self._grammar.fits(child.element, n) for n in names
        )

    def _too_many(self, child: _Child, count: int) -> None:
        parent, name, most = (
            self._show(self._parent.tag),
            self._show(child.name),
            self._model.most[child.name],
        )
        self._say(
            child.element, "too-many", f"{parent} has {count} {name} elements; expected at most {most:.0f}"
        )

    def _out_of_order(self, child: _Child, kept: list[_Child]) -> None:
        order = list(self._model.elements)
        present = [name for name in order if any(other.name == name for other in kept)]
        later = [name for name in present if order.index(name) > order.index(child.name)]
        earlier = [name for name in present if order.index(name) < order.index(child.name)]
        places = [f"after {self._show(name)}" for name in earlier[-1:]]
        places += [f"before {self._show(name)}" for name in later[:1]]
        advice = f"it goes {' and '.join(places)}" if places else "there is no room for another"
        message = f"{self._show(child.name)} is out of place in {self._show(self._parent.tag)}; {advice}"
        self._say(child.element, "misplaced-element", message)

    def _foreign(self, child: _Child, wanted: tuple[str, ...]) -> None:
        if not wanted and self._is_sound(child.element):
            self.readings.append((child.element, child.name))
        homes = [self._show(name) for name in self._grammar.parents(child.name)]
        allowed = listed([self._show(name) for name in wanted or self._model.elements])
        advice = (
            f"it belongs in {listed(homes)}" if homes and not wanted else f"expected {allowed or 'nothing'}"
        )
        message = (
            f"{written(child.name, child.element)} is not allowed in {self._show(self._parent.tag)}; {advice}"
        )
        self._say(child.element, "misplaced-element" if homes else "unknown-element", message, child.name)

    def _missing(self, names: tuple[str, ...], following: _Child | None) -> None:
        place = f" before {self._show(following.name)}" if following else ""
        wanted = listed(
            [self._show(name) for name in names if name != self._parent.tag] or [self._show(names[0])]
        )
        message = f"{self._show(self._parent.tag)} lacks {wanted}; add it{place}"
        self._say(self._parent, "missing-element", message, names[0])


def namespace_problem(found: str, expected: str) -> str:
    """What to say of the tag `found`, which differs from `expected` in its namespace."""
    has, wanted = _namespace(found), _namespace(expected)
    if not has:
        return f'{local_name(found)} has no namespace; add xmlns="{wanted}" to it'
    return f'{local_name(found)} has the namespace "{has}"; expected ' + (f'"{wanted}"' if wanted else "none")


def _namespace(name: str) -> str:
    return name.rpartition("}")[0][1:]


def _without_first(gaps: list[Edit], matching: list[Edit]) -> list[Edit]:
    return [gap for gap in gaps if not matching or gap is not matching[0]]
