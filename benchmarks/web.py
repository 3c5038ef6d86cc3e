"""Look-ups through `mofdem serve` on a 67,000-entry store, from several clients at once on loopback.

python -m benchmarks.web [--clients 8] [--seconds 30] [--store big.db]
"""

import argparse
import json
import random
import re
import statistics
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from http.client import HTTPConnection, HTTPException
from pathlib import Path
from urllib.parse import urlencode

import psutil

from benchmarks.measure import MOFDEM

COSTLY = "count(//Synonym[not(. = //Word)])"
LOADS = {
    "the API": ("/api/v1/lookup", False),
    "the API, beside a costly XPath": ("/api/v1/lookup", True),
    "the page": ("/", False),
}


def get(connection: HTTPConnection, path: str, **parameters: object) -> tuple[int, bytes]:
    connection.request("GET", f"{path}?{urlencode(parameters)}")
    response = connection.getresponse()
    return response.status, response.read()


def all_headwords(port: int) -> list[str]:
    connection, words = HTTPConnection("127.0.0.1", port), [""]
    while page := json.loads(get(connection, "/api/v1/headwords", after=words[-1], limit=1000)[1])[
        "headwords"
    ]:
        words += page
    return words[1:]


def client(port: int, path: str, words: list[str], seed: int, end: float) -> tuple[list[float], int]:
    """Of ten words, six are headwords, three have an ending added and one has a letter wrong."""
    connection, chance, times, errors = HTTPConnection("127.0.0.1", port), random.Random(seed), [], 0
    while (start := time.perf_counter()) < end:
        word, kind = chance.choice(words), chance.random()
        asked = word if kind < 0.6 else f"{word}s" if kind < 0.9 else f"{word[:2]}x{word[3:]}"
        try:
            status, body = get(connection, path, word=asked)
        except (OSError, HTTPException):
            status, body = 0, b""
            connection.close()
        times.append(time.perf_counter() - start)
        is_found = b'"headword"' in body or b'class="entry"' in body
        errors += status != 200 or (asked == word and not is_found)
    return times, errors


def hog(port: int, end: float) -> None:
    while time.perf_counter() < end:
        _, body = get(HTTPConnection("127.0.0.1", port), "/api/v1/query", expr=COSTLY)
        assert json.loads(body)["code"] == "limit", body


def load(server: psutil.Process, port: int, name: str, words: list[str], clients: int, seconds: float) -> str:
    (path, is_hogged), end, memory = LOADS[name], time.perf_counter() + seconds, []
    with ThreadPoolExecutor(clients + 1) as pool:
        hogging = pool.submit(hog, port, end if is_hogged else 0)
        running = [pool.submit(client, port, path, words, seed, end) for seed in range(clients)]
        for _ in range(3):
            time.sleep(seconds / 3)
            memory.append(f"{server.memory_info().rss / 1e6:.0f}")
        results = [future.result() for future in running]
        hogging.result()
    times = [1000 * taken for found, _ in results for taken in found]
    cuts, errors = statistics.quantiles(times, n=100), sum(errors for _, errors in results)
    cells = (name, f"{len(times) / seconds:.0f}", *(f"{cuts[at]:.0f}" for at in (49, 94, 98)), str(errors))
    return f"| {' | '.join(cells)} | {', '.join(memory)} |"


def main(clients: int, seconds: float, store: Path | None) -> None:
    with tempfile.TemporaryDirectory() as folder:
        if store is None:
            file, store = Path(folder, "big.xml"), Path(folder, "big.db")
            subprocess.run([sys.executable, "-m", "benchmarks.make_dictionary", file], check=True)
            subprocess.run([*MOFDEM, "load", store, file], check=True)
        start = time.perf_counter()
        with subprocess.Popen(
            [*MOFDEM, "serve", store, "--port", "0"], stdout=subprocess.PIPE, text=True
        ) as server:
            try:
                port = int(re.findall(r":(\d+)/", server.stdout.readline())[0])
                ready, words = time.perf_counter() - start, all_headwords(port)
                print(
                    f"{len(words):,} headwords, ready in {ready:.1f} s; {clients} clients for {seconds:g} s\n"
                )
                print("| load | a second | median ms | 95% ms | 99% ms | errors | MB after each third |")
                print("|---|---|---|---|---|---|---|")
                for name in LOADS:
                    print(load(psutil.Process(server.pid), port, name, words, clients, seconds), flush=True)
            finally:
                server.terminate()


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description="Time look-ups through the server.")
    parser.add_argument("--clients", type=int, default=8)
    parser.add_argument("--seconds", type=float, default=30)
    parser.add_argument("--store", type=Path, help="A store to use in place of an invented one.")
    main(**vars(parser.parse_args()))
