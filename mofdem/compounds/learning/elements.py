"""The settings, words and endings of a learnt pack, as XML."""

import textwrap
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from math import log2

from lxml import etree

from mofdem.base.xml import Element
from mofdem.compounds.pack.model import FORMAT_VERSION
from mofdem.morphology.tagset import Tagset

# A letter that is rarer than this belongs to a loan or a slip.
_RARE_LETTER = 1e-4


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
