"""Opening the DELA dictionaries that a user names: as text, compressed, or in a store."""

from collections.abc import Iterator, Sequence

from mofdem.base.errors import InputError
from mofdem.base.findings import Report
from mofdem.base.progress import Progress
from mofdem.base.source import Source, StrPath
from mofdem.base.text import TextFile
from mofdem.formats import dela
from mofdem.formats.compressed_dela import expanded
from mofdem.formats.dela_file import DelaKind, dela_kind, read_entries
from mofdem.storage.documents import stored


def dela_files(
    path: StrPath, encoding: str | None, report: Report, alphabets: Sequence[str] = ()
) -> list[TextFile]:
    """A file, or the DELA files of a store."""
    documents = stored(path, ["dela"])
    if documents is not None:
        return [TextFile(document.source(), encoding=document.encoding) for document in documents]
    source = expanded(Source(path), report)
    return [TextFile(source, encoding=encoding, alphabets=alphabets, report=report)]


def require_forms(file: TextFile) -> None:
    if dela_kind(file) is not DelaKind.FORMS:
        message = "expected a DELAF or DELACF, whose lines are form,lemma.POS:code"
        raise InputError(file.name, 1, "wrong-format", message)


def form_lines(
    path: StrPath, encoding: str | None, report: Report, progress: Progress
) -> Iterator[tuple[int, dela.FormLine]]:
    for file in dela_files(path, encoding, report):
        require_forms(file)
        yield from read_entries(file, dela.parse_form_line, report, progress)
