"""Why a phrase got its analysis, in words."""

from collections.abc import Sequence

from mofdem.compounds.predictor import Candidate, Predictor
from mofdem.compounds.ranking import Answer
from mofdem.compounds.tokens import Phrase
from mofdem.morphology.reading import Reading

_LEAST_SHOWN = 0.005
_ORIGINS = {"lexicon": "from the lexicon", "pack": "from the pack", "guess": "guessed"}


def explain(predictor: Predictor, phrase: Phrase, answers: Sequence[Answer]) -> list[str]:
    """Each word's readings, and then the rule behind each answer."""
    chosen = {reading for answer in answers for reading, _ in answer.candidate.choices}
    lines = []
    for word, readings in zip(phrase.words, predictor.readings(phrase), strict=True):
        shown = [r for r in readings if r.weight >= _LEAST_SHOWN or r in chosen]
        lines += [f"{word.text}: {_reading(reading)}" for reading in shown] or [f"{word.text}: no reading"]
    for rank, answer in enumerate(answers, 1):
        lines.append(f"candidate {rank} ({answer.confidence:.0%}): {_why(answer.candidate)}")
    return lines


def _reading(reading: Reading) -> str:
    tags = "+".join((reading.word_class.name, *reading.markers))
    codes = "".join(f":{code}" for code in reading.codes if code)
    return f"{reading.lemma}.{tags}{codes}, {_ORIGINS[reading.origin]}, weight {reading.weight:.2g}"


def _why(candidate: Candidate) -> str:
    guesses = [reading.lemma for reading, _ in candidate.choices if reading.origin == "guess"]
    guessed = f"; guessed: {', '.join(guesses)}" if guesses else ""
    if not (candidate.compound_class and candidate.matcher and candidate.part):
        return f"a single word of the class {candidate.choices[0][0].word_class.name}{guessed}"
    rule = f"rule {candidate.matcher.rule.id}, type {candidate.matcher.type.id}, part {candidate.part.id}"
    return f"{candidate.compound_class.name} by {rule}{guessed}"
