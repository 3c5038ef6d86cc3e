"""Finding a pack's files, and opening them. Each file is known by its root element."""

import os
from collections.abc import Iterable, Mapping
from pathlib import Path

from mofdem.base.errors import InputError, MofdemError
from mofdem.base.findings import Finding, Report
from mofdem.base.resources import PACKS, SCHEMAS
from mofdem.base.schema import schema_findings
from mofdem.base.source import Source, StrPath
from mofdem.base.xml import Document
from mofdem.compounds.pack.model import FORMAT_VERSION
from mofdem.compounds.pack.node import Node
from mofdem.storage.documents import DocumentKind, only_one, stored

DEFAULT_PACK = "sr"
SETTINGS_FILE = "pack.xml"


def built_in_packs() -> list[str]:
    return sorted(settings.parent.name for settings in PACKS.glob(f"*/{SETTINGS_FILE}"))


def pack_folder(lang: StrPath) -> Path:
    """The folder of a built-in pack's name, or the user's own folder."""
    if isinstance(lang, str) and lang in built_in_packs():
        return PACKS / lang
    if not (Path(lang) / SETTINGS_FILE).is_file():
        choices = f"{', '.join(built_in_packs())} or a folder that holds a {SETTINGS_FILE}"
        raise MofdemError(f"there is no language pack {os.fspath(lang)}; use {choices}")
    return Path(lang)


def pack_sources(folder: Path) -> list[Source]:
    paths = sorted(path for path in folder.glob("*.xml") if not path.name.startswith("."))
    for path in paths:
        if not path.resolve().is_relative_to(folder.resolve()):
            raise InputError(str(path), 0, "outside-pack", "links to a file outside the pack; copy it in")
    return [Source(path) for path in paths]


def sources_of(lang: StrPath) -> list[Source]:
    """The files of a built-in pack, a pack's folder, or the pack in a store."""
    return from_store(lang, "pack") or pack_sources(pack_folder(lang))


def from_store(path: StrPath, kind: DocumentKind) -> list[Source]:
    return [document.source() for document in only_one(stored(path, [kind]) or [])]


def valid_root(source: Source, schemas: Mapping[str, str], report: Report) -> Node | None:
    """The root of a file that is valid by the schema of that root."""
    try:
        document = Document(source)
    except InputError as error:
        if error.finding.code == "unreadable":
            raise
        report(error.finding)
        return None
    root = Node(document.root, document, report)
    version = root.get("version").strip()
    if root.tag not in schemas:
        root.note("error", "wrong-root", f"found the root {root.tag}, expected one of {', '.join(schemas)}")
    elif version.isdecimal() and int(version) > FORMAT_VERSION:
        message = (
            f"this is format version {version}, and this mofdem reads up to {FORMAT_VERSION}; upgrade it"
        )
        root.note("error", "newer-version", message)
    elif findings := schema_findings(document, SCHEMAS / schemas[root.tag]):
        for finding in findings:
            report(finding)
    else:
        return root
    return None


def in_order(findings: Iterable[Finding]) -> list[Finding]:
    """By file and line, and once each: a fault in a class is met again in all that extend it."""
    return sorted(dict.fromkeys(findings), key=lambda finding: (finding.file, finding.line))


def refuse_errors(findings: list[Finding], report: Report) -> None:
    """Report the findings, and raise the last error among them."""
    findings = in_order(findings)
    errors = [finding for finding in findings if finding.severity == "error"]
    for finding in findings:
        if finding not in errors[-1:]:
            report(finding)
    if errors:
        raise InputError(errors[-1].file, errors[-1].line, errors[-1].code, errors[-1].message)
