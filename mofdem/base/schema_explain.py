"""Turning a validator's complaints into every mistake, each said once and in plain words.

A validator gives up on an element's children after the first bad one, and speaks in namespaces. So its
complaints only show where to look. They are passed on just where the walk here finds nothing to say.
"""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from lxml import etree

from mofdem.base.schema_children import Children, namespace_problem
from mofdem.base.schema_content import ContentModel
from mofdem.base.schema_grammar import Grammar
from mofdem.base.schema_values import XSD, XSI, attribute_problems, listed, value_problem, written
from mofdem.base.suggest import nearest
from mofdem.base.xml import Element, Fault, Tree, local_name, text_of
from mofdem.base.xml_tokens import excerpt

_BLANK = " \t\n\r"
_RETYPING = {f"{XSI}type", f"{XSI}nil"}


class Complaint(NamedTuple):
    element: Element
    message: str
    is_constraint: bool
    """It is about a key or an assertion, of which the walk knows nothing."""


class Explanation:
    """The `faults` of one tree."""

    def __init__(self, tree: Tree, grammar: Grammar, complaints: Sequence[Complaint]) -> None:
        self._tree = tree
        self._grammar = grammar
        self._suspects = {up for one in complaints for up in (one.element, *one.element.iterancestors())}
        self._explained: set[Element] = set()
        self._sound_shapes: set[object] = set()
        self._strays: set[tuple[Element, str]] = set()
        self._missing: list[tuple[Fault, str]] = []
        self.faults: list[Fault] = []
        self._check_root(tree.root)
        self.faults += [fault for fault, name in self._missing if not self._has_strayed(name, fault.element)]
        for element, message, is_constraint in complaints:
            if is_constraint or element not in self._explained:
                self._say(element, "constraint" if is_constraint else "invalid", message)
        self.faults.sort(key=lambda fault: fault.line)

    def _say(self, element: Element, code: str, message: str, line: int = 0) -> None:
        self.faults.append(Fault(element, line or self._tree.line(element), code, message))

    def _has_strayed(self, name: str, home: Element) -> bool:
        return any((near, name) in self._strays for near in (home, home.getparent()))

    def _check_root(self, root: Element) -> None:
        tag = name = str(root.tag)
        if tag not in self._grammar.roots:
            self._explained.add(root)
            names = {local_name(name): name for name in self._grammar.roots}
            name = names.get(nearest(local_name(tag), names) or "", "")
            if local_name(name) == local_name(tag):
                self._say(root, "namespace", namespace_problem(tag, name))
            else:
                expected = local_name(name) or listed(list(names))
                self._say(
                    root, "unknown-element", f"the root element is {local_name(tag)}; expected {expected}"
                )
        if name:
            self._check(root, self._grammar.roots[name], name != tag)

    def _check(self, element: Element, declaration: Any, is_unseen: bool) -> None:
        """Check `element`, and below it whatever the validator suspects or has not looked at."""
        model = self._grammar.model(declaration)
        readings = [(child, child.tag) for child in element if isinstance(child.tag, str)]
        shape = _shape(element, declaration)
        if shape not in self._sound_shapes or element in self._suspects:
            if getattr(declaration, "alternatives", None) or not _RETYPING.isdisjoint(element.keys()):
                return
            before = len(self.faults) + len(self._missing)
            readings = self._check_itself(element, declaration, model) if model else readings
            if len(self.faults) + len(self._missing) == before:
                self._sound_shapes.add(shape)
            else:
                self._explained.update([element], element)
                is_unseen = True
        for child, name in readings:
            if is_unseen or child in self._suspects:
                inner = (model.elements if model else {}).get(name, self._grammar.declaration(name))
                if inner is not None:
                    self._check(child, inner, is_unseen)

    def _check_itself(
        self, element: Element, declaration: Any, model: ContentModel
    ) -> list[tuple[Element, str]]:
        """Check the attributes and the content, and return the children with the names they stand for."""
        kind = declaration.type
        for code, message in attribute_problems(element, getattr(kind, "attributes", {})):
            self._say(element, code, message)
        if not kind.has_simple_content():
            return self._check_children(element, declaration, model)
        self._check_value(element, declaration)
        return []

    def _check_value(self, element: Element, declaration: Any) -> None:
        name = written(element.tag, element)
        kind = declaration.type if declaration.type.is_simple() else declaration.type.content
        if children := list(element.iterchildren(etree.Element)):
            for child in children:
                self._note_stray(child, str(child.tag))
            found = listed(list(dict.fromkeys(written(child.tag, child) for child in children)), "and")
            self._say(children[0], "unknown-element", f"{name} holds only text; {found} cannot stand in it")
            return
        text = text_of(element) or declaration.default or declaration.fixed or ""
        if problem := value_problem(name, text, kind, declaration.fixed, element):
            self._say(element, "invalid-value", problem)
        elif text != text.strip(_BLANK):
            self._explained.add(element)  # libxml2 wrongly refuses a date with spaces around it

    def _check_children(
        self, element: Element, declaration: Any, model: ContentModel
    ) -> list[tuple[Element, str]]:
        children = Children(element, declaration.name, model, self._grammar)
        texts = [] if declaration.type.mixed else list(self._loose_texts(element))
        leaves = [name for name, inner in model.elements.items() if inner.type.has_simple_content()]
        wanted = [problem for problem in children.problems if problem.code == "missing-element"]
        for line, text in texts:
            # Loose text beside a missing element is that element without its tags.
            lost = next((problem for problem in wanted if problem.name in leaves), None)
            homes = [written(name, element) for name in ([lost.name] if lost else leaves)]
            advice = f"put it inside {listed(homes)}" if homes else "only elements can stand there"
            found, advice = (f'the text "{excerpt(text)}"', advice) if text.strip() else _invisible(text)
            self._say(
                element,
                "stray-text",
                f"{found} stands loose in {written(element.tag, element)}; {advice}",
                line,
            )
            if lost:
                wanted.remove(lost)
                children.problems.remove(lost)
        for place, code, message, name in children.problems:
            if code == "missing-element":
                self._missing.append((Fault(place, self._tree.line(place), code, message), name))
            else:
                self._say(place, code, message)
                self._note_stray(place, name)
        return children.readings

    def _note_stray(self, element: Element, name: str) -> None:
        # The root is near everything, so it counts only for its own children.
        ancestors = list(element.iterancestors())
        self._strays.update((near, name) for near in ancestors[:-1][:3] or ancestors)

    def _loose_texts(self, element: Element) -> Iterator[tuple[int, str]]:
        for before, text in [(None, element.text), *((child, child.tail) for child in element)]:
            if text and (words := text.lstrip(_BLANK)):
                line = self._tree.line(element) if before is None else self._last_line(before)
                yield line + text.count("\n") - words.count("\n"), words.rstrip(_BLANK)

    def _last_line(self, node: Element) -> int:
        if len(node):
            return self._last_line(node[-1]) + (node[-1].tail or "").count("\n")
        return self._tree.line(node) + (node.text or "").count("\n")


def _shape(element: Element, declaration: Any) -> object:
    """All that the verdict on `element` itself depends on. Most elements repeat a few shapes."""
    kind = getattr(declaration.type, "content", declaration.type)
    is_free_text = kind.name == f"{XSD}string" and declaration.fixed is None
    text = "" if is_free_text else (element.text or "") + "".join([child.tail or "" for child in element])
    return id(declaration), tuple(element.items()), tuple([child.tag for child in element]), text


def _invisible(text: str) -> tuple[str, str]:
    return f"a special space (U+{ord(text[0]):04X})", "delete it, and indent with ordinary spaces"
