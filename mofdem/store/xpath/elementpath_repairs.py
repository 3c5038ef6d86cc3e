"""Corrections to elementpath where it departs from the XPath data model, and so from lxml.

Each has a case in the tests that compare the two engines.
"""

from collections.abc import Iterator
from typing import Any

from elementpath import XPathContext, XPathToken, build_lxml_node_tree
from elementpath.datatypes import UntypedAtomic
from elementpath.xpath_nodes import (
    AttributeNode,
    EtreeDocumentNode,
    EtreeElementNode,
    NamespaceNode,
    XPathNode,
)

from mofdem.base.xml import text_of
from mofdem.store.xpath.names import Names


class _Element(EtreeElementNode):
    """elementpath drops the text after a comment, and joins nested mixed content out of order."""

    __slots__ = ()

    @property
    def string_value(self) -> str:
        element: Any = self.value
        return text_of(element)

    compat_string_value = string_value

    @property
    def iter_typed_values(self) -> Iterator[UntypedAtomic]:
        yield UntypedAtomic(self.string_value)


class _Document(EtreeDocumentNode):
    """elementpath counts the comments and processing instructions around the root as text."""

    __slots__ = ()

    @property
    def string_value(self) -> str:
        return self.getroot().string_value

    compat_string_value = string_value


class Context(XPathContext):
    """Evaluation from the document node, with unprefixed names resolved by `Names`."""

    def __init__(self, names: Names, variables: dict[str, Any]) -> None:
        tree: Any = names.root.getroottree()
        document = build_lxml_node_tree(tree)
        for node in document.tree.elements.values():
            if isinstance(node, EtreeElementNode):
                node.__class__ = _Element
        document.__class__ = _Document
        super().__init__(document, variables=variables)
        self.names = names

    def iter_matching_nodes(self, name: str, default_namespace: str | None = None) -> Iterator[Any]:
        """elementpath lets a name match an attribute on the self axes too."""
        if self.axis == "attribute":
            return super().iter_matching_nodes(name)
        if isinstance(self.item, AttributeNode):
            return iter(())
        if not name.startswith("{"):
            default_namespace = self.names.element_namespace("", name)
        return super().iter_matching_nodes(name, default_namespace)

    def get_root(self, node: Any) -> Any:
        """elementpath searches the whole tree for the node."""
        while node.parent is not None:
            node = node.parent
        return node

    def iter_attributes(self) -> Iterator[AttributeNode]:
        """elementpath gives an attribute itself as its attribute, which is right only in a node test."""
        if self.axis or not isinstance(self.item, AttributeNode):
            yield from super().iter_attributes()

    def iter_siblings(self, axis: str | None = None) -> Iterator[Any]:
        """elementpath gives an attribute the children of its element as siblings."""
        if not isinstance(self.item, AttributeNode | NamespaceNode):
            yield from super().iter_siblings(axis)

    def iter_preceding(self) -> Iterator[Any]:
        """elementpath lets the whole document precede an attribute."""
        start = self.item
        if isinstance(start, AttributeNode | NamespaceNode) and start.parent is not None:
            self.item = start.parent
        yield from super().iter_preceding()
        self.item = start

    def iter_followings(self) -> Iterator[Any]:
        """elementpath follows elements only, and stops at the end of the root."""
        start, axis = self.item, self.axis
        if isinstance(start, XPathNode):
            self.axis = "following"
            for node in _following(start):
                self.item = node
                yield node
        self.item, self.axis = start, axis


def _following(node: XPathNode) -> Iterator[Any]:
    while (parent := node.parent) is not None:
        for sibling in parent.children:
            if sibling.position > node.position:
                yield from sibling.iter_descendants() if isinstance(sibling, EtreeElementNode) else [sibling]
        node = parent


def in_document_order(path: Any) -> type[XPathToken]:
    """The token class `path`, for `/` or `//`, with the sorting of its nodes that elementpath leaves out."""

    def select(self: XPathToken, context: XPathContext | None = None) -> Iterator[Any]:
        found = list(path.select(self, context))
        if all(isinstance(item, XPathNode) for item in found):
            found.sort(key=lambda node: node.position)
        yield from found

    return type(path)(path.__name__, (path,), {"select": select})  # type: ignore[no-any-return]
