"""`mofdem inflect`"""

import sys
from collections import Counter
from collections.abc import Iterable, Iterator
from enum import StrEnum
from typing import TYPE_CHECKING, Annotated

import typer

import mofdem
from mofdem.cli.console import Tally, counted, progress_bar, results
from mofdem.cli.options import EncodingOption, Format, FormatOption, OutputOption

if TYPE_CHECKING:
    from mofdem import InflectedLine


class Target(StrEnum):
    DELACF = "delacf"
    DELAC = "delac"
    XML = "xml"
    JSON = "json"


class Kind(StrEnum):
    PHRASES = "phrases"
    DELAC = "delac"
    DELAS = "delas"


def run(
    file: Annotated[str, typer.Argument(metavar="FILE", help="A phrase list, a DELAC or a DELAS; - is stdin.")],
    lang: Annotated[str, typer.Option(metavar="PACK", help="A built-in pack, or a pack's folder.")] = "sr",
    rules: Annotated[str | None, typer.Option(metavar="XML", help="Rules in place of the pack's.")] = None,
    to: Annotated[Target | None, typer.Option(help="[default: delacf; with --top, delac]")] = None,
    top: Annotated[int, typer.Option(min=1, metavar="N", help="List the N best candidates.")] = 1,
    explain: Annotated[bool, typer.Option("--explain", help="Show readings, rules and guesses.")] = False,
    keep_class: Annotated[bool, typer.Option("--keep-class", help="In a DELACF, write NC_AXN for N.")] = False,
    kind: Annotated[Kind | None, typer.Option("--from", help="[default: told by content]")] = None,
    column: Annotated[str | None, typer.Option(metavar="N|HEADING", help="The phrases' column.")] = None,
    header: Annotated[bool | None, typer.Option(help="Whether a table has a header.")] = None,
    encoding: EncodingOption = None,
    output_format: FormatOption = Format.TEXT,
    output: OutputOption = None,
) -> None:
    """Predict the inflection class of each phrase, and write its DELAC entry or all its forms.

    Example: mofdem inflect phrases.txt --to delac -o phrases.dic
    """
    from mofdem.compounds import writers

    target = Target.JSON if output_format is Format.JSON else to or (Target.DELAC if top > 1 else Target.DELACF)
    tally = Tally()
    outcomes: Counter[str] = Counter()
    inflector = mofdem.Inflector(lang, rules=rules, report=tally)
    with results(output) as out, progress_bar("Inflecting", out) as progress:
        lines = inflector.file(
            file,
            top=top,
            explain=explain,
            kind=kind.value if kind else None,
            encoding=encoding,
            column=column,
            header=header,
            progress=progress,
        )
        lines = _counting(lines, outcomes)
        texts = {
            Target.DELACF: writers.as_delacf(lines, keep_class),
            Target.DELAC: writers.as_delac(lines, ranked=top > 1),
            Target.JSON: writers.as_json(lines),
            Target.XML: writers.as_xml(lines),
        }
        out.writelines(texts[target])
        out.flush()
    solved, guessed, unsolved = outcomes["solved"], outcomes["guessed"], tally.counts["error"]
    total = counted(solved + guessed + unsolved, "phrase")
    print(f"{total}: {solved:,} solved, {guessed:,} guessed, {unsolved:,} unsolved", file=sys.stderr)
    raise typer.Exit(tally.exit_code)


def _counting(lines: Iterable["InflectedLine"], outcomes: Counter[str]) -> Iterator["InflectedLine"]:
    for line in lines:
        if line.candidates:
            outcomes["guessed" if line.candidates[0].guessed else "solved"] += 1
        yield line
