"""Writing a folder of files all together or not at all, among files that may be someone else's."""

import os
from collections.abc import Iterable
from contextlib import ExitStack
from pathlib import Path

from mofdem.base.errors import MofdemError
from mofdem.base.output import draft_beside, explained_writing, uninterrupted

MANIFEST = ".mofdem-files"
"""Lists what the last export wrote. Nothing else is ever replaced or deleted."""


def write_folder(folder: Path, files: Iterable[tuple[str, bytes]]) -> None:
    if folder.exists() and not folder.is_dir():
        raise MofdemError(f"{folder} is a file; give -o a folder, or a name that ends in .html")
    existed = folder.is_dir()
    with explained_writing(folder), draft_beside(folder / MANIFEST if existed else folder) as draft:
        draft.mkdir()
        names = []
        for name, data in files:
            (draft / name).write_bytes(data)
            names.append(name)
        (draft / MANIFEST).write_bytes("".join(f"{name}\n" for name in names).encode())
        if existed:
            _move_in(draft, folder, names)
        else:
            draft.rename(folder)


def _move_in(draft: Path, folder: Path, names: list[str]) -> None:
    manifest = folder / MANIFEST
    listed = manifest.read_text("utf-8", "replace").splitlines() if manifest.exists() else []
    earlier = {path.name for path in folder.iterdir() if path.is_file()} & {*listed, MANIFEST}
    for name in names:
        if name not in earlier and os.path.lexists(folder / name):
            raise MofdemError(
                f"the result would replace {folder / name}, which no export wrote; "
                "move it away, or give -o another name"
            )
    (aside := draft / "earlier").mkdir()
    moves = [(folder / name, aside / name) for name in sorted(earlier)]
    moves += [(draft / name, folder / name) for name in (MANIFEST, *names)]
    with uninterrupted(), ExitStack() as undo:
        for origin, target in moves:
            origin.rename(target)
            undo.callback(target.rename, origin)
        undo.pop_all()
