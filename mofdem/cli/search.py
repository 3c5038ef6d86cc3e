"""`mofdem search`."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import asdict
from typing import TYPE_CHECKING, Any, TextIO

import click

import mofdem
from mofdem.base.errors import EntryError
from mofdem.base.findings import Finding
from mofdem.cli import options
from mofdem.cli.console import Exit, Tally, json_line, placed_words, progress_bar, results, say
from mofdem.cli.expansion import expander_for, expansion_options

if TYPE_CHECKING:
    from mofdem import Corpus, Passage

# A terminal would obey these, and a tab would start a column.
_CONTROLS = re.compile("[\x00-\x1f\x7f-\x9f]")


@click.command(epilog='Example: mofdem search "lekar opšte prakse AND NOT Meksiko" texts/ --in wordnet.xml')
@click.argument("query")
@click.argument("paths", metavar="CORPUS...", nargs=-1, required=True)
@click.option(
    "--top",
    type=click.IntRange(0),
    default=100,
    metavar="N",
    help="How many hits; by default 100, and 0 is all.",
)
@click.option("--store", metavar="STORE", help="Keep the texts and their index here, not in the cache.")
@expansion_options
@options.encoding
@options.as_json
@options.output
def command(
    query: str,
    paths: tuple[str, ...],
    top: int,
    store: str | None,
    encoding: str | None,
    as_json: bool,
    output: str | None,
    **asked: Any,
) -> Exit:
    """Search texts and TMX for all forms, ranked by degree.

    CORPUS is a text file, a TMX file, a folder or a store. In place of QUERY, - reads one a line.
    """
    if query == "-" and "-" in paths:
        raise click.UsageError("standard input can give the queries or the text, but not both")
    tally, lang, codes = Tally(), asked["lang"], set()
    corpus: Corpus | None = None

    def report(finding: Finding) -> None:
        codes.add(finding.code)
        tally(finding)

    with results(output, inputs=[*paths, store, *asked["sources"], *asked["words"]]) as out:
        expander = expander_for(asked, encoding, tally)
        for text, file, line in placed_words([query], tally, encoding):
            try:
                expansion = expander.expand(text, **asked)
            except EntryError as error:
                tally(error.at(file, line))
                continue
            if corpus is None:
                with progress_bar("Indexing", writes_to="the index") as progress:
                    corpus = mofdem.Corpus(
                        paths, store=store, encoding=encoding, lang=lang, report=report, progress=progress
                    )
            hits = corpus.search(expansion, top=top + 1 if top else None)
            if as_json:
                out.writelines(
                    json_line({"query": text, **_record(hit)}) + "\n" for hit in hits[: top or None]
                )
            else:
                _show(hits[: top or None], f"{text}\t" if query == "-" else "", out)
            out.flush()
            if not hits or 0 < top < len(hits):
                remark = f"these are the first {top:,} hits; --top 0 gives all" if hits else "no hits"
                say(f"{_plain(text)}: {remark}")
    return Exit.UNUSABLE if "unreadable" in codes else tally.exit_code


def _record(hit: "Passage") -> dict[str, object]:
    place = {"file": hit.file, "line": hit.line, "degree": hit.degree}
    return place | _segment(hit) | {"parallel": [*map(_segment, hit.parallel)]}


def _segment(passage: "Passage") -> dict[str, object]:
    terms = [*map(asdict, passage.terms)]
    return {"lang": passage.lang, "text": passage.text, "spans": passage.spans, "terms": terms}


def _show(hits: list["Passage"], prefix: str, out: TextIO) -> None:
    if out.isatty():
        _show_in_columns(hits, prefix, out)
        return
    for hit in hits:
        cells = (_label(passage) + "".join(_marked(passage)) for passage in (hit, *hit.parallel))
        print(prefix + _place(hit), *cells, sep="\t", file=out)


def _show_in_columns(hits: Iterable["Passage"], prefix: str, out: TextIO) -> None:
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    console = Console(file=out)

    def cell(passage: "Passage") -> Text:
        if console.no_color or not console.color_system:
            return Text(_label(passage) + "".join(_marked(passage)))
        text = Text(_plain(passage.text))
        for start, end in passage.spans:
            text.stylize("bold red", start, end)
        return Text.assemble((_label(passage), "dim"), text)

    for hit in hits:
        console.print(Text(prefix + _place(hit), "" if console.no_color else "cyan"), soft_wrap=True)
        if not hit.parallel:
            console.print(cell(hit), soft_wrap=True)
            continue
        grid = Table.grid(padding=(0, 3), expand=True)
        for _ in range(2):
            grid.add_column(ratio=1, overflow="fold")
        grid.add_row(cell(hit), Text("\n").join(map(cell, hit.parallel)))
        console.print(grid)


def _place(hit: "Passage") -> str:
    return f"{_plain(hit.file)}:{hit.line}\t{hit.degree:.3f}"


def _label(passage: "Passage") -> str:
    return f"{_plain(passage.lang)}: " if passage.lang else ""


def _marked(passage: "Passage") -> Iterator[str]:
    text, done = _plain(passage.text), 0
    for start, end in passage.spans:
        yield f"{text[done:start]}[[{text[start:end]}]]"
        done = end
    yield text[done:]


def _plain(text: str) -> str:
    return _CONTROLS.sub(" ", text)
