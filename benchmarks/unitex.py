"""Unitex's own resources at full size: the Brazilian DELAS with its graphs, and its compressed DELAF.

MOFDEM_DATA=FOLDER python -m benchmarks.unitex

Unitex runs beside it if UnitexToolLogger is on the PATH. Needs `sort`.
"""

import hashlib
import os
import shutil
import subprocess
import tempfile
from pathlib import Path

from benchmarks.measure import MOFDEM, Command, compare, table
from benchmarks.split import data_folder

UNITEX_DIGEST = "a785dad9920449fed9c8c39dd267d8bde7d5d84db3dc059de05a7f81926640c5"
"""SHA-256 of the sorted, distinct lines that Unitex 3.3 writes, followed by a line with their number."""


def digest(path: Path) -> str:
    ordered = path.with_suffix(".sorted")
    subprocess.run(["sort", "-u", path, "-o", ordered], env={**os.environ, "LC_ALL": "C"}, check=True)
    found, lines = hashlib.sha256(), 0
    with ordered.open("rb") as stream:
        while block := stream.read(1 << 20):
            found.update(block)
            lines += block.count(b"\n")
    found.update(b"%d\n" % lines)
    return found.hexdigest()


def main() -> None:
    language = data_folder() / "unitex" / "pt-BR"
    delas, compressed = language / "Dela" / "DELAS_PB_2018.dic", language / "Dela" / "DELAF_PB_2018.bin"
    with tempfile.TemporaryDirectory() as name:
        forms, phrases = Path(name, "forms.dic"), Path(name, "phrases.txt")
        phrases.write_text("casa\nnotícia\n", encoding="utf-8")
        commands: dict[str, Command] = {
            "the DELAS": [*MOFDEM, "inflect", delas, "--graphs", language, "-o", forms],
            "two words, with the .bin": [
                *MOFDEM,
                "inflect",
                phrases,
                "--graphs",
                language,
                "--words",
                compressed,
            ],
        }
        if unitex := shutil.which("UnitexToolLogger"):
            # Unitex writes compiled graphs beside their sources.
            graphs = shutil.copytree(language / "Inflection", Path(name, "Inflection"))
            options = ["-a", language / "Alphabet.txt", "-d", graphs, "-o", Path(name, "unitex.dic")]
            commands["Unitex"] = [unitex, "MultiFlex", delas, *options]
        print(table(compare(commands)))
        if (found := digest(forms)) != UNITEX_DIGEST:
            raise SystemExit(f"The forms differ from Unitex's: their SHA-256 is {found}.")
        print("\nThe forms have the SHA-256 of Unitex's.")


if __name__ == "__main__":
    main()
