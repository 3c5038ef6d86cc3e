"""Converting a source to another format."""

from pathlib import Path
from typing import BinaryIO

from mofdem.base.errors import MofdemError
from mofdem.base.findings import Finding, Report, discard
from mofdem.base.output import Writer, refuse_to_replace, written_together
from mofdem.base.progress import Progress, silent
from mofdem.base.source import Source, StrPath
from mofdem.dictionary.sources import Kind, Opened, open_one
from mofdem.formats.mythes import write_mythes
from mofdem.formats.relations import relation_lines
from mofdem.formats.thesaurus import Headword

TARGETS = ("mofdem", "tei", "html", "mythes", "relations", "delaf", "fsa", "pack")


def convert(
    source: StrPath,
    output: StrPath,
    *,
    to: str,
    lang: StrPath | None = None,
    pronounce: bool = False,
    xslt: StrPath | None = None,
    unitex: bool = False,
    encoding: str | None = None,
    report: Report = discard,
    progress: Progress = silent,
) -> None:
    """Write `source` to `output` as "mofdem", "tei", "html", "mythes", "relations" or "fsa".

    The pack `lang` gives TEI and HTML their language; with it, `pronounce` adds sounds to TEI. `xslt`
    replaces the stylesheet for HTML. "fsa" is the compiled lexicon.
    A folder of Unitex graphs converts to a "pack", and a dictionary of forms, compressed or not, to
    "delaf", which `unitex` writes in UTF-16LE with CRLF.
    MyThes also gets its `.idx`. What the target has no place for is counted in a note to `report`.
    """
    if to not in TARGETS:
        raise MofdemError(f"cannot convert to {to}; the formats are {', '.join(TARGETS)}")
    for option, value, target in (
        ("unitex", unitex, "delaf"),
        ("pronounce", pronounce, "tei"),
        ("xslt", xslt, "html"),
    ):
        if value and to != target:
            raise MofdemError(f"--{option} is for {target}, not for {to}")
    if to == "pack":
        from mofdem.compounds.unitex.export import export_graphs

        if output == "-":
            raise MofdemError("a pack is a folder, so name it with -o")
        export_graphs(source, Path(output), encoding, report)
        return
    refuse_to_replace(output, [source])
    if to == "delaf":
        from mofdem.dictionary.delaf_export import export_delaf

        export_delaf(source, output, unitex, encoding, report, progress)
        return
    opened = open_one(source, encoding, report, progress)
    if to == "html":
        from mofdem.dictionary.html.export import export_html

        export_html(opened, output, xslt=xslt, lang=lang, report=report)
        return
    with written_together() as write, write(output) as out:
        if to == "tei":
            from mofdem.dictionary.tei.export import export_tei

            export_tei(opened, out, lang, pronounce, report)
        else:
            _write_plainly(opened, to, out, output, write, report)


def _write_plainly(
    opened: Opened, to: str, out: BinaryIO, output: StrPath, write: Writer, report: Report
) -> None:
    if to == "fsa":
        from mofdem.synonymy.compiled import write_compiled

        write_compiled(opened.network(), out)
    elif to == "mofdem":
        out.writelines(opened.xml(None if opened.kind is Kind.TEI else opened.headwords()).blocks())
    else:
        entries = opened.headwords()
        if lost := _losses(entries, to, opened.kind):
            report(Finding(opened.source.name, 0, "note", "left-out", f"{to} has no place for {lost}"))
        if to == "relations":
            out.writelines(line.encode() for line in relation_lines(entries))
        else:
            _write_with_index(entries, out, output, write, opened.source, report)


def _write_with_index(
    entries: list[Headword], out: BinaryIO, output: StrPath, write: Writer, source: Source, report: Report
) -> None:
    index = write_mythes(entries, out, source.name, report)
    path = Path(output)
    if output == "-" or path.suffix in (".gz", ".idx") or (path.exists() and not path.is_file()):
        report(Finding(source.name, 0, "note", "left-out", "no index is written; name the output NAME.dat"))
        return
    refuse_to_replace(path.with_suffix(".idx"), [source.path])
    with write(path.with_suffix(".idx")) as index_out:
        index_out.write(index)


def _losses(entries: list[Headword], target: str, kind: Kind) -> str:
    meanings = [meaning for entry in entries for meaning in entry.meanings]
    keeps_labels = target == "mythes"
    counts = {
        "meanings without synonyms": sum(not (m.synonyms or (keeps_labels and m.antonyms)) for m in meanings),
        "homograph numbers": sum(meaning.homograph != "1" for meaning in meanings) if keeps_labels else 0,
        "antonyms": 0 if keeps_labels else sum(len(meaning.antonyms) for meaning in meanings),
        "labels": 0 if keeps_labels else sum(bool(s.note) for m in meanings for s in m.synonyms),
        "categories": 0 if keeps_labels else sum(bool(meaning.category) for meaning in meanings),
    }
    lost = [f"{name} ({count:,})" for name, count in counts.items() if count]
    return ", ".join(
        [*lost, *(["definitions and the rest of the articles"] if kind in (Kind.XML, Kind.TEI) else [])]
    )
