"""Converting a dictionary of 67,000 entries to TEI, back, and to HTML.

python -m benchmarks.tei

The peer is xmlstarlet's identity transform, the least that an XSLT converter would take.
"""

import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from benchmarks.measure import MOFDEM, Command, compare, table

_IDENTITY = """<stylesheet version="1.0" xmlns="http://www.w3.org/1999/XSL/Transform">
<template match="@*|node()"><copy><apply-templates select="@*|node()"/></copy></template></stylesheet>"""


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        xml, tei, back, copy = (Path(folder, name) for name in ("d.xml", "d.tei", "back.xml", "copy.xsl"))
        subprocess.run([sys.executable, "-m", "benchmarks.make_dictionary", xml], check=True)
        commands: dict[str, Command] = {
            "to TEI": [*MOFDEM, "convert", xml, "--to", "tei", "-o", tei],
            "from TEI": [*MOFDEM, "convert", tei, "--to", "mofdem", "-o", back],
            "to HTML": [*MOFDEM, "convert", xml, "--to", "html", "-o", Path(folder, "site")],
        }
        if shutil.which("xmlstarlet"):
            copy.write_text(_IDENTITY, encoding="utf-8")
            commands["xmlstarlet, identity"] = ["xmlstarlet", "tr", copy, xml]
        print(table(compare(commands)))


if __name__ == "__main__":
    main()
