"""The command."""

import os
import re
import signal
import socket
import subprocess
import sys

import httpx
import psutil
import pytest


def test_a_busy_port_gets_a_remedy(cli):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        done = cli("serve", "--port", taken.getsockname()[1])
    assert done.code == 2
    assert re.fullmatch(r"mofdem: port \d+ is in use; .*--port.*\n", done.err)


def test_a_missing_extra_gets_a_remedy(cli, monkeypatch):
    monkeypatch.setitem(sys.modules, "uvicorn", None)
    done = cli("serve")
    assert done.code == 2
    assert re.fullmatch(r'mofdem: .*pip install "mofdem\[web\]"\n', done.err)


@pytest.mark.parametrize(
    ("arguments", "said"),
    [(["missing.xml"], "no such file"), (["-"], "pipe"), (["--lang", "xx"], "no language pack xx")],
)
def test_a_wrong_call_stops_the_start(cli, arguments, said):
    done = cli("serve", "--port", 0, *arguments)
    assert (done.code, done.out) == (2, "")
    assert said in done.err


def test_help_does_not_load_the_server(examples):
    program = "import sys, mofdem.cli.serve; sys.exit('fastapi' in sys.modules or 'uvicorn' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", program], cwd=examples.parent).returncode == 0


@pytest.mark.skipif(os.name == "nt", reason="Windows cannot send Ctrl-C to one process")
def test_it_opens_on_the_examples_on_loopback_until_it_is_stopped(tmp_path):
    command = [sys.executable, "-m", "mofdem", "serve", "--port", "0"]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    with subprocess.Popen(command, cwd=tmp_path, **pipes) as server:
        try:
            [address] = re.findall(r"http://\S+", server.stdout.readline())
            page = httpx.get(f"{address}?word=peces", trust_env=False, timeout=60)
            connections = psutil.Process(server.pid).net_connections()
        finally:
            server.send_signal(signal.SIGTERM)
        assert "Vertebrado" in page.text
        assert [c.laddr.ip for c in connections if c.status == psutil.CONN_LISTEN] == ["127.0.0.1"]
        assert "Traceback" not in server.communicate(timeout=60)[1]
    assert server.returncode == 130
