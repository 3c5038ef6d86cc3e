"""`mofdem convert`."""

from typing import Any

import click

import mofdem
from mofdem.cli import options
from mofdem.cli.console import Exit, Tally, progress_bar, rare_collections

_TARGETS = ("mofdem", "tei", "html", "mythes", "relations", "delaf", "fsa", "pack")


@click.command(epilog="Example: mofdem convert th_es_ES_v2.dat --to mofdem -o tesauro.xml")
@click.argument("file")
@click.option("--to", required=True, type=click.Choice(_TARGETS))
@click.option("--lang", metavar="LANG|PACK", help="The language, for tei and html.")
@click.option("--pronounce", is_flag=True, help="Add syllables and pronunciation to TEI.")
@click.option("--xslt", metavar="FILE", help="Your own stylesheet for HTML.")
@options.unitex
@options.encoding
@options.as_json
@options.output
def command(file: str, to: str, as_json: bool, output: str | None, **asked: Any) -> Exit:
    """Convert a dictionary or thesaurus to another format.

    The format of FILE is told by its content. fsa is the compiled lexicon. For delaf, FILE is a DELAF
    or a Unitex .bin. For a pack, it is a folder of Unitex graphs.
    """
    if to == "fsa" and output is None:
        raise click.UsageError("a compiled lexicon is not text, so name its file with -o")
    tally = Tally(as_json)
    with rare_collections(), progress_bar("Reading", writes_to=output) as progress:
        mofdem.convert(file, output or "-", to=to, report=tally, progress=progress, **asked)
    return tally.exit_code
