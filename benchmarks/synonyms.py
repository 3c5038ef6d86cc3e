"""`mofdem annotate` and `mofdem synonyms` on the Spanish thesaurus.

MOFDEM_DATA=FOLDER python -m benchmarks.synonyms
"""

import subprocess
import tempfile
from pathlib import Path

from benchmarks.measure import MOFDEM, compare, table
from benchmarks.split import data_folder


def main() -> None:
    thesaurus = data_folder() / "thesaurus" / "th_es_ES_v2.dat"
    with tempfile.TemporaryDirectory() as folder:
        xml, compiled, output = (Path(folder, name) for name in ("t.xml", "t.fsa", "annotated.xml"))
        subprocess.run([*MOFDEM, "convert", thesaurus, "--to", "mofdem", "-o", xml], check=True)
        subprocess.run([*MOFDEM, "convert", thesaurus, "--to", "fsa", "-o", compiled], check=True)
        commands = {
            "annotate, from MyThes": [*MOFDEM, "annotate", thesaurus, "-o", output],
            "annotate, from XML": [*MOFDEM, "annotate", xml, "-o", output],
            "synonyms, from MyThes": [*MOFDEM, "synonyms", "casa", "--in", thesaurus],
            "synonyms, compiled": [*MOFDEM, "synonyms", "casa", "--in", compiled],
        }
        print(table(compare(commands)))


if __name__ == "__main__":
    main()
