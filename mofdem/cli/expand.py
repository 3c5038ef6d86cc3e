"""`mofdem expand`."""

from dataclasses import asdict
from typing import Any

import click

from mofdem.base.errors import EntryError
from mofdem.cli import options
from mofdem.cli.console import Exit, Tally, json_line, placed_words, results
from mofdem.cli.expansion import expander_for, expansion_options


@click.command(epilog='Example: mofdem expand "lekar opšte prakse" --lang sr --in wordnet.xml --to lucene')
@click.argument("queries", metavar="QUERY...", nargs=-1, required=True)
@click.option(
    "--to",
    type=click.Choice(["plain", "lucene", "solr", "fts5", "json"]),
    default="plain",
    help="By default plain.",
)
@expansion_options
@options.encoding
@options.as_json
@options.output
def command(
    queries: tuple[str, ...], to: str, encoding: str | None, as_json: bool, output: str | None, **asked: Any
) -> Exit:
    """Expand queries with their forms, scripts and synonyms.

    In place of QUERY, - reads one a line. For solr, each is one term of a list.
    """
    tally = Tally()
    with results(output, inputs=[*asked["sources"], *asked["words"]]) as out:
        expander = expander_for(asked, encoding, tally)
        for query, file, line in placed_words(queries, tally, encoding):
            try:
                found = expander.expand(query, literal=to == "solr" and not asked["keywords"], **asked)
                if as_json or to == "json":
                    translations = {lang: [*map(asdict, terms)] for lang, terms in found.translations.items()}
                    record = {"query": found.query, "terms": [*map(asdict, found.terms)]}
                    print(
                        json_line(
                            record
                            | {"translations": translations, "meanings": [*map(asdict, found.meanings)]}
                        ),
                        file=out,
                    )
                else:
                    print(found.format(to), file=out)
            except EntryError as error:
                tally(error.at(file, line))
    return tally.exit_code
