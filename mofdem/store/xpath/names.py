"""What the names in an expression mean in one document, and which names that document has."""

from functools import cached_property
from typing import Any

from lxml import etree

from mofdem.base.suggest import did_you_mean
from mofdem.base.xml import Element
from mofdem.dictionary.model import ANNOTATIONS
from mofdem.store.xpath.tokens import Token

_STANDING_PREFIXES = {"xml": "http://www.w3.org/XML/1998/namespace", "a": ANNOTATIONS}


class Names:
    """The root element answers the usual questions. The whole tree is searched only for the others."""

    def __init__(self, root: Element) -> None:
        self.root = root
        self.main_namespace = _namespace(root)
        self._homes: dict[str, str] = {}

    @cached_property
    def prefixes(self) -> dict[str, str]:
        """Every prefix that an expression may use. Of two declarations, the first counts."""
        declared: list[Any] = [binding for _, binding in etree.iterwalk(self.root, events=("start-ns",))]
        return _STANDING_PREFIXES | {prefix: uri for prefix, uri in reversed(declared) if prefix}

    def uri(self, prefix: str) -> str | None:
        return self.root.nsmap.get(prefix) or self.prefixes.get(prefix)

    def element_namespace(self, prefix: str, local: str) -> str | None:
        """The namespace that a name test selects; empty for no namespace, None for an unknown prefix.

        Without a prefix it is the root's. If that has no such element, it is the namespace of the first
        one that the document too writes without a prefix, as in a dictionary inside an envelope.
        """
        if prefix:
            return self.uri(prefix)
        if local not in self._homes:
            self._homes[local] = self._home(local)
        return self._homes[local]

    def lacking_element(self, name: Token) -> str | None:
        """A message with the likely name, if the document has no element called `name`."""
        uri = self.element_namespace(name.prefix, name.local)
        if next(self.root.iter(f"{{{uri or ''}}}{name.local}"), None) is not None:
            return None
        return f"the document has no element {name.text}{self._advice(name.text, name.local)}"

    def lacking_attribute(self, name: Token) -> str | None:
        """A message with the likely name, if the document has no attribute called `name`."""
        test, namespaces = name.local, {}
        if name.prefix:
            test, namespaces = f"n:{name.local}", {"n": self.uri(name.prefix) or ""}
        if self.root.xpath(f"boolean(/descendant::*[@{test}][1])", namespaces=namespaces):
            return None
        return f"the document has no attribute @{name.text}{self._advice(f'@{name.text}', name.local)}"

    def _home(self, local: str) -> str:
        fallback = None
        for element in self.root.iter(f"{{*}}{local}"):
            namespace = _namespace(element)
            if namespace == self.main_namespace:
                return namespace
            if fallback is None and element.prefix is None:
                fallback = namespace
        return self.main_namespace if fallback is None else fallback

    def _advice(self, written: str, local: str) -> str:
        # A forgotten prefix or @ is likelier than a misspelling.
        namesakes = sorted(name for name, its_local in self._vocabulary.items() if its_local == local)
        return f"; did you mean {namesakes[0]}?" if namesakes else did_you_mean(written, self._vocabulary)

    @cached_property
    def _vocabulary(self) -> dict[str, str]:
        """Each name of the document as an expression would write it, with its local part."""
        tags: set[Any] = set()
        attributes: set[str] = set()
        for element in self.root.iter(etree.Element):
            tags.add(element.tag)
            attributes.update(element.keys())
        prefix_of = {uri: f"{prefix}:" for prefix, uri in self.prefixes.items()}
        vocabulary = {}
        for name in map(etree.QName, tags):
            bare = self.element_namespace("", name.localname) == (name.namespace or "")
            prefix = "" if bare else prefix_of.get(name.namespace or "", "*:")
            vocabulary[prefix + name.localname] = name.localname
        for name in map(etree.QName, attributes):
            vocabulary[f"@{prefix_of.get(name.namespace or '', '')}{name.localname}"] = name.localname
        return vocabulary


def _namespace(element: Element) -> str:
    return etree.QName(element).namespace or ""
