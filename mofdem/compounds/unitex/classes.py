"""From a graph's paths to a word class or a compound class."""

import re
from collections.abc import Mapping, Sequence
from functools import cache

from mofdem.base.errors import EntryError, InputError
from mofdem.compounds.compound_class import CompoundClass, Copy, Inflect, Path
from mofdem.compounds.unitex.paths import GraphPath, Step
from mofdem.formats.dela import part_of_speech
from mofdem.formats.unitex_morphology import NO_VALUE
from mofdem.morphology.operators import Program, split_suffix
from mofdem.morphology.tagset import NONE, Equation, Tagset
from mofdem.morphology.word_class import Cell, WordClass

_TOKEN = re.compile(r"<\s*\$(\d{1,3})\s*(?::([^<>]*))?>")
_SEMITIC = re.compile(r"<(?:\d+|(?:\d+\.)?LEMMA)>")
_KOREAN = re.compile("J|[\u1100-\u11ff\u3130-\u318f\uac00-\ud7af]")


class ClassMaker:
    """`values` gives the code letter of each value of each category."""

    def __init__(self, tagset: Tagset, values: Mapping[str, Mapping[str, str]]) -> None:
        self._tagset, self._values = tagset, values
        self._read, self._edit = cache(_read), cache(_edit)

    def make(self, name: str, paths: Sequence[GraphPath]) -> WordClass | CompoundClass:
        steps = {step for path in paths for step in path}
        if any(_TOKEN.fullmatch(piece.text) for step in steps for piece in step.pieces):
            rows = tuple(dict.fromkeys(map(self._compound_path, paths)))
            tokens = max(item[0] for path in rows for item in path.row if not isinstance(item, str))
            return CompoundClass(name, part_of_speech(name), rows, tokens)
        cells = [cell for path in paths for cell in self._cells(path)]
        # Cells with the same stem are written together, which is quickest.
        order = {steps: place for place, steps in enumerate(dict.fromkeys(cell.steps for cell in cells))}
        return WordClass(name, part_of_speech(name), sorted(cells, key=lambda cell: order[cell.steps]))

    def _cells(self, path: GraphPath) -> list[Cell]:
        operators = codes = markers = ""
        for step in path:
            edit, coded, marked = self._read(step)
            operators, codes, markers = operators + edit, codes + coded, markers + marked
        steps, suffix = self._edit(operators)
        own = tuple(markers.split("+")[1:])
        return [Cell(code, steps, suffix, own) for code in list(filter(None, codes.split(":"))) or [""]]

    def _compound_path(self, path: GraphPath) -> Path:
        row: list[Copy | Inflect | str] = []
        output: list[Equation] = []
        for step in path:
            try:
                for text, plain in step.pieces:
                    if plain or not (token := _TOKEN.fullmatch(text)):
                        row.append(row.pop() + text if row and isinstance(row[-1], str) else text)  # type: ignore[operator]
                    elif not (number := int(token[1])):
                        raise EntryError("broken-graph", "tokens count from 1")
                    else:
                        row.append(
                            Inflect(number, self._equations(token[2])) if token[2] else Copy(number, number)
                        )
                # Unitex writes the letters of a later box first.
                output[:0] = self._equations(re.sub(r"^\s*<|>\s*$", "", step.output))
            except EntryError as error:
                raise InputError(step.file, step.line, "broken-graph", error.message) from None
        return Path(tuple(row), tuple(dict.fromkeys(output)))

    def _equations(self, text: str) -> tuple[Equation, ...]:
        """A graph names values as Morphology.txt does, and our classes by their letters."""

        def lettered(match: re.Match[str]) -> str:
            name, value = match.groups()
            if name in self._values and value != NO_VALUE and value not in self._values[name]:
                raise EntryError(
                    "unknown-code", f"{name} has no value {value} with a letter in Equivalences.txt"
                )
            return f"{name}={self._values.get(name, {}).get(value, NONE)}"

        return self._tagset.equations(re.sub(r"(\w+)==?([^$;=][^;]*)", lettered, "".join(text.split())))


def _read(step: Step) -> tuple[str, str, str]:
    """A box's operators, codes and markers."""
    markers, colon, codes = step.output.partition(":") if step.output[:1] == "+" else ("", "", step.output)
    return _operators(step), colon + codes.replace(NO_VALUE, ""), markers


def _edit(text: str) -> tuple[tuple[Program, ...], str]:
    operators, suffix = split_suffix(text)
    return (Program(operators),) if operators else (), suffix


def _operators(step: Step) -> str:
    """One box's edit, in a spelling that cannot run into the next box's."""
    loose = "".join(piece.text for piece in step.pieces if not piece.plain)
    mode = (
        "Semitic"
        if _SEMITIC.search(loose)
        else "Korean"
        if _KOREAN.search(re.sub("<[^>]*>", "", loose))
        else ""
    )
    if mode or "<!>" in loose:
        what = f"the {mode} mode" if mode else "the default transition <!>"
        raise InputError(step.file, step.line, "not-supported", f"{what} is not supported")
    text = "".join(
        "".join(f"\\{c}" for c in p.text) if p.plain or p.text == "\\" else p.text for p in step.pieces
    )
    text = re.sub(
        r"\\.|<[^<>]*>|[$£]\d?|(\d+)", lambda m: "L" * min(int(m[1][:9]), 999) if m[1] else m[0], text
    )
    try:
        Program(text)
    except EntryError as error:
        raise InputError(step.file, step.line, "broken-graph", error.message) from None
    return text
