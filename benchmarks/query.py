"""Time `mofdem query` beside xmlstarlet on a dictionary of a real one's size.

python -m benchmarks.query [DICTIONARY] [--repeats 3]
"""

import argparse
import subprocess
import sys
import tempfile
from pathlib import Path

from benchmarks.measure import MOFDEM, compare, table

# Each question for mofdem, for xmlstarlet (where _: is the default namespace), and its print option there.
QUESTIONS = (
    ("count(//Entry)", "count(//_:Entry)", "-v"),
    ("//Entry[Words/Word='casa']", "//_:Entry[_:Words/_:Word='casa']", "-c"),
    (
        "count(//Meaning[contains(Definition,'casa')])",
        "count(//_:Meaning[contains(_:Definition,'casa')])",
        "-v",
    ),
    ("//Definition/text()", "//_:Definition/text()", "-v"),
    ("//ScientificName | //Antonym", "//_:ScientificName | //_:Antonym", "-c"),
    ("//Word", "//_:Word", "-c"),
    ("//Entry", "//_:Entry", "-c"),
)


def main(dictionary: Path | None, repeats: int) -> None:
    with tempfile.TemporaryDirectory() as folder:
        if dictionary is None:
            dictionary = Path(folder, "dictionary.xml")
            generator = Path(__file__).with_name("make_dictionary.py")
            subprocess.run([sys.executable, generator, dictionary], check=True)
        for ours, theirs, option in QUESTIONS:
            commands = {
                "xmlstarlet": ["xmlstarlet", "sel", "-t", option, theirs, "-n", dictionary],
                "mofdem query": [*MOFDEM, "query", ours, dictionary],
            }
            print(f"`{ours}`\n\n{table(compare(commands, repeats))}\n", flush=True)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description="Time mofdem query beside xmlstarlet.")
    parser.add_argument("dictionary", type=Path, nargs="?", help="generated if left out")
    parser.add_argument("--repeats", type=int, default=3)
    main(**vars(parser.parse_args()))
