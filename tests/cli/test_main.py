import os
import shlex
import subprocess
import sys

import pytest

import mofdem
from mofdem.cli.main import COMMANDS, command_named

MOFDEM = [sys.executable, "-m", "mofdem"]


def test_help_and_version(cli):
    assert all(name in cli("--help").out for name in COMMANDS)
    assert cli("--version").out.startswith("mofdem 0.")
    assert cli("inflcet").code == 2


def test_every_public_name_loads():
    assert [getattr(mofdem, name).__name__ for name in mofdem.__all__] == mofdem.__all__


def test_a_closed_pipe_ends_quietly(write):
    path = write("list.dic", "medved,N2\n" * 5000)
    with subprocess.Popen([*MOFDEM, "inflect", path], stdout=subprocess.PIPE, stderr=subprocess.PIPE) as run:
        run.stdout.readline()
        run.stdout.close()
        assert (run.stderr.read(), run.wait()) == (b"", 0)


def test_output_is_utf8_in_any_locale():
    env = os.environ | {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONIOENCODING": "cp852"}
    done = subprocess.run([*MOFDEM, "inflect", "-"], input="коњ".encode(), capture_output=True, env=env)
    assert "коњем,коњ.N+Zool:ms6v\n".encode() in done.stdout


@pytest.mark.parametrize(("fault", "code"), [(KeyboardInterrupt, 130), (ZeroDivisionError, 2)])
def test_no_traceback_reaches_the_user(cli, monkeypatch, fault, code):
    def fail(*arguments, **options):
        raise fault

    monkeypatch.delenv("MOFDEM_DEBUG")
    monkeypatch.setattr(mofdem.Inflector, "file", fail)
    done = cli("inflect", "-")
    assert (done.code, "Traceback" in done.err) == (code, False)


def test_the_output_never_replaces_an_input(cli, write):
    path = write("list.txt", "beli medved")
    assert cli("inflect", path, "-o", path).code == cli("query", "/", path, "-o", path).code == 2
    assert path.read_text() == "beli medved"


@pytest.mark.parametrize("name", COMMANDS)
def test_each_help_has_an_example_that_parses(cli, name):
    words = shlex.split(cli(name, "--help").out.partition("Example: ")[2])
    assert words[:2] == ["mofdem", name]
    command_named(name).make_context(name, words[2:])


def test_help_loads_no_large_library():
    code = "import sys; from mofdem.cli.main import main; main(['--help']); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout.split()
    assert "click" in loaded
    assert not {"lxml", "numpy", "rich", "fastapi", "elementpath", "sqlite3"} & set(loaded)


@pytest.mark.parametrize(
    ("typed", "offered"),
    [
        ("inf", "plain,inflect"),
        ("inflect --to x", "plain,xml"),
        ("inflect --lang s", "plain,sr"),
        ("validate ex", "file,ex"),
        ("lookup cas", ""),
        ("nonsense x", ""),
    ],
)
def test_completion(cli, monkeypatch, typed, offered):
    monkeypatch.setenv("_MOFDEM_COMPLETE", "bash_complete")
    monkeypatch.setenv("COMP_WORDS", f"mofdem {typed}")
    monkeypatch.setenv("COMP_CWORD", str(len(typed.split())))
    assert cli().out.strip() == offered


@pytest.mark.parametrize("call", [("pronounce", "--lang", "sr"), ("expand", "--no-inflection")])
def test_the_encoding_applies_to_words_on_standard_input(cli, call):
    assert "kuća" in cli(*call, "-", "--encoding", "cp852", stdin="kuća\r\n".encode("cp852")).out
