"""The degrees of all words for one meaning. This is one row of the product, without loading scipy."""

import numpy as np

from mofdem.synonymy.measures import Floats, Measure
from mofdem.synonymy.network import Network
from mofdem.synonymy.ragged import Ints, starts_of_runs


def neighbours(
    network: Network, row: int, antonyms: bool, measure: Measure, own_word: bool
) -> dict[int, tuple[float, int]]:
    """For each word that is listed or has a degree above 0: that degree, and its closest meaning's row."""
    counts_itself = network.counts_itself(own_word)
    listed = (network.antonyms if antonyms else network.synonyms).row(int(network.row_meaning[row]))
    itself = [int(network.row_word[row])] if own_word and not antonyms else []
    words = np.array(sorted({*listed.tolist(), *itself}), np.int64)
    own_rows = network.rows.gather(words)[1]
    sharing = np.concatenate([network.listings.gather(words)[1], own_rows[counts_itself[own_rows] > 0]])
    shared = np.bincount(sharing.astype(np.int64), minlength=len(network.row_word))
    wanted = shared > 0
    wanted[own_rows] = True
    rows = np.flatnonzero(wanted & (network.is_target > 0))
    rows = rows[np.argsort(network.row_word[rows], kind="stable")]
    sizes = network.members.sizes()[rows].astype(np.float64) + counts_itself[rows]
    scores = measure(shared[rows].astype(np.float64), np.full(len(rows), float(len(words))), sizes)
    best = closest_of_each(network.row_word[rows], scores)
    found = zip(scores[best].tolist(), rows[best].tolist(), strict=True)
    return dict(zip(network.row_word[rows[best]].tolist(), found, strict=True))


def closest_of_each(groups: Ints, scores: Floats) -> Ints:
    """The place of the highest score in each run of equal `groups`. A tie goes to the first."""
    starts = starts_of_runs(groups)
    highest = np.repeat(np.maximum.reduceat(scores, starts), np.diff(starts, append=len(scores)))
    places = np.flatnonzero(scores == highest)
    return places[starts_of_runs(groups[places])]
