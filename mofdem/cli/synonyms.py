"""`mofdem synonyms`."""

from collections.abc import Iterator
from dataclasses import asdict
from itertools import groupby
from typing import TYPE_CHECKING, Any

import click

import mofdem
from mofdem.base.findings import Finding
from mofdem.cli import options
from mofdem.cli.console import Exit, Tally, given_words, json_line, progress_bar, results

if TYPE_CHECKING:
    from mofdem import Sense, Synonym

_HEADINGS = {"related": "related words", "no-entry": "not entries"}


@click.command(epilog="Example: mofdem synonyms casa --in th_es_ES_v2.dat --threshold 0.25")
@click.argument("words", metavar="WORD...", nargs=-1, required=True)
@click.option(
    "--in",
    "sources",
    required=True,
    multiple=True,
    metavar="SOURCE",
    help="A dictionary, thesaurus, lexicon or store; may be repeated.",
)
@click.option("--antonyms", is_flag=True, help="List antonyms instead.")
@click.option(
    "--threshold", type=click.FloatRange(0, 1), default=0, metavar="T", help="The least degree to show."
)
@options.measure(default="jaccard")
@click.option(
    "--order",
    type=click.Choice(["degree", "alphabet", "source"]),
    default="degree",
    help="By default degree.",
)
@options.own_word(default=True)
@options.encoding
@options.as_json
@options.output
def command(
    words: tuple[str, ...],
    sources: tuple[str, ...],
    encoding: str | None,
    as_json: bool,
    output: str | None,
    **asked: Any,
) -> Exit:
    """List a word's synonyms by degree, meaning by meaning.

    In place of WORD, - reads one word a line.
    """
    tally = Tally()
    with progress_bar("Reading", writes_to=sources[0]) as progress:
        thesaurus = mofdem.Thesaurus(sources, encoding=encoding, report=tally, progress=progress)
    with results(output, inputs=sources) as out:
        for word in given_words(words, tally, encoding):
            senses = thesaurus.synonyms(word, **asked)
            suggestions = [] if senses else thesaurus.suggestions(word)
            if not senses:
                advice = f"; try {', '.join(suggestions)}" if suggestions else ""
                tally(
                    Finding(
                        sources[0], 0, "error", "unknown-word", f'no entry has a meaning of "{word}"{advice}'
                    )
                )
            if as_json:
                record = {"query": word, "meanings": [*map(asdict, senses)], "suggestions": suggestions}
                print(json_line(record), file=out)
            else:
                title = "antonyms" if asked["antonyms"] else "synonyms"
                out.writelines(f"{line}\n" for sense in senses for line in _lines(sense, title))
    return tally.exit_code


def _lines(sense: "Sense", title: str) -> Iterator[str]:
    notes = f"({'; '.join(sense.notes)})" if sense.notes else ""
    head = (f"{sense.word} {sense.homograph}.{sense.meaning}", sense.category, notes, sense.definition)
    yield "  ".join(filter(None, head))
    if not sense.synonyms:
        yield f"  no {title}"
    width = min(30, max((len(synonym.word) for synonym in sense.synonyms), default=0))
    for kind, synonyms in groupby(sense.synonyms, lambda synonym: synonym.kind):
        yield f"  {_HEADINGS.get(kind, title)}"
        yield from (f"    {synonym.word:{width}}  {_details(synonym)}".rstrip() for synonym in synonyms)


def _details(synonym: "Synonym") -> str:
    notes = [*synonym.notes, *([f"added: {synonym.added}"] if synonym.added else [])]
    remarks = f"({'; '.join(notes)})" if notes else ""
    if synonym.degree is None:
        return remarks
    return f"{synonym.degree:.3f} {synonym.strength:9}  {synonym.homograph}.{synonym.meaning}  {remarks}"
