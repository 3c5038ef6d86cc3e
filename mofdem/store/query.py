"""XPath over files and stores."""

from collections.abc import Iterable, Iterator, Mapping

from mofdem.base.errors import InputError
from mofdem.base.findings import Finding, Report, discard
from mofdem.base.progress import Progress, silent
from mofdem.base.source import Source, StrPath
from mofdem.base.text import TextFile
from mofdem.base.xml import Document, local_name
from mofdem.dictionary.model import NAMESPACE
from mofdem.dictionary.sources import Kind, Opened
from mofdem.formats.compressed_dela import expanded
from mofdem.formats.dela_file import dela_kind
from mofdem.storage.documents import Stored, stored
from mofdem.store.accents import compose_accents
from mofdem.store.answering import Answer, Asked, ShelfAnswer, TreeAnswer
from mofdem.store.dela_shelf import DelaShelf
from mofdem.store.hits import Hit
from mofdem.store.xpath.errors import XPathError
from mofdem.store.xpath.expression import Expression

# What count(), string(), boolean() and number() make of no nodes.
_NOTHING = (("number", "0"), ("string", ""), ("boolean", "false"), ("number", "NaN"))


def query(
    expression: str,
    *sources: StrPath,
    variables: Mapping[str, str | float | bool] | None = None,
    xpath: str | None = None,
    explain: bool = False,
    encoding: str | None = None,
    report: Report | None = None,
    progress: Progress = silent,
) -> Iterator[Hit]:
    """The result of an XPath expression on each document in turn. `xpath` forces a version, such as "2.0".

    A faulty expression raises `MofdemError` at once. A source that cannot be answered goes to `report`,
    like the warnings, and the next source is read; without `report`, it raises `MofdemError`.
    With `explain`, `report` also gets a note on how much of each document is read.
    """
    asked = Asked(Expression(expression, variables or {}, xpath), explain, report or discard, progress)
    return _hits(asked, sources, encoding, raises=report is None)


def _hits(asked: Asked, paths: Iterable[StrPath], encoding: str | None, raises: bool) -> Iterator[Hit]:
    for path in paths:
        try:
            documents = stored(path, ("dictionary", "dela", "rules", "pack"))
            if documents is None:
                yield from _with_advice(
                    asked, [_of_file(asked, expanded(Source(path), asked.report), encoding)]
                )
            else:
                yield from _with_advice(asked, (_of_stored(asked, document) for document in documents))
        except InputError as error:
            if raises:
                raise
            asked.report(error.finding)


def _with_advice(asked: Asked, answers: Iterable[Answer]) -> Iterator[Hit]:
    """The hits of a source's documents and, if there are none, the names that the nearest one lacks."""
    empty, lacking = asked.report is not discard, []
    for answer in answers:
        try:
            for hit in answer.hits():
                empty = empty and hit.kind != "element" and (hit.kind, hit.text) in _NOTHING
                yield hit
        except XPathError as error:
            raise InputError(answer.name, 0, "xpath", str(error)) from None
        if empty:
            lacking.append([Finding(answer.name, 0, "warning", "unknown-name", m) for m in answer.lacking()])
    for finding in min(lacking, key=_remoteness) if empty else ():
        asked.report(finding)


def _remoteness(findings: list[Finding]) -> tuple[int, int]:
    return len(findings), sum(not finding.message.endswith("?") for finding in findings)


def _of_file(asked: Asked, source: Source, encoding: str | None) -> Answer:
    if Opened(source, encoding, discard, silent).kind is Kind.OTHER and source.head():
        file = TextFile(source, encoding=encoding, report=asked.report)
        if kind := dela_kind(file):
            return ShelfAnswer(asked, DelaShelf(file, kind, asked.report), None)
    return TreeAnswer(asked, _document(asked, source, encoding), "it is a plain file")


def _of_stored(asked: Asked, document: Stored) -> Answer:
    def whole() -> Document:
        return _document(asked, document.source(), document.encoding)

    if shelf := document.shelf():
        return ShelfAnswer(asked, shelf, None if document.kind == "dela" else whole)
    return TreeAnswer(asked, whole(), "it has no entries that are indexed")


def _document(asked: Asked, source: Source, encoding: str | None) -> Document:
    opened = Opened(source, encoding, asked.report, asked.progress)
    encoding = None if opened.is_thesaurus else encoding
    # XPath sees TEI as it is written.
    xml = opened.source if opened.kind is Kind.TEI else opened.xml()
    document = Document(xml, asked.progress, encoding=encoding, report=asked.report)
    compose_accents(document.root, document.blocks())
    namespace = str(document.root.tag).rpartition("}")[0][1:]
    if local_name(document.root.tag) == "Dictionary" and namespace != NAMESPACE:
        cause = f'the namespace is "{namespace}"' if namespace else "Dictionary has no namespace"
        # Near the top libxml2's own count holds, which spares the second pass that true lines take.
        line = document.root.sourceline or 1
        asked.report(Finding(document.name, line, "warning", "namespace", f'{cause}; expected "{NAMESPACE}"'))
    return document
