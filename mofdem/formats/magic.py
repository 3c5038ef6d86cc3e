"""Telling a compiled file by its first bytes, without the cost of importing numpy."""

from mofdem.base.source import Source

# The first byte starts no UTF-8 text, and the last two change if line ends are converted.
ARRAY_FILE_MAGIC = b"\x89MOFDA\r\n"


def is_array_file(source: Source) -> bool:
    """Whether it starts like one. Line ends are left out, so that their damage is reported as such."""
    return source.head().startswith(ARRAY_FILE_MAGIC.rstrip())
