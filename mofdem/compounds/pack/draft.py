"""A pack in the making, as XML."""

from pathlib import Path

from lxml import etree

from mofdem.base.errors import MofdemError
from mofdem.base.findings import Finding
from mofdem.base.output import draft_beside, explained_writing, uninterrupted
from mofdem.base.source import Source
from mofdem.base.xml import Element
from mofdem.compounds.pack.files import SETTINGS_FILE
from mofdem.compounds.pack.load import read_pack
from mofdem.compounds.pack.model import Pack


class Draft(dict[str, Element]):
    """The root of each file, by its name."""

    def roots(self, *tags: str) -> list[Element]:
        return [root for root in self.values() if root.tag in tags]

    def add(self, stem: str, root: Element) -> None:
        """Under a name that no file has. Nothing is added if `root` is empty."""
        names = (f"{stem}{f'-{number}' * (number > 1)}.xml" for number in range(1, len(self) + 2))
        if len(root):
            self[next(name for name in names if name not in self)] = root

    def pack(self) -> Pack:
        findings: list[Finding] = []
        pack = read_pack([Source(name, _text(self[name])) for name in sorted(self)], None, findings.append)
        errors = [finding for finding in findings if finding.severity == "error"]
        if errors or not pack:
            raise MofdemError(f"what was learnt does not make a valid pack: {errors[0]}")
        return pack

    def write(self, folder: Path) -> None:
        """The folder appears whole or not at all."""
        with explained_writing(folder), draft_beside(folder.resolve()) as draft:
            draft.mkdir()
            for name, root in self.items():
                (draft / name).write_bytes(_text(root))
            with uninterrupted():
                if folder.exists():
                    folder.rmdir()
                draft.replace(folder.resolve())


def check_free(folder: Path) -> None:
    if folder.exists() and (not folder.is_dir() or any(folder.iterdir())):
        kind = "a pack that you may have edited" if (folder / SETTINGS_FILE).exists() else "taken"
        raise MofdemError(f"{folder} is {kind}; delete it, or give -o another name")


def _text(root: Element) -> bytes:
    etree.indent(root)
    return (
        b'<?xml version="1.0" encoding="UTF-8"?>\n'
        + etree.tostring(root.getroottree(), encoding="utf-8")
        + b"\n"
    )
