"""`mofdem morphemes`."""

from collections.abc import Iterator, Sequence
from dataclasses import asdict
from typing import TYPE_CHECKING

import click

from mofdem.base.findings import Finding
from mofdem.cli import options
from mofdem.cli.console import Exit, Tally, given_words, json_line, results

if TYPE_CHECKING:
    from mofdem import Morpheme, MorphemeLexicon, Segmentation

_RESULTS = {"analyse": "analyses", "derive": "derivatives", "translate": "morphemes"}
_HYPHENS = {"prefix": "{}-", "root": "{}-", "suffix": "-{}", "ending": "-{}", "free": "{}"}


@click.command(epilog="Example: mofdem morphemes analyse διαδίκτυο --lang el")
@click.argument("action", type=click.Choice(list(_RESULTS)))
@click.argument("words", metavar="WORD...", nargs=-1, required=True)
@options.lang
@click.option(
    "--lexicon", "lexicons", multiple=True, metavar="FILE", help="Morphemes of your own; may be repeated."
)
@click.option("--into", metavar="LANG", help="The language to translate into; by default the first.")
@options.encoding
@options.as_json
@options.output
def command(
    action: str,
    words: tuple[str, ...],
    lang: str,
    lexicons: tuple[str, ...],
    into: str | None,
    encoding: str | None,
    as_json: bool,
    output: str | None,
) -> Exit:
    """Cut words into morphemes, list their relatives, or translate them by key.

    In place of WORD, - reads one word a line. derive and translate also take a morpheme or its key.
    """
    from mofdem.language.morphemes import MorphemeLexicon, failure

    if into and action != "translate":
        raise click.UsageError("--into goes with translate only")
    tally = Tally()
    lexicon = MorphemeLexicon(lang, lexicons=lexicons, report=tally)
    with results(output, inputs=lexicons) as out:
        for word in given_words(words, tally, encoding):
            items, lines = _answer(lexicon, action, word, into)
            record: dict[str, object] = {
                "word": word,
                _RESULTS[action]: items,
                "break": None,
                "suggestions": [],
            }
            if not items and action == "derive" and lexicon.analyse(word):
                tally(Finding(lang, 0, "warning", "no-links", f'no word is linked to the root of "{word}"'))
            elif not items:
                reason, letter, repairs = failure(lexicon, word)
                advice = f"; try {', '.join(repairs)}" if repairs else ""
                tally(Finding(lang, 0, "error", "unknown-word", reason + advice))
                record |= {"break": letter, "suggestions": repairs}
            out.writelines(f"{line.rstrip()}\n" for line in ([json_line(record)] if as_json else lines))
    return tally.exit_code


def _answer(
    lexicon: "MorphemeLexicon", action: str, word: str, to: str | None
) -> tuple[Sequence[object], Iterator[str]]:
    """The answer as items for JSON, and as lines of text."""
    if action == "translate":
        pairs = lexicon.translate(word, to)
        items = [
            {**asdict(morpheme), "translations": [{"key": key, "text": text} for key, text in keys.items()]}
            for morpheme, keys in pairs
        ]
        return items, _translated(word, pairs)
    if action == "derive":
        found = lexicon.derive(word)
        return [*map(asdict, found)], _derived(word, found)
    found = lexicon.analyse(word)
    return [*map(asdict, found)], _analysed(found)


def _analysed(analyses: list["Segmentation"]) -> Iterator[str]:
    for analysis in analyses:
        yield f"{analysis.word}  {_sum(analysis)}  {'' if analysis.linked else '(not listed)'}"
        yield from _table([(*_described(morpheme), morpheme.gloss) for morpheme in analysis.morphemes])


def _derived(word: str, derivatives: list["Segmentation"]) -> Iterator[str]:
    if derivatives:
        yield word
        yield from _table([(derivative.word, _sum(derivative)) for derivative in derivatives])


def _translated(word: str, pairs: list[tuple["Morpheme", dict[int, str]]]) -> Iterator[str]:
    if pairs:
        yield word
        targets = (", ".join(f"{key} {text}" for key, text in keys.items()) for _, keys in pairs)
        rows = zip(pairs, targets, strict=True)
        yield from _table([(*_described(m), f"-> {text}" if text else "") for (m, _), text in rows])


def _sum(segmentation: "Segmentation") -> str:
    return " + ".join(morpheme.text for morpheme in segmentation.morphemes)


def _described(morpheme: "Morpheme") -> tuple[str, str, str]:
    return _HYPHENS[morpheme.kind].format(morpheme.form), morpheme.kind, str(morpheme.key)


def _table(rows: Sequence[Sequence[str]]) -> Iterator[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        yield "  " + "  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True))
