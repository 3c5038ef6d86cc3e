"""The examples in the README and the docs do what they show."""

import doctest
import re
import shlex
import shutil
from pathlib import Path

import pytest

import mofdem

ROOT = Path(__file__).resolve().parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]

pytestmark = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)


def blocks(page, language):
    return re.findall(
        rf"^```{language}\n(.*?)^```", page.read_text(encoding="utf-8"), re.MULTILINE | re.DOTALL
    )


def matches(expected, actual):
    """`...` stands for any lines when it is a line by itself, and else for any text in its line."""
    lines = (
        r"(?:.*\n)*?" if line == "..." else ".*".join(map(re.escape, line.split("..."))) + r"\n"
        for line in expected.splitlines()
    )
    return re.fullmatch("".join(lines), actual) is not None


@pytest.fixture(autouse=True)
def scratch_checkout(tmp_path, monkeypatch):
    for name in ("examples", "rules", "schemas"):
        shutil.copytree(ROOT / name, tmp_path / name)
    monkeypatch.chdir(tmp_path)


def test_examples(page, cli, write):
    for block in blocks(page, "console"):
        for command, expected in re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", block, re.MULTILINE):
            words, stdin = shlex.split(command), ""
            if words[0] == "echo":
                words, stdin = words[3:], words[1]
            assert words[0] == "mofdem"
            done = cli(*words[1:], stdin=stdin)
            assert matches(expected, done.out + done.err), f"$ {command}\n{done.out}{done.err}"
    session = doctest.DocTestParser().get_doctest("\n".join(blocks(page, "python")), {}, page.name, None, 0)
    assert doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(session).failed == 0
    for block in blocks(page, "xml"):
        if re.match("<(Rule|Classes)", block):
            assert list(mofdem.validate(write("example.xml", block))) == []


def test_links(page):
    targets = re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []
