"""All the readings of a word: from the lexicons in their order, and then from the guesser."""

from collections.abc import Sequence
from operator import attrgetter
from typing import Protocol

from mofdem.morphology.guesser import Guesser
from mofdem.morphology.reading import Reading

# What is left for later sources once a word is found. It is not nothing, because no lexicon lists every
# homograph: a known noun may also be an unlisted adjective.
_DOUBT = 0.02


class WordSource(Protocol):
    def readings(self, word: str, capital: bool) -> list[Reading]: ...


class Analyser:
    def __init__(self, lexicons: Sequence[WordSource], guesser: Guesser) -> None:
        self._lexicons = lexicons
        self._guesser = guesser

    def readings(self, word: str, capital: bool) -> list[Reading]:
        """The readings of a folded word, likeliest first. `capital` tells that it may be a name."""
        readings: list[Reading] = []
        share = 1.0
        sources = [lexicon.readings(word, capital) for lexicon in self._lexicons]
        for found in [*sources, self._guesser.readings(word)]:
            # The source that knows a lemma settles its class.
            known = {(reading.lemma, reading.word_class.pos) for reading in readings}
            if share == 1 and not known:
                readings += found
            else:
                readings += [
                    Reading(lemma, word_class, markers, codes, weight * share, origin)
                    for lemma, word_class, markers, codes, weight, origin in found
                    if (lemma, word_class.pos) not in known
                ]
            share *= max(_DOUBT, 1 - sum([reading.weight for reading in found]))
        return sorted(readings, key=attrgetter("weight"), reverse=True)
