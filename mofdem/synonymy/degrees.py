"""The degrees of all listed words at once, by sparse matrix products.

With a matrix that has a row for each set and a column for each word, the product with its transpose
holds the size of every overlap. It is taken a block of rows at a time, because a word that many meanings
list makes it nearly dense. Where it would be far larger than the pairs that are wanted, those are counted
one by one instead.
"""

from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

import numpy as np
from scipy import sparse

from mofdem.synonymy.measures import Floats, Measure
from mofdem.synonymy.neighbours import closest_of_each
from mofdem.synonymy.network import Network
from mofdem.synonymy.ragged import Ints, Ragged, starts_of_runs

_BLOCK_WORK = 4_000_000
_DENSE_SHARE = 30
# Looking for one word in a set costs about as much as so many steps of the product.
_PROBE_COST = 20


class Degrees(NamedTuple):
    """For each listed word, its degree and the row of its closest meaning. The row is -1 if it has none."""

    degrees: Floats
    closest: Ints


def listed_degrees(network: Network, antonyms: bool, measure: Measure, own_word: bool) -> Degrees:
    """The degrees of the network's `synonyms` or `antonyms`, for the main spelling of each entry."""
    sets = synonym_sets(network, own_word)
    lists = network.antonyms if antonyms else network.synonyms
    first_rows = starts_of_runs(network.row_meaning)
    row_of_meaning = np.full(len(lists.offsets) - 1, -1)
    row_of_meaning[network.row_meaning[first_rows]] = first_rows
    row_of_item = row_of_meaning[lists.keys()]
    items = np.flatnonzero(row_of_item >= 0)
    sources = _matrix(row_of_item[items], lists.values[items], network) if antonyms else sets
    result = Degrees(np.zeros(len(lists.values)), np.full(len(lists.values), -1))
    source_sizes, sizes, item_rows = _sizes(sources), _sizes(sets), row_of_item[items]
    for part, shared in _counters(sources, sets, item_rows, lists.values[items], network.rows):
        block = items[part]
        # Every listed word is paired with each of its own meanings.
        place, target = network.rows.gather(lists.values[block])
        wanted = network.is_target[target] > 0
        item, target = block[place[wanted]], target[wanted]
        if len(item):
            source = row_of_item[item]
            scores = measure(shared(source, target), source_sizes[source], sizes[target])
            best = closest_of_each(item, scores)
            result.degrees[item[best]], result.closest[item[best]] = scores[best], target[best]
    return result


def synonym_sets(network: Network, own_word: bool) -> sparse.csr_array:
    own = np.flatnonzero(network.counts_itself(own_word))
    rows = np.concatenate([network.members.keys(), own])
    return _matrix(rows, np.concatenate([network.members.values, network.row_word[own]]), network)


def overlap_blocks(
    sources: sparse.csr_array, sets: sparse.csr_array
) -> Iterator[tuple[int, sparse.csr_array]]:
    """The first row of each block of `sources`, and how many words its rows share with each of `sets`."""
    by_word = sets.T.tocsr()
    work = np.cumsum(sources @ _sizes(by_word))
    starts = starts_of_runs(work // _BLOCK_WORK).tolist()
    for start, stop in zip(starts, [*starts[1:], len(work)], strict=False):
        yield start, sources[start:stop] @ by_word


def _counters(
    sources: sparse.csr_array, sets: sparse.csr_array, rows: Ints, words: Ints, rows_of_word: Ragged
) -> Iterator[tuple[slice, Callable[[Ints, Ints], Floats]]]:
    """Slices of the listed `words`, each with a function that counts what its `rows` share with others."""
    sizes = _sizes(sets)
    of_word = np.bincount(rows_of_word.keys(), sizes[rows_of_word.values], minlength=sets.shape[1])
    work = np.cumsum(1 + np.minimum(of_word[words], _sizes(sources)[rows] * rows_of_word.sizes()[words]))
    listers = np.bincount(sets.indices, minlength=sets.shape[1])
    if work[-1:].sum() * _PROBE_COST > listers[sources.indices].sum():
        for start, overlaps in overlap_blocks(sources, sets):
            ends = np.searchsorted(rows, [start, start + overlaps.shape[0]])
            yield slice(*ends), partial(_cells, overlaps, start)
    else:
        starts = starts_of_runs(work // _BLOCK_WORK).tolist()
        for start, stop in zip(starts, [*starts[1:], len(work)], strict=False):
            yield slice(start, stop), partial(_probed, sources, sets)


def _probed(sources: sparse.csr_array, sets: sparse.csr_array, rows: Ints, targets: Ints) -> Floats:
    """Each word of the smaller set of a pair is looked for in the larger."""
    shared, is_smaller = np.zeros(len(rows)), _sizes(sources)[rows] <= _sizes(sets)[targets]
    for chosen, small, small_rows, large, large_rows in (
        (is_smaller, sources, rows, sets, targets),
        (~is_smaller, sets, targets, sources, rows),
    ):
        pair, word = Ragged(small.indptr, small.indices).gather(small_rows[chosen])
        cells = Ragged(large.indptr, large.indices).keys() * large.shape[1] + large.indices
        wanted = large_rows[chosen][pair].astype(np.int64) * large.shape[1] + word
        found = np.searchsorted(cells, wanted, "right") - np.searchsorted(cells, wanted)
        shared[chosen] = np.bincount(pair, found, minlength=int(chosen.sum()))
    return shared


def _cells(matrix: sparse.csr_array, start: int, rows: Ints, columns: Ints) -> Floats:
    # Finding a cell in a long sparse row costs more than filling in the zeros.
    is_dense = matrix.nnz * _DENSE_SHARE > matrix.shape[0] * matrix.shape[1]
    return np.asarray((matrix.toarray() if is_dense else matrix)[rows - start, columns], np.float64)


def _matrix(rows: Ints, words: Ints, network: Network) -> sparse.csr_array:
    offsets, columns = Ragged.of_pairs(rows, words, len(network.row_word))
    shape = (len(network.row_word), len(network.words))
    return sparse.csr_array((np.ones(len(columns), np.int32), columns, offsets), shape=shape)


def _sizes(matrix: sparse.csr_array) -> Floats:
    return np.diff(matrix.indptr).astype(np.float64)
