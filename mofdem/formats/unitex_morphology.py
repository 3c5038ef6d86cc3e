"""The files that describe a language to Unitex: Morphology.txt, Equivalences.txt and Alphabet.txt."""

import re

from mofdem.base.errors import InputError
from mofdem.base.text import TextFile

NO_VALUE = "<E>"


def read_categories(morphology: TextFile, equivalences: TextFile) -> dict[str, dict[str, str]]:
    """For each category, the code letter of each of its values that has one."""
    declared: dict[str, list[str]] = {}
    section = ""
    for number, line in _squeezed(morphology):
        if line in ("<CATEGORIES>", "<CLASSES>"):
            section = line
        elif section == "<CATEGORIES>":
            if not (match := re.fullmatch(r"(\w+):(.+)", line)):
                raise InputError(morphology.name, number, "unitex-syntax", "expected Category:value,value")
            declared[match[1]] = match[2].split(",")
    letters: dict[tuple[str, str], str] = {}
    # The first line names the language.
    for number, line in (item for item in _squeezed(equivalences) if ":" in item[1] or letters):
        if not (match := re.fullmatch(r"([^:]):(\w+)=(.+)", line)):
            raise InputError(equivalences.name, number, "unitex-syntax", "expected letter:Category=value")
        if match[3] not in declared.get(match[2], ()):
            message = f"{morphology.source.path.name} declares no value {match[3]} of {match[2]}"
            raise InputError(equivalences.name, number, "unitex-syntax", message)
        if match[1] not in letters.values():
            letters.setdefault((match[2], match[3]), match[1])
    return {
        name: {value: letters[name, value] for value in values if (name, value) in letters}
        for name, values in declared.items()
    }


def read_alphabet(file: TextFile) -> str:
    """Its letters, small and capital. A line such as `#AZ` is a range."""
    letters = ""
    for _, line in _squeezed(file):
        is_range = len(line) == 3 and line[0] == "#"
        letters += "".join(map(chr, range(ord(line[1]), ord(line[2]) + 1))) if is_range else line
    return "".join(dict.fromkeys(letters))


def _squeezed(file: TextFile) -> list[tuple[int, str]]:
    return [(number, "".join(line.split())) for number, line in file.lines()]
