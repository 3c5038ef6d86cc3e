"""A versioned, checksummed file of named numeric arrays that are read without copying.

All numbers are little-endian.

    bytes 0-7    the magic number
    bytes 8-11   the CRC-32 of everything after it
    bytes 12-19  the size of the file
    bytes 20-23  the size of the header
    header       JSON: kind, version, meta, and each array's dtype, shape and offset
    arrays       in order of name; offsets count from the first multiple of 64 after the header,
                 and are multiples of 64 themselves

Arrays come back read-only, with the dtype and shape that they were written with. Opening reads the
file once for the checksum. That catches accidents, and any change within four adjacent bytes for
certain, but it is no signature. A mapped file must be replaced and never rewritten in place, and
Windows refuses even that while its arrays are in use.

>>> import io
>>> out = io.BytesIO()
>>> write_arrays(out, "primes", 1, {"below": 6}, {"values": np.array([2, 3, 5], np.uint8)})
>>> read_arrays(Source("primes.bin", out.getvalue()), "primes", 1)
({'below': 6}, {'values': array([2, 3, 5], dtype=uint8)})
"""

import json
import math
import mmap
import re
import struct
import zlib
from collections.abc import Mapping
from typing import Any, BinaryIO

import numpy as np
from numpy.typing import NDArray

from mofdem.base.errors import InputError
from mofdem.base.source import Source
from mofdem.formats.magic import ARRAY_FILE_MAGIC

_LEAD = struct.Struct("<8sI")
_SIZES = struct.Struct("<QI")
_HEADER_START = _LEAD.size + _SIZES.size
_ALIGNMENT = 64
_NUMERIC = "biuf"


def write_arrays(
    out: BinaryIO, kind: str, version: int, meta: Mapping[str, object], arrays: Mapping[str, NDArray[Any]]
) -> None:
    """The same content always gives the same bytes. `meta` holds JSON values. `out` need not seek."""
    places = {}
    body: list[bytes | memoryview] = []
    offset = 0
    for name in sorted(arrays):
        array = _little_endian(name, arrays[name])
        places[name] = {"dtype": array.dtype.str, "shape": array.shape, "offset": offset}
        body += [array.reshape(-1).view(np.uint8).data, bytes(_padding(array.nbytes))]
        offset += array.nbytes + _padding(array.nbytes)
    fields = {"kind": kind, "version": version, "meta": dict(meta), "arrays": places}
    header = json.dumps(fields, sort_keys=True, separators=(",", ":")).encode()
    padded = header + bytes(_padding(_HEADER_START + len(header)))
    parts = [_SIZES.pack(_HEADER_START + len(padded) + offset, len(header)), padded, *body]
    checksum = 0
    for part in parts:
        checksum = zlib.crc32(part, checksum)
    out.write(_LEAD.pack(ARRAY_FILE_MAGIC, checksum))
    out.writelines(parts)


def read_arrays(source: Source, kind: str, version: int) -> tuple[dict[str, Any], dict[str, NDArray[Any]]]:
    """The meta and the arrays of a whole, unaltered file of just this kind and version."""
    content = _content(source)
    _check_whole(source.name, content)
    header_end = _HEADER_START + _SIZES.unpack_from(content, _LEAD.size)[1]
    body = content[header_end + _padding(header_end) :]
    try:
        header = json.loads(bytes(content[_HEADER_START:header_end]))
        _check_kind(source.name, header, kind, version)
        arrays, offset = {}, 0
        for name, place in sorted(header["arrays"].items()):
            arrays[name] = _view(body, **place)
            if place["offset"] != offset:
                raise ValueError(name)
            offset += arrays[name].nbytes + _padding(arrays[name].nbytes)
        return dict(header["meta"]), arrays
    except (ValueError, TypeError, KeyError, AttributeError, OverflowError, RecursionError):
        raise damaged(source.name, "its header does not describe its content") from None


def _padding(size: int) -> int:
    return -size % _ALIGNMENT


def _little_endian(name: str, array: NDArray[Any]) -> NDArray[Any]:
    if array.dtype.kind not in _NUMERIC:
        raise TypeError(f"expected numbers in the array {name!r}, found {array.dtype}")
    return array.astype(array.dtype.newbyteorder("<"), order="C", copy=False)


def _content(source: Source) -> memoryview:
    """A map of the file if it holds the bytes as they are, and otherwise a copy of them."""
    if source.is_file:
        try:
            with source.path.open("rb") as file:
                if file.read(len(ARRAY_FILE_MAGIC)) == ARRAY_FILE_MAGIC:
                    return memoryview(mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ))
        except OSError:
            pass  # Some file systems cannot map. Reading reports any other cause.
    return memoryview(source.read())


def _check_whole(file: str, content: memoryview) -> None:
    magic = bytes(content[: len(ARRAY_FILE_MAGIC)])
    if not ARRAY_FILE_MAGIC.startswith(magic):
        raise damaged(file, f"expected it to start with {ARRAY_FILE_MAGIC.hex()}, found {magic.hex()}")
    if len(content) < _HEADER_START:
        raise damaged(file, f"it is cut short after {len(content)} bytes")
    size = _SIZES.unpack_from(content, _LEAD.size)[0]
    if size != len(content):
        cause = "it is cut short" if len(content) < size else "it is too long"
        raise damaged(file, f"{cause}: expected {size:,} bytes, found {len(content):,}")
    expected, found = _LEAD.unpack_from(content)[1], zlib.crc32(content[_LEAD.size :])
    if found != expected:
        raise damaged(file, f"expected the checksum {expected:08x}, found {found:08x}")


def _check_kind(file: str, header: Mapping[str, Any], kind: str, version: int) -> None:
    if header["kind"] != kind:
        message = f"expected a compiled file of the kind {kind!r}, found {header['kind']!r}"
        raise InputError(file, 0, "wrong-kind", message)
    if header["version"] != version:
        remedy = "upgrade mofdem, or compile it again" if header["version"] > version else "compile it again"
        message = f"expected format version {version}, found {header['version']}; {remedy} from its source"
        raise InputError(file, 0, "version", message)


def _view(body: memoryview, dtype: str, shape: list[int], offset: int) -> NDArray[Any]:
    if not re.fullmatch(rf"<[{_NUMERIC}][248]|\|[{_NUMERIC}]1|<f16", dtype):
        raise ValueError(dtype)
    return np.frombuffer(body, np.dtype(dtype), math.prod(shape), offset).reshape(shape)


def damaged(file: str, cause: str) -> InputError:
    message = f"the compiled file is damaged ({cause}); get a whole copy, or compile it again"
    return InputError(file, 0, "damaged", message)
