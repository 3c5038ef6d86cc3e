"""The fifth of every data set that is set aside: nothing is tuned on it, and all figures come from it."""

import hashlib
import os
import sys
from pathlib import Path


def is_set_aside(lemma: str) -> bool:
    return int.from_bytes(hashlib.sha256(lemma.encode()).digest()[:8], "big") % 5 == 0


def data_folder() -> Path:
    if not os.environ.get("MOFDEM_DATA"):
        sys.exit("Set MOFDEM_DATA to the folder of the public data sets; docs/figures.md lists them.")
    return Path(os.environ["MOFDEM_DATA"])
