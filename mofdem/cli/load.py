"""`mofdem load`."""

from dataclasses import asdict

import click

import mofdem
from mofdem.cli import options
from mofdem.cli.console import Exit, Tally, json_line, progress_bar, refusal_as_finding, results, say


@click.command(epilog="Example: mofdem load work.db dictionary.xml names.dic rules/sr")
@click.argument("path", metavar="STORE")
@click.argument("files", metavar="FILE...", nargs=-1)
@click.option("--list", "listing", is_flag=True, help="Show what the store holds.")
@click.option("--remove", metavar="NAME", help="Take a document or a pack out.")
@click.option("--export", metavar="NAME", help="Write a document or a pack as it was loaded.")
@click.option("--lang", metavar="LANG|PACK", help="The language pack that rule files are meant for.")
@options.encoding
@options.as_json
@options.output
def command(
    path: str,
    files: tuple[str, ...],
    listing: bool,
    remove: str | None,
    export: str | None,
    lang: str | None,
    encoding: str | None,
    as_json: bool,
    output: str | None,
) -> Exit:
    """Create or update a store, which answers at once.

    FILE is a dictionary, thesaurus, wordnet, list of names, DELA file, rule file, compiled lexicon or
    pack folder. Texts and TMX go in through `mofdem search --store`.
    """
    if sum(map(bool, (files, listing, remove, export))) != 1:
        raise click.UsageError("give files to load, or one of --list, --remove and --export")
    store, tally = mofdem.Store(path), Tally(as_json)
    if remove:
        store.remove(remove)
    elif export:
        store.export(export, output or "-")
    elif listing:
        with results(output, inputs=[path]) as out:
            for document in store.documents():
                entries = "" if document.entries is None else f"{document.entries:,} entries"
                line = f"{document.name}\t{document.kind}\t{document.size:,} bytes\t{entries}".rstrip()
                print(json_line(asdict(document)) if as_json else line, file=out)
    else:
        with refusal_as_finding(tally):
            with progress_bar("Loading", writes_to=path) as progress:
                outcomes = store.load(*files, encoding=encoding, lang=lang, report=tally, progress=progress)
            for name, outcome in outcomes.items():
                say(f"{name}: {outcome}")
    return tally.exit_code
