"""`mofdem learn`."""

from typing import Any

import click

import mofdem
from mofdem.cli import options
from mofdem.cli.console import Exit, Tally, progress_bar


@click.command(epilog="Example: mofdem learn --words fr.delaf --compounds fr.delacf -o fr")
@click.option("--words", multiple=True, metavar="LEXICON", help="A DELAF or Unitex .bin; may be repeated.")
@click.option(
    "--compounds", multiple=True, metavar="DELACF", help="Compounds with their forms; may be repeated."
)
@click.option("--base", metavar="LANG|PACK", help="Refine this pack instead of starting from nothing.")
@options.encoding
@options.as_json
@click.option("--output", "-o", required=True, metavar="PACK", help="The folder to make.")
def command(output: str, as_json: bool, **others: Any) -> Exit:
    """Build a language pack from existing dictionaries."""
    tally = Tally(as_json)
    with progress_bar("Learning", writes_to=output) as progress:
        mofdem.learn(output, report=tally, progress=progress, **others)
    return tally.exit_code
