"""Loading and querying a store, beside BaseX, xmlstarlet and Saxon-HE from Debian.

python -m benchmarks.store [--repeats 3]
"""

import argparse
import os
import subprocess
import sys
import tempfile
from pathlib import Path

from benchmarks.measure import MOFDEM, Command, compare, table

SAXON = ("java", "-cp", "/usr/share/java/Saxon-HE.jar", "net.sf.saxon.Query")
HEADWORD = "//Entry[Words/Word='casa']"
CONTAINS = "count(//Meaning[contains(Definition,'casa')])"
NEWER = ("count(//Definition[matches(., '^Ca.*s')])", "distinct-values(//Matter)")
DEFAULT_NAMESPACE = 'declare default element namespace "http://gedlc.ulpgc.es/Diccionario.xsd";'


def generate(path: Path, scale: int) -> None:
    # In a process of its own, so that this one stays small.
    command = [sys.executable, "-m", "benchmarks.make_dictionary", path, "--scale", str(scale)]
    subprocess.run(command, check=True)


def comparisons(file: Path, store: Path, large_store: Path) -> dict[str, dict[str, Command]]:
    def xmlstarlet(option: str, expression: str) -> Command:
        return ["xmlstarlet", "sel", "-t", option, expression, file]

    fresh_load = ["sh", "-c", 'rm -f "$0"; "$@"', store, *MOFDEM, "load", store, file]
    found: dict[str, dict[str, Command]] = {
        "loading": {"BaseX": ["basex", "-c", f"CREATE DB bench {file}"], "mofdem": fresh_load},
        HEADWORD: {
            "xmlstarlet": xmlstarlet("-c", "//_:Entry[_:Words/_:Word='casa']"),
            "mofdem, store": [*MOFDEM, "query", HEADWORD, store],
            "mofdem, store ten times the size": [*MOFDEM, "query", HEADWORD, large_store],
            "mofdem, plain file": [*MOFDEM, "query", HEADWORD, file],
        },
        CONTAINS: {
            "xmlstarlet": xmlstarlet("-v", "count(//_:Meaning[contains(_:Definition,'casa')])"),
            "mofdem, store": [*MOFDEM, "query", CONTAINS, store],
            "mofdem, plain file": [*MOFDEM, "query", CONTAINS, file],
        },
    }
    for expression in NEWER:
        found[expression] = {
            "Saxon-HE": [*SAXON, f"-s:{file}", f"-qs:{DEFAULT_NAMESPACE}{expression}"],
            "mofdem, store": [*MOFDEM, "query", expression, store],
            "mofdem, plain file": [*MOFDEM, "query", expression, file],
        }
    return found


def main(repeats: int) -> None:
    with tempfile.TemporaryDirectory() as folder:
        file, large, store, large_store = (
            Path(folder, name) for name in ("1.xml", "10.xml", "1.db", "10.db")
        )
        os.environ["JAVA_TOOL_OPTIONS"] = f"-Dorg.basex.path={folder}/basex"
        generate(file, 1)
        generate(large, 10)
        subprocess.run([*MOFDEM, "load", large_store, large], check=True)
        for title, commands in comparisons(file, store, large_store).items():
            print(f"{title}\n\n{table(compare(commands, repeats))}\n", flush=True)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description="Time the store beside its peers.")
    parser.add_argument("--repeats", type=int, default=3)
    main(**vars(parser.parse_args()))
