"""An entry as HTML whose synonyms lead to their own pages."""

import threading

from markupsafe import Markup

from mofdem.base.xml import Element
from mofdem.dictionary.html.article import article_html
from mofdem.dictionary.html.stylesheet import Stylesheet
from mofdem.web.pages.view import url


class _OfThread(threading.local):
    """Compiling the stylesheet would take half of a page's time, and one serves only one thread."""

    def __init__(self) -> None:
        self.stylesheet = Stylesheet()


_OWN = _OfThread()


def linked_html(entry: Element) -> Markup:
    """The stylesheet escapes all text, and takes no markup or address from it."""
    return Markup(article_html(entry, lambda reference: url("/", word=reference.word), _OWN.stylesheet))
