"""XPath over XML files."""

from collections.abc import Iterable, Iterator, Mapping

from mofdem.base.errors import InputError
from mofdem.base.findings import Finding, Report, discard
from mofdem.base.progress import Progress, silent
from mofdem.base.source import Source, StrPath
from mofdem.base.xml import Document, local_name
from mofdem.dictionary.model import NAMESPACE
from mofdem.dictionary.sources import Opened
from mofdem.store.accents import compose_accents
from mofdem.store.hits import Hit
from mofdem.store.xpath.errors import XPathError
from mofdem.store.xpath.expression import Expression
from mofdem.store.xpath.items import Item
from mofdem.store.xpath.names import Names

# What count(), string(), boolean() and number() make of no nodes.
_NOTHING = (Item("number", "0"), Item("string", ""), Item("boolean", "false"), Item("number", "NaN"))


def query(
    expression: str,
    *sources: StrPath,
    variables: Mapping[str, str | float | bool] | None = None,
    xpath: str | None = None,
    report: Report | None = None,
    progress: Progress = silent,
) -> Iterator[Hit]:
    """The result of an XPath expression on each source in turn. `xpath` forces a version, such as "2.0".

    A faulty expression raises `MofdemError` at once. A source that cannot be answered goes to `report`,
    like the warnings, and the next source is read; without `report`, it raises `MofdemError`.
    """
    return _hits(Expression(expression, variables or {}, xpath), sources, report, progress)


def _hits(
    expression: Expression, paths: Iterable[StrPath], report: Report | None, progress: Progress
) -> Iterator[Hit]:
    for path in paths:
        try:
            source = Opened(Source(path), None, report or discard, progress).xml()
            document = Document(source, progress, report=report or discard)
            yield from _answer(expression, document, report or discard)
        except InputError as error:
            if report is None:
                raise
            report(error.finding)


def _answer(expression: Expression, document: Document, report: Report) -> Iterator[Hit]:
    compose_accents(document)
    names = Names(document.root)
    if local_name(document.root.tag) == "Dictionary" and names.main_namespace != NAMESPACE:
        report(_false_namespace(document, names.main_namespace))
    empty = True
    try:
        for item in expression.evaluate(names):
            empty = empty and item in _NOTHING
            yield Hit(document, item)
    except XPathError as error:
        raise InputError(document.name, 0, "xpath", str(error)) from None
    if empty and report is not discard:
        for message in expression.lacking_names(names):
            report(Finding(document.name, 0, "warning", "unknown-name", message))


def _false_namespace(document: Document, found: str) -> Finding:
    cause = f'the namespace is "{found}"' if found else "Dictionary has no namespace"
    # Near the top libxml2's own count holds, which spares the second pass that true lines take.
    line = document.root.sourceline or 1
    return Finding(document.name, line, "warning", "namespace", f'{cause}; expected "{NAMESPACE}"')
