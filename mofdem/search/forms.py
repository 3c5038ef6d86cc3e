"""The forms and spellings of one word or phrase, by a pack."""

import math
import re
from collections.abc import Iterator, Sequence
from functools import lru_cache

from mofdem.base import limits
from mofdem.base.errors import EntryError, MofdemError
from mofdem.compounds.engine import Engine
from mofdem.compounds.ranking import Answer
from mofdem.compounds.tokens import Phrase
from mofdem.morphology.reading import Reading
from mofdem.morphology.spelling import Respelling, Script
from mofdem.search.citation import citations

_LEAST_WEIGHT = 0.25
_ODDS = 30
_ANALYSES = 4
_NOUN = "N"
_WORD = re.compile(r"[^\W\d_]+")


class Forms:
    def __init__(self, engine: Engine) -> None:
        self._engine, self.pack = engine, engine.pack
        self._parts_of_speech = {word_class.pos for word_class in self.pack.word_classes.values()}
        self._answers = lru_cache(maxsize=8192)(self._analysed)

    def is_phrase(self, text: str) -> bool:
        """Whether the pack inflects it as one. Nouns in a row are a list, unless the last is their head."""
        words, answers = text.split(" "), self._answers(text)
        firsts = [next(iter(self._readings(word)), None) for word in words]
        fold = self.pack.spelling.fold
        if all(
            r and r.word_class.pos == _NOUN and r.lemma == fold(w) for r, w in zip(firsts, words, strict=True)
        ):
            return any(answer.candidate.tokens == (2 * len(words) - 2,) for answer in answers[:1])
        return bool(answers) or len(self.possible_lemmas(text)) > 1

    def of(self, lemma: str, pos: str = "") -> dict[str, float]:
        """Each form with its weight. `pos` is the part of speech, if that is known."""
        forms = {lemma: 1.0}
        if pos and pos not in self._parts_of_speech:
            return forms
        own = [answer for answer in self._answers(lemma) if answer.entry.lemma == lemma]
        # A word in capitals is likelier to be a name than the adjective that it may end like.
        own = [answer for answer in own if answer.entry.pos == (pos or _NOUN * lemma[0].isupper())] or own
        for answer, weight in _likely([answer for answer in own if answer.entry.pos == own[0].entry.pos]):
            for form, _ in answer.forms:
                forms.setdefault(form, weight)
        return forms

    def likely_lemmas(self, text: str) -> list[tuple[str, str, float]]:
        """What `text` is probably a form of, with the part of speech and a weight."""
        answers = self._answers(text)
        own = [answer for answer in answers if answer.entry.lemma == text]
        # A guess that the word is some other word's form gives way to one that it is a lemma.
        answers = own if own and answers[0].candidate.guessed else answers
        found = [(answer.entry.lemma, answer.entry.pos, weight) for answer, weight in _likely(answers)]
        if " " not in text or not (others := self.possible_lemmas(text)[1:]):
            return found
        # A phrase in the plural is a lemma to the rules, but its singular is wanted too.
        ratio = self._score(others[0]) / (self._score(text) or math.ulp(0))
        return found * (ratio < _ODDS) + [(others[0], "", 1.0)] * (ratio > 1 / _ODDS)

    def possible_lemmas(self, text: str) -> list[str]:
        """`text`, and all that it may be a form of."""
        words, spelling = text.split(" "), self.pack.spelling
        readings = [self._readings(word) for word in words]
        if len(words) == 1:
            return list(dict.fromkeys([text, *(self._like(text, reading.lemma) for reading in readings[0])]))
        folded = list(map(spelling.fold, words))
        guesses = (
            " ".join(map(self._like, words, lemma)) for lemma in citations(folded, readings, self.pack.tagset)
        )
        sound = [lemma for lemma in dict.fromkeys(guesses) if lemma != text and text in self.of(lemma)]
        return [text, *sorted(sound, key=self._score, reverse=True)]

    def part_of_speech(self, lemma: str) -> str:
        return next((answer.entry.pos for answer in self._answers(lemma) if answer.entry.lemma == lemma), "")

    def scripts(self, text: str) -> list[str]:
        """`text` in each of the pack's alphabets. A word with a foreign letter stays as it is."""
        scripts = self.pack.spelling.scripts
        return [self._in_script(text, script) for script in scripts] if len(scripts) > 1 else [text]

    def spelt(self, text: str, name: str) -> str:
        return _WORD.sub(lambda match: self._respelt(match[0], self.spelling_named(name)), text)

    def spelling_named(self, name: str) -> Respelling:
        if name not in self.pack.spellings:
            known = ", ".join(self.pack.spellings) or "none"
            raise MofdemError(f"the pack {self.pack.name} has no spelling {name}; it has {known}")
        return self.pack.spellings[name]

    def _in_script(self, text: str, script: Script) -> str:
        own, first = set(script.letters), set(self.pack.spelling.scripts[0].letters)

        def word(match: re.Match[str]) -> str:
            stays = own.issuperset(match[0].lower()) or not first.issuperset(
                self.pack.spelling.fold(match[0])
            )
            return match[0] if stays else self._respelt(match[0], script.write)

        return _WORD.sub(word, text)

    def _respelt(self, word: str, respell: Respelling) -> str:
        written = respell(self.pack.spelling.fold(word))
        if word.isupper() and len(word) > 1:
            return written.upper()
        return written.capitalize() if word[0].isupper() else written

    def _score(self, text: str) -> float:
        return next((answer.candidate.score for answer in self._answers(text)), 0.0)

    def _analysed(self, text: str) -> list[Answer]:
        try:
            return self._engine.answers(text, _ANALYSES, weigh=True)
        except EntryError:
            return []

    def _readings(self, word: str) -> Sequence[Reading]:
        if not word.isalpha() or len(word) > limits.WORD_LENGTH:
            return []
        return self._engine.predictor.readings(Phrase(word))[0][:_ANALYSES]

    def _like(self, model: str, lemma: str) -> str:
        if self.pack.spelling.fold(model) == lemma:
            return model
        return self.pack.spelling.like(model, [lemma], model.isupper())[0] or lemma


def _likely(answers: Sequence[Answer]) -> Iterator[tuple[Answer, float]]:
    """The best, and those nearly as good with a lower weight."""
    for place, answer in enumerate(answers):
        weight = (
            answer.confidence / answers[0].confidence if place and answer.confidence else float(not place)
        )
        if weight >= _LEAST_WEIGHT:
            yield answer, round(weight, 3)
