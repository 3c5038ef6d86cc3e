"""Writing a folder of graphs as an XML pack."""

from collections.abc import Iterable
from pathlib import Path

from lxml import etree

from mofdem.base.findings import Finding, Report
from mofdem.base.source import StrPath
from mofdem.base.xml import Element
from mofdem.compounds.compound_class import CompoundClass, Copy, Inflect
from mofdem.compounds.pack.draft import Draft, check_free
from mofdem.compounds.pack.model import FORMAT_VERSION
from mofdem.compounds.unitex.folder import GraphFolder
from mofdem.morphology.operators import Program
from mofdem.morphology.tagset import NONE, Equation
from mofdem.morphology.word_class import WordClass


def export_graphs(source: StrPath, output: Path, encoding: str | None, report: Report) -> None:
    """Subgraphs are written out in each class that calls them. A faulty graph is reported and left out."""
    check_free(output)
    folder = GraphFolder(source, encoding)
    words, compounds = (etree.Element("Classes", version=str(FORMAT_VERSION)) for _ in range(2))
    faults: dict[tuple[str, str], list[str]] = {}
    for name in folder.graphs.names():
        made = folder.made(name)
        if set(name) & set(" ,:()"):
            report(
                Finding(folder.pack.name, 0, "warning", "left-out", f"no DELA line can name the graph {name}")
            )
        elif isinstance(made, WordClass):
            words.append(_word_class(made))
        elif isinstance(made, CompoundClass):
            compounds.append(_compound_class(made))
        else:
            faults.setdefault((made.code, made.message), []).append(name)
    for (code, message), names in faults.items():
        report(Finding(folder.pack.name, 0, "error", code, f"{message}; left out: {' '.join(names)}"))
    Draft({"pack.xml": _settings(folder), "classes.xml": words, "compounds.xml": compounds}).write(output)


def _settings(folder: GraphFolder) -> Element:
    root = etree.Element("Pack", version=str(FORMAT_VERSION), lang="und", verbatim="true")
    etree.SubElement(
        root, "Script", name="alphabet", letters=" ".join(folder.pack.spelling.scripts[0].letters)
    )
    for name in folder.pack.tagset.categories:
        category = etree.SubElement(root, "Category", name=name)
        for value, letter in folder.values[name].items():
            etree.SubElement(category, "Value", letter=letter, name=value)
    return root


def _word_class(word_class: WordClass) -> Element:
    element = etree.Element("WordClass", name=word_class.name)
    codes: dict[tuple[str, str, str, bool], list[str]] = {}
    for code, steps, suffix, markers in word_class.cells:
        edit = "".join(step.text for step in steps if isinstance(step, Program))
        codes.setdefault((edit, suffix, " ".join(markers), bool(code)), []).append(code)
    for (edit, suffix, marked, _), found in codes.items():
        texts = {"codes": " ".join(found), "edit": edit, "add": suffix, "markers": marked}
        etree.SubElement(element, "Form", {name: text for name, text in texts.items() if text})
    return element


def _compound_class(compound_class: CompoundClass) -> Element:
    element = etree.Element("CompoundClass", name=compound_class.name, tokens=str(compound_class.tokens))
    for row, output in compound_class.paths:
        path = etree.SubElement(element, "Path", output=_features(output))
        for item in row or [""]:
            if isinstance(item, Copy):
                etree.SubElement(path, "Copy", token=str(item.first))
            elif isinstance(item, Inflect):
                etree.SubElement(path, "Inflect", token=str(item.token), features=_features(item.equations))
            else:
                etree.SubElement(path, "Insert", text=item)
    return element


def _features(equations: Iterable[Equation]) -> str:
    return ";".join(
        f"{category}{'==' if own else '='}{f'${variable}' if variable else letters[0] or NONE}"
        for category, variable, letters, own in equations
    )
