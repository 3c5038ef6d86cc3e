"""A few cases of each target of the fuzzer, and the faults that longer runs have found."""

import struct
import zlib

import pytest

import mofdem
from scripts import fuzz


@pytest.mark.parametrize("target", fuzz.TARGETS)
def test_only_our_errors_come_out(target):
    for case in range(4):
        fuzz.run_case(target, 0, case)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (b'"rows.offsets"', b'"rows.offsetz"'),
        (b'"words.final"', b'"wordz.final"'),
        (b'"<i4","offset"', b'"<f4","offset"'),
        (b'"<i4","offset"', b'">i4","offset"'),
        (b'"offset":64,', b'"offset":68,'),
        (b'"shape":[2]', b'"shape":[1]'),
    ],
)
def test_a_compiled_lexicon_with_a_wrong_header_and_a_right_checksum(tmp_path, examples, old, new):
    mofdem.convert(examples / "sinonimos.dat", file := tmp_path / "t.fsa", to="fsa")
    whole = file.read_bytes()
    assert old in whole
    rest = whole[12:].replace(old, new, 1)
    file.write_bytes(whole[:8] + struct.pack("<I", zlib.crc32(rest)) + rest)
    with pytest.raises(mofdem.MofdemError, match="error damaged"):
        mofdem.stats(file)
