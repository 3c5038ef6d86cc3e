"""The numbered automaton beside marisa-trie, on the distinct forms of the French DELAF.

    MOFDEM_DATA=... python -m benchmarks.automaton

Both get the same sorted list to build from and the same shuffled list to look up. Times are medians,
and the two take turns, so that a busy machine slows them alike.
"""

import io
import random
import re
import statistics
import sys
import time
from collections.abc import Callable

import marisa_trie
import numpy as np

from benchmarks.split import data_folder
from mofdem.automaton.array_file import write_arrays
from mofdem.automaton.automaton import Automaton
from mofdem.automaton.builder import build
from mofdem.base.source import Source

_FORM = re.compile(r"^(?:[^\\,\n]|\\.)+(?=,)", re.MULTILINE)


def read_forms() -> list[str]:
    text = Source(data_folder() / "words" / "fr.delaf.gz").read().decode("utf-8-sig")
    return sorted({re.sub(r"\\(.)", r"\1", form) for form in _FORM.findall(text)})


def seconds(job: Callable[[], object]) -> float:
    start = time.perf_counter()
    job()
    return time.perf_counter() - start


def race(ours: Callable[[], object], theirs: Callable[[], object], repeats: int = 3) -> list[float]:
    rounds = [(seconds(ours), seconds(theirs)) for _ in range(repeats)]
    return [statistics.median(times) for times in zip(*rounds, strict=True)]


def file_size(automaton: Automaton) -> int:
    out = io.BytesIO()
    write_arrays(out, "automaton", 1, {}, automaton.arrays())
    return out.tell()


def main() -> None:
    words = read_forms()
    automaton, trie = build(words), marisa_trie.Trie(words)
    order = random.Random(1).sample(range(len(words)), len(words))
    # New strings, laid out in memory as if they had been read from a text in this order.
    queries = "\n".join(words[place] for place in order).split("\n")
    if not np.array_equal(automaton.indexes(queries) - 1, order):
        sys.exit("the automaton gave wrong indexes")

    def in_trie() -> object:
        return list(map(trie.__getitem__, queries))

    look_ups = {
        "batch": race(lambda: automaton.indexes(queries), in_trie, 5),
        "first batch": race(lambda: Automaton.from_arrays(automaton.arrays()).indexes(queries), in_trie, 5),
        "single": race(lambda: list(map(automaton.word_to_index, queries)), in_trie),
    }
    rows = {
        "build, seconds": race(lambda: build(words), lambda: marisa_trie.Trie(words)),
        "file, MB": [file_size(automaton) / 1e6, len(trie.tobytes()) / 1e6],
        "listing all, seconds": race(lambda: list(automaton.with_prefix("")), trie.keys),
    }
    for name, times in look_ups.items():
        rows[f"{name}, million look-ups a second"] = [len(queries) / 1e6 / taken for taken in times]
    print(f"{len(automaton):,} words, {automaton.states:,} states, {automaton.transitions:,} transitions\n")
    print("| | mofdem | marisa-trie |\n|---|---|---|")
    for name, (ours, theirs) in rows.items():
        print(f"| {name} | {ours:.2f} | {theirs:.2f} |")


if __name__ == "__main__":
    main()
