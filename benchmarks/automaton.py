"""The numbered automaton beside the matrix lexicon and marisa-trie, on the French DELAF's distinct forms.

    MOFDEM_DATA=... python -m benchmarks.automaton

All get the same sorted list to build from and the same shuffled list to look up. Times are medians,
and they take turns, so that a busy machine slows them alike.
"""

import io
import random
import re
import statistics
import sys
import time
import tracemalloc
from collections.abc import Callable

import marisa_trie
import numpy as np

from benchmarks.split import data_folder
from mofdem.automaton.array_file import write_arrays
from mofdem.automaton.automaton import Automaton
from mofdem.automaton.builder import build
from mofdem.automaton.matrix import MatrixLexicon
from mofdem.base.source import Source

_FORM = re.compile(r"^(?:[^\\,\n]|\\.)+(?=,)", re.MULTILINE)


def read_forms() -> list[str]:
    text = Source(data_folder() / "words" / "fr.delaf.gz").read().decode("utf-8-sig")
    return sorted({re.sub(r"\\(.)", r"\1", form) for form in _FORM.findall(text)})


def seconds(job: Callable[[], object]) -> float:
    start = time.perf_counter()
    job()
    return time.perf_counter() - start


def race(*jobs: Callable[[], object], repeats: int = 3) -> list[float]:
    rounds = [[seconds(job) for job in jobs] for _ in range(repeats)]
    return [statistics.median(times) for times in zip(*rounds, strict=True)]


def file_size(automaton: Automaton) -> int:
    out = io.BytesIO()
    write_arrays(out, "automaton", 1, {}, automaton.arrays())
    return out.tell()


def build_matrix(words: list[str]) -> MatrixLexicon[int]:
    return MatrixLexicon((word, number) for number, word in enumerate(words))


def matrix_size(words: list[str]) -> int:
    """The memory that it keeps, since it has no file. The other two are used as they are stored."""
    tracemalloc.start()
    matrix = build_matrix(words)
    size, _ = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    del matrix
    return size


def compare_repairs(matrix: MatrixLexicon[int], words: list[str]) -> str:
    """Repairs through the predecessor bits, against looking up every string that is one edit away."""
    chance, letters = random.Random(2), sorted(set("".join(words)))
    typos = []
    for word in chance.sample(words, 1000):
        place = chance.randrange(len(word))
        typos.append(word[:place] + chance.choice(letters) + word[place + 1 :])

    def blindly(typo: str) -> list[str]:
        near = set()
        for head, tail in ((typo[:place], typo[place:]) for place in range(len(typo) + 1)):
            near |= {head + letter + rest for letter in letters for rest in (tail, tail[1:])}
            near |= {head + tail[1:], head + tail[:2][::-1] + tail[2:]}
        return sorted(filter(matrix.get, near - {typo}))

    if list(map(matrix.repairs, typos)) != list(map(blindly, typos)):
        sys.exit("the matrix gave wrong repairs")
    times = race(lambda: list(map(matrix.repairs, typos)), lambda: list(map(blindly, typos)))
    traced, blind = (len(typos) / taken for taken in times)
    return f"The matrix repairs {traced:,.0f} typos a second with its bits, and {blind:,.0f} without."


def main() -> None:
    words = read_forms()
    sizes = [file_size(automaton := build(words)), matrix_size(words)]
    matrix, trie = build_matrix(words), marisa_trie.Trie(words)
    order = random.Random(1).sample(range(len(words)), len(words))
    # New strings, laid out in memory as if they had been read from a text in this order.
    queries = "\n".join(words[place] for place in order).split("\n")
    if not np.array_equal(automaton.indexes(queries) - 1, order):
        sys.exit("the automaton gave wrong indexes")
    if [number for query in queries for number in matrix.get(query)] != order:
        sys.exit("the matrix gave wrong features")

    others = (lambda: list(map(matrix.get, queries)), lambda: list(map(trie.__getitem__, queries)))
    look_ups = {
        "batch": race(lambda: automaton.indexes(queries), *others, repeats=5),
        "first batch": race(
            lambda: Automaton.from_arrays(automaton.arrays()).indexes(queries), *others, repeats=5
        ),
        "single": race(lambda: list(map(automaton.word_to_index, queries)), *others),
    }
    rows = {
        "build, seconds": race(
            lambda: build(words), lambda: build_matrix(words), lambda: marisa_trie.Trie(words)
        ),
        "size, MB": [size / 1e6 for size in (*sizes, len(trie.tobytes()))],
        "listing all, seconds": race(
            lambda: list(automaton.with_prefix("")), lambda: list(matrix), trie.keys
        ),
    }
    for name, times in look_ups.items():
        rows[f"{name}, million look-ups a second"] = [len(queries) / 1e6 / taken for taken in times]
    print(f"{len(automaton):,} words, {automaton.states:,} states, {automaton.transitions:,} transitions\n")
    print("| | automaton | matrix | marisa-trie |\n|---|---|---|---|")
    for name, figures in rows.items():
        print(f"| {name} | {' | '.join(f'{figure:.2f}' for figure in figures)} |")
    print(f"\n{compare_repairs(matrix, words)}")


if __name__ == "__main__":
    main()
