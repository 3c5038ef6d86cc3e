"""Telling by its content what each source of `serve` is good for."""

from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Literal, NamedTuple, cast

from mofdem.base.errors import InputError
from mofdem.base.findings import discard
from mofdem.base.progress import silent
from mofdem.base.source import Source
from mofdem.base.text import TextFile
from mofdem.base.xml_text import root_name
from mofdem.dictionary.sources import Kind, Opened
from mofdem.formats.concepts.read import concept_kind
from mofdem.formats.dela_file import dela_kind
from mofdem.formats.magic import is_unitex_bin
from mofdem.formats.tmx import is_tmx
from mofdem.storage.documents import DocumentKind, stored

SourceKind = Literal["dictionary", "compiled", "wordnet", "names", "text", "dela", "xml"]

_OF_STORED: dict[str, SourceKind] = {
    "dictionary": "dictionary",
    "compiled": "compiled",
    "wordnet": "wordnet",
    "names": "names",
    "text": "text",
    "dela": "dela",
    "rules": "xml",
    "pack": "xml",
}


class Served(NamedTuple):
    """Requests choose a source by its `name`, and so can never name a path."""

    name: str
    path: str
    kind: SourceKind


def served(paths: Iterable[str], encoding: str | None) -> list[Served]:
    """A source goes by its file's name, unless another has that too."""
    found = list(dict.fromkeys(source for path in paths for source in _in(path, encoding)))
    uses = Counter(source.name for source in found)
    return [source._replace(name=source.path) if uses[source.name] > 1 else source for source in found]


def _in(path: str, encoding: str | None) -> Iterator[Served]:
    documents = stored(path, cast(list[DocumentKind], list(_OF_STORED)))
    if documents is None:
        yield Served(Path(path).name or path, path, _kind(path, encoding))
        return
    for document in documents:
        store, kind = document.database.name, _OF_STORED[document.kind]
        if kind == "text":  # there may be thousands, and they are searched as one
            yield Served(Path(path).name, path, kind)
        else:
            name = f"{Path(store).name}#{Path(document.name).name}"
            yield Served(name, f"{store}#{document.name}", kind)


def _kind(path: str, encoding: str | None) -> SourceKind:
    if path == "-" or (Path(path).exists() and not Path(path).is_file() and not Path(path).is_dir()):
        raise InputError(path, 0, "unreadable", "a pipe can be read only once; save it as a file first")
    if Path(path).is_dir() or is_tmx(source := Source(path)):
        return "text"
    if is_unitex_bin(source):
        return "dela"
    kind = Opened(source, encoding, discard, silent).kind
    if kind is Kind.COMPILED:
        return "compiled"
    if concepts := concept_kind(source):
        return concepts
    if kind is Kind.XML:
        return "dictionary" if root_name(source).rpartition(":")[2] == "Dictionary" else "xml"
    if kind is not Kind.OTHER:
        return "dictionary"
    try:
        return "dela" if dela_kind(TextFile(source, encoding=encoding)) else "text"
    except InputError:
        return "text"  # the corpus can tell a code page by the pack's alphabet
