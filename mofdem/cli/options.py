"""Options that mean the same in every command."""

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
