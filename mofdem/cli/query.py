"""`mofdem query`."""

from typing import Annotated

import typer

from mofdem.base.errors import MofdemError
from mofdem.base.findings import Finding
from mofdem.cli.console import Exit, Tally, json_line, progress_bar, results
from mofdem.cli.options import Format, FormatOption, OutputOption
from mofdem.store.hits import Hit
from mofdem.store.markup import one_line
from mofdem.store.query import query

# The errors that are no fault inside a document: the file is out of reach, or the expression is wrong.
_UNUSABLE = ("unreadable", "limit", "xpath")


def run(
    expression: Annotated[
        str, typer.Argument(metavar="EXPR", help="XPath 1.0 to 3.1; names need no prefix.")
    ],
    sources: Annotated[
        list[str], typer.Argument(metavar="SOURCE...", help="XML files; - is standard input.")
    ],
    text: Annotated[bool, typer.Option("--text", help="Print the text of elements, not their XML.")] = False,
    var: Annotated[
        list[str] | None, typer.Option(metavar="NAME=VALUE", help="Give $NAME a value. Can be repeated.")
    ] = None,
    xpath: Annotated[
        str | None, typer.Option(metavar="VERSION", help="Force XPath 1.0, 2.0, 3.0 or 3.1.")
    ] = None,
    output_format: FormatOption = Format.TEXT,
    output: OutputOption = None,
) -> None:
    """Ask XML files a question in XPath, and print one item a line."""
    variables = dict(map(_variable, var or ()))
    tally = Tally()
    failures: list[Exit] = []

    def report(finding: Finding) -> None:
        tally(finding)
        if finding.severity == "error":
            failures.append(Exit.UNUSABLE if finding.code in _UNUSABLE else Exit.INPUT_ERRORS)

    show = _as_json if output_format is Format.JSON else _as_line
    answered = False
    with results(output) as out, progress_bar("Reading", out) as progress:
        hits = query(expression, *sources, variables=variables, xpath=xpath, report=report, progress=progress)
        for hit in hits:
            out.write(f"{show(hit, text)}\n")
            answered = True
        if failures and not answered:
            # Leaving from inside the block keeps an earlier output file as it was.
            raise typer.Exit(max(failures))
    raise typer.Exit(max(failures, default=Exit.DONE))


def _variable(assignment: str) -> tuple[str, str]:
    name, equals, value = assignment.partition("=")
    if not (name and equals):
        raise MofdemError(f"--var takes NAME=VALUE, as in --var word=casa, and not {assignment!r}")
    return name.strip().removeprefix("$"), value


def _as_line(hit: Hit, text_only: bool) -> str:
    return (None if text_only else hit.xml) or one_line(hit.text)


def _as_json(hit: Hit, text_only: bool) -> str:
    record = {"file": hit.file, "line": hit.line, "kind": hit.kind, "text": hit.text}
    return json_line(record if text_only else {**record, "xml": hit.xml})
