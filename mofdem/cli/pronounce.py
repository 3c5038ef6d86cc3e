"""`mofdem pronounce`."""

from dataclasses import fields
from typing import TYPE_CHECKING

import click

import mofdem
from mofdem.base.errors import EntryError
from mofdem.cli import options
from mofdem.cli.console import Exit, Tally, json_line, placed_words, results

if TYPE_CHECKING:
    from mofdem import Pronunciation


@click.command(epilog="Example: mofdem pronounce murciélago --lang es --seseo")
@click.argument("words", metavar="WORD...", nargs=-1, required=True)
@click.option("--lang", required=True, metavar="LANG|PACK", help="A built-in pack, or a pack's folder.")
@click.option(
    "--variant", "variants", multiple=True, metavar="NAME", help="An accent of the pack's; may be repeated."
)
@click.option("--seseo", is_flag=True, help="Short for --variant seseo.")
@click.option("--yeismo", is_flag=True, help="Short for --variant yeismo.")
@options.encoding
@options.as_json
@options.output
def command(
    words: tuple[str, ...],
    lang: str,
    variants: tuple[str, ...],
    encoding: str | None,
    as_json: bool,
    output: str | None,
    **shorthands: bool,
) -> Exit:
    """Give a word's syllables, stress, line breaks and IPA.

    WORD may be a phrase. In its place, - reads one word a line.
    """
    tally = Tally()
    chosen = [*variants, *(name for name, given in shorthands.items() if given)]
    pronouncer = mofdem.Pronouncer(lang, variants=chosen, report=tally)
    keys = [field.name for field in fields(mofdem.Pronunciation)]
    with results(output, inputs=[]) as out:
        for word, file, line in placed_words(words, tally, encoding):
            try:
                said = pronouncer.word(word)
            except EntryError as error:
                tally(error.at(file, line))
            else:
                print(
                    json_line({key: getattr(said, key) for key in keys}) if as_json else _line(said), file=out
                )
    return tally.exit_code


def _line(said: "Pronunciation") -> str:
    stress = f"  stress {said.stress}" if said.stress else ""
    syllables, breaks = _parted(said.syllables, "·"), _parted(said.hyphenation, "|")
    return f"{said.word}  /{said.ipa}/  syllables {syllables}{stress}  line breaks {breaks}"


def _parted(pieces: list[str], mark: str) -> str:
    """A space or a hyphen shows the place well enough."""
    return "".join(piece if piece[-1] in " -" else piece + mark for piece in pieces[:-1]) + pieces[-1]
