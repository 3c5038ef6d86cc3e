"""The documents of a store, and choosing among them with `STORE#NAME`."""

import os
from collections.abc import Collection
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from mofdem.base.errors import InputError
from mofdem.base.source import Source, StrPath
from mofdem.base.suggest import did_you_mean
from mofdem.formats.magic import is_store
from mofdem.storage.database import Database, reading
from mofdem.storage.shelf import Shape, StoredShelf

DocumentKind = Literal["dictionary", "dela", "rules", "pack", "compiled", "wordnet", "names", "text"]


@dataclass(frozen=True)
class Stored:
    """`pack` is the folder of a pack's file, and `encoding` the one that the user named."""

    database: Database = field(repr=False)
    id: int
    name: str
    kind: DocumentKind
    pack: str | None
    encoding: str | None
    size: int
    sha256: str
    entries: int | None
    shape: str | None

    def source(self) -> Source:
        """The bytes that were loaded."""
        parts = self.database.each("SELECT gzip FROM originals WHERE document = ? ORDER BY id", [self.id])
        return Source(self.name, b"".join([part for (part,) in parts]))

    def shelf(self) -> StoredShelf | None:
        shape = self.shape and Shape.from_json(self.shape)
        return StoredShelf(self.database, self.id, self.name, shape) if shape else None


def all_documents(database: Database) -> list[Stored]:
    return [Stored(database, *row) for row in database.rows("SELECT * FROM documents ORDER BY id")]


def name_in(store: StrPath, file: StrPath) -> str:
    """A file's name in a store, the same from every working folder: its path from the store, if under it."""
    path, folder = Path(file).parent.resolve() / Path(file).name, Path(store).resolve().parent
    path = path.resolve() if path.is_dir() else path
    name = (path.relative_to(folder) if path.is_relative_to(folder) else path).as_posix()
    return os.fsencode(name).decode(errors="replace")


def named(database: Database, name: str) -> list[Stored]:
    """The document or the pack with this name, or path, or alone with this end of a name."""
    groups: dict[str, list[Stored]] = {}
    for document in all_documents(database):
        for key in filter(None, (document.name, document.pack)):
            groups.setdefault(key, []).append(document)
    exact = [key for key in (name, name_in(database.name, name)) if key in groups]
    matches = exact[:1] or [key for key in groups if key.endswith(f"/{name}")]
    if len(matches) == 1:
        return groups[matches[0]]
    if matches:
        raise InputError(database.name, 0, "unknown-document", f"{name} may be {' or '.join(matches)}")
    advice = did_you_mean(name, groups) or "; mofdem load STORE --list shows what it holds"
    raise InputError(database.name, 0, "unknown-document", f"the store has no {name}{advice}")


def stored(path: StrPath, kinds: Collection[DocumentKind]) -> list[Stored] | None:
    """The documents of these kinds that `STORE` or `STORE#NAME` means. None if it means no store."""
    text = os.fspath(path)
    cuts = [len(text), *(place for place, letter in enumerate(text) if letter == "#")]
    cut = next((cut for cut in cuts if Path(text[:cut]).is_file()), None)
    if cut is None or text == "-" or not is_store(Path(text[:cut])):
        return None
    database, name = reading(Path(text[:cut])), text[cut + 1 :]
    chosen = named(database, name) if name else all_documents(database)
    if found := [document for document in chosen if document.kind in kinds]:
        return found
    raise InputError(text, 0, "unknown-document", f"it holds no document of the kind {' or '.join(kinds)}")


def only_one(documents: list[Stored]) -> list[Stored]:
    """`documents`, if they are one document or one pack."""
    if len(names := list(dict.fromkeys(document.pack or document.name for document in documents))) > 1:
        store = documents[0].database.name
        message = f"it holds {', '.join(names)}; choose one, as in {store}#{names[0]}"
        raise InputError(store, 0, "unknown-document", message)
    return documents
