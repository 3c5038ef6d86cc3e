"""From an inflected phrase to the phrases that it may be a form of."""

from collections.abc import Iterator, Sequence
from itertools import islice, product

from mofdem.morphology.reading import Reading
from mofdem.morphology.tagset import Tagset

_HEADS = 4
_READINGS = 3
_VARIANTS = 4


def citations(
    words: Sequence[str], readings: Sequence[Sequence[Reading]], tagset: Tagset
) -> Iterator[list[str]]:
    """Each of the first words is tried as the head: it becomes its lemma, and those that agree follow it.

    All the words before a head must agree with it. The caller checks each guess by inflecting it.
    """
    for place, options in enumerate(readings[:_HEADS]):
        for head in options[:_READINGS]:
            if head.lemma == words[place] or not (codes := head.word_class.codes(head.lemma, head.lemma)):
                continue
            agreeing = [_agreeing(own, head, codes[0], tagset) for own in readings[: place + 2]]
            choices = [
                *agreeing[:place],
                [head.lemma],
                *([*forms, words[place + 1]] for forms in agreeing[place + 1 :]),
            ]
            yield from ([*start, *words[len(start) :]] for start in islice(product(*choices), _VARIANTS))


def _agreeing(readings: Sequence[Reading], head: Reading, code: str, tagset: Tagset) -> list[str]:
    """The forms that agree with `code`, of a word that agrees with the head as it stands."""
    for reading in readings[:_READINGS]:
        if reading.word_class.pos != head.word_class.pos and any(
            own and tagset.agree(own, theirs) for own in reading.codes for theirs in head.codes
        ):
            forms = [
                form for form, own in reading.word_class.paradigm(reading.lemma) if tagset.agree(own, code)
            ]
            return list(dict.fromkeys(forms))[:2]
    return []
