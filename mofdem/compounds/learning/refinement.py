"""An existing pack, taught the words and the habits of two dictionaries."""

import re
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from functools import cache

from mofdem.base.progress import Progress
from mofdem.compounds.learning import elements
from mofdem.compounds.learning.agreement import Agreement, Use, inherent_categories
from mofdem.compounds.learning.dictionaries import Dictionary
from mofdem.compounds.learning.edits import Editor
from mofdem.compounds.learning.examples import Example, Frame
from mofdem.compounds.learning.trial import Trial
from mofdem.compounds.learning.vocabulary import Vocabulary, Word, lexicon_words
from mofdem.compounds.learning.word_classes import ClassBook
from mofdem.compounds.learning.words import WordFinder, changing_words
from mofdem.compounds.pack.draft import Draft
from mofdem.compounds.pack.model import Pack
from mofdem.morphology.analyser import Analyser
from mofdem.morphology.fitting import Fitter
from mofdem.morphology.guesser import Guesser
from mofdem.morphology.lexicon import Lexicon
from mofdem.morphology.word_class import WordClass

_LEAST_FIT = 0.7
_TELLING_LETTERS = 4


def refine(
    draft: Draft, base: Pack, lexicon: Dictionary, examples: Sequence[Example], progress: Progress
) -> int:
    """`draft` holds the files of `base`. Returns how many examples it then accounts for."""
    fold, tagset = base.spelling.fold, base.tagset
    # The base may define changes of the same names, so accents are not factored out here.
    book = ClassBook(Editor(()), base.word_classes)
    codes = Counter((k.pos, *(cell.code for cell in k.cells)) for k in base.word_classes.values())
    agreement = Agreement(tagset, inherent_categories(codes, tagset))
    analyser = Analyser([Lexicon(base.lexemes, "pack")], Guesser(base.endings))
    finder = WordFinder(
        cache(lambda w: analyser.readings(w, False)), base.word_classes.values(), agreement, book
    )
    vocabulary = Vocabulary((), (), fold)
    for word, count in changing_words((e for e in examples if e.lists_lemma), fold).items():
        vocabulary.counts[_likeliest(finder.explaining(*word), word[1], agreement)[:2]] += count
    _drop_contradicted(draft, base, vocabulary.counts)
    settled = {(lemma, k.pos) for lemma, k in (*vocabulary.counts, *(lexeme[:2] for lexeme in base.lexemes))}
    listed = _in_base_classes(lexicon_words(lexicon, agreement, book, fold), base, settled)
    vocabulary.listed = {(fold(lemma), word_class): lemma for lemma, word_class in listed}
    order = {letter: place for place, letter in enumerate(tagset.category_of)}
    draft.add("learnt-classes", book.written(vocabulary.examples(), order))
    own = {lexeme[:2] for lexeme in base.lexemes}
    weighted = [
        (lemma, k.name, count) for lemma, k, count in vocabulary.weighted() if (fold(lemma), k) not in own
    ]
    draft.add("learnt-words", elements.words(weighted))
    trial = _trial_of_best_classes(draft, examples, progress)
    trial.amend(draft.roots("Rules", "Rule"), adding=True)
    return trial.explained


def _trial_of_best_classes(draft: Draft, examples: Sequence[Example], progress: Progress) -> Trial:
    """A class may let a word keep its lemma's value beside fixed ones. The dictionary may want only those."""
    best = Trial(draft.pack(), examples, progress)
    steps = [
        (step, step.get("features", "")) for root in draft.roots("Classes") for step in root.iter("Inflect")
    ]
    for category in sorted({name for _, text in steps for name in re.findall(r"(\w+)==\$\w+\|", text)}):
        before = [(step, step.get("features", "")) for step, _ in steps]
        for step, text in before:
            step.set("features", re.sub(rf"\b{category}==\$\w+\|", f"{category}=", text))
        if (trial := Trial(draft.pack(), examples, progress)).right > best.right:
            best = trial
        else:
            for step, text in before:
                step.set("features", text)
    return best


def _likeliest(found: list[tuple[Use, float]], frame: Frame, agreement: Agreement) -> Use:
    """A word of the compound's own part of speech is likely to have its gender too."""
    return max(
        found,
        key=lambda f: (
            f[1]
            * (
                1
                if f[0].word_class.pos != frame.pos or agreement.heads(frame.pos, f[0].code, frame)
                else 0.01
            )
        ),
    )[0]


def _in_base_classes(
    words: Iterator[Word], base: Pack, settled: Collection[tuple[str, str]]
) -> Iterator[Word]:
    """Each word that is not `settled`, in the nearest class of the base, or in its own if none is near."""
    fitter, nearest = Fitter(base.word_classes.values(), base.tagset), dict[object, WordClass]()
    for written, own in words:
        if ((lemma := base.spelling.fold(written)), own.pos) not in settled:
            if (key := (own, lemma[-_TELLING_LETTERS:])) not in nearest:
                found, fit = fitter.nearest(lemma, own.pos, own.paradigm(lemma))
                nearest[key] = found if found and fit >= _LEAST_FIT else own
            yield written, nearest[key]


def _drop_contradicted(draft: Draft, base: Pack, counts: Counter[Word]) -> None:
    """Take a word out of a class that the compounds always deny it."""
    seen = {(lemma, word_class.pos) for lemma, word_class in counts}
    for group in (group for root in draft.roots("Words") for group in root.iter("Group")):
        word_class, words = base.word_classes[group.get("class", "")], "".join(group.itertext()).split()
        lemmas = map(base.spelling.fold, words)
        kept = [
            w
            for w, lemma in zip(words, lemmas, strict=True)
            if w[0].isupper() or (lemma, word_class.pos) not in seen or (lemma, word_class) in counts
        ]
        if len(kept) < len(words):
            group[:], group.text = [], " ".join(kept)
