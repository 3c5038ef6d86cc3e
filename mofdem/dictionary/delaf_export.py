"""Writing a dictionary of forms as a text DELAF."""

from collections.abc import Iterator

from mofdem.base.errors import EntryError
from mofdem.base.findings import Report
from mofdem.base.output import as_unitex_text, atomic_write, refuse_to_replace
from mofdem.base.progress import Progress
from mofdem.base.source import StrPath
from mofdem.base.text import TextFile
from mofdem.compounds.reference import dela_files, require_forms
from mofdem.formats import dela
from mofdem.formats.compressed_dela import CompressedDela


def export_delaf(
    path: StrPath, output: StrPath, unitex: bool, encoding: str | None, report: Report, progress: Progress
) -> None:
    files = dela_files(path, encoding, report)
    for file in files:
        if isinstance(file.source, CompressedDela):
            refuse_to_replace(output, [file.source.inf.path])
        else:
            require_forms(file)
    with atomic_write(output) as binary:
        out = as_unitex_text(binary) if unitex else binary
        for file in files:
            if isinstance(file.source, CompressedDela):
                out.writelines(file.source.text(progress, verbatim=True))
            else:
                out.writelines(_sound_lines(file, report, progress))


def _sound_lines(file: TextFile, report: Report, progress: Progress) -> Iterator[bytes]:
    for number, line in file.lines(report, progress):
        try:
            if not dela.is_comment(line):
                dela.parse_form_line(line)
        except EntryError as error:
            report(error.at(file.name, number))
        else:
            yield f"{line.strip()}\n".encode()
