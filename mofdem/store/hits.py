"""One item of a query's result."""

from mofdem.base.xml import Tree
from mofdem.formats import dela_view
from mofdem.store.markup import document_markup, node_markup
from mofdem.store.xpath.items import Item, ItemKind


class Hit:
    """One item of a result. Read-only; each property is worked out when it is asked for."""

    __slots__ = ("_document", "_item")

    def __init__(self, document: Tree, item: Item) -> None:
        self._document = document
        self._item = item

    @property
    def file(self) -> str:
        return self._document.name

    @property
    def line(self) -> int | None:
        """Where the node starts; for an attribute or text, where its element does. None if computed."""
        element = self._item.element
        # Functions such as analyze-string build elements of their own.
        if element is None or element.getroottree().getroot() is not self._document.root:
            return None
        return self._document.line(element)

    @property
    def kind(self) -> ItemKind:
        return self._item.kind

    @property
    def text(self) -> str:
        """The exact text of a node, a value as XPath writes it, or the JSON of a map or an array."""
        return self._item.text

    @property
    def xml(self) -> str | None:
        """A document, element, comment or processing instruction as XML on one line. Otherwise None."""
        value = self._item.value
        if isinstance(value, str):
            return None
        return document_markup(value) if self.kind == "document" else node_markup(value)

    @property
    def dela(self) -> str | None:
        """The line of a DELA file that the node is in, or None."""
        element = self._item.element
        if element is None or self._document.root.tag != dela_view.ROOT:
            return None
        entry = next(element.iterancestors("Entry"), element)
        return entry.get(dela_view.LINE_ATTRIBUTE)

    def __repr__(self) -> str:
        return f"<Hit {self.kind} {self.text[:40]!r} in {self.file}>"
