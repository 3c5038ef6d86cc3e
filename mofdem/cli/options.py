"""Options that mean the same in every command."""

from enum import StrEnum
from typing import Annotated

import typer


class Format(StrEnum):
    TEXT = "text"
    JSON = "json"


FormatOption = Annotated[Format, typer.Option("--format", help="json prints one object a line.")]
OutputOption = Annotated[
    str | None, typer.Option("--output", "-o", metavar="FILE", help="Write the results to this file.")
]
EncodingOption = Annotated[
    str | None,
    typer.Option(metavar="NAME", help="The encoding of text files that are neither UTF-8 nor UTF-16."),
]
