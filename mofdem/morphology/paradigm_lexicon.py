"""A dictionary of forms as a list of lemmas with classes, each worked out when it is first asked for."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache

from mofdem.morphology.completion import AMENDED, Completer, Seen
from mofdem.morphology.form_lookup import FormEntry, ParadigmLookup
from mofdem.morphology.lexicon import Lexeme, Lexicon
from mofdem.morphology.reading import Reading
from mofdem.morphology.word_class import WordClass


class ParadigmLexicon:
    """`own` is the pack's words. They and the guesses decide between classes that fit equally well."""

    def __init__(
        self,
        lookup: ParadigmLookup,
        completer: Completer,
        own: Lexicon,
        guess: Callable[[str], list[Reading]],
    ) -> None:
        self._lookup = lookup
        self._completer = completer
        self._own = own
        self._guess = guess
        self._lexemes = lru_cache(maxsize=16384)(self._find_lexemes)

    def lemmas(self, word: str) -> Iterable[str]:
        return [entry.lemma for entry in self._lookup.entries(word)]

    def lexemes(self, lemma: str) -> Sequence[Lexeme]:
        return self._lexemes(lemma)

    def _find_lexemes(self, lemma: str) -> Sequence[Lexeme]:
        groups: dict[tuple[str, bool], list[FormEntry]] = {}
        for entry in self._lookup.paradigm(lemma):
            groups.setdefault((entry.tags.pos, entry.tags.name), []).append(entry)
        lexemes: list[Lexeme] = []
        for (pos, name), entries in groups.items():
            seen = list(dict.fromkeys((entry.form, code) for entry in entries for code in entry.tags.codes))
            for word_class, pairs in dict(self._classes(lemma, pos, seen)).items():
                lines = (t for form, _, t in entries if not t.codes or (form, t.codes[0]) in pairs)
                markers = tuple(dict.fromkeys(marker for tags in lines for marker in tags.markers))
                lexemes.append(Lexeme(lemma, _named_apart(word_class, lexemes), markers, name))
        return lexemes

    def _classes(self, lemma: str, pos: str, seen: Seen) -> Iterator[tuple[WordClass, Seen]]:
        """The class of each word that `seen` holds, with its share of `seen`."""
        own = [lexeme.word_class for lexeme in self._own.lexemes(lemma) if lexeme.word_class.pos == pos]
        given = {word_class: self._completer.given(word_class, lemma, seen) for word_class in own}
        if own and set().union(*given.values()) == set(seen):
            yield from ((word_class, pairs) for word_class, pairs in given.items() if pairs or not seen)
            return
        yield from ((word_class, seen) for word_class in self._completer.confirmed(lemma, seen, own))
        guessed = {
            r.word_class: r.weight for r in self._guess(lemma) if (r.lemma, r.word_class.pos) == (lemma, pos)
        }
        for pairs in self._completer.homographs(lemma, pos, seen):
            yield self._completer.complete(lemma, pos, pairs, own, guessed), pairs


def _named_apart(word_class: WordClass, earlier: Sequence[Lexeme]) -> WordClass:
    """A DELAC finds an amended class by its lemma and name, so homographs need different names."""
    if word_class.name.endswith(AMENDED) and any(word_class.name == e.word_class.name for e in earlier):
        return WordClass(f"{word_class.name}{len(earlier) + 1}", word_class.pos, word_class.cells)
    return word_class
