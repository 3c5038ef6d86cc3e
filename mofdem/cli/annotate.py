"""`mofdem annotate`."""

from typing import Any

import click

import mofdem
from mofdem.cli import options
from mofdem.cli.console import Exit, Tally, progress_bar, refusal_as_finding


@click.command(epilog="Example: mofdem annotate dictionary.xml --add no-entries,reflexive -o annotated.xml")
@click.argument("file", metavar="DICT")
@options.measure(default=None)
@click.option(
    "--add", metavar="STEP,...", help="Improvements, in order: no-entries, reflexive, related; or none."
)
@options.own_word(default=None)
@click.option("--lang", metavar="LANG|PACK", help="Give compounds their class and forms; or none.")
@click.option("--strip", is_flag=True, help="Only remove the annotations.")
@click.option("--in-place", is_flag=True, help="Replace DICT.")
@options.encoding
@options.as_json
@options.output
def command(
    file: str, add: str | None, in_place: bool, as_json: bool, output: str | None, **others: Any
) -> Exit:
    """Write degrees of synonymy, word indexes and inflections into a dictionary.

    Nothing else in it changes. An annotated dictionary keeps its settings unless you give others.
    """
    if in_place and output:
        raise click.UsageError("give -o or --in-place, not both")
    steps = None if add is None else [step for step in add.replace(",", " ").split() if step != "none"]
    tally = Tally(as_json)
    with (
        refusal_as_finding(tally),
        progress_bar("Reading", writes_to=file if in_place else output) as progress,
    ):
        target = None if in_place else output or "-"
        mofdem.annotate(file, target, add=steps, report=tally, progress=progress, **others)
    return tally.exit_code
