"""`mofdem inflect`."""

from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import nullcontext
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

import mofdem
from mofdem.base.findings import Finding
from mofdem.base.output import written_together
from mofdem.cli import options
from mofdem.cli.console import Exit, Tally, counted, progress_bar, rare_collections, results, say

if TYPE_CHECKING:
    from mofdem import InflectedLine

_THRESHOLD = 0.7


@click.command(epilog="Example: mofdem inflect phrases.txt --to delac -o phrases.dic")
@click.argument("file")
@options.lang
@options.words
@options.rules
@click.option("--graphs", metavar="DIR", help="Unitex's inflection graphs, in place of a pack.")
@click.option(
    "--to",
    type=click.Choice(["delacf", "delac", "xml", "json"]),
    help="By default delacf; with --top, delac.",
)
@click.option("--top", type=click.IntRange(1), default=1, metavar="N", help="List the N best candidates.")
@click.option("--explain", is_flag=True, help="Show each word's readings, the rule and the guesses.")
@click.option("--review", metavar="FILE", help="Send doubtful phrases to this DELAC, with their candidates.")
@click.option(
    "--threshold",
    type=click.FloatRange(0, 1),
    metavar="T",
    help=f"With --review, the confidence that a phrase needs; by default {_THRESHOLD}.",
)
@click.option("--keep-class", is_flag=True, help="In a DELACF, write the class for the part of speech.")
@click.option("--from", "kind", type=click.Choice(["phrases", "delac", "delas"]), help="What FILE holds.")
@click.option("--column", metavar="N|HEADING", help="The column of a table that holds the phrases.")
@click.option("--header/--no-header", default=None, help="Whether a table starts with headings.")
@options.unitex
@options.encoding
@options.as_json
@options.output
def command(
    file: str,
    lang: str,
    words: tuple[str, ...],
    rules: str | None,
    graphs: str | None,
    unitex: bool,
    to: str | None,
    top: int,
    review: str | None,
    threshold: float | None,
    keep_class: bool,
    as_json: bool,
    output: str | None,
    **reading: Any,
) -> Exit:
    """Write the DELAC entries or all the forms of phrases.

    FILE is a phrase list, a DELAC or a DELAS; - is standard input.
    """
    from mofdem.compounds import writers
    from mofdem.compounds.review import CANDIDATES, without_doubtful

    _check_review(review, threshold, output)
    to = "json" if as_json else to or ("delac" if top > 1 else "delacf")
    if unitex and to in ("json", "xml"):
        raise click.UsageError(f"--unitex is for DELA files, not for {to}")
    tally = Tally()
    outcomes: Counter[str] = Counter()
    failed: set[int] = set()

    def report(finding: Finding) -> None:
        tally(finding)
        failed.update([finding.line] * (finding.severity == "error"))

    inputs = [file, rules, *words, *(name.partition("#")[0] for name in words)]
    with (
        rare_collections(),
        written_together() as write,
        results(output, inputs, unitex, write) as out,
        results(review, inputs, write=write) if review else nullcontext() as doubtful,
        progress_bar("Inflecting", writes_to=output) as progress,
    ):
        inflector = mofdem.Inflector(
            lang, words=words, rules=rules, graphs=graphs, encoding=reading["encoding"], report=report
        )
        failed.clear()
        wanted, weigh = max(top, CANDIDATES) if review else top, to in ("json", "xml")
        lines = _counting(
            inflector.file(file, top=wanted, weigh=weigh, progress=progress, **reading), outcomes, failed
        )
        if doubtful:
            least = _THRESHOLD if threshold is None else threshold
            lines = _counting_sure(without_doubtful(lines, least, top, doubtful.write), outcomes)
        texts = {
            "delacf": writers.as_delacf(lines, keep_class),
            "delac": writers.as_delac(lines, top > 1),
            "json": writers.as_json(lines),
            "xml": writers.as_xml(lines),
        }
        out.writelines(texts[to])
        out.flush()
    solved, guessed = outcomes["solved"], outcomes["guessed"]
    unsolved = len(failed)
    total = counted(solved + guessed + unsolved, "phrase")
    aside = f"; {outcomes['lines'] - outcomes['sure']:,} to review in {review}" if review else ""
    say(f"{total}: {solved:,} solved, {guessed:,} guessed, {unsolved:,} unsolved{aside}")
    return tally.exit_code


def _check_review(review: str | None, threshold: float | None, output: str | None) -> None:
    if review is None and threshold is not None:
        raise click.UsageError("--threshold tells which phrases go to --review FILE; give that too")
    if review is not None and Path(review).resolve() == Path(output or "-").resolve():
        raise click.UsageError("--review and the results go to the same place; name another file")


def _counting(
    lines: Iterable["InflectedLine"], outcomes: Counter[str], failed: set[int]
) -> Iterator["InflectedLine"]:
    for line in lines:
        outcomes["lines"] += 1
        if line.candidates:
            outcomes["guessed" if line.candidates[0].guessed else "solved"] += 1
        else:
            failed.add(line.line)
        yield line


def _counting_sure(lines: Iterable["InflectedLine"], outcomes: Counter[str]) -> Iterator["InflectedLine"]:
    for line in lines:
        outcomes["sure"] += 1
        yield line
