"""The words of a pack in the making: those of the lexicon, and how often compounds use each."""

from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator
from functools import cache

from mofdem.compounds.learning.agreement import Agreement
from mofdem.compounds.learning.dictionaries import Dictionary, Paradigm
from mofdem.compounds.learning.edits import shared_length
from mofdem.compounds.learning.word_classes import ClassBook
from mofdem.compounds.learning.words import Readings
from mofdem.compounds.tokens import tokenize
from mofdem.morphology.analyser import Analyser
from mofdem.morphology.ending_counts import count_endings
from mofdem.morphology.guesser import Ending, Guesser
from mofdem.morphology.lexicon import Lexeme, Lexicon
from mofdem.morphology.word_class import WordClass

Word = tuple[str, WordClass]

# The count of a word that no compound has, in the part of speech where such words are likeliest.
_UNSEEN = 0.5
_LEAST_UNSEEN = 1 / 16
# Terms have other heads than a general dictionary has entries.
_TERM_WEIGHT = 3
_LEMMAS_FOR_AN_ENDING = 4
_MANY_LEMMAS = 2000
_LONGEST_SHARED = 4


def lexicon_words(
    lexicon: Dictionary, agreement: Agreement, book: ClassBook, fold: Callable[[str], str]
) -> Iterator[Word]:
    """A lemma keeps its capital, which marks a name."""
    for (written, pos), paradigm in lexicon.paradigms.items():
        if not paradigm or not written[0].isalpha() or len(tokenize(written)) > 1:
            continue
        lemma = fold(written)
        if lemma != written:
            paradigm = {code: set(map(fold, forms)) for code, forms in paradigm.items()}
        for homograph in _homographs(lemma, pos, paradigm, agreement):
            yield (lemma if lemma == written else written), book.of_paradigm(lemma, pos, homograph)


def _homographs(lemma: str, pos: str, paradigm: Paradigm, agreement: Agreement) -> list[Paradigm]:
    """A noun that is its own lemma in two genders is two words, and one may be far the commoner."""
    own = [code for code, forms in paradigm.items() if lemma in forms]
    if len(own) == 1:
        return [paradigm]

    def kind(code: str) -> str:
        return "".join(
            c for name, c in agreement.tagset.features(code).items() if (pos, name) in agreement.inherent
        )

    kinds = dict.fromkeys(map(kind, own))
    if len(kinds) < 2:
        return [paradigm]
    return [{code: forms for code, forms in paradigm.items() if kind(code) == wanted} for wanted in kinds]


class Vocabulary:
    """`guessed` are the parts of speech that an unknown word may have."""

    def __init__(self, listed: Iterable[Word], guessed: Collection[str], fold: Callable[[str], str]) -> None:
        self.listed = {(fold(lemma), word_class): lemma for lemma, word_class in listed}
        self.counts = Counter[Word]()
        self.guessed = guessed

    def weighted(self) -> Iterator[tuple[str, WordClass, float]]:
        """Each lemma as it is written, with its class and its count."""
        once = Counter(word_class.pos for (_, word_class), count in self.counts.items() if count == 1)
        sizes = Counter(word_class.pos for _, word_class in self.listed)
        rates = {pos: (once[pos] + 1) / (size + 100) for pos, size in sizes.items()}
        top = max((rates[pos] for pos in self.guessed if pos in rates), default=1.0)
        unseen = {pos: _UNSEEN * rate / top if pos in self.guessed else 0 for pos, rate in rates.items()}
        for word in self.listed | dict.fromkeys(self.counts, ""):
            extra = max(_LEAST_UNSEEN, unseen[word[1].pos]) if word in self.listed else 0
            yield self.listed.get(word, word[0]), word[1], self.counts[word] + extra

    def examples(self) -> dict[WordClass, str]:
        """The classes from the largest down, each with its commonest lemma."""
        lemmas = defaultdict[WordClass, list[tuple[float, str]]](list)
        for lemma, word_class, count in self.weighted():
            lemmas[word_class].append((-count, lemma))
        return {k: min(lemmas[k])[1] for k in sorted(lemmas, key=lambda word_class: -len(lemmas[word_class]))}

    def endings(self) -> dict[str, Counter[str]]:
        plain = [word for word, written in self.listed.items() if word[0] == written]
        words = [*plain, *_TERM_WEIGHT * list(self.counts)]
        sizes = Counter(word_class for _, word_class in {*words})
        least = _LEMMAS_FOR_AN_ENDING if len(words) > _MANY_LEMMAS else 1
        named = [(lemma, k.name) for lemma, k in words if k.pos in self.guessed and sizes[k] >= least]
        counts, members = count_endings(named, max(least, 2)), defaultdict[str, list[str]](list)
        for lemma, name in named:
            members[name].append(lemma[:0:-1])
        # Longer endings may have taken all of a class's lemmas, and new words will not all have those.
        for name, backwards in members.items():
            if shared := min(backwards)[
                : min(_LONGEST_SHARED, shared_length(min(backwards), max(backwards)))
            ][::-1]:
                counts.setdefault(shared, Counter()).setdefault(name, 1)
        return {ending: counts[ending] for ending in sorted(counts, key=lambda ending: ending[::-1])}

    def readings(self, guessing: bool) -> Readings:
        """As a pack with these words would give them."""
        lexemes = [
            Lexeme(lemma.lower(), k, (), lemma[0].isupper(), n, True) for lemma, k, n in self.weighted()
        ]
        lexicon = Lexicon(lexemes, "pack")
        if not guessing:
            return cache(lambda word: lexicon.readings(word, False))
        classes = {lexeme.word_class.name: lexeme.word_class for lexeme in lexemes}
        endings = [
            Ending(text, classes[k], n) for text, found in self.endings().items() for k, n in found.items()
        ]
        analyser = Analyser([lexicon], Guesser(endings))
        return cache(lambda word: analyser.readings(word, False))
