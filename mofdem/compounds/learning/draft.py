"""A pack in the making, as XML."""

import shutil
import textwrap
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from math import log2
from pathlib import Path

from lxml import etree

from mofdem.base.errors import MofdemError
from mofdem.base.findings import Finding
from mofdem.base.output import draft_beside
from mofdem.base.source import Source
from mofdem.base.xml import Element
from mofdem.compounds.pack.load import SETTINGS_FILE, read_pack
from mofdem.compounds.pack.model import FORMAT_VERSION, Pack
from mofdem.morphology.tagset import Tagset

# A letter that is rarer than this belongs to a loan or a slip.
_RARE_LETTER = 1e-4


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
        with draft_beside(folder.resolve()) as draft:
            try:
                draft.mkdir()
                for name, root in self.items():
                    (draft / name).write_bytes(_text(root))
                if folder.exists():
                    folder.rmdir()
                draft.replace(folder.resolve())
            except OSError as error:
                raise MofdemError(f"cannot write {folder}: {error.strerror}") from None
            finally:
                shutil.rmtree(draft, ignore_errors=True)


def decimal(number: float) -> str:
    """With three significant digits, and within the schema's bounds."""
    return format(Decimal(f"{min(number, 1e9):.3g}"), "f")


def settings(lang: str, letters: Counter[str], tagset: Tagset, markers: Sequence[str]) -> Element:
    root = etree.Element("Pack", version=str(FORMAT_VERSION), lang=lang)
    scripts = defaultdict[str, list[str]](list)
    for letter, count in letters.most_common():
        if count >= _RARE_LETTER * letters.total():
            scripts[unicodedata.name(letter, "other").split()[0].title()].append(letter)
    for name, found in scripts.items():
        ordered = sorted(found, key=lambda letter: unicodedata.normalize("NFD", letter))
        etree.SubElement(root, "Script", name=name, letters=" ".join(ordered))
    for name, values in tagset.categories.items():
        category = etree.SubElement(root, "Category", name=name)
        for letter in values:
            covers = {"covers": tagset.covers[letter]} if letter in tagset.covers else {}
            etree.SubElement(category, "Value", {"letter": letter, **covers})
    if markers:
        etree.SubElement(root, "Markers", compound=" ".join(markers))
    return root


def words(counts: Iterable[tuple[str, str, float]]) -> Element:
    """From each lemma with its class and count. Counts go to the nearest power of two, to make few groups."""
    groups = defaultdict[tuple[str, int], list[str]](list)
    for lemma, name, count in counts:
        groups[name, round(log2(count))].append(lemma)
    root = etree.Element("Words", version=str(FORMAT_VERSION))
    for name, power in sorted(
        groups, key=lambda key: (key[0].rstrip("0123456789"), len(key[0]), key[0], -key[1])
    ):
        group = etree.SubElement(root, "Group", {"class": name, "count": decimal(2.0**power)})
        lines = textwrap.wrap(" ".join(sorted(groups[name, power])), 110, break_long_words=False)
        group.text = lines[0] if len(lines) == 1 else "".join(f"\n    {line}" for line in lines) + "\n  "
    return root


def endings(counts: Mapping[str, Counter[str]]) -> Element:
    root = etree.Element("Endings", version=str(FORMAT_VERSION))
    for text, classes in counts.items():
        listed = " ".join(f"{name}:{count}" for name, count in classes.most_common())
        etree.SubElement(root, "Ending", text=text, classes=listed)
    return root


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
