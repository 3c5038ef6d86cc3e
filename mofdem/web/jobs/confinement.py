"""A second fence around XPath. The engines refuse every function that reads; this holds if one is missed."""

import mimetypes
import os
import sys
from collections.abc import Iterable
from pathlib import Path

from mofdem.base.resources import SCHEMAS

_OUTWARD = ("socket.", "subprocess.", "os.system", "os.exec", "os.posix_spawn", "os.fork")


def confine(sources: Iterable[str]) -> None:
    """From now on this process has no environment or network, and opens only `sources` and its own code."""
    mimetypes.init()  # reads system files, and xmlschema calls for it as it loads
    os.environ.clear()
    files = {Path(source[:cut]).resolve() for source in sources for cut in _cuts(source)}
    # A compressed DELA file has its codes beside it.
    files |= {
        file.with_name(Path(file.name.removesuffix(".gz")).stem + suffix)
        for file in files
        if file.name
        for suffix in (".inf", ".INF", ".inf.gz")
    }

    def check(event: str, arguments: tuple[object, ...]) -> None:
        if event.startswith(_OUTWARD):
            raise PermissionError("a query reads its sources and nothing else")
        if event == "open" and isinstance(name := arguments[0], str | bytes | os.PathLike):
            path = Path(os.fsdecode(name)).resolve()
            if not (path in files or path.is_relative_to(SCHEMAS) or _is_code(path)):
                raise PermissionError("a query reads its sources and nothing else")

    sys.addaudithook(check)


def _cuts(source: str) -> list[int]:
    """Where the file's name may end in STORE#NAME."""
    return [len(source), *(place for place, letter in enumerate(source) if letter == "#")]


def _is_code(path: Path) -> bool:
    """A module, or the data of a package that is in use."""
    if path.suffix in (".py", ".pyc"):
        folders = sys.path
    else:
        packages = [vars(module) for name, module in list(sys.modules.items()) if "." not in name and module]
        folders = [folder for own in packages if own.get("__file__") for folder in own.get("__path__", ())]
    return any(path.is_relative_to(Path(folder).resolve()) for folder in folders)
