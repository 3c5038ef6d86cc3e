"""Keeping the index of some files in step with them."""

import hashlib
import os
from collections.abc import Iterator, Sequence
from contextlib import closing, suppress
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from typing import NamedTuple

from mofdem.base.cache import cache_folder
from mofdem.base.errors import InputError, MofdemError
from mofdem.base.findings import Finding
from mofdem.base.progress import Progress
from mofdem.base.source import Source, StrPath
from mofdem.formats.magic import is_store
from mofdem.search.corpus.files import File, Reader
from mofdem.search.corpus.words import wording
from mofdem.storage import texts
from mofdem.storage.database import FORMAT_VERSION, Database, reading, temporary, writing
from mofdem.storage.documents import name_in
from mofdem.storage.texts import Text


class Indexed(NamedTuple):
    """A text in a store. `file` is what its hits call it."""

    file: str
    database: Database
    text: Text


Outcomes = dict[File, Indexed | Finding]
"""A file that was given twice has one outcome."""


class _Change(NamedTuple):
    file: File
    reader: Reader
    size: int
    sha256: str


@dataclass
class Indexer:
    encoding: str | None
    lang: StrPath | None
    progress: Progress

    def in_store(self, store: Path, files: Sequence[File], folders: Sequence[str], keep: bool) -> Outcomes:
        """Texts whose files are gone from `folders` leave the store. `keep` stores the files' bytes too."""
        named = _named(store, files)
        known: dict[str, Text] = {}
        if is_store(store):
            with closing(reading(store)) as database:
                known = texts.all_texts(database)
        stale = {name: file for name, file in named.items() if not self._is_current(known.get(name), file)}
        changes, failures = self._examined(stale)
        gone = list(_deleted(store, known.keys() - named.keys(), folders))
        if changes or gone:
            with writing(store) as database:
                failures |= self._write(database, changes, gone, keep)
        return _outcomes(reading(store) if is_store(store) else temporary(), named, failures)

    def in_cache(self, files: Sequence[File], folder: Path, afresh: bool) -> Outcomes:
        """In the store that the cache has for `folder`. Whatever goes wrong there only costs time."""
        key = hashlib.sha256(os.fsencode(folder)).hexdigest()[:32]
        with suppress(OSError, MofdemError):
            store = cache_folder() / "texts" / f"{key}-{FORMAT_VERSION}.db"
            # It holds the user's texts, which others may not be meant to read.
            store.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            if is_store(store) and not afresh:
                try:
                    return self.in_store(store, files, [folder.anchor], keep=False)
                except InputError as error:
                    if error.finding.code != "damaged":
                        raise
            store.unlink(missing_ok=True)
            return self.in_store(store, files, [], keep=False)
        return self.for_now(files)

    def for_now(self, files: Sequence[File]) -> Outcomes:
        database, named = temporary(), _named(Path("store"), files)
        changes, failures = self._examined(named)
        self._write(database, changes, [], keep=False)
        return _outcomes(database, named, failures)

    def _is_current(self, text: Text | None, file: File) -> bool:
        return bool(text and file.stamp and (text.stamp, text.encoding) == (file.stamp, self.encoding))

    def _examined(self, files: dict[str, File]) -> tuple[dict[str, _Change], dict[str, Finding]]:
        changes, failures = {}, {}
        for name, file in files.items():
            _ = file.stamp  # taken first, so that a change while the file is read shows next time
            try:
                reader = Reader(file.source, self.encoding, self.lang)
                digest, size = hashlib.sha256(), 0
                for block in file.source.blocks():
                    digest.update(block)
                    size += len(block)
                changes[name] = _Change(file, reader, size, digest.hexdigest())
            except InputError as error:
                passed_over = error.finding.code == "not-text" and not file.named
                failures[name] = replace(error.finding, severity="note") if passed_over else error.finding
        return changes, failures

    def _write(
        self, database: Database, changes: dict[str, _Change], gone: list[str], keep: bool
    ) -> dict[str, Finding]:
        from mofdem.storage.writing import Identity, add_document, remove_document

        known, refused = texts.all_texts(database), {}
        for name, kind in database.rows("SELECT name, kind FROM documents WHERE kind != ?", [texts.KIND]):
            if change := changes.pop(name, None):
                message = f"the store has this as a document of the kind {kind}; search it without --store"
                refused[name] = Finding(change.file.path, 0, "error", "wrong-format", message)
        for name in known.keys() & {*gone, *changes}:
            text, change = known[name], changes.get(name)
            if change and (text.sha256, text.encoding) == (change.sha256, self.encoding):
                texts.set_stamp(database, text.document, changes.pop(name).file.stamp)
            else:
                remove_document(database, text.document)
        texts.tidy(database, wording)
        done, total = 0, sum(change.size for change in changes.values())
        for name, (file, reader, size, sha256) in changes.items():
            identity = Identity(name, texts.KIND, None, self.encoding, size, sha256)
            number = add_document(database, identity, reader.source if keep else Source(name, b""), None)
            units = reader.units(self._share(done, size, total))
            texts.add_text(database, number, units, wording, reader.findings)
            texts.set_stamp(database, number, file.stamp)
            done += size
        return refused

    def _share(self, before: int, size: int, total: int) -> Progress:
        return lambda done, whole: self.progress(before + size * done // (whole or 1), total)


def _named(store: Path, files: Sequence[File]) -> dict[str, File]:
    """By their names in the store. Its own files are left out."""
    # Resolving a path is slow, so it is done once for each folder.
    folder_name = cache(lambda folder: f"{name_in(store, folder or '.')}/".removeprefix("./"))
    own = {f"{name_in(store, store)}{end}" for end in ("", "-wal", "-shm")}
    named: dict[str, File] = {}
    for file in files:
        folder, name = os.path.split(file.path)
        name = folder_name(folder) + os.fsencode(name).decode(errors="backslashreplace")
        if file.named or name not in own:
            named.setdefault(name, file)
    return named


def _deleted(store: Path, names: set[str], folders: Sequence[str]) -> Iterator[str]:
    home, roots = store.resolve().parent, [Path(folder).resolve() for folder in folders]
    for name in names:
        if any(map((home / name).is_relative_to, roots)) and not os.path.lexists(home / name):
            yield name


def _outcomes(database: Database, named: dict[str, File], failures: dict[str, Finding]) -> Outcomes:
    known = texts.all_texts(database)
    return {
        file: failures.get(name)
        or Indexed(file.path if file.path != "-" else "<stdin>", database, known[name])
        for name, file in named.items()
        if name in failures or name in known
    }
