"""Telling our own binary files by their first bytes, without the cost of opening them."""

from pathlib import Path

from mofdem.base.source import Source

# The first byte starts no UTF-8 text, and the last two change if line ends are converted.
ARRAY_FILE_MAGIC = b"\x89MOFDA\r\n"
STORE_ID = int.from_bytes(b"MOFD", "big")


def is_array_file(source: Source) -> bool:
    """Whether it starts like one. Line ends are left out, so that their damage is reported as such."""
    return source.head().startswith(ARRAY_FILE_MAGIC.rstrip())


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
