"""Validating packs and their files: against their schemas first, and then for sense."""

from pathlib import Path

from mofdem.base.errors import InputError
from mofdem.base.findings import Finding
from mofdem.base.source import Source
from mofdem.base.xml import Document
from mofdem.compounds.pack import files, load

PACK_ROOTS = frozenset(load.SCHEMA_OF_ROOT)


def check_pack(folder: Path) -> list[Finding]:
    if not (folder / files.SETTINGS_FILE).is_file():
        message = (
            f"this folder is not a language pack, since it has no {files.SETTINGS_FILE}; name files in it"
        )
        raise InputError(str(folder), 0, "unreadable", message)
    findings: list[Finding] = []
    load.read_pack(files.pack_sources(folder), None, findings.append)
    return files.in_order(findings)


def check_pack_file(source: Source, lang: str | None) -> list[Finding]:
    """Check a file as part of the pack `lang`, or else of the pack in its folder, or of the default one."""
    in_pack = (source.path.parent / files.SETTINGS_FILE).is_file()
    folder = files.pack_folder(lang or (source.path.parent if in_pack else files.DEFAULT_PACK))
    try:
        root = Document(source).root.tag
    except InputError as error:
        return [error.finding]
    replaced = source.path.resolve() if root != "Pack" else (folder / files.SETTINGS_FILE).resolve()
    others = [other for other in files.pack_sources(folder) if other.path.resolve() != replaced]
    findings: list[Finding] = []
    pack = load.read_pack([*others, source], None, findings.append)
    # Faults elsewhere matter here only if they kept this file from being checked.
    return files.in_order(finding for finding in findings if pack is None or finding.file == source.name)
