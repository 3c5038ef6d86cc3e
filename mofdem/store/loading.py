"""Making and changing a store."""

import hashlib
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from mofdem.base.errors import InputError
from mofdem.base.findings import Report, discard
from mofdem.base.output import (
    atomic_write,
    draft_beside,
    explained_writing,
    refuse_to_replace,
    written_together,
)
from mofdem.base.progress import Progress, silent
from mofdem.base.source import Source, StrPath
from mofdem.base.text import TextFile
from mofdem.dictionary.sources import Kind, Opened
from mofdem.dictionary.validation import is_pack_file, require_valid, valid_concepts, valid_runs
from mofdem.formats.compressed_dela import expanded
from mofdem.formats.concepts.read import concept_kind
from mofdem.formats.dela_file import dela_kind
from mofdem.formats.dela_view import FIELDS
from mofdem.formats.magic import is_store
from mofdem.storage import writing
from mofdem.storage.concepts import write_concepts
from mofdem.storage.database import Database, reading
from mofdem.storage.database import writing as transaction
from mofdem.storage.documents import DocumentKind, Stored, all_documents, name_in, named
from mofdem.store import indexing
from mofdem.store.dela_shelf import DelaShelf


@dataclass(frozen=True, slots=True)
class StoredDocument:
    """`kind` is dictionary, dela, rules, pack (one of a pack's files), compiled, wordnet, names or text.

    `size` is in bytes.
    """

    name: str
    kind: str
    size: int
    entries: int | None


class Store:
    """One SQLite file of documents. Its path is a source for every command and function."""

    def __init__(self, path: StrPath) -> None:
        self._path = Path(path)

    def load(
        self,
        *files: StrPath,
        encoding: str | None = None,
        lang: str | None = None,
        report: Report = discard,
        progress: Progress = silent,
    ) -> dict[str, str]:
        """Add files and pack folders. Returns "added", "replaced" or "unchanged" for the name of each.

        If any is invalid, its errors go to `report`, nothing changes, and `MofdemError` is raised.
        `lang` is the pack that rule files are meant for.
        """
        outcomes, failures = {}, []
        with transaction(self._path) as database:
            loader = _Loader(database, encoding, lang, report, progress)
            for file in files:
                name = name_in(self._path, file)
                try:
                    outcomes[name] = loader.load(file, name)
                except InputError as error:
                    if error.finding.code != "invalid":
                        raise
                    failures.append(error)
            for failure in failures[:-1]:
                report(failure.finding)
            if failures:
                raise failures[-1]
        return outcomes

    def documents(self) -> list[StoredDocument]:
        """What the store holds."""
        found = all_documents(reading(self._existing()))
        return [StoredDocument(d.name, d.kind, d.size, d.entries) for d in found]

    def remove(self, name: str) -> None:
        """Take out a document or a pack. The end of its name is enough, if no other has it."""
        with transaction(self._existing()) as database:
            for document in named(database, name):
                writing.remove_document(database, document.id)

    def export(self, name: str, output: StrPath) -> None:
        """Write a document with the very bytes that were loaded, or a pack into the folder `output`.

        A compressed dictionary was loaded as its DELAF, and TEI as MOFDEM.
        """
        refuse_to_replace(output, [self._path])
        found = named(reading(self._existing()), name)
        if len(found) == 1:
            with atomic_write(output) as out:
                out.writelines(found[0].source().blocks())
        elif output == "-":
            raise InputError(name, 0, "unknown-document", "a pack has several files; name a folder with -o")
        else:
            _export_pack(found, Path(output))

    def _existing(self) -> Path:
        if not is_store(self._path):
            cause = "this is not a store" if self._path.exists() else "no such store; check the path"
            raise InputError(str(self._path), 0, "not-a-store", cause)
        return self._path


