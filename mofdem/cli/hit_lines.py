"""The ways in which `mofdem query` prints a hit."""

from mofdem.cli.console import json_line
from mofdem.store.hits import Hit
from mofdem.store.markup import one_line


def as_line(hit: Hit, text_only: bool) -> str:
    return (None if text_only else hit.xml) or one_line(hit.text)


def as_dela(hit: Hit, text_only: bool) -> str:
    return hit.dela or as_line(hit, text_only)


def as_json(hit: Hit, text_only: bool) -> str:
    record = {"file": hit.file, "line": hit.line, "kind": hit.kind, "text": hit.text}
    return json_line(record if text_only else {**record, "xml": hit.xml})
