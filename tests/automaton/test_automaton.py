import doctest
import random
import tracemalloc
from itertools import product

import numpy as np
import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from mofdem.automaton import array_file, batch, builder
from mofdem.automaton import automaton as reader
from mofdem.automaton.automaton import Automaton
from mofdem.automaton.builder import build
from mofdem.base.errors import MofdemError

# Few letters make shared endings likely; the odd ones sit at the edges of the integer types.
WORDS = st.text("ab", max_size=5) | st.text(
    st.sampled_from("\0a\xff\u0100\ud800\uffff\U00010000\U0010ffff"), max_size=3
)
LISTS = st.lists(WORDS, max_size=30)


def minimal_size(words):
    """By Myhill and Nerode, there is one state for each distinct set of continuations."""
    prefixes = {word[:end] for word in words for end in range(len(word) + 1)} | {""}
    states = {frozenset(w[len(p) :] for w in words if w.startswith(p)) for p in prefixes}
    return len(states), sum(len({rest[0] for rest in state if rest}) for state in states)


@pytest.mark.parametrize("module", [reader, builder, array_file])
def test_the_examples_beside_the_code_run(module):
    failed, attempted = doctest.testmod(module)
    assert attempted and not failed


@given(LISTS)
@example([])
@example([""])
def test_it_is_minimal(words):
    automaton = build(sorted(words))
    assert (automaton.states, automaton.transitions) == minimal_size(words)


@given(LISTS, LISTS)
@example([], [""])
def test_indexes_are_ranks_from_one_in_both_directions(words, others):
    automaton = build(iter(sorted(words)))
    ranks = {word: rank for rank, word in enumerate(sorted(set(words)), 1)}
    assert len(automaton) == len(ranks)
    assert [automaton.index_to_word(rank) for rank in ranks.values()] == list(ranks)
    for word in words + others:
        assert automaton.word_to_index(word) == ranks.get(word, 0)


@given(LISTS, WORDS)
def test_prefixes_list_their_words_in_order(words, text):
    automaton = build(sorted(words))
    for prefix in ("", text[:1], text):
        assert list(automaton.with_prefix(prefix)) == sorted({w for w in words if w.startswith(prefix)})


@pytest.mark.parametrize("table_cells", [0, batch._TABLE_CELLS])
@given(words=LISTS, others=LISTS)
def test_a_batch_equals_single_look_ups(table_cells, words, others):
    automaton = build(sorted(words))
    queries = others + words + [word + "z" for word in words]
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(reader, "_SMALL_BATCH", 0)
        patch.setattr(batch, "_TABLE_CELLS", table_cells)
        patch.setattr(batch, "_CHUNK", 7)
        patch.setattr(batch, "_LONGEST", 4)
        assert automaton.indexes(queries).tolist() == [automaton.word_to_index(word) for word in queries]


def test_ranks_past_sixteen_bits():
    every = ["".join(letters) for letters in product("abcdefghij", repeat=5)]
    words = sorted(random.Random(1).sample(every, 70_000))
    automaton = build(words)
    ranks = {word: rank for rank, word in enumerate(words, 1)}
    assert automaton.indexes(every).tolist() == [ranks.get(word, 0) for word in every]
    assert automaton.index_to_word(np.uint32(70_000)) == words[-1]


def test_long_words_need_no_recursion():
    words = ["a" * length for length in (*range(250, 260), 20_000)]
    automaton = build(words)
    assert list(automaton.with_prefix("")) == words
    assert automaton.index_to_word(11) == words[-1]
    assert automaton.indexes(words * 12).tolist() == list(range(1, 12)) * 12


def test_one_huge_word_costs_a_batch_no_memory():
    automaton = build(["a", "b"])
    queries = ["b"] * 1000 + ["a" * 10_000_000]
    tracemalloc.start()
    try:
        found = automaton.indexes(queries)
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert found.tolist() == [2] * 1000 + [0]
    assert peak < 5_000_000


@pytest.mark.parametrize("index", [-1, 0, 3])
def test_an_index_out_of_range_is_refused(index):
    with pytest.raises(IndexError, match=f"from 1 to 2, found {index}"):
        build(["a", "b"]).index_to_word(index)


def test_unsorted_words_are_refused():
    with pytest.raises(MofdemError, match="expected 'ab' or a later word, found 'a'"):
        build(["ab", "a"])


@given(LISTS, LISTS)
def test_the_checksum_follows_the_set_of_words(words, others):
    same = build(sorted(words)).checksum == build(sorted(others)).checksum
    assert same == (set(words) == set(others))


@pytest.mark.parametrize("dtype", ["<u2", ">u4", "<i8"])
def test_the_checksum_and_answers_do_not_depend_on_the_platform(dtype):
    arrays = build(["tap", "taps", "top"]).arrays()
    automaton = Automaton.from_arrays({name: array.astype(dtype) for name, array in arrays.items()})
    assert automaton.checksum == "b6ea188e7ff6f095"
    assert automaton.word_to_index("top") == 3


def test_arrays_are_shared_and_read_only():
    arrays = build(["a", "b"]).arrays()
    for name, array in Automaton.from_arrays({**arrays, "other": np.zeros(1)}).arrays().items():
        assert np.shares_memory(array, arrays[name])
        assert not array.flags.writeable


def test_arrays_that_do_not_fit_are_refused():
    arrays = build(["a", "b"]).arrays()
    with pytest.raises(MofdemError, match="expected 2 items in 'skips', found 1"):
        Automaton.from_arrays({**arrays, "skips": arrays["skips"][:1]})
    with pytest.raises(MofdemError, match="named 'first'"):
        Automaton.from_arrays({})
