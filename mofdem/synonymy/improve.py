"""The three improvements. Each changes the entries in place, and marks what it adds."""

from collections.abc import Callable

import numpy as np

from mofdem.base import limits
from mofdem.base.errors import EntryError
from mofdem.formats.thesaurus import Headword, Listed, Meaning, owners
from mofdem.synonymy.degrees import overlap_blocks, synonym_sets
from mofdem.synonymy.network import Network, network_of
from mofdem.synonymy.ragged import Ragged, starts_of_runs

STEPS = ("no-entries", "reflexive", "related")


def improve(entries: list[Headword], step: str, own_word: bool, announce: Callable[[str], None]) -> None:
    if step == "no-entries":
        _add_entries(entries)
    elif step == "reflexive":
        _add_own_words(entries)
    else:
        _add_related(entries, own_word, announce)


def _add_entries(entries: list[Headword]) -> None:
    known = {"", *(word for entry in entries for word in entry.words)}
    listers: dict[str, dict[str, None]] = {}
    for entry in entries:
        for meaning in entry.meanings:
            for listed in meaning.synonyms:
                if listed.word not in known and (lister := _main_word(entry, meaning)):
                    listers.setdefault(listed.word, {})[lister] = None
    for word in sorted(listers):
        synonyms = [Listed(lister, added="no-entry") for lister in listers[word]]
        entries.append(Headword((word,), [Meaning(synonyms=synonyms)], added="no-entry"))


def _add_own_words(entries: list[Headword]) -> None:
    for entry in entries:
        for meaning in entry.meanings:
            word = _main_word(entry, meaning)
            if word and all(listed.word != word for listed in meaning.synonyms):
                meaning.synonyms.append(Listed(word, added="reflexive"))


def _add_related(entries: list[Headword], own_word: bool, announce: Callable[[str], None]) -> None:
    network = network_of(entries)
    gains = _gains(network, own_word)
    before = len(network.synonyms.values)
    after = before + len(gains.values)
    announce(
        f"related grows {before:,} synonyms to {after:,}; "
        "each use of it drifts further from what the authors wrote"
    )
    items = [Listed(word, added="related") for word in network.words]
    for number, meaning in enumerate(meaning for entry in entries for meaning in entry.meanings):
        meaning.synonyms += map(items.__getitem__, gains.row(number).tolist())


def _gains(network: Network, own_word: bool) -> Ragged:
    """For each meaning, the entries whose sets overlap its own and that it does not list yet."""
    width, count = len(network.words), len(network.synonyms.offsets) - 1
    row_meaning = network.row_meaning.astype(np.int64)
    main_word = network.row_word[np.searchsorted(row_meaning, row_meaning)]
    own = row_meaning * width + network.row_word
    present = np.sort(np.concatenate([network.synonyms.keys() * width + network.synonyms.values, own]))
    sets = synonym_sets(network, own_word)
    gained, total = [np.zeros(0, np.int64)], len(network.synonyms.values)
    for start, overlaps in overlap_blocks(sets, sets):
        source, target = overlaps.tocoo().coords
        pairs = (row_meaning[source + start] * width + main_word[target])[network.is_target[target] > 0]
        pairs.sort()
        pairs = pairs[starts_of_runs(pairs)]
        gained.append(pairs[present[np.searchsorted(present[:-1], pairs)] != pairs])
        if (total := total + len(gained[-1])) > limits.RELATED_PAIRS:
            message = (
                f"related would grow {len(network.synonyms.values):,} synonyms to more than "
                f"{limits.RELATED_PAIRS:,}; leave it out, as the synonyms command shows related words anyway"
            )
            raise EntryError("limit", message)
    meanings, words = np.divmod(np.concatenate(gained), max(width, 1))
    return Ragged.of_pairs(meanings, words, count)


def _main_word(entry: Headword, meaning: Meaning) -> str:
    return next(filter(None, owners(entry, meaning)), "")
