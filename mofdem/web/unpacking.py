"""The size limit of an upload."""

from mofdem.base.source import Source
from mofdem.web.refusal import RefusalError


def too_large(limit: int) -> RefusalError:
    message = f"that is more than {limit // 10**6:,} MB; use the command line, which has no such limit"
    return RefusalError("limit", message, 413)


def unpacked(name: str, data: bytes, limit: int) -> bytes:
    """The limit holds for what a gzipped upload unpacks to, as well."""
    whole = bytearray()
    for block in Source(name, data).blocks():
        whole += block
        if len(whole) > limit:
            raise too_large(limit)
    return bytes(whole)
