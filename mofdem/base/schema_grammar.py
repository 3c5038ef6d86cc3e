"""What a schema says of each element, in the form that explanations need."""

from typing import Any

from lxml import etree

from mofdem.base.schema_content import ContentModel, TooIntricateError
from mofdem.base.xml import Element, local_name


class Grammar:
    """A view of an `xmlschema` schema. `roots` has the declarations of the elements that can be a root."""

    def __init__(self, schema: Any) -> None:
        self.roots: dict[str, Any] = {element.name: element for element in schema.elements.values()}
        self._models: dict[Any, ContentModel | None] = {}
        self._declarations: dict[str, list[Any]] = {}
        self._parents: dict[str, dict[str, None]] = {}
        pending = list(self.roots.values())
        for declaration in pending:
            namesakes = self._declarations.setdefault(declaration.name, [])
            if any(other.type is declaration.type for other in namesakes):
                continue
            namesakes.append(declaration)
            if model := self.model(declaration):
                pending += model.elements.values()
                for name in model.elements:
                    self._parents.setdefault(name, {})[declaration.name] = None

    def model(self, declaration: Any) -> ContentModel | None:
        """The children that an element takes (none, if it holds a value), or None if that cannot be told."""
        kind = declaration.type
        if kind not in self._models:
            group = None if kind.is_simple() or kind.has_simple_content() else kind.content
            try:
                self._models[kind] = None if getattr(kind, "open_content", None) else ContentModel(group)
            except TooIntricateError:
                self._models[kind] = None
        return self._models[kind]

    def declaration(self, name: str) -> Any | None:
        """The declaration of `name`, if it means the same wherever it stands."""
        namesakes = self._declarations.get(name, [])
        return namesakes[0] if len(namesakes) == 1 else None

    def parents(self, name: str) -> list[str]:
        return [parent for parent in self._parents.get(name, ()) if parent != name]

    def fits(self, element: Element, name: str) -> bool:
        """Whether `element` has the shape of a `name`: text for text, or mostly the right children."""
        children = [local_name(child.tag) for child in element.iterchildren(etree.Element)]
        for model in filter(None, map(self.model, self._declarations.get(name, ()))):
            allowed = {local_name(child) for child in model.elements}
            if children and sum(child in allowed for child in children) * 2 > len(children):
                return True
            if not children and not (allowed and ((element.text or "").strip() or model.edits([]))):
                return True
        return False
