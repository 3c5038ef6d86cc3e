"""What a stylesheet is told besides the dictionary, and the files that ship with ours."""

from pathlib import Path

from lxml import etree

from mofdem.base.xml import Element
from mofdem.dictionary.model import ANNOTATIONS

NAMESPACE = "urn:mofdem:html:1"
ID, HREF = f"{{{NAMESPACE}}}id", f"{{{NAMESPACE}}}href"
DEGREE, HOMOGRAPH, MEANING = (f"{{{ANNOTATIONS}}}{name}" for name in ("degree", "homograph", "meaning"))

STYLESHEET = Path(__file__).with_name("dictionary.xsl")
ARTICLE_CSS = Path(__file__).with_name("article.css")
PAGE_CSS = Path(__file__).with_name("page.css")
SCRIPT = Path(__file__).with_name("search.js")


def drop_page_markup(root: Element) -> None:
    """A dictionary must not bring links of its own, which could run scripts."""
    etree.strip_attributes(root, f"{{{NAMESPACE}}}*")
    etree.strip_elements(root, f"{{{NAMESPACE}}}*", with_tail=False)
