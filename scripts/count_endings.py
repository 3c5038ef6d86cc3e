"""Rewrite rules/sr/endings.xml from a Serbian DELAF. Run it after changing the noun or adjective classes.

MOFDEM_DATA=FOLDER python -m scripts.count_endings
"""

from collections import defaultdict

from benchmarks.split import data_folder, is_set_aside
from mofdem.base.findings import discard
from mofdem.base.resources import PACKS
from mofdem.base.source import Source
from mofdem.base.text import TextFile
from mofdem.compounds.pack.load import load_pack
from mofdem.formats.dela import parse_form_line
from mofdem.formats.dela_file import read_entries
from mofdem.morphology.ending_counts import count_endings
from mofdem.morphology.fitting import Fitter

HEAD = """<?xml version="1.0" encoding="UTF-8"?>
<!--
  Written by scripts/count_endings.py. The counts are over this pack's own words and four fifths of the
  common nouns and adjectives of Apertium's apertium-hbs, each put in its nearest class.
-->
<Endings version="1">
"""
LEAST_FIT = 0.7
LEAST_LEMMAS = 4


def main() -> None:
    pack = load_pack("sr", None, discard)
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
    counts = count_endings(((lemma, found.name) for (lemma, _), found in classes.items()), LEAST_LEMMAS)
    lines = [
        f'  <Ending text="{ending}" classes="{" ".join(f"{name}:{n}" for name, n in found.most_common())}"/>\n'
        for ending, found in counts.items()
    ]
    (PACKS / "sr" / "endings.xml").write_text(f"{HEAD}{''.join(lines)}</Endings>\n", encoding="utf-8")


if __name__ == "__main__":
    main()
