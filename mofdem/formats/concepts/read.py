"""Telling a wordnet or a list of names by its content, and reading it."""

import re
from typing import Literal

from mofdem.base.findings import Report
from mofdem.base.progress import Progress
from mofdem.base.source import Source
from mofdem.base.text import TextFile, opening_lines
from mofdem.base.xml import Document, looks_like_xml, no_guessing
from mofdem.base.xml_text import opening_text, root_name, utf8_blocks
from mofdem.formats.concepts.lmf import read_lmf
from mofdem.formats.concepts.model import Concepts
from mofdem.formats.concepts.names import read_names
from mofdem.formats.concepts.omw import ROW, read_omw
from mofdem.formats.concepts.visdic import read_visdic

ConceptKind = Literal["wordnet", "names"]


def concept_kind(source: Source) -> ConceptKind | None:
    if not looks_like_xml(source):
        return "wordnet" if any(map(ROW.fullmatch, opening_lines(source))) else None
    if (root := root_name(source)) == "Names":
        return "names"
    opening = opening_text(source)
    is_visdic = root == "SYNSET" or re.search(rf"<{re.escape(root)}\b[^<>]*>\s*<SYNSET[\s>]", opening)
    return "wordnet" if root == "LexicalResource" or is_visdic else None


def read_concepts(source: Source, encoding: str | None, report: Report, progress: Progress) -> Concepts:
    if not looks_like_xml(source):
        return read_omw(TextFile(source, encoding=encoding, report=report), report, progress)
    if (root := root_name(source)) == "Names":
        return read_names(Document(source, progress, encoding=encoding, report=report), report)
    blocks = utf8_blocks(source, no_guessing(report), progress, encoding)
    if root == "LexicalResource":
        return read_lmf(source.name, blocks, report)
    return read_visdic(source.name, blocks, root != "SYNSET", report)
