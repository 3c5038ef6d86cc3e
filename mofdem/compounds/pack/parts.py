"""The parts that a pack may have besides inflection. Only the commands that need one read it."""

import os
from collections.abc import Callable, Sequence
from importlib import import_module
from typing import NamedTuple, TypeVar

from mofdem.base.errors import MofdemError
from mofdem.base.findings import Finding, Report
from mofdem.base.source import Source, StrPath
from mofdem.base.xml_text import root_name
from mofdem.compounds.pack import files
from mofdem.compounds.pack.model import Pack
from mofdem.compounds.pack.node import Node
from mofdem.compounds.pack.read_settings import read_settings

Made = TypeVar("Made")
Reader = Callable[[list[Node], Pack], Made]


class Part(NamedTuple):
    """The module `read_NAME` beside this one has a `Reader` of that name, and `NAME.xsd` is its schema."""

    name: str
    description: str


PARTS = {
    "Sounds": Part("sounds", "rules of pronunciation"),
    "Morphemes": Part("morphemes", "morpheme lexicon"),
    "Lookup": Part("lookup", "rules for looking words up"),
}
PART_SCHEMAS = {root: f"{part.name}.xsd" for root, part in PARTS.items()}


def part_sources(lang: StrPath, root: str) -> list[Source]:
    return [source for source in files.sources_of(lang) if root_name(source) == root]


def load_part(
    lang: StrPath, root: str, read: Reader[Made], report: Report, own: Sequence[Source] = ()
) -> Made:
    """What `read` makes of the pack's files with this root, then the user's `own`. Any error refuses them.

    `read` gets a pack with only the settings: scripts and categories.
    """
    if not (sources := [*part_sources(lang, root), *own]):
        having = ", ".join(name for name in files.built_in_packs() if part_sources(name, root))
        raise MofdemError(
            f"the pack {os.fspath(lang)} has no {PARTS[root].description}; these have: {having}"
        )
    return read_part(sources, root, read, load_settings(lang), report)


def read_part(sources: Sequence[Source], root: str, read: Reader[Made], pack: Pack, report: Report) -> Made:
    findings: list[Finding] = []
    roots = [files.valid_root(source, {root: PART_SCHEMAS[root]}, findings.append) for source in sources]
    if None in roots:
        files.refuse_errors(findings, report)
    made = read([node for node in roots if node], pack)
    files.refuse_errors(findings, report)
    return made


def load_settings(lang: StrPath) -> Pack:
    findings: list[Finding] = []
    roots = [files.valid_root(s, {"Pack": "pack.xsd"}, findings.append) for s in part_sources(lang, "Pack")]
    files.refuse_errors(findings, lambda finding: None)
    if len(roots) != 1 or roots[0] is None:
        raise MofdemError(f"the pack {os.fspath(lang)} must have one file with the root Pack")
    return read_settings(roots[0])


def check_parts(roots: list[Node], pack: Pack) -> None:
    """Read each part that is among `roots`, for the sake of its findings."""
    for root, (name, _) in PARTS.items():
        if found := [node for node in roots if node.tag == root]:
            getattr(import_module(f"{__package__}.read_{name}"), f"read_{name}")(found, pack)
