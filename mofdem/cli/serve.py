"""`mofdem serve`."""

import gc
from importlib.util import find_spec

import click

from mofdem.base.errors import MofdemError
from mofdem.cli import options
from mofdem.cli.console import Exit, Tally, progress_bar, say

_EXTRA = ("fastapi", "jinja2", "psutil", "python_multipart", "uvicorn")


@click.command(epilog="Example: mofdem serve dictionary.xml wordnet.xml texts/ --port 8080")
@click.argument("sources", metavar="[SOURCE...]", nargs=-1)
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    default=8000,
    metavar="N",
    help="By default 8000; 0 is any free one.",
)
@click.option(
    "--host", default="127.0.0.1", metavar="ADDRESS", help="Where to listen; by default, this machine alone."
)
@click.option("--lang", metavar="LANG|PACK", help="The pack; by default it is told by the dictionary.")
@options.words
@options.encoding
def command(
    sources: tuple[str, ...],
    port: int,
    host: str,
    lang: str | None,
    words: tuple[str, ...],
    encoding: str | None,
) -> Exit:
    """Open a web workbench and a JSON API.

    SOURCE is a dictionary, thesaurus, wordnet, list of names, text, TMX file, folder of texts or store.
    With none, it opens on the examples.
    """
    if missing := [name for name in _EXTRA if not find_spec(name)]:
        raise MofdemError(f'serve needs the extra web ({missing[0]} is missing): pip install "mofdem[web]"')
    from mofdem.web.guard import is_loopback
    from mofdem.web.server import Server, address, listening
    from mofdem.web.workbench import Workbench

    # First, so that a busy port is not found only after a long read.
    with listening(host, port) as listener:
        with progress_bar("Reading", writes_to="the browser") as progress:
            bench = Workbench(
                sources, lang, words=words, encoding=encoding, report=Tally(), progress=progress
            )
        server = Server(bench, host)
        for source in bench.sources:
            say(f"{source.name}: {source.kind}")
        if not is_loopback(host):
            say("warning: anyone who can reach this port can read the sources")
        print(f"The workbench is at {address(listener)} (Ctrl-C stops it)", flush=True)
        # Searching the index of words for cycles would stall a request now and then.
        gc.freeze()
        server.run([listener])
    return Exit.DONE
