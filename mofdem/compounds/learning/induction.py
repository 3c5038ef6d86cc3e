"""A new pack, from nothing but the two dictionaries."""

from collections import Counter, defaultdict
from collections.abc import Callable, Sequence

from mofdem.base.progress import Progress
from mofdem.compounds.learning import elements
from mofdem.compounds.learning.agreement import Agreement, inherent_categories
from mofdem.compounds.learning.analyses import analyse
from mofdem.compounds.learning.dictionaries import Dictionary
from mofdem.compounds.learning.edits import Editor
from mofdem.compounds.learning.examples import Example
from mofdem.compounds.learning.strategy import Strategy
from mofdem.compounds.learning.trial import Trial
from mofdem.compounds.learning.vocabulary import Vocabulary, lexicon_words
from mofdem.compounds.learning.word_classes import ClassBook
from mofdem.compounds.learning.words import Readings, WordFinder, changing_words, corrections
from mofdem.compounds.pack.draft import Draft
from mofdem.morphology.reading import Reading
from mofdem.morphology.tagset import Tagset

# A word that no lexicon has and that is copied so often is a function word, or as good as one.
_OFTEN_COPIED = 5
_UNINFLECTED = "X"
_OPEN_CLASS = 0.02
_INFLECTING_SHARE = 0.08


def induce(
    draft: Draft, lexicon: Dictionary, examples: Sequence[Example], tagset: Tagset, progress: Progress
) -> int:
    """Add all but the settings to `draft`. Returns how many examples it accounts for."""
    fold: Callable[[str], str] = str.lower
    book = ClassBook(Editor(lexicon.letters()))
    agreement = Agreement(tagset, inherent_categories(lexicon.code_sets(), tagset))
    listed = list(lexicon_words(lexicon, agreement, book, fold))
    sizes = Counter(word_class.pos for _, word_class in listed if word_class.cells[0].code)
    vocabulary = Vocabulary(
        listed, [pos for pos, n in sizes.items() if n >= _OPEN_CLASS * sizes.total()], fold
    )
    telling = [example for example in examples if len(example.frame.codes) > 1 and example.lists_lemma]
    if telling:
        _correct(vocabulary, telling, agreement, book)
        _add_function_words(vocabulary, examples, book)
        readings = vocabulary.readings(guessing=True)
        analyses = analyse(telling, _finder(vocabulary, readings, agreement, book), agreement, fold)
        vocabulary.counts.update(use[:2] for analysis in analyses for use in analysis.uses)
        frames = Counter(example.frame for example in examples)
        strategy = Strategy(analyses, frames, lambda example, index: _tags(readings, example, index), tagset)
        draft["rules.xml"], draft["compounds.xml"] = strategy.rules(), strategy.classes.root
    order = {letter: place for place, letter in enumerate(tagset.category_of)}
    draft["classes.xml"] = book.written(vocabulary.examples(), order)
    _write_words(draft, vocabulary)
    if not telling:
        return 0
    trial = Trial(draft.pack(), examples, progress)
    trial.amend(draft.roots("Rules"), adding=False)
    named = {word_class.name: word_class for word_class in vocabulary.examples()}
    known = {(lemma, word_class.name) for lemma, word_class, _ in vocabulary.weighted()}
    # The class of a copied word shows in no form, so a guess at it is not worth keeping.
    used = trial.inflected + Counter({word: count for word, count in trial.copied.items() if word in known})
    vocabulary.counts |= Counter({(lemma, named[name]): count for (lemma, name), count in used.items()})
    _write_words(draft, vocabulary)
    return trial.explained


def _correct(
    vocabulary: Vocabulary, examples: Sequence[Example], agreement: Agreement, book: ClassBook
) -> None:
    """Bring the lexicon's classes into line with the compounds, and see which parts of speech inflect."""
    words, known = changing_words(examples, str.lower), vocabulary.readings(guessing=False)
    better = corrections(words, known, agreement, book)
    vocabulary.listed = {
        (lemma, new): written
        for (lemma, old), written in vocabulary.listed.items()
        if (new := better.get(old, old))
    }
    finder = WordFinder(known, (), agreement, book)
    kinds = [{use.word_class.pos for use, _ in finder.fitting(*word)} for word in words]
    counts = Counter(pos for found in kinds if len(found) == 1 for pos in found)
    common = {pos for pos, count in counts.items() if count >= _INFLECTING_SHARE * counts.total()}
    vocabulary.guessed = common | {Counter(example.frame.pos for example in examples).most_common(1)[0][0]}


def _finder(vocabulary: Vocabulary, readings: Readings, agreement: Agreement, book: ClassBook) -> WordFinder:
    def inflecting(word: str) -> list[Reading]:
        return [reading for reading in readings(word) if reading.word_class.pos in vocabulary.guessed]

    classes = [word_class for word_class in vocabulary.examples() if word_class.pos in vocabulary.guessed]
    return WordFinder(inflecting, classes, agreement, book)


def _add_function_words(vocabulary: Vocabulary, examples: Sequence[Example], book: ClassBook) -> None:
    telling = [example for example in examples if example.changing]
    changed = {word for word, _, _ in changing_words(telling, str.lower)}
    counts = Counter(word.text.lower() for e in telling for word in e.phrase.words if word.text.isalpha())
    known = vocabulary.readings(guessing=False)
    for word, count in counts.items():
        if count >= _OFTEN_COPIED and word not in changed and not known(word):
            vocabulary.counts[word, book.of_paradigm(word, _UNINFLECTED, {"": [word]})] = count


def _tags(readings: Readings, example: Example, index: int) -> dict[str, float]:
    word, tags = example.phrase.words[index], defaultdict[str, float](float)
    for reading in readings(word.text.lower()) if word.shape != "digits" else ():
        tags[reading.word_class.pos] += reading.weight
    return tags


def _write_words(draft: Draft, vocabulary: Vocabulary) -> None:
    draft["words.xml"] = elements.words((lemma, k.name, count) for lemma, k, count in vocabulary.weighted())
    draft["endings.xml"] = elements.endings(vocabulary.endings())
