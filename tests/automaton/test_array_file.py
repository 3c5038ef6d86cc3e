import gzip
import io
import mmap
import struct
import subprocess
import sys
import zlib

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra import numpy as hnp

from mofdem.automaton.array_file import read_arrays, write_arrays
from mofdem.automaton.automaton import Automaton
from mofdem.automaton.builder import build
from mofdem.base.errors import InputError
from mofdem.base.source import Source
from mofdem.formats.magic import is_array_file

WORDS = ["casa", "casas", "caña", "кућа"]
META = {"source": "речник.xml", "sizes": [1, None]}

DTYPES = hnp.integer_dtypes() | hnp.unsigned_integer_dtypes() | hnp.floating_dtypes() | hnp.boolean_dtypes()
ARRAYS = hnp.arrays(DTYPES, hnp.array_shapes(min_dims=0, max_dims=2, min_side=0))


def packed(arrays=None, kind="words", version=2, meta=META):
    out = io.BytesIO()
    write_arrays(out, kind, version, meta, build(WORDS).arrays() if arrays is None else arrays)
    return out.getvalue()


def unpacked(data):
    return read_arrays(Source("x.fsa", data), "words", 2)


def words_in(source):
    return list(Automaton.from_arrays(read_arrays(source, "words", 2)[1]).with_prefix(""))


@given(st.dictionaries(st.text(max_size=3), ARRAYS | ARRAYS.map(np.transpose), max_size=3))
def test_arrays_come_back_as_they_were(arrays):
    meta, found = unpacked(packed(arrays))
    assert meta == META
    assert found.keys() == arrays.keys()
    for name, array in arrays.items():
        assert (found[name].dtype, found[name].shape) == (array.dtype.newbyteorder("<"), array.shape)
        assert np.array_equal(found[name], array, equal_nan=True)
        assert not found[name].flags.writeable


def test_bytes_depend_on_the_content_alone():
    one = packed({"a": np.array([1, 2], "<u4"), "b": np.zeros(1)}, meta={"x": 1, "y": 2})
    other = packed({"b": np.zeros(1), "a": np.array([1, 9, 2], ">u4")[::2]}, meta={"y": 2, "x": 1})
    assert one == other
    assert one[-128:-120] == b"\1\0\0\0\2\0\0\0"


def test_objects_are_not_written():
    with pytest.raises(TypeError, match="expected numbers in the array 'a', found object"):
        packed({"a": np.array([None])})


def test_a_plain_file_is_mapped_and_aligned(write):
    source = Source(write("x.fsa", packed()))
    assert words_in(source) == WORDS
    for array in Automaton.from_arrays(read_arrays(source, "words", 2)[1]).arrays().values():
        assert array.ctypes.data % 64 == 0
        owner = array
        while isinstance(owner, np.ndarray):
            owner = owner.base
        assert isinstance(owner.obj, mmap.mmap)


def test_gzip_standard_input_and_given_bytes(write, monkeypatch):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(packed())))
    namesake = write("other.fsa", packed(build(["other"]).arrays()))
    for source in Source(write("x.gz", gzip.compress(packed()))), Source("-"), Source(namesake, packed()):
        assert is_array_file(source)
        assert words_in(source) == WORDS


def test_every_truncation_is_refused():
    data = packed()
    for size in range(len(data)):
        with pytest.raises(InputError, match="cut short"):
            unpacked(data[:size])


@pytest.mark.parametrize("mask", [0x01, 0x80, 0xFF])
def test_every_altered_byte_is_refused(mask):
    data = packed()
    for place, byte in enumerate(data):
        with pytest.raises(InputError, match="damaged"):
            unpacked(data[:place] + bytes([byte ^ mask]) + data[place + 1 :])


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"", "cut short"),
        (packed()[:-1], "cut short"),
        (packed() + b"\0", "too long"),
        (packed()[:-1] + b"\1", "expected the checksum"),
        (packed(kind="other"), "kind 'words', found 'other'"),
        (packed(version=3), "version 2, found 3; upgrade"),
        (packed(version=1), "version 2, found 1; compile it again"),
    ],
    ids=["empty", "short", "long", "altered", "kind", "newer", "older"],
)
def test_a_refused_file_says_why(write, data, message):
    with pytest.raises(InputError, match=message):
        words_in(Source(write("x.fsa", data)))


@pytest.mark.parametrize(("old", "new"), [(b'"|u1"', b'"|O8"'), (b'"offset"', b'"offsex"'), (b"{", b"[")])
def test_a_wrong_header_with_a_right_checksum_is_refused(old, new):
    data = packed().replace(old, new, 1)
    with pytest.raises(InputError, match="header"):
        unpacked(data[:8] + struct.pack("<I", zlib.crc32(data[12:])) + data[12:])


def test_other_files_are_told_apart():
    assert not is_array_file(Source("x", b""))
    assert not is_array_file(Source("x", b"<Dictionary/>"))
    assert is_array_file(Source("x", packed().replace(b"\r\n", b"\n")))


def test_telling_needs_no_numpy():
    code = "import sys, mofdem.formats.magic; sys.exit('numpy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
