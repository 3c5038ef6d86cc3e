"""Every command, on paths with spaces and accents, where Python's own encodings are not UTF-8."""

import os
import shutil
import subprocess
import sys

import pytest

from tests.robustness.samples import EXAMPLES, SAMPLES, arguments, contents

FOLDER = "moji rečnici #1 (ñ 100%)"
CALLS = [
    *(("mofdem", command) for command in SAMPLES["mofdem"].commands),
    ("mofdem", "query \"//Word[. = 'diversión' or . = $w]\" FILE --var w=ñ --format json"),
    ("mythes", "convert FILE --to mofdem -o OUT"),
    ("mythes", "load OUT.db FILE"),
    ("mythes", "load DIR/../store FILE"),
    ("mythes", "load DIR/../store --list"),
    ("mythes", "load DIR/../store --export đ-d.dat -o OUT"),
    ("mythes", "synonyms diversión --in DIR/../store --format json"),
    ("mythes", "validate DIR/nema-ga-č.xml"),
    ("phrases", "inflect FILE"),
    ("phrases", "pronounce murciélago --lang es"),
    ("delac", "evaluate FILE"),
    ("delaf", "learn --words FILE -o OUT"),
    ("graph", "convert DIR --to pack -o OUT"),
    ("morphemes", "morphemes analyse ρομπότ --lang el --lexicon FILE"),
    ("omw", "expand kuća --in FILE --lang PACK"),
    ("text", "search 'opšte prakse' FILE --lang PACK"),
    ("tmx", "search 'opšte prakse' FILE --lang PACK --store OUT.db"),
]
# One process runs them all, from its real command line.
DRIVER = """
import itertools, sys
from mofdem.cli.main import main
for is_end, call in itertools.groupby(sys.argv[1:], ";".__eq__):
    if not is_end:
        sys.argv[1:] = call
        print("exit", main(), flush=True)
"""


def outcome(root, pack, **environment):
    words = []
    for number, (kind, command) in enumerate(CALLS):
        sample, folder = SAMPLES[kind], root / FOLDER / str(number)
        if kind == "graph":
            shutil.copytree(EXAMPLES / "unitex/Inflection", folder / "Inflection")
        file = folder / (sample.name if kind == "graph" else f"đ-{sample.name}")
        folder.mkdir(parents=True, exist_ok=True)
        file.write_bytes(sample.text.encode())
        words += [
            *arguments(command, file.relative_to(root), folder.relative_to(root) / "izlaz č", pack),
            ";",
        ]
    environment = {**os.environ, "MOFDEM_DEBUG": "1", **environment}
    done = subprocess.run(
        [sys.executable, "-c", DRIVER, *words], cwd=root, env=environment, capture_output=True, timeout=120
    )
    assert done.returncode == 0, done.stderr.decode()
    files = {
        name: b"" if (data or b"").startswith(b"SQLite") else data for name, data in contents(root).items()
    }
    return done.stdout.decode().splitlines(), done.stderr.decode().splitlines(), files


@pytest.fixture(scope="module")
def in_utf8(tmp_path_factory, small_pack):
    found = outcome(tmp_path_factory.mktemp("utf8"), small_pack, PYTHONUTF8="1")
    codes = [line for line in found[0] if line.startswith("exit")]
    assert codes == [f"exit {2 * ('nema-ga' in command)}" for _, command in CALLS], found[1]
    return found


@pytest.mark.parametrize(
    "environment",
    [
        pytest.param({"LC_ALL": "C"}, id="the C locale"),
        pytest.param({"LC_ALL": "C.UTF-8", "PYTHONUTF8": "0", "PYTHONIOENCODING": "cp852"}, id="a code page"),
        pytest.param({"LC_ALL": "C", "PYTHONUTF8": "0"}, id="the C locale with UTF-8 mode off"),
    ],
)
def test_the_results_are_those_of_utf8(in_utf8, tmp_path, small_pack, environment):
    for found, expected in zip(outcome(tmp_path, small_pack, **environment), in_utf8, strict=True):
        assert found == expected
