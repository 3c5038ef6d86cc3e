"""Searching 100 MB of indexed text as a whole command, beside grep. Needs MOFDEM_DATA.

python -m benchmarks.search [--megabytes 100] [--files 100] [--repeats 3]

The text is invented: sentences of text/sr.conllu in random order, with a fifth of their words swapped for
others. grep is given the same terms. It counts the lines that have any, and does not rank them.
"""

import argparse
import json
import os
import random
import subprocess
import tempfile
from pathlib import Path

from benchmarks.measure import MOFDEM, Command, compare, measure, table

EXAMPLES = Path(__file__).resolve().parent.parent / "examples"
QUERIES = {
    "politička stranka": (),
    "lekar opšte prakse": ("--in", str(EXAMPLES / "wordnet.xml")),
    "je": (),
    '"da je"': (),
    "(i OR u OR na) AND je AND NOT da": (),
    "NOT je": (),
    "je AND NOT je": (),
}


def invent(folder: Path, megabytes: int, files: int) -> None:
    lines = Path(os.environ["MOFDEM_DATA"], "text/sr.conllu").read_text(encoding="utf-8").splitlines()
    sentences = [line.split()[3:] for line in lines if line.startswith("# text = ")]
    words, chance = [word for sentence in sentences for word in sentence], random.Random(1)
    folder.mkdir()
    for number in range(files):
        with (folder / f"{number:05}.txt").open("wb") as out:
            while out.tell() < megabytes * 10**6 / files:
                sentence = chance.choice(sentences)
                mixed = (chance.choice(words) if chance.random() < 0.2 else word for word in sentence)
                out.write(f"{' '.join(mixed)}\n".encode())


def write_terms(query: str, options: tuple[str, ...], path: Path) -> None:
    # In a process of its own, so that this one stays small.
    found = subprocess.run(
        [*MOFDEM, "expand", query, *options, "--to", "json"], check=True, capture_output=True
    )
    path.write_text(
        "".join(f"{term['text']}\n" for term in json.loads(found.stdout)["terms"]), encoding="utf-8"
    )


def main(megabytes: int, files: int, repeats: int) -> None:
    with tempfile.TemporaryDirectory() as folder:
        corpus, cache, terms = (Path(folder, name) for name in ("corpus", "cache", "terms.txt"))
        os.environ.update(MOFDEM_CACHE=str(cache), LC_ALL="C.UTF-8")
        invent(corpus, megabytes, files)
        first = measure([*MOFDEM, "search", "je", corpus])
        size = sum(path.stat().st_size for path in cache.rglob("*.db")) / 1e6
        print(
            f"first run: {first.seconds:.1f} s, {first.megabytes:.0f} MB in memory, {size:.0f} MB on disk\n"
        )
        for query, options in QUERIES.items():
            write_terms(query, options, terms)
            commands: dict[str, Command] = {
                "mofdem search": [*MOFDEM, "search", query, corpus, *options],
                "mofdem expand alone": [*MOFDEM, "expand", query, *options],
                # grep stops at its first match if it writes to /dev/null.
                "grep": ["sh", "-c", 'grep -rciwFf "$0" "$1" | cat', terms, corpus],
            }
            print(f"{query}\n\n{table(compare(commands, repeats))}\n", flush=True)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description="Time search beside grep.")
    parser.add_argument("--megabytes", type=int, default=100)
    parser.add_argument("--files", type=int, default=100)
    parser.add_argument("--repeats", type=int, default=3)
    main(**vars(parser.parse_args()))
