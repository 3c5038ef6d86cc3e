"""`mofdem --help`, beside what Python and click take to start.

python -m benchmarks.startup
"""

import sys

from benchmarks.measure import MOFDEM, compare, table

if __name__ == "__main__":
    commands = {"import click": [sys.executable, "-c", "import click"], "mofdem --help": [*MOFDEM, "--help"]}
    print(table(compare(commands, repeats=11)))
