"""The options of `expand` and `search` that say how a query is expanded."""

from collections.abc import Callable
from typing import TYPE_CHECKING, Any, TypeVar

import click

import mofdem
from mofdem.base.findings import Report
from mofdem.cli import options

if TYPE_CHECKING:
    from mofdem import Expander

Command = TypeVar("Command", bound=Callable[..., object])

_OPTIONS = (
    options.lang,
    click.option(
        "--in",
        "sources",
        multiple=True,
        metavar="SOURCE",
        help="A dictionary, thesaurus, wordnet, list of names or store; may be repeated.",
    ),
    options.words,
    click.option("--inflection/--no-inflection", default=True, help="All forms; on by default."),
    click.option("--scripts/--no-scripts", default=True, help="The pack's other alphabets; on by default."),
    click.option("--synonyms/--no-synonyms", default=True, help="Those in the sources; on by default."),
    click.option("--aliases/--no-aliases", default=True, help="Other names for a name; on by default."),
    click.option(
        "--spelling", "spellings", multiple=True, metavar="NAME", help="Also a spelling such as ascii or sx."
    ),
    click.option(
        "--relation",
        "relations",
        multiple=True,
        metavar="NAME",
        help="Also follow this, such as hyponym, derived, part or whole.",
    ),
    click.option(
        "--depth", type=click.IntRange(1), default=1, metavar="N", help="How many steps of a relation."
    ),
    click.option(
        "--meaning", "meanings", multiple=True, metavar="ID", help="Only this meaning; may be repeated."
    ),
    click.option(
        "--threshold", type=click.FloatRange(0, 1), default=0, metavar="T", help="The least weight of a term."
    ),
    click.option("--translate", multiple=True, metavar="LANG", help="Also the terms of this language."),
    click.option("--keywords", is_flag=True, help="Expand bare words one by one, never as a phrase."),
)


def expansion_options(command: Command) -> Command:
    for option in reversed(_OPTIONS):
        command = option(command)
    return command


def expander_for(asked: dict[str, Any], encoding: str | None, report: Report) -> "Expander":
    """Takes its own options out of `asked`. Those that are left are for `Expander.expand`."""
    lang, sources, words = (asked.pop(name) for name in ("lang", "sources", "words"))
    return mofdem.Expander(lang, sources, words=words, encoding=encoding, report=report)
