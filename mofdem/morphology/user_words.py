"""The user's lexicons laid over the pack's words."""

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple, Protocol

from mofdem.morphology.lexicon import NAME_IN_SMALL_LETTERS, Lexeme, Lexicon
from mofdem.morphology.reading import Reading
from mofdem.morphology.word_class import WordClass

# What is left to the pack's other readings of a word that the user chose to list.
_OVERRULED = 0.1
# The least weight of a general lexicon's reading, where the pack reads the word otherwise.
_RIVAL = 0.02


class LemmaSource(Protocol):
    def lemmas(self, word: str) -> Iterable[str]:
        """The lemmas that `word` is listed under."""

    def lexemes(self, lemma: str) -> Sequence[Lexeme]: ...


class Layer(NamedTuple):
    """A `general` lexicon adds to the pack's words. Any other overrules them."""

    source: LemmaSource
    general: bool = False


class UserWords:
    """The first of `layers` that has a lemma in some part of speech settles its classes, before `own`."""

    def __init__(self, layers: Sequence[Layer], own: Lexicon, guess: Callable[[str], list[Reading]]) -> None:
        self._layers = layers
        self._own = own
        self._guess = guess

    def word_class(self, lemma: str, name: str) -> WordClass | None:
        """The class of this name that the lexicons give the lemma."""
        return next((x.word_class for x, _ in self._lexemes(lemma) if x.word_class.name == name), None)

    def readings(self, word: str, capital: bool) -> list[Reading]:
        own = self._own.readings(word, capital)
        listed = [lemma for source, _ in self._layers for lemma in source.lemmas(word)]
        # A form that a lexicon lacks may still be in a paradigm once that is filled.
        lemmas = dict.fromkeys([*listed, *(reading.lemma for reading in (*own, *self._guess(word)))])
        found = [
            (lexeme, general, codes)
            for lemma in lemmas
            for lexeme, general in self._lexemes(lemma)
            if (codes := lexeme.word_class.codes(lemma, word))
        ]
        classes = {(lexeme.lemma, lexeme.word_class) for lexeme, _, _ in found}
        confirmed = [reading for reading in own if (reading.lemma, reading.word_class) in classes]
        readings, share = [], 1.0
        for lexeme, general, codes in found:
            same = [r for r in confirmed if (r.lemma, r.word_class) == (lexeme.lemma, lexeme.word_class)]
            if same:
                weight = min(1.0, sum(reading.weight for reading in same))
            else:
                weight = NAME_IN_SMALL_LETTERS if lexeme.name and not capital else 1.0
                if general:
                    rivals = [r for r in own if r in confirmed or _word(r) != _word(lexeme)]
                    weight *= max(_RIVAL, 1 - sum(reading.weight for reading in rivals))
                else:
                    share = _OVERRULED
            markers = lexeme.markers
            if general or (same and not markers):
                alike = same or [reading for reading in own if _word(reading) == _word(lexeme)]
                markers = tuple(dict.fromkeys([*markers, *(m for r in alike for m in r.markers)]))
            readings.append(Reading(lexeme.lemma, lexeme.word_class, markers, codes, weight, "lexicon"))
        settled = set(map(_word, readings))
        return readings + [r._replace(weight=r.weight * share) for r in own if _word(r) not in settled]

    def _lexemes(self, lemma: str) -> list[tuple[Lexeme, bool]]:
        found: list[tuple[Lexeme, bool]] = []
        for source, general in self._layers:
            settled = {lexeme.word_class.pos for lexeme, _ in found}
            found += [(x, general) for x in source.lexemes(lemma) if x.word_class.pos not in settled]
        return found


def _word(item: Lexeme | Reading) -> tuple[str, str]:
    return item.lemma, item.word_class.pos
