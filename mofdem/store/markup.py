"""Nodes and text on a single line."""

import re

from lxml import etree

from mofdem.base.xml import Element

_INDENTATION = re.compile(r">\n[ \t\n]*<")
_HAS_MIXED_CONTENT = etree.XPath("boolean(descendant-or-self::*/text()[normalize-space()][../*])")
_DECLARATION = re.compile(r' xmlns(?::([^=]+))?="([^"]*)"')


def one_line(text: str) -> str:
    """`text` with each line break and the spaces around it as one space, or as nothing at either end."""
    lines = text.splitlines()
    return text if lines == [text] else " ".join(filter(None, map(str.strip, lines)))


def node_markup(node: Element) -> str:
    """An element, comment or processing instruction as well-formed XML without indentation."""
    markup = etree.tostring(node, encoding=str, with_tail=False)
    # Next to words, a line break between two tags is a space and not indentation.
    if ">\n" in markup and isinstance(node.tag, str) and not _HAS_MIXED_CONTENT(node):
        markup = _INDENTATION.sub("><", markup)
    if isinstance(node.tag, str) and (parent := node.getparent()) is not None:
        markup = _without_inherited(markup, parent)
    return one_line(markup)


def document_markup(root: Element) -> str:
    before = reversed(list(root.itersiblings(preceding=True)))
    return "".join(map(node_markup, [*before, root, *root.itersiblings()]))


def _without_inherited(markup: str, parent: Element) -> str:
    """lxml repeats every declaration in scope on the first tag. Only the prefixes in use must stay."""
    inherited = parent.nsmap
    tag, bracket, content = markup.partition(">")

    def kept(declaration: re.Match[str]) -> str:
        prefix, uri = declaration.groups()
        needed = prefix and (f"<{prefix}:" in markup or f" {prefix}:" in markup)
        return declaration[0] if needed or inherited.get(prefix) != uri else ""

    return _DECLARATION.sub(kept, tag) + bracket + content
