"""The paths through a graph, with those of its subgraphs spliced in."""

import os
import unicodedata
from collections.abc import Iterable
from itertools import chain, islice
from pathlib import Path
from typing import NamedTuple

from mofdem.base import limits
from mofdem.base.errors import InputError
from mofdem.base.source import Source
from mofdem.base.text import TextFile
from mofdem.formats.grf import Box, Piece, read_graph


class Step(NamedTuple):
    """What a path takes from one box, and where that is."""

    pieces: tuple[Piece, ...]
    output: str
    file: str
    line: int


GraphPath = tuple[Step, ...]


class Graphs:
    """Each graph is read once, when it is first needed. A faulty one raises `InputError`."""

    def __init__(self, folder: Path, encoding: str | None) -> None:
        self.folder, self._encoding = folder, encoding
        self._paths: dict[Path, list[GraphPath] | InputError] = {}
        self._open: list[Path] = []
        self._files: dict[Path, dict[str, Path]] = {}

    def names(self) -> list[str]:
        return sorted({_name(path) for path in self._listing(self.folder).values()})

    def find(self, name: str, folder: Path | None = None) -> Path | None:
        """Graphs are often written on Windows, where the case of a name does not matter."""
        *parents, last = name.replace(":", "/").removesuffix(".grf").split("/")
        files = self._listing((folder or self.folder).joinpath(*parents))
        return files.get(last) or files.get(last.casefold())

    def paths(self, file: Path) -> list[GraphPath]:
        if file not in self._paths:
            self._open.append(file)
            try:
                boxes = read_graph(TextFile(Source(file), encoding=self._encoding))
                self._paths[file] = self._from_box(file, boxes, 0, {1: [()]}, _useful(boxes))
            except InputError as error:
                self._paths[file] = error
            except RecursionError:
                self._paths[file] = _too_long(file, 0)
            finally:
                self._open.pop()
        if isinstance(found := self._paths[file], InputError):
            raise found
        return found

    def _from_box(
        self,
        file: Path,
        boxes: list[Box],
        number: int,
        known: dict[int, list[GraphPath] | None],
        useful: set[int],
    ) -> list[GraphPath]:
        box = boxes[number]
        if number in known:
            if (found := known[number]) is None:
                raise InputError(str(file), box.line, "broken-graph", "a path loops back to this box")
            return found
        known[number] = None
        after = [self._from_box(file, boxes, n, known, useful) for n in box.targets if n in useful]
        tails = _bounded(after)
        heads = _bounded(self._heads(file, box, alternative) for alternative in box.alternatives)
        if len(heads) * len(tails) > limits.GRAPH_PATHS:
            raise InputError(
                str(file), box.line, "limit", f"more than {limits.GRAPH_PATHS:,} paths start here"
            )
        if max(map(len, heads), default=0) + max(map(len, tails), default=0) > limits.GRAPH_PATH_BOXES:
            raise _too_long(file, box.line)
        found = known[number] = list(dict.fromkeys(head + tail for head in heads for tail in tails))
        return found

    def _heads(self, file: Path, box: Box, alternative: tuple[Piece, ...] | str) -> list[GraphPath]:
        pieces = () if isinstance(alternative, str) else alternative
        own = (Step(pieces, box.output, str(file), box.line),) if pieces or box.output else ()
        if not isinstance(alternative, str):
            return [own]
        if (called := self.find(alternative, file.parent)) is None:
            raise InputError(str(file), box.line, "broken-graph", f"the subgraph {alternative} is missing")
        if called in self._open or (".." in alternative and any(map(called.samefile, self._open))):
            raise InputError(str(file), box.line, "broken-graph", f"the subgraph {alternative} calls itself")
        return [own + path for path in self.paths(called)]

    def _listing(self, folder: Path) -> dict[str, Path]:
        if folder not in self._files:
            inside = folder.resolve().is_relative_to(self.folder.resolve())
            files = [path for path in sorted(folder.glob("*")) if inside and path.suffix.lower() == ".grf"]
            self._files[folder] = {_name(f).casefold(): f for f in files} | {_name(f): f for f in files}
        return self._files[folder]


def _bounded(lists: Iterable[list[GraphPath]]) -> list[GraphPath]:
    """Their paths, up to the first one too many."""
    return list(islice(chain.from_iterable(lists), limits.GRAPH_PATHS + 1))


def _too_long(file: Path, line: int) -> InputError:
    message = (
        f"its paths are too long; one may pass {limits.GRAPH_PATH_BOXES} boxes, those of subgraphs included"
    )
    return InputError(str(file), line, "limit", message)


def _name(file: Path) -> str:
    return unicodedata.normalize("NFC", os.fsencode(file.stem).decode(errors="replace"))


def _useful(boxes: list[Box]) -> set[int]:
    """The boxes from which the end can be reached. The others are comments or leftovers."""
    sources: dict[int, list[int]] = {}
    for number, box in enumerate(boxes):
        for target in box.targets:
            sources.setdefault(target, []).append(number)
    useful, waiting = {1}, [1]
    for number in waiting:
        waiting += set(sources.get(number, ())) - useful
        useful.update(sources.get(number, ()))
    return useful
