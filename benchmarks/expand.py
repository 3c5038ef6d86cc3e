"""What expansion finds in Serbian news, beside a stemmer, and how long it takes.

MOFDEM_DATA=FOLDER python -m benchmarks.expand
"""

import itertools
import statistics
import time
from collections.abc import Callable, Iterable
from functools import cache
from typing import NamedTuple

import mofdem
from benchmarks.split import data_folder, is_set_aside

Pair = tuple[str, str]


class Bigram(NamedTuple):
    """Two words in a row. It is a `phrase` if the first is an adjective of the second, a noun."""

    words: Pair
    lemmas: Pair
    is_phrase: bool
    is_nominative: bool


def bigrams() -> list[Bigram]:
    text = (data_folder() / "text" / "sr.conllu").read_text(encoding="utf-8")
    found = []
    for sentence in text.split("\n\n"):
        rows = [line.split("\t") for line in sentence.splitlines() if line[:1].isdigit()]
        for one, two in itertools.pairwise(rows):
            is_phrase = (one[3], two[3], one[6], one[7]) == ("ADJ", "NOUN", two[0], "amod")
            # A comparative is filed under its positive, but is another phrase.
            degree = one[4][2:3] if is_phrase else ""
            lemmas = (one[2].lower() + " " + degree, two[2].lower())
            found.append(Bigram((one[1].lower(), two[1].lower()), lemmas, is_phrase, "Case=Nom" in two[5]))
    return found


def scores(
    text: list[Bigram], wanted: Callable[[str], bool], finder: Callable[[Pair], Callable[[Pair], bool]]
) -> tuple[int, float, float]:
    """With the first nominative of each phrase as the query: other occurrences, recall and precision."""
    queries: dict[Pair, int] = {}
    for place, bigram in enumerate(text):
        if bigram.is_phrase and bigram.is_nominative and wanted(bigram.lemmas[1]):
            queries.setdefault(bigram.lemmas, place)
    relevant = found = right = 0
    for lemmas, own in queries.items():
        matches = finder(text[own].words)
        gold = {
            p for p, bigram in enumerate(text) if bigram.lemmas == lemmas and bigram.is_phrase and p != own
        }
        hits = {p for p, bigram in enumerate(text) if p != own and matches(bigram.words)}
        relevant, found, right = relevant + len(gold), found + len(hits), right + len(gold & hits)
    return relevant, 100 * right / relevant, 100 * right / found


def expanded(expander: mofdem.Expander) -> Callable[[Pair], Callable[[Pair], bool]]:
    def finder(words: Pair) -> Callable[[Pair], bool]:
        terms = expander.expand(" ".join(words), literal=True).terms
        return {tuple(term.text.lower().split(" ")) for term in terms}.__contains__

    return finder


def milliseconds(expander: mofdem.Expander, queries: Iterable[str]) -> str:
    times = []
    for query in queries:
        start = time.perf_counter()
        expander.expand(query, literal=True)
        times.append(1000 * (time.perf_counter() - start))
    median, high = statistics.median(times), statistics.quantiles(times, n=20)[-1]
    return f"median {median:.1f} ms, 95th percentile {high:.1f} ms"


def main() -> None:
    import snowballstemmer

    text, stem = bigrams(), cache(snowballstemmer.stemmer("serbian").stemWord)
    finders: dict[str, Callable[[Pair], Callable[[Pair], bool]]] = {
        "no expansion": lambda words: words.__eq__,
        "Snowball": lambda words: (
            lambda other: stem(other[0]) == stem(words[0]) and stem(other[1]) == stem(words[1])
        ),
        "mofdem": expanded(mofdem.Expander("sr")),
    }
    print("| | occurrences | recall | precision |\n|---|---|---|---|")
    for part, wanted in (("set aside", is_set_aside), ("whole text", bool)):
        for label, finder in finders.items():
            print("| {}, {} | {} | {:.1f} | {:.1f} |".format(label, part, *scores(text, wanted, finder)))
    wordnet = data_folder() / "wordnet" / "wn-data-hrv.tab"
    phrases = sorted({" ".join(bigram.words) for bigram in text if bigram.is_phrase and bigram.is_nominative})
    words = sorted({line.split("\t")[2] for line in wordnet.read_text(encoding="utf-8").splitlines()[1:]})
    print("\nphrases:", milliseconds(mofdem.Expander("sr"), phrases))
    print("words, with the wordnet:", milliseconds(mofdem.Expander("sr", wordnet), words[::20]))


if __name__ == "__main__":
    main()