@dataclass
class _Loader:
    database: Database
    encoding: str | None
    lang: str | None
    report: Report
    progress: Progress

    def load(self, file: StrPath, name: str) -> str:
        old = [d for d in all_documents(self.database) if name in (d.name, d.pack)]
        new = list(self._identified(file, name))
        if [(d.name, d.sha256, d.encoding) for d in old] == [(i.name, i.sha256, i.encoding) for i, _ in new]:
            return "unchanged"
        if Path(file).is_dir():
            require_valid(file, None, self.report, self.progress)
        numbers = self._make_room(old, {identity.name for identity, _ in new})
        for identity, source in new:
            number = numbers.get(identity.name) if len(new) == 1 else None
            self._index(writing.add_document(self.database, identity, source, number), identity.kind, source)
        return "replaced" if old else "added"

    def _make_room(self, old: list[Stored], names: set[str]) -> dict[str, int]:
        gone = {d.name: d.id for d in all_documents(self.database) if d in old or d.name in names}
        for number in gone.values():
            writing.remove_document(self.database, number)
        return gone

    def _identified(self, file: StrPath, name: str) -> Iterator[tuple[writing.Identity, Source]]:
        if Path(file).is_dir():
            from mofdem.compounds.pack.files import pack_sources

            for source in pack_sources(Path(file).absolute()):
                yield _identity(source, f"{name}/{source.path.name}", "pack", name, None), source
            return
        if is_store(Path(file)):
            raise InputError(str(file), 0, "unknown-format", "this is a store; export its documents first")
        # These formats may span several files, so the store keeps what they add up to.
        source = expanded(Source(file), self.report)
        if (opened := Opened(source, self.encoding, self.report, self.progress)).kind is Kind.TEI:
            source = opened.xml()
        pack = next((d.pack for d in all_documents(self.database) if d.name == name and d.pack), None)
        if pack:
            raise InputError(
                source.name, 0, "wrong-format", f"it belongs to the pack {pack}; load that folder"
            )
        yield _identity(source, name, self._kind(source), None, self.encoding), source

    def _kind(self, source: Source) -> DocumentKind:
        if of_concepts := concept_kind(source):
            return of_concepts
        kind = Opened(source, self.encoding, discard, silent).kind
        if kind is Kind.XML and is_pack_file(source, self.encoding):
            return "rules"
        return "compiled" if kind is Kind.COMPILED else "dela" if kind is Kind.OTHER else "dictionary"

    def _index(self, number: int, kind: DocumentKind, source: Source) -> None:
        """Validate a document, and write what is derived from it."""
        if kind in ("wordnet", "names"):
            write_concepts(
                self.database, number, valid_concepts(source, self.encoding, self.report, self.progress)
            )
            return
        opened = Opened(source, self.encoding, discard, self.progress)
        steps: dict[str, Callable[[int, Opened], None]] = {"dictionary": self._dictionary, "dela": self._dela}
        if kind == "compiled":
            opened.network()
        elif kind != "pack" and not (kind == "dictionary" and opened.kind is Kind.XML):
            require_valid(source, self.encoding, self.report, self.progress, self.lang)
        if kind in steps:
            steps[kind](number, opened)

    def _dictionary(self, number: int, opened: Opened) -> None:
        shelf, shape, plain = writing.ShelfWriter(self.database, number), None, True
        for cut in valid_runs(opened.xml(), opened.xml_encoding, self.report, self.progress, indexing.cut):
            shelf.add(cut.batch)
            shape, plain = shape or cut.shape, plain and not cut.declares_namespaces
        if shape:
            shelf.finish(replace(shape, plain=plain))
        else:
            writing.drop_shelf(self.database, number)

    def _dela(self, number: int, opened: Opened) -> None:
        file = TextFile(opened.source, encoding=self.encoding)
        kind = dela_kind(file, least_share=0)
        assert kind
        lines, shelf = DelaShelf(file, kind, discard), writing.ShelfWriter(self.database, number)
        for batch in lines.indexed(self.progress):
            shelf.add(batch)
        shelf.finish(replace(lines.shape, keys=FIELDS))


def _export_pack(documents: list[Stored], folder: Path) -> None:
    with explained_writing(folder), draft_beside(folder.resolve()) as draft:
        if is_new := not folder.exists():
            draft.mkdir()
        with written_together() as write:
            for document in documents:
                name, content = Path(document.name).name, document.source().read()
                with (draft / name).open("xb") if is_new else write(folder / name) as out:
                    out.write(content)
        if is_new:
            draft.rename(folder)


def _identity(
    source: Source, name: str, kind: DocumentKind, pack: str | None, encoding: str | None
) -> writing.Identity:
    digest, size = hashlib.sha256(), 0
    for block in source.blocks():
        digest.update(block)
        size += len(block)
    return writing.Identity(name, kind, pack, encoding, size, digest.hexdigest())
