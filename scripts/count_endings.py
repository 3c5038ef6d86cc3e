"""Rewrite rules/sr/endings.xml from a Serbian DELAF. Run it after changing the noun or adjective classes.

MOFDEM_DATA=FOLDER python -m scripts.count_endings
"""

from collections import defaultdict
from collections.abc import Iterator

from benchmarks.scoring import lines_of, noun_paradigms
from benchmarks.split import data_folder, is_set_aside
from mofdem.base.findings import discard
from mofdem.base.resources import PACKS
from mofdem.base.source import Source
from mofdem.base.text import TextFile
from mofdem.compounds.generator import Generator
from mofdem.compounds.pack.load import load_pack
from mofdem.compounds.pack.model import Pack
from mofdem.compounds.predictor import Predictor
from mofdem.compounds.tokens import Phrase
from mofdem.formats.dela import parse_form_line
from mofdem.formats.dela_file import read_entries
from mofdem.morphology.analyser import Analyser
from mofdem.morphology.ending_counts import count_endings
from mofdem.morphology.fitting import Fitter
from mofdem.morphology.guesser import Guesser
from mofdem.morphology.lexicon import Lexicon

HEAD = """<?xml version="1.0" encoding="UTF-8"?>
<!--
  Written by scripts/count_endings.py. The counts are over this pack's own words, and over four fifths of
  two dictionaries, each lemma put in its nearest class: the common nouns and adjectives of Apertium's
  apertium-hbs, and, counted three times, the words that inflect in the Serbian DELACF by Cvetana Krstev
  and Duško Vitas (University of Belgrade).
-->
<Endings version="1">
"""
LEAST_FIT = 0.7
LEAST_LEMMAS = 6
CELL = "mfnsp1234567"
MOST_WRONG_FORMS = 3
TERM_WEIGHT = 3


def dictionary_words(pack: Pack) -> list[tuple[str, str]]:
    """The lemma and class of the pack's own nouns and adjectives, and of those in the DELAF."""
    paradigms = defaultdict(set)
    file = TextFile(Source(data_folder() / "words" / "sr.delaf.gz"))
    for _, entry in read_entries(file, parse_form_line, discard):
        if entry.pos in ("N", "A") and entry.lemma.islower() and not is_set_aside(entry.lemma):
            paradigms[entry.lemma, entry.pos].update((entry.form, code) for code in entry.codes)
    own = [word for word in pack.lexemes if word.word_class.pos in ("N", "A") and not word.name]
    classes = {(word.lemma, word.word_class.pos): word.word_class for word in own}
    fitter = Fitter(pack.word_classes.values(), pack.tagset)
    for (lemma, pos), seen in paradigms.items():
        if seen and lemma.isalpha() and (lemma, pos) not in classes:
            word_class, fit = fitter.nearest(lemma, pos, seen)
            if fit >= LEAST_FIT:
                classes[lemma, pos] = word_class
    lemmas = [(lemma, found.name) for (lemma, _), found in classes.items() if found.may_guess(lemma)]
    # Without a lexicon, "kursna" cannot tell whether there is a "kursan". There is always a "kursni".
    definite = [f"{lemma[:-2]}ni" for lemma, name in lemmas if lemma.endswith("an") and name == "A18"]
    return lemmas + [(lemma, "A_glavni") for lemma in definite]


def compound_words(pack: Pack) -> Iterator[tuple[str, str]]:
    """The lemma and class of each word that inflects in a known compound, by the candidate nearest to it."""
    predictor = Predictor(pack, Analyser([Lexicon(pack.lexemes, "pack")], Guesser(pack.endings)))
    generator = Generator(pack)
    reference = noun_paradigms(lines_of(data_folder() / "compounds" / "sr.delacf.gz"), CELL)
    for lemma, wanted in reference.items():
        if is_set_aside(lemma):
            continue
        phrase, pairs = Phrase(lemma), {(form, cell) for cell, forms in wanted.items() for form in forms}
        best, best_errors = (), MOST_WRONG_FORMS + 1
        for candidate in predictor.candidates(phrase):
            forms = generator.forms(predictor.entry(phrase, candidate))
            got = {(form, code[:3]) for form, code in forms if code[:3] in wanted}
            errors = len(got - pairs) + len(wanted.keys() - {cell for _, cell in got})
            if errors < best_errors:
                best, best_errors = candidate.choices, errors
        yield from (
            (reading.lemma, reading.word_class.name) for reading, _ in best if reading.origin == "guess"
        )


def write(lemmas: list[tuple[str, str]]) -> None:
    lines = []
    for ending, found in count_endings(lemmas, LEAST_LEMMAS).items():
        classes = " ".join(f"{name}:{count}" for name, count in found.most_common())
        lines.append(f'  <Ending text="{ending}" classes="{classes}"/>\n')
    (PACKS / "sr" / "endings.xml").write_text(f"{HEAD}{''.join(lines)}</Endings>\n", encoding="utf-8")


def main() -> None:
    lemmas = dictionary_words(load_pack("sr", None, discard))
    write(lemmas)
    # Terms have other heads than a general dictionary has entries: more things, and fewer persons.
    write(lemmas + TERM_WEIGHT * sorted(set(compound_words(load_pack("sr", None, discard)))))


if __name__ == "__main__":
    main()
