"""Compiled lexicons in the user's cache folder. Whatever goes wrong there only costs time."""

import hashlib
import json
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path

from mofdem.automaton.array_file import read_arrays, write_arrays
from mofdem.base.cache import cache_folder
from mofdem.base.errors import MofdemError
from mofdem.base.findings import Finding, Report
from mofdem.base.output import atomic_write
from mofdem.base.source import Source
from mofdem.morphology.compiled_forms import CompiledForms, compile_forms
from mofdem.morphology.form_lookup import FormEntry, Tags

_KIND = "forms"
# Raise this when the arrays change, or what the reader makes of a line.
_VERSION = 1


def compiled(
    source: Source, settings: object, read: Callable[[Report], Iterable[FormEntry]], report: Report
) -> CompiledForms:
    """The entries that `read` finds in `source`. `settings` holds, as JSON values, all else that it uses.

    Findings are kept with the arrays, so that every run reports the same.
    """
    digest = hashlib.sha256(json.dumps([_VERSION, settings]).encode())
    for block in source.blocks():
        digest.update(block)
    folder = cache_folder()
    path = folder / f"{digest.hexdigest()[:32]}.forms"
    if kept := _load(path, source.name):
        for finding in kept[1]:
            report(finding)
        return kept[0]
    findings: list[Finding] = []

    def keep(finding: Finding) -> None:
        findings.append(finding)
        report(finding)

    forms = compile_forms(read(keep))
    meta = {"tags": forms.tags, "findings": [(f.line, f.severity, f.code, f.message) for f in findings]}
    with suppress(OSError, MofdemError):
        folder.mkdir(parents=True, exist_ok=True)
        with atomic_write(path) as out:
            write_arrays(out, _KIND, _VERSION, meta, forms.arrays)
    return forms


def _load(path: Path, file: str) -> tuple[CompiledForms, list[Finding]] | None:
    try:
        meta, arrays = read_arrays(Source(path), _KIND, _VERSION)
        tags = [Tags(pos, tuple(markers), tuple(codes), name) for pos, markers, codes, name in meta["tags"]]
        return CompiledForms(tags, arrays), [Finding(file, *fields) for fields in meta["findings"]]
    except (MofdemError, KeyError, TypeError, ValueError):
        return None
