import doctest

import pytest
from hypothesis import given
from hypothesis import strategies as st

from mofdem.automaton import matrix
from mofdem.automaton.matrix import MatrixLexicon

LETTERS = "abσ𝔞"
lists = st.lists(st.text(LETTERS, min_size=1, max_size=5), max_size=40)
queries = st.text(LETTERS + "x", max_size=7)


def numbered(words):
    return MatrixLexicon((word, number) for number, word in enumerate(words))


def one_edit_from(string):
    for place in range(len(string) + 1):
        head, tail = string[:place], string[place:]
        yield from (head + tail[1:], head + tail[:2][::-1] + tail[2:])
        yield from (head + letter + rest for letter in LETTERS for rest in (tail, tail[1:]))


def test_the_examples_beside_the_code():
    failed, attempted = doctest.testmod(matrix)
    assert attempted and not failed


@given(lists, queries)
def test_it_holds_what_a_set_holds(words, query):
    lexicon = numbered(words)
    assert (len(lexicon), sorted(lexicon)) == (len(set(words)), sorted(set(words)))
    for string in [*words, query]:
        assert lexicon.get(string) == tuple(number for number, word in enumerate(words) if word == string)
    assert [query[:n] for n, _ in lexicon.beginnings(query)] == sorted(filter(query.startswith, set(words)))


@given(lists, queries, st.integers(0, 6))
def test_a_trace_ends_at_the_first_pair_that_no_string_has_there(words, query, length):
    pairs = {(place, f"^{word}"[place : place + 2]) for word in words for place in range(len(word))}
    ahead = [(place, f"^{query}"[place : place + 2]) in pairs for place in range(len(query))]
    behind = [any(len(word) == length and word[-1] == query[-1:] for word in words)]
    behind += [(length - n, query[-n - 1 :][:2]) in pairs for n in range(1, min(length, len(query)))]
    lexicon = numbered(words)
    assert lexicon.forwards(query) == [*ahead, False].index(False)
    assert lexicon.backwards(query, length) == [*behind, False].index(False)


@given(lists, queries)
def test_the_bits_lose_no_repair_that_brute_force_finds(words, query):
    lexicon = numbered(words)
    for string in [query, *words[:3], *(near for word in words[:2] for near in one_edit_from(word))]:
        assert lexicon.repairs(string) == sorted(set(one_edit_from(string)) & set(words) - {string})


def test_an_empty_string_is_refused_and_a_long_one_is_only_absent():
    with pytest.raises(ValueError, match="empty"):
        MatrixLexicon([("", 1)])
    assert numbered(["aa"]).repairs("a" * 100_000) == []
