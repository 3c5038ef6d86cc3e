"""`mofdem query`."""

from typing import Any

import click

import mofdem
from mofdem.base.errors import MofdemError
from mofdem.base.findings import Finding
from mofdem.cli import options
from mofdem.cli.console import Exit, Tally, progress_bar, results

# The errors that are no fault inside a document: the file is out of reach, or the expression is wrong.
_UNUSABLE = ("unreadable", "limit", "xpath", "damaged", "newer-version", "unknown-document")


@click.command(epilog="""Example: mofdem query "//Entry[Words/Word='casa']//Synonym" dictionary.xml --text""")
@click.argument("expression", metavar="EXPR")
@click.argument("sources", metavar="SOURCE...", nargs=-1, required=True)
@click.option("--text", is_flag=True, help="Print the text of elements, not their XML.")
@click.option("--var", multiple=True, metavar="NAME=VALUE", help="Give $NAME a value; may be repeated.")
@click.option("--xpath", metavar="VERSION", help="Force XPath 1.0, 2.0, 3.0 or 3.1.")
@click.option("--dela", is_flag=True, help="Print the line of a DELA file that each hit is in.")
@click.option("--explain", is_flag=True, help="Say how much of each document is read.")
@options.encoding
@options.as_json
@options.output
def command(
    expression: str,
    sources: tuple[str, ...],
    text: bool,
    var: tuple[str, ...],
    dela: bool,
    as_json: bool,
    output: str | None,
    **others: Any,
) -> Exit:
    """Ask XML files, DELA files or a store a question in XPath.

    EXPR is XPath 1.0 to 3.1, and its names need no prefix. The answer has one item a line.
    """
    from mofdem.cli import hit_lines

    variables = dict(map(_variable, var))
    tally = Tally()
    failures: list[Exit] = []

    def report(finding: Finding) -> None:
        tally(finding)
        if finding.severity == "error":
            failures.append(Exit.UNUSABLE if finding.code in _UNUSABLE else Exit.INPUT_ERRORS)

    show = hit_lines.as_json if as_json else hit_lines.as_dela if dela else hit_lines.as_line
    answered = False
    with results(output, inputs=sources) as out, progress_bar("Reading", writes_to=output) as progress:
        hits = mofdem.query(
            expression, *sources, variables=variables, report=report, progress=progress, **others
        )
        for hit in hits:
            out.write(f"{show(hit, text)}\n")
            answered = True
        if failures and not answered:
            # Leaving from inside the block keeps an earlier output file as it was.
            raise click.exceptions.Exit(max(failures))
    return max(failures, default=Exit.DONE)


def _variable(assignment: str) -> tuple[str, str]:
    name, equals, value = assignment.partition("=")
    if not (name and equals):
        raise MofdemError(f"--var takes NAME=VALUE, as in --var word=casa, and not {assignment!r}")
    return name.strip().removeprefix("$"), value
