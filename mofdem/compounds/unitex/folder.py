"""Opening a folder of graphs."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Generic, TypeVar

from mofdem.base.errors import EntryError, InputError
from mofdem.base.source import Source, StrPath
from mofdem.base.suggest import did_you_mean
from mofdem.base.text import TextFile
from mofdem.compounds.compound_class import CompoundClass
from mofdem.compounds.pack.model import CLASS_FAULTS, Pack
from mofdem.compounds.unitex.classes import ClassMaker
from mofdem.compounds.unitex.paths import Graphs
from mofdem.formats.unitex_morphology import read_alphabet, read_categories
from mofdem.morphology.spelling import Script, VerbatimSpelling
from mofdem.morphology.tagset import Tagset
from mofdem.morphology.word_class import WordClass

Kind = TypeVar("Kind", WordClass, CompoundClass)


class GraphFolder:
    """`pack` has a class for each sound graph, made when it is first asked for."""

    def __init__(self, path: StrPath, encoding: str | None = None) -> None:
        folder = Path(path) / "Inflection" if (Path(path) / "Inflection").is_dir() else Path(path)
        self.graphs = Graphs(folder, encoding)
        if not self.graphs.names():
            cause = "has no .grf graphs" if folder.is_dir() else "is not a folder"
            raise InputError(str(folder), 0, "unreadable", f"{cause}; name a language's Inflection folder")
        morphology, equivalences = (_text_file(n, encoding, folder) for n in ("Morphology", "Equivalences"))
        self.values = read_categories(morphology, equivalences) if morphology and equivalences else {}
        alphabet = _text_file("Alphabet", encoding, folder, folder.resolve().parent)
        tagset = Tagset(
            {name: "".join(found.values()) for name, found in self.values.items() if found}, lenient=True
        )
        spelling = VerbatimSpelling([Script("alphabet", read_alphabet(alphabet) if alphabet else "")])
        self._maker = ClassMaker(tagset, self.values)
        self._made: dict[str, WordClass | CompoundClass | EntryError] = {}
        self.pack = Pack(str(folder), tagset, spelling, fault=self.fault)
        self.pack.word_classes, self.pack.compound_classes = (
            _Classes(self, WordClass),
            _Classes(self, CompoundClass),
        )

    def made(self, name: str) -> WordClass | CompoundClass | EntryError:
        if name not in self._made:
            self._made[name] = self._make(name)
        return self._made[name]

    def fault(self, name: str) -> EntryError | None:
        return found if isinstance(found := self.made(name), EntryError) else None

    def _make(self, name: str) -> WordClass | CompoundClass | EntryError:
        if name.startswith("$"):
            return EntryError("not-supported", f"{name} asks for the Semitic mode, which is not supported")
        if (file := self.graphs.find(name)) is None:
            advice = did_you_mean(name, self.graphs.names())
            return EntryError(
                "missing-graph", f"there is no graph {name}.grf in {self.graphs.folder}{advice}"
            )
        try:
            if not (paths := self.graphs.paths(file)):
                raise InputError(str(file), 0, "broken-graph", "no path leads from the start to the end")
            return self._maker.make(name, paths)
        except InputError as error:
            found = error.finding
            place = f"{found.file}:{found.line}" if found.line else found.file
            return EntryError(
                found.code if found.code in CLASS_FAULTS else "broken-graph", f"{place}: {found.message}"
            )


class _Classes(Mapping[str, Kind], Generic[Kind]):
    def __init__(self, folder: GraphFolder, kind: type[Kind]) -> None:
        self._folder = folder
        self._kind: type[Kind] = kind

    def __getitem__(self, name: str) -> Kind:
        if isinstance(found := self._folder.made(name), self._kind):
            return found
        raise KeyError(name)

    def __contains__(self, name: object) -> bool:
        return isinstance(name, str) and isinstance(self._folder.made(name), self._kind)

    def __iter__(self) -> Iterator[str]:
        return (name for name in self._folder.graphs.names() if name in self)

    def __len__(self) -> int:
        return sum(1 for _ in self)


def _text_file(stem: str, encoding: str | None, *folders: Path) -> TextFile | None:
    """Older releases of Unitex gave these files no extension."""
    paths = (folder / name for folder in folders for name in (f"{stem}.txt", stem))
    path = next(filter(Path.is_file, paths), None)
    return TextFile(Source(path), encoding=encoding) if path else None
