"""A full disk, Ctrl-C or a closed pipe leaves the old files or the new ones, and never a part of either."""

import itertools
import shlex
import shutil
import signal
import subprocess
import sys

import pytest

from mofdem import Store
from tests.robustness.child import CLOSED_PIPE, capped
from tests.robustness.samples import EXAMPLES, arguments, contents

PRINTING = [
    "validate @diccionario-roto.xml",
    "query //Word @diccionario.xml",
    "inflect @unitex/mots.dic --graphs @unitex",
    "inflect @unitex/mots.dic --graphs @unitex --unitex",
    "evaluate @composti.dic --lang PACK",
    "synonyms rollo --in @sinonimos.dat",
    "stats @sinonimos.dat",
    "lookup rollo --in @sinonimos.dat --lang PACK",
    "pronounce sol --lang es",
    "morphemes analyse χρόνος --lang el",
    "expand rollo --lang PACK",
    "search rollo @sinonimos.dat --lang PACK --store DIR/texts.db",
    "load DIR/store --list",
    "convert @parole.dic --to delaf",
    *(f"convert @sinonimos.dat --to {to}" for to in ("mofdem", "tei", "html", "mythes", "relations")),
]
# Each command, after the one that made what it is to replace.
WRITING = [
    (None, "query //Word @diccionario.xml -o OUT.gz"),
    ("stats @sinonimos.dat -o OUT", "inflect @unitex/mots.dic --graphs @unitex --unitex -o OUT"),
    (None, "inflect DIR/phrases.txt --lang PACK --review OUT --threshold 1"),
    (None, "inflect DIR/phrases.txt --lang PACK --review OUT --threshold 0.5 -o OUT.dic"),
    ("convert @sinonimos.dat --to mofdem -o OUT", "annotate OUT --in-place"),
    ("convert @spa-eng.tei --to mythes -o OUT.dat", "convert @sinonimos.dat --to mythes -o OUT.dat"),
    *(
        (None, f"convert @sinonimos.dat --to {to} -o OUT")
        for to in ("mofdem", "tei", "relations", "fsa", "html")
    ),
    (None, "convert @parole.dic --to delaf -o OUT"),
    (None, "convert @sinonimos.dat --to html -o OUT.html"),
    ("convert @spa-eng.tei --to html -o OUT", "convert @sinonimos.dat --to html -o OUT"),
    (None, "convert @unitex --to pack -o OUT"),
    (None, "learn --words @parole.dic -o OUT"),
    (None, "load OUT @sinonimos.dat"),
    ("load OUT @imenice.dic", "load OUT @sinonimos.dat"),
    (None, "load DIR/store --export sr -o OUT"),
    (None, "search rollo @sinonimos.dat --lang PACK --store OUT"),
]


@pytest.fixture(scope="module")
def call(tmp_path_factory, small_pack):
    """Gives the arguments of a command. DIR has a store and some phrases."""
    folder = tmp_path_factory.mktemp("inputs")
    (folder / "phrases.txt").write_text("treno rapido\nzorgo blurpo\ncarta di credito\n")
    Store(folder / "store").load(small_pack, EXAMPLES / "sinonimos.dat")
    return lambda command, out=None: arguments(command, folder / "file", out, small_pack)


@pytest.mark.parametrize("command", PRINTING)
def test_standard_output_is_full_or_closed(call, command):
    full = capped(*call(command), out="/dev/full")
    assert full.code == 2 and "No space left" in full.err
    closed = capped(*call(command), out=CLOSED_PIPE)
    assert closed.code == 0 and "pipe" not in closed.err.lower()


@pytest.mark.parametrize("redirection", ["2>/dev/full", "2>&-", ">&-", "<&-"])
def test_a_stream_that_the_command_does_not_need_may_be_unusable(tmp_path, call, redirection):
    command = shlex.join(
        map(str, [sys.executable, "-m", "mofdem", *call("convert @spa-eng.tei --to mythes -o OUT", "out")])
    )
    usual = subprocess.run(command, shell=True, cwd=tmp_path, capture_output=True, check=True)
    expected = (tmp_path / "out").read_bytes()
    (tmp_path / "out").unlink()
    subprocess.run(f"{command} {redirection}", shell=True, cwd=tmp_path, check=True)
    assert usual.stderr and (tmp_path / "out").read_bytes() == expected


class Place:
    """A folder that is put back as it was before each run."""

    def __init__(self, folder, call, earlier, command):
        self._first, self.folder = folder / "first", folder / "out"
        self.folder.mkdir()
        if earlier:
            assert capped(*call(earlier, self.folder / "made")).code == 0
        shutil.copytree(self.folder, self._first)
        self._call = call(command, self.folder / "made")
        self.before = self.state()

    def run(self, **fault):
        shutil.rmtree(self.folder)
        shutil.copytree(self._first, self.folder)
        return capped(*self._call, **fault)

    def state(self):
        # A store is judged by what it holds. Opening it also lets SQLite clear away its log.
        stores = [path for path in self.folder.glob("made") if path.is_file()]
        held = {p.name: Store(p).documents() for p in stores if p.read_bytes().startswith(b"SQLite")}
        return contents(self.folder) | held


@pytest.mark.parametrize(("earlier", "command"), WRITING, ids=[command for _, command in WRITING])
def test_a_full_disk_and_ctrl_c(tmp_path, call, earlier, command):
    place = Place(tmp_path, call, earlier, command)
    assert place.run().code == 0
    largest = max(len(data) for data in contents(place.folder).values() if data)
    after = place.state()
    assert after != place.before
    # With all but its last byte written, a file fails as it is closed, when the smaller ones are whole.
    for size in (10, 20_000 if "load OUT" in command else largest - 1):
        done = place.run(file_size=size, out="/dev/null")
        assert done.code == 2 and ("cannot write" in done.err or "the disk" in done.err), done.err
        assert place.state() == place.before
    for step in itertools.count(1):
        done = place.run(stop_at=step)
        assert place.state() in (place.before, after), step
        if done.code != 130:
            break
    assert done.code == 0 and step > 1


def test_a_split_page_and_its_folder_fail_together(tmp_path, write):
    many = write("many.tsv", "".join(f"w{number}\t1\t1\tx\n" for number in range(2001)))
    done = capped("convert", many, "--to", "html", "-o", tmp_path / "d.html", file_size=100_000)
    assert done.code == 2 and "cannot write" in done.err and list(contents(tmp_path)) == ["many.tsv"]


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM])
def test_a_real_signal(tmp_path, stop):
    call = ["synonyms", "no-such-word", "-", "--in", EXAMPLES / "sinonimos.dat", "-o", tmp_path / "out"]
    with subprocess.Popen(
        [sys.executable, "-m", "mofdem", *call],
        stdin=subprocess.PIPE,
        stderr=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        # More than a pipe holds, so the command is reading when this returns.
        process.stdin.write(b"rollo\n" * 100_000)
        process.stdin.flush()
        process.send_signal(stop)
        _, err = process.communicate(timeout=60)
    assert process.returncode == 130 and b"Traceback" not in err and not contents(tmp_path)
