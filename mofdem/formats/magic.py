"""Telling binary files by their first bytes, without the cost of opening them."""

import re
from pathlib import Path

from mofdem.base.source import Source

# The first byte starts no UTF-8 text, and the last two change if line ends are converted.
ARRAY_FILE_MAGIC = b"\x89MOFDA\r\n"
STORE_ID = int.from_bytes(b"MOFD", "big")
# A classic header with a first state of under 256 transitions, or a newer header.
_UNITEX_BIN = re.compile(rb"\x00...\x80|[\x01\x02][\x00-\x02][\x00-\x03]{3}", re.DOTALL)


def is_array_file(source: Source) -> bool:
    """Whether it starts like one. Line ends are left out, so that their damage is reported as such."""
    return source.head().startswith(ARRAY_FILE_MAGIC.rstrip())


def is_unitex_bin(source: Source) -> bool:
    """Such a file has no magic number, so its name may speak for a header that is unusual or damaged."""
    head = source.head()
    named = source.name.lower().removesuffix(".gz").endswith((".bin", ".bin2"))
    return bool(_UNITEX_BIN.match(head)) or (named and head[:1] <= b"\2")


def is_store(path: Path) -> bool:
    """Whether it is an SQLite file with our application ID."""
    try:
        if not path.is_file():
            return False
        with path.open("rb") as file:
            head = file.read(72)
    except OSError:
        return False
    return head.startswith(b"SQLite format 3\0") and int.from_bytes(head[68:], "big") == STORE_ID
