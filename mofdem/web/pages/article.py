"""An entry as HTML whose synonyms lead to their own pages."""

import threading

from lxml import etree
from markupsafe import Markup

from mofdem.base.xml import Element
from mofdem.dictionary.html.article import add_links
from mofdem.dictionary.html.names import drop_page_markup
from mofdem.dictionary.html.stylesheet import Stylesheet
from mofdem.web.pages.view import url


class _OfThread(threading.local):
    """Compiling the stylesheet would take half of a page's time, and one serves only one thread."""

    def __init__(self) -> None:
        self.stylesheet = Stylesheet()


_OWN = _OfThread()


def linked_html(entry: Element) -> Markup:
    """`entry` is changed. The stylesheet escapes all text, and takes no markup or address from it."""
    drop_page_markup(entry)
    add_links(entry, lambda reference: url("/", word=reference.word))
    return Markup(etree.tostring(_OWN.stylesheet.apply(entry).getroot(), method="html", encoding="unicode"))
