"""The work that a page and a route of the API have in common."""

import tempfile
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from starlette.background import BackgroundTask
from starlette.responses import FileResponse

from mofdem import Finding, InflectedLine, Sense
from mofdem.base.errors import InputError
from mofdem.compounds.pack.files import built_in_packs
from mofdem.web import limits
from mofdem.web.refusal import RefusalError
from mofdem.web.sources import Served
from mofdem.web.unpacking import unpacked
from mofdem.web.workbench import QUERIED, SYNONYMS, Workbench


class Inflected(NamedTuple):
    lines: list[InflectedLine]
    findings: list[Finding]


def synonyms(bench: Workbench, word: str, source: str | None, **asked: Any) -> tuple[list[Sense], list[str]]:
    """The meanings of `word` or, if it has none, suggestions."""
    senses, suggestions = list[Sense](), list[str]()
    for served in bench.chosen(SYNONYMS, source):
        with bench.thesaurus(served).turn() as thesaurus:
            senses += thesaurus.synonyms(word, **asked)
            suggestions += [] if senses else thesaurus.suggestions(word)
    return senses, [] if senses else list(dict.fromkeys(suggestions))


def inflect(bench: Workbench, lang: str, name: str, data: bytes, **asked: Any) -> Inflected:
    found = Inflected([], [])
    data = unpacked(name, data, limits.PHRASE_LIST_BYTES)
    with (
        _saved(data) as path,
        bench.inflector(lang).turn(lambda f: found.findings.append(replace(f, file=name))) as inflector,
    ):
        # A table's delimiter is told partly by the file's extension.
        path = path.rename(path.with_suffix(".csv")) if ".csv" in name.lower() else path
        try:
            found.lines.extend(_within_limits(inflector.file(path, **asked)))
        except InputError as error:
            raise InputError(name, error.finding.line, error.finding.code, error.finding.message) from None
    return found


def query(bench: Workbench, source: str | None, expression: str, **asked: object) -> Any:
    paths = [served.path for served in bench.chosen(QUERIED, source)]
    return bench.isolation.run(
        "query", limits.XPATH, expression=expression, paths=paths, encoding=bench.encoding, **asked
    )


def validate(bench: Workbench, name: str, data: bytes, lang: str | None, **asked: object) -> Any:
    pack = bench.pack(lang) if lang else None
    pack = str(Path(pack).resolve()) if pack and pack not in built_in_packs() else pack
    with _saved(data) as path:
        return bench.isolation.run(
            "validate", limits.WHOLE_FILE, path=str(path), name=name, lang=pack, **asked
        )


def annotated(
    bench: Workbench, source: Served, add: Sequence[str] | None, measure: str | None
) -> FileResponse:
    # After a broken download, the folder goes when nothing refers to it any more.
    folder = tempfile.TemporaryDirectory(prefix="mofdem-")
    output = Path(folder.name, "out.xml")
    asked = {"add": add, "measure": measure, "encoding": bench.encoding}
    try:
        bench.isolation.run("annotate", limits.WHOLE_FILE, path=source.path, output=str(output), **asked)
    except BaseException:
        folder.cleanup()
        raise
    stem = Path(source.name.rpartition("#")[2]).name.partition(".")[0]
    return FileResponse(
        output,
        media_type="application/xml",
        filename=f"{stem}-annotated.xml",
        background=BackgroundTask(folder.cleanup),
    )


@contextmanager
def _saved(data: bytes) -> Iterator[Path]:
    with tempfile.TemporaryDirectory(prefix="mofdem-", ignore_cleanup_errors=True) as folder:
        (path := Path(folder, "upload")).write_bytes(data)
        yield path


def _within_limits(lines: Iterable[InflectedLine]) -> Iterator[InflectedLine]:
    forms = 0
    for count, line in enumerate(lines, 1):
        forms += sum(len(candidate.forms) for candidate in line.candidates)
        if count > limits.PHRASES or forms > limits.FORMS:
            message = f"that is more than {limits.PHRASES:,} phrases or {limits.FORMS:,} forms"
            raise RefusalError("limit", f"{message}; split the list, or use mofdem inflect", 413)
        yield line
