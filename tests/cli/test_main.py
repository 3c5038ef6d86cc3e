import os
import subprocess
import sys

import pytest

import mofdem
from mofdem.cli.main import COMMANDS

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
