"""`mofdem lookup`."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

import click

import mofdem
from mofdem.cli import options
from mofdem.cli.console import Exit, Tally, given_words, json_line, progress_bar, rare_collections, results

if TYPE_CHECKING:
    from mofdem import Dictionary, Match

_KEYS = ("headword", "word", "kind", "how", "pos", "codes", "definitions", "file")


@click.command(epilog="Example: mofdem lookup precomiéndoselas --in diccionario.xml")
@click.argument("words", metavar="WORD...", nargs=-1, required=True)
@click.option(
    "--in",
    "sources",
    required=True,
    multiple=True,
    metavar="SOURCE",
    help="A dictionary or store; may be repeated.",
)
@click.option("--lang", metavar="LANG|PACK", help="The pack; by default it is told by the dictionary.")
@click.option("--forms", is_flag=True, help="Print the paradigm in place of the article.")
@options.encoding
@options.as_json
@options.output
def command(
    words: tuple[str, ...],
    sources: tuple[str, ...],
    lang: str | None,
    forms: bool,
    encoding: str | None,
    as_json: bool,
    output: str | None,
) -> Exit:
    """Find the entries for any written form of a word.

    In place of WORD, - reads one word a line.
    """
    from mofdem.base.xml_tokens import excerpt

    tally = Tally()
    with rare_collections(), results(output, inputs=sources) as out:
        with progress_bar("Reading", writes_to=sources[0]) as progress:
            dictionary = mofdem.Dictionary(sources, lang, encoding=encoding, report=tally, progress=progress)
        gap = ""
        for found in map(dictionary.lookup, given_words(words, tally, encoding)):
            if as_json:
                matches = [_record(match, dictionary if forms else None) for match in found.matches]
                out.write(
                    json_line({"query": found.query, "matches": matches, "suggestions": found.suggestions})
                    + "\n"
                )
                continue
            for match in found.matches:
                lines = _paradigm(match, dictionary) if forms else _article(match)
                way = [] if match.how == found.query == match.headword else [f"{found.query}: {match.how}"]
                out.write(gap + "".join(f"{line}\n" for line in (*way, *lines)))
                gap = "\n"
            if not found.matches:
                advice = f"; try {', '.join(found.suggestions)}" if found.suggestions else ""
                out.write(f"{gap}{excerpt(found.query)}: no entry{advice}\n")
                gap = "\n"
    return tally.exit_code


def _record(match: "Match", dictionary: "Dictionary | None") -> dict[str, object]:
    record = {key: getattr(match, key) for key in _KEYS}
    if dictionary:
        paradigms = dictionary.forms(match.word).items()
        record["forms"] = [
            {"form": form, "pos": pos, "code": code} for pos, forms in paradigms for form, code in forms
        ]
    return record


def _article(match: "Match") -> Iterator[str]:
    from mofdem.dictionary.lookup.article import article_lines

    return article_lines(match._owner.entry(), match.word if match._owner.is_expression else None)


def _paradigm(match: "Match", dictionary: "Dictionary") -> Iterator[str]:
    paradigms = dictionary.forms(match.word)
    if not paradigms:
        yield f"{match.word} has no inflected forms"
    for pos, forms in paradigms.items():
        yield f"{match.word}  {pos}"
        width = max(len(form) for form, _ in forms)
        yield from (f"  {form:{width}}  {dictionary.describe(code)}".rstrip() for form, code in forms)
