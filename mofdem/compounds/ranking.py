"""From candidates to answers. Candidates that give the same forms are one answer, and pool their scores."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from mofdem.base.errors import EntryError
from mofdem.compounds.predictor import Candidate
from mofdem.formats.dela import LemmaLine

# Once enough answers are found, a tail with this share of the scores is not worth inflecting.
_NEGLIGIBLE = 0.005


@dataclass(slots=True)
class Answer:
    """`candidate` is the best of those that give `forms`, and `confidence` their share of all scores."""

    candidate: Candidate
    entry: LemmaLine
    forms: Sequence[tuple[str, str]]
    confidence: float


def answers(
    candidates: Sequence[Candidate],
    entry_of: Callable[[Candidate], LemmaLine],
    forms_of: Callable[[LemmaLine], Sequence[tuple[str, str]]],
    top: int,
    weigh: bool = True,
) -> list[Answer]:
    """The `top` answers among `candidates`, which come best first.

    Without `weigh`, work stops when the first place is settled, and a confidence is only a lower bound.
    """
    found: list[Answer] = []
    failure = None
    left = total = sum([candidate.score for candidate in candidates])
    for candidate in candidates:
        left -= candidate.score
        entry = entry_of(candidate)
        try:
            _pool(found, Answer(candidate, entry, forms_of(entry), candidate.score))
        except EntryError as error:
            # A rule may admit words that its class cannot make agree.
            failure = failure or error
            total -= candidate.score
        if len(found) >= top:
            lead = found[0].confidence - (found[1].confidence if len(found) > 1 else 0)
            if lead >= left and (left <= _NEGLIGIBLE * total or not weigh):
                break
    if failure and not found:
        raise failure
    for answer in found:
        answer.confidence = min(1.0, answer.confidence / total) if total > 0 else 0.0
    return found[:top]


def _pool(found: list[Answer], new: Answer) -> None:
    """Add `new` to its like, or else by itself, and keep `found` in order."""
    for answer in found:
        alike = answer.entry.pos == new.entry.pos and len(answer.forms) == len(new.forms)
        if alike and (answer.forms == new.forms or set(answer.forms).issuperset(new.forms)):
            answer.confidence += new.confidence
            break
    else:
        found.append(new)
    found.sort(key=lambda answer: -answer.confidence)
