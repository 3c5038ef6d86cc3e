"""The compiled lexicon: a network's arrays in one file, with its words in automata."""

from collections.abc import Iterator
from dataclasses import fields
from itertools import chain
from typing import Any, BinaryIO

from mofdem.automaton.array_file import damaged, read_arrays, write_arrays
from mofdem.automaton.automaton import Automaton
from mofdem.automaton.builder import build
from mofdem.base.errors import MofdemError
from mofdem.base.source import Source
from mofdem.synonymy.network import Network
from mofdem.synonymy.ragged import Ints, Ragged

_KIND = "lexicon"
_VERSION = 1
_ARRAYS = [field for field in fields(Network) if field.name not in ("words", "indexed")]


class _Automata:
    """Phrases have an automaton of their own, so that the numbers in the first are those of `a:index`."""

    def __init__(self, words: Automaton, phrases: Automaton) -> None:
        self._words, self._phrases = words, phrases

    def __len__(self) -> int:
        return len(self._words) + len(self._phrases)

    def __iter__(self) -> Iterator[str]:
        return chain(self._words.with_prefix(""), self._phrases.with_prefix(""))

    def __getitem__(self, number: int) -> str:
        beyond = number - len(self._words)
        return (
            self._words.index_to_word(number + 1) if beyond < 0 else self._phrases.index_to_word(beyond + 1)
        )

    def find(self, word: str) -> int | None:
        if index := self._words.word_to_index(word):
            return index - 1
        return len(self._words) + index - 1 if (index := self._phrases.word_to_index(word)) else None


def write_compiled(network: Network, out: BinaryIO) -> None:
    words = list(network.words)
    arrays: dict[str, Ints] = {}
    for name, part in (("words", words[: network.indexed]), ("phrases", words[network.indexed :])):
        arrays |= {f"{name}.{key}": array for key, array in build(part).arrays().items()}
    for field in _ARRAYS:
        value = getattr(network, field.name)
        parts = value._asdict().items() if field.type is Ragged else [("values", value)]
        arrays |= {f"{field.name}.{key}": array for key, array in parts}
    write_arrays(out, _KIND, _VERSION, {}, arrays)


def read_compiled(source: Source) -> Network:
    groups: dict[str, dict[str, Ints]] = {}
    for key, array in read_arrays(source, _KIND, _VERSION)[1].items():
        name, _, part = key.partition(".")
        groups.setdefault(name, {})[part] = array
    try:
        words, phrases = Automaton.from_arrays(groups["words"]), Automaton.from_arrays(groups["phrases"])
        arrays: dict[str, Any] = {
            field.name: Ragged(**groups[field.name]) if field.type is Ragged else groups[field.name]["values"]
            for field in _ARRAYS
        }
        network = Network(_Automata(words, phrases), len(words), **arrays)
    except (KeyError, TypeError, ValueError, MofdemError):
        raise damaged(source.name, "it lacks some of its arrays") from None
    flat = all(a.ndim == 1 and a.dtype.kind in "iu" for group in groups.values() for a in group.values())
    if not (flat and network.lengths_agree()):
        raise damaged(source.name, "its arrays do not fit each other")
    return network
