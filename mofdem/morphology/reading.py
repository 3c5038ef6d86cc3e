"""What a written word may be."""

from typing import Literal, NamedTuple

from mofdem.morphology.word_class import WordClass

Origin = Literal["lexicon", "pack", "guess"]


class Reading(NamedTuple):
    """A lemma that has the word among its forms, under `codes`. `weight` is its likelihood, up to 1."""

    lemma: str
    word_class: WordClass
    markers: tuple[str, ...]
    codes: tuple[str, ...]
    weight: float
    origin: Origin
