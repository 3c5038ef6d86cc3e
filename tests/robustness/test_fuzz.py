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


def test_a_count_that_int_would_refuse(cli, write, examples):
    write("d.inf", "0000000002\x1d\n.N\n1c.N\n")
    assert cli("convert", write("d.bin", fuzz._BINS[0]), "--to", "delaf").lines == ["ab,.N", "ac,ac.N"]
    text = (examples / "unitex/Inflection/N4.grf").read_text()
    graph = write("graphs/N4.grf", text.replace("#\n4\n", f"#\n000000004{'0' * 5000}\n"))
    assert "expected the number of boxes" in cli("inflect", "-", "--graphs", graph.parent, stdin="a,N4").err
