"""`mofdem inflect`."""

import sys
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Any

import click

import mofdem
from mofdem.cli import options
from mofdem.cli.console import Exit, Tally, counted, progress_bar, results

if TYPE_CHECKING:
    from mofdem import InflectedLine


@click.command(epilog="Example: mofdem inflect phrases.txt --to delac -o phrases.dic")
@click.argument("file")
@click.option("--lang", default="sr", metavar="sr|PACK", help="A built-in pack, or a pack's folder.")
@click.option("--rules", metavar="XML", help="Rules in place of the pack's.")
@click.option(
    "--to",
    type=click.Choice(["delacf", "delac", "xml", "json"]),
    help="By default delacf; with --top, delac.",
)
@click.option("--top", type=click.IntRange(1), default=1, metavar="N", help="List the N best candidates.")
@click.option("--explain", is_flag=True, help="Show each word's readings, the rule and the guesses.")
@click.option("--keep-class", is_flag=True, help="In a DELACF, write the class for the part of speech.")
@click.option("--from", "kind", type=click.Choice(["phrases", "delac", "delas"]), help="What FILE holds.")
@click.option("--column", metavar="N|HEADING", help="The column of a table that holds the phrases.")
@click.option("--header/--no-header", default=None, help="Whether a table starts with headings.")
@options.encoding
@options.as_json
@options.output
def command(
    file: str,
    lang: str,
    rules: str | None,
    to: str | None,
    keep_class: bool,
    as_json: bool,
    output: str | None,
    **reading: Any,
) -> Exit:
    """Write the DELAC entries or all the forms of phrases.

    FILE is a phrase list, a DELAC or a DELAS; - is standard input.
    """
    from mofdem.compounds import writers

    ranked = reading["top"] > 1
    tally = Tally()
    outcomes: Counter[str] = Counter()
    inflector = mofdem.Inflector(lang, rules=rules, report=tally)
    with (
        results(output, inputs=[file, rules]) as out,
        progress_bar("Inflecting", writes_to=output) as progress,
    ):
        lines = _counting(inflector.file(file, progress=progress, **reading), outcomes)
        texts = {
            "delacf": writers.as_delacf(lines, keep_class),
            "delac": writers.as_delac(lines, ranked),
            "json": writers.as_json(lines),
            "xml": writers.as_xml(lines),
        }
        out.writelines(texts["json" if as_json else to or ("delac" if ranked else "delacf")])
        out.flush()
    solved, guessed, unsolved = outcomes["solved"], outcomes["guessed"], tally.counts["error"]
    total = counted(solved + guessed + unsolved, "phrase")
    print(f"{total}: {solved:,} solved, {guessed:,} guessed, {unsolved:,} unsolved", file=sys.stderr)
    return tally.exit_code


def _counting(lines: Iterable["InflectedLine"], outcomes: Counter[str]) -> Iterator["InflectedLine"]:
    for line in lines:
        if line.candidates:
            outcomes["guessed" if line.candidates[0].guessed else "solved"] += 1
        yield line
