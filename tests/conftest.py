import io
import os
import sys
from pathlib import Path
from typing import NamedTuple

import pytest
from hypothesis import settings

from mofdem.cli.main import main

ROOT = Path(__file__).resolve().parent.parent

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


def pytest_runtest_setup(item):
    if item.get_closest_marker("corpus") and not os.environ.get("MOFDEM_DATA"):
        pytest.skip("MOFDEM_DATA does not name the folder of public data sets")


class Outcome(NamedTuple):
    code: int
    out: str
    err: str

    @property
    def lines(self):
        return self.out.splitlines()


@pytest.fixture(scope="session", autouse=True)
def private_cache(tmp_path_factory):
    """No test, and no process that one starts, touches the user's cache folder."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("MOFDEM_CACHE", str(tmp_path_factory.mktemp("cache")))
        yield


@pytest.fixture
def cli(capsys, monkeypatch):
    """Run a command in this process: cli("inflect", "-", stdin="beli medved")."""
    monkeypatch.setenv("MOFDEM_DEBUG", "1")

    def run(*arguments, stdin=""):
        data = stdin.encode() if isinstance(stdin, str) else stdin
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(data)))
        code = main([str(argument) for argument in arguments])
        return Outcome(code, *capsys.readouterr())

    return run


@pytest.fixture
def write(tmp_path):
    """Make a file from text (saved as UTF-8, line ends untouched) or bytes, and return its path."""

    def make(name, content):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    return make


@pytest.fixture(scope="session")
def examples():
    return ROOT / "examples"


@pytest.fixture(scope="session")
def corpus():
    return Path(os.environ["MOFDEM_DATA"])


def pytest_make_parametrize_id(val, argname):
    # Parallel workers must agree on every test's name, and gzipped bytes hold the time they were made.
    return argname if isinstance(val, bytes) else None
