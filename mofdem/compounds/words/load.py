"""Opening the user's lexicons, each by its content."""

from collections.abc import Callable, Iterable, Mapping
from functools import lru_cache, partial
from itertools import accumulate, islice

from mofdem.base.errors import InputError
from mofdem.base.findings import Report
from mofdem.base.source import StrPath
from mofdem.base.text import TextFile
from mofdem.compounds.pack.model import Pack
from mofdem.compounds.reference import dela_files
from mofdem.compounds.words.compressed import CompressedForms
from mofdem.compounds.words.reader import Recoder, read_delaf, read_delas
from mofdem.formats.compressed_dela import CompressedDela
from mofdem.formats.dela_file import DelaKind, dela_kind
from mofdem.morphology.class_survey import Survey, survey
from mofdem.morphology.completion import Completer
from mofdem.morphology.form_lookup import FormLookup, FormTable, ParadigmLookup
from mofdem.morphology.lenient import LenientCompleter
from mofdem.morphology.lexicon import Lexicon
from mofdem.morphology.paradigm_lexicon import ParadigmLexicon
from mofdem.morphology.reading import Reading
from mofdem.morphology.user_words import Layer, UserWords

# Up to here, reading takes no longer than importing numpy.
_SMALL_BYTES = 500_000
# So many words in common with the pack make a dictionary a general one.
_GENERAL_WORDS = 100


def load_words(
    paths: Iterable[StrPath],
    pack: Pack,
    own: Lexicon,
    guess: Callable[[str], list[Reading]],
    report: Report,
    encoding: str | None = None,
) -> UserWords:
    """The lexicons at `paths`, in that order, over the pack's `own` words."""
    guess = lru_cache(maxsize=1024)(guess)
    surveys = survey(pack.word_classes.values(), pack.tagset)
    alphabets = [script.letters for script in pack.spelling.scripts]
    layers: list[Layer] = []
    for file in (file for path in paths for file in dela_files(path, encoding, report, alphabets)):
        kind = dela_kind(file, least_share=0.1)
        if kind is DelaKind.LEMMAS:
            layers.append(Layer(Lexicon(read_delas(file, pack, report), "lexicon")))
        elif kind is DelaKind.FORMS:
            lookup = _forms(file, pack, surveys, report)
            general = _is_general(lookup, pack)
            completer = (LenientCompleter if general else Completer)(surveys, pack.tagset)
            layers.append(Layer(ParadigmLexicon(lookup, completer, own, guess), general))
        else:
            message = "this is no lexicon; expected a DELAF (form,lemma.POS:code) or a DELAS (lemma,CLASS)"
            raise InputError(file.name, 1, "wrong-format", message)
    return UserWords(layers, own, guess)


def _is_general(lookup: FormLookup, pack: Pack) -> bool:
    """Whether this is a dictionary of the language at large, and not a list of words that the user chose."""
    lemmas = dict.fromkeys(lexeme.lemma for lexeme in pack.lexemes)
    shared = (lemma for lemma in lemmas if lookup.entries(lemma))
    return any(islice(shared, _GENERAL_WORDS - 1, None))


def _forms(file: TextFile, pack: Pack, surveys: Mapping[str, Survey], report: Report) -> ParadigmLookup:
    recoder = Recoder(pack, surveys)
    if isinstance(file.source, CompressedDela):
        return CompressedForms(file.source, recoder, pack.spelling.fold, report)
    read = partial(read_delaf, file, recoder)
    if all(size <= _SMALL_BYTES for size in accumulate(map(len, file.source.blocks()))):
        return FormTable(read(report))
    from mofdem.compounds.words.cache import compiled

    scripts = [dict(script.to_first) for script in pack.spelling.scripts]
    kinds = {pos: (found.needed, found.coded) for pos, found in surveys.items()}
    return compiled(
        file.source, [file.encoding, pack.name, scripts, dict(pack.tagset.categories), kinds], read, report
    )
