"""`mofdem stats`."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

import click

import mofdem
from mofdem.cli import options
from mofdem.cli.console import Exit, Tally, json_line, progress_bar, results

if TYPE_CHECKING:
    from mofdem import Statistics


@click.command(epilog="Example: mofdem stats dictionary.xml --list no-entries")
@click.argument("source")
@click.option(
    "--list",
    "name",
    metavar="NAME|N",
    help="List entries, no-entries, pairs, symmetric, one-way, or the entries with exactly N synonyms.",
)
@options.encoding
@options.as_json
@options.output
def command(source: str, name: str | None, encoding: str | None, as_json: bool, output: str | None) -> Exit:
    """Count a dictionary's elements and synonyms."""
    tally = Tally()
    with progress_bar("Reading", writes_to=source) as progress:
        found = mofdem.stats(source, encoding=encoding, report=tally, progress=progress)
    if name is not None:
        rows = found.listing(int(name) if name.isdecimal() else name)
        keys = ("word", "synonym")
        lines = [json_line(dict(zip(keys, row, strict=False))) if as_json else "\t".join(row) for row in rows]
    elif as_json:
        elements = {
            name: {"words": one, "expressions": other} for name, (one, other) in found.elements.items()
        }
        lines = [json_line({"elements": elements, "synonymy": found.synonymy, "sizes": found.sizes})]
    else:
        lines = list(_tables(found))
    with results(output, inputs=[source]) as out:
        out.writelines(f"{line}\n" for line in lines)
    return tally.exit_code


def _tables(found: "Statistics") -> Iterator[str]:
    if found.elements:
        yield f"{'element':20}{'in words':>12}{'in expressions':>16}"
        yield from (f"{name:20}{one:12,}{other:16,}" for name, (one, other) in found.elements.items())
        yield ""
    yield "synonymy"
    yield from (f"{name:20}{count:12,}" for name, count in found.synonymy.items())
    yield ""
    yield f"{'synonyms':20}{'entries':>12}"
    yield from (f"{size:<20}{count:12,}" for size, count in found.sizes.items())
