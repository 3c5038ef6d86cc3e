"""Options that mean the same in every command."""

from functools import partial

import click

as_json = click.option(
    "--format",
    "as_json",
    type=click.Choice(["text", "json"]),
    default="text",
    callback=lambda context, option, value: value == "json",
    help="json prints one object a line.",
)
output = click.option("--output", "-o", metavar="FILE", help="Write the results to this file.")
encoding = click.option(
    "--encoding", metavar="NAME", help="The encoding of text files that are neither UTF-8 nor UTF-16."
)
lang = click.option("--lang", default="sr", metavar="LANG|PACK", help="A built-in pack, or a pack's folder.")
words = click.option(
    "--words", multiple=True, metavar="LEXICON", help="A DELAS, DELAF, Unitex .bin or store; may be repeated."
)
unitex = click.option("--unitex", is_flag=True, help="Write DELA files as Unitex does: UTF-16LE with CRLF.")
rules = click.option("--rules", metavar="XML", help="Rules in place of the pack's.")
measure = partial(
    click.option,
    "--measure",
    type=click.Choice(["jaccard", "dice", "cosine", "overlap"]),
    help="How two sets of synonyms are compared; by default jaccard.",
)
own_word = partial(
    click.option,
    "--own-word/--no-own-word",
    help="Whether a word counts among its own synonyms; by default yes.",
)
