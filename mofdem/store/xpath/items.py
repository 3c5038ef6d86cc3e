"""The items of a result, in the one form that both engines give them."""

import math
from decimal import Decimal
from typing import Literal, NamedTuple

from lxml import etree

from mofdem.base.xml import Element, text_of

ItemKind = Literal[
    "document",
    "element",
    "attribute",
    "text",
    "comment",
    "processing-instruction",
    "namespace",
    "string",
    "number",
    "boolean",
    "map",
    "array",
    "function",
]
Scalar = str | float | bool


class Item(NamedTuple):
    """`value` is an lxml node if there is markup to print, else text. `element` gives the item its line."""

    kind: ItemKind
    value: Element | str
    element: Element | None = None

    @property
    def text(self) -> str:
        return self.value if isinstance(self.value, str) else text_of(self.value)


def node_item(node: Element) -> Item:
    if isinstance(node.tag, str):
        return Item("element", node, node)
    return Item("comment" if isinstance(node, etree._Comment) else "processing-instruction", node, node)


def scalar_item(value: Scalar | Decimal) -> Item:
    if isinstance(value, str):
        return Item("string", str(value))
    if isinstance(value, bool):
        return Item("boolean", "true" if value else "false")
    return Item("number", _numeral(value))


def _numeral(number: float | Decimal) -> str:
    """A number as XPath 1.0 writes it: with no exponent and no idle zeros."""
    if isinstance(number, float):
        if not math.isfinite(number):
            return str(Decimal(number))
        number = Decimal(float.__repr__(number))
    digits = format(Decimal(number), "f") if number else "0"
    return digits.rstrip("0").rstrip(".") if "." in digits else digits
