"""Classes for the words of a general dictionary, which is a witness and not an order.

Such dictionaries are made by program, from classes of their own, and a few cells of a word are often wrong.
"""

from collections.abc import Mapping, Sequence

from rapidfuzz.distance import Levenshtein

from mofdem.morphology.class_survey import Survey
from mofdem.morphology.completion import Completer, Seen
from mofdem.morphology.tagset import Tagset
from mofdem.morphology.word_class import WordClass

# The odds that a dictionary has a cell wrong. Its first difference from a class says less than later ones.
_SLIP = 0.1
_FIRST_SLIP = 0.5
# The priors of a class that the word's ending does not suggest, and of one that the pack gives the word.
_UNEXPECTED = 0.003
_OWN = 1e5


class LenientCompleter(Completer):
    def __init__(self, surveys: Mapping[str, Survey], tagset: Tagset) -> None:
        super().__init__(surveys, tagset)
        either = {
            c: letters for c, letters in tagset.categories.items() if any(map(tagset.covers.get, letters))
        }
        self._unsure = {
            pos: str.maketrans("", "", "".join(either.get(category, "") for category in found.fixed))
            for pos, found in surveys.items()
        }

    def confirmed(self, lemma: str, seen: Seen, own: Sequence[WordClass]) -> list[WordClass]:
        """Those that have most of the forms, or nearly, under whatever codes."""
        return [c for c in own if 2 * _far(seen, c.forms(lemma), 1) < len(seen)]

    def complete(
        self, lemma: str, pos: str, seen: Seen, own: Sequence[WordClass], guessed: Mapping[WordClass, float]
    ) -> WordClass:
        """The likeliest class in view of `seen`, amended only if the word is really irregular."""
        # A category that allows "either" is often left at a default, so it cannot refute the pack's word.
        loose = [(form, code.translate(self._unsure[pos])) for form, code in seen]
        others = dict.fromkeys(self._surveys[pos].classes, _UNEXPECTED)
        likely = [(c, _OWN, loose) for c in own] + [(c, w + _UNEXPECTED, seen) for c, w in guessed.items()]
        best, best_score, strays = None, 0.0, seen
        for word_class, prior, pairs in likely + [(c, w, seen) for c, w in others.items()]:
            if prior <= best_score or not (prior > _UNEXPECTED or word_class.may_guess(lemma)):
                continue
            given = set(self.given(word_class, lemma, pairs))
            missed = [pair for pair in pairs if pair not in given]
            right = {code for _, code in given}
            wrong = {form for form, code in missed if code not in right}
            score = prior * _FIRST_SLIP * _SLIP ** (len(wrong) - 1) if wrong else prior
            if 2 * len(missed) < len(pairs) and score > best_score:
                best, best_score, strays = word_class, score, missed
        if best and not _far(strays, best.forms(lemma), 2 if best in own else 1):
            return best
        return super().complete(lemma, pos, seen, own, guessed)


def _far(seen: Seen, forms: Sequence[str | None], letters: int) -> int:
    """How many of `seen` differ by more than so many letters from each of `forms`."""
    return sum(all(Levenshtein.distance(one, form) > letters for form in forms if form) for one, _ in seen)
