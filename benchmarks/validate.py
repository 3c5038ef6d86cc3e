"""`mofdem validate`, with all checks on, beside xmllint on a dictionary of real size.

python -m benchmarks.validate [--scale 10] [--repeats 3]
"""

import argparse
import subprocess
import sys
import tempfile
from pathlib import Path

from benchmarks.measure import MOFDEM, compare, table

HERE = Path(__file__).resolve().parent
XSD = HERE.parent / "schemas" / "dictionary.xsd"
# xmllint's tree takes ten times the size of the file, so past this scale only its streaming mode runs.
LARGEST_TREE = 3


def main(scale: float, repeats: int) -> None:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "dictionary.xml"
        subprocess.run([sys.executable, HERE / "make_dictionary.py", path, "--scale", str(scale)], check=True)
        xmllint = ["xmllint", "--noout", "--schema", XSD, path]
        commands = {"xmllint --schema": xmllint} if scale <= LARGEST_TREE else {}
        commands["xmllint --schema --stream"] = [*xmllint, "--stream"]
        commands["mofdem validate"] = [*MOFDEM, "validate", path]
        print(f"{path.stat().st_size / 1e6:.0f} MB; the median of {repeats} runs\n")
        print(table(compare(commands, repeats)))


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description="Time mofdem validate beside xmllint.")
    parser.add_argument("--scale", type=float, default=1.0, help="1 gives 67,000 entries")
    parser.add_argument("--repeats", type=int, default=3)
    main(**vars(parser.parse_args()))
