"""Spanish IPA against WikiPron's Castilian list, and the speed of pronouncing.

    python -m benchmarks.pronounce            figures from the set-aside fifth
    python -m benchmarks.pronounce --misses   the misses in the other four fifths, for work on the rules

The list names no lemmas, so words are set aside by their spelling in small letters. A word matches if it
equals one of its transcriptions, apart from what `comparable` removes. A refused word is a miss.
"""

import gzip
import re
import sys
import time
from collections import defaultdict
from pathlib import Path

import mofdem
from benchmarks.split import data_folder, is_set_aside

# Stress marks, spaces, and the marks of glides: non-syllabic and raised.
_MARKS = str.maketrans("", "", "ˈˌ \u032f\u031d")
_MERGED = str.maketrans("jwʎ", "iuʝ")
_CODA = str.maketrans("mɲptk", "nnbdɡ")
# Before neither a vowel, nor a liquid that shares its onset, nor the tie of an affricate.
_IN_CODA = re.compile("[mɲ](?![aeiou])|[pk](?![aeiouɾl])|t(?![aeiouɾ\u0361])")


def comparable(ipa: str) -> str:
    """Without stress, glides as vowels, ʎ as ʝ, and no place of nasals or voicing of stops in a coda."""
    return _IN_CODA.sub(lambda match: match[0].translate(_CODA), ipa.translate(_MARKS).translate(_MERGED))


def reference(folder: Path, set_aside: bool) -> dict[str, list[str]]:
    words = defaultdict(list)
    with gzip.open(folder / "pronunciation/es.tsv.gz", "rt", encoding="utf-8") as lines:
        for word, ipa in (line.rstrip("\n").split("\t") for line in lines):
            if is_set_aside(word.lower()) == set_aside:
                words[word].append(ipa.replace(" ", ""))
    return words


def misses(words: dict[str, list[str]]) -> dict[str, str]:
    """What mofdem says for each word that it gets wrong."""
    pronouncer = mofdem.Pronouncer("es")
    wrong = {}
    for word, accepted in words.items():
        try:
            ipa = pronouncer.word(word).ipa
        except mofdem.MofdemError as error:
            ipa = str(error)
        if comparable(ipa) not in map(comparable, accepted):
            wrong[word] = ipa
    return wrong


def words_a_second(words: list[str]) -> float:
    pronouncer = mofdem.Pronouncer("es")
    start = time.process_time()
    for word in words:
        pronouncer.word(word)
    return len(words) / (time.process_time() - start)


def main() -> None:
    tuning = reference(data_folder(), set_aside=False)
    if sys.argv[1:] == ["--misses"]:
        for word, ipa in misses(tuning).items():
            print(word, ipa, *tuning[word], sep="\t")
        return
    print("| part | words | misses | match % |\n|---|---|---|---|")
    for name, words in (("set aside", reference(data_folder(), set_aside=True)), ("tuning", tuning)):
        wrong = len(misses(words))
        print(f"| {name} | {len(words):,} | {wrong} | {100 - 100 * wrong / len(words):.2f} |")
    speed = words_a_second([word for word in tuning if word.isalpha()])
    print(f"\n{speed:,.0f} words a second of CPU time")


if __name__ == "__main__":
    main()
