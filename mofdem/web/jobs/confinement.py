"""A second fence around XPath. The engines refuse every function that reads; this holds if one is missed."""

import os
import sys
from collections.abc import Iterable
from pathlib import Path

import mofdem
from mofdem.base.resources import SCHEMAS

_OUTWARD = ("socket.", "urllib.", "subprocess.", "os.system", "os.exec", "os.posix_spawn", "os.fork")


def confine(sources: Iterable[str]) -> None:
    """From now on this process has no environment or network, and opens only `sources` and its own code."""
    os.environ.clear()
    files = {Path(source[:cut]).resolve() for source in sources for cut in _cuts(source)}
    files |= {file.with_suffix(suffix) for file in files if file.name for suffix in (".inf", ".inf.gz")}
    folders = [SCHEMAS.resolve(), Path(mofdem.__file__).resolve().parent]

    def check(event: str, arguments: tuple[object, ...]) -> None:
        if event.startswith(_OUTWARD):
            raise PermissionError("a query reads its sources and nothing else")
        if event == "open" and isinstance(name := arguments[0], str | bytes | os.PathLike):
            path = Path(os.fsdecode(name)).resolve()
            if not (path in files or any(map(path.is_relative_to, folders)) or _is_code(path)):
                raise PermissionError("a query reads its sources and nothing else")

    sys.addaudithook(check)


def _cuts(source: str) -> list[int]:
    """Where the file's name may end in STORE#NAME."""
    return [len(source), *(place for place, letter in enumerate(source) if letter == "#")]


def _is_code(path: Path) -> bool:
    """A module, or the data of a library that is in use."""
    if path.suffix in (".py", ".pyc"):
        return any(path.is_relative_to(Path(folder).resolve()) for folder in sys.path)
    packages = (getattr(module, "__path__", None) for module in list(sys.modules.values()))
    return any(str(path.parent) in folders for folders in packages if isinstance(folders, list))
