"""Rewrite the endings.xml of the English and Spanish packs from their DELAFs. Run it after changing a class.

MOFDEM_DATA=FOLDER python -m scripts.count_word_endings [LANG ...]
"""

import sys
from collections import defaultdict
from collections.abc import Iterator

from benchmarks.split import data_folder, is_set_aside
from mofdem.base.findings import discard
from mofdem.base.resources import PACKS
from mofdem.base.source import Source
from mofdem.base.text import TextFile
from mofdem.compounds.pack.load import load_pack
from mofdem.compounds.pack.model import Pack
from mofdem.formats.dela import parse_form_line
from mofdem.formats.dela_file import read_entries
from mofdem.morphology.ending_counts import count_endings
from mofdem.morphology.fitting import Fitter

HEAD = """<?xml version="1.0" encoding="UTF-8"?>
<!--
  Written by scripts/count_word_endings.py. The counts are over four fifths of this language's DELAF in
  unitex-lingua, each lemma put in its nearest class.
-->
<Endings version="1">
"""
OPEN_CLASSES = ("N", "A", "V", "ADV")
LEAST_FIT = 0.5
# The larger dictionary gets the higher bar, which keeps its pack quick to load.
LEAST_LEMMAS = {"en": 14, "es": 5}

Paradigms = dict[tuple[str, str], set[tuple[str, str]]]


def paradigms(lang: str, pack: Pack, *, set_aside: bool) -> Paradigms:
    """By lemma and part of speech, the forms and codes of the common words in one part of the DELAF."""
    found: Paradigms = defaultdict(set)
    letters = set(pack.tagset.category_of)
    file = TextFile(Source(data_folder() / "words" / f"{lang}.delaf.gz"))
    for _, entry in read_entries(file, parse_form_line, discard):
        common = entry.pos in OPEN_CLASSES and entry.lemma.isalpha() and entry.lemma.islower()
        # The only markers of a Spanish verb form are its clitics.
        clitic = lang == "es" and entry.pos == "V" and entry.markers
        if common and not clitic and is_set_aside(entry.lemma) == set_aside:
            for code in filter(letters.issuperset, entry.codes or [""]):
                found[entry.lemma, entry.pos].add((entry.form, code))
    return found


def classified(lang: str) -> Iterator[tuple[str, str]]:
    """Each lemma with the name of its nearest class."""
    pack = load_pack(lang, None, discard)
    fitter = Fitter(pack.word_classes.values(), pack.tagset)
    for (lemma, pos), seen in paradigms(lang, pack, set_aside=False).items():
        word_class, fit = fitter.nearest(lemma, pos, seen)
        if word_class and fit > LEAST_FIT:
            yield lemma, word_class.name


def write(lang: str) -> None:
    path = PACKS / lang / "endings.xml"
    # The old counts may name a class that is gone.
    path.unlink(missing_ok=True)
    lines = []
    for ending, found in count_endings(classified(lang), LEAST_LEMMAS[lang]).items():
        classes = " ".join(f"{name}:{count}" for name, count in found.most_common())
        lines.append(f'  <Ending text="{ending}" classes="{classes}"/>\n')
    path.write_text(f"{HEAD}{''.join(lines)}</Endings>\n", encoding="utf-8")


if __name__ == "__main__":
    for name in sys.argv[1:] or LEAST_LEMMAS:
        write(name)
