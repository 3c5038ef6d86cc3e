"""Accuracy and speed of `mofdem lookup` in Spanish, beside simplemma.

MOFDEM_DATA=FOLDER python -m benchmarks.lookup
"""

import random
import re
import subprocess
import sys
import tempfile
from collections.abc import Callable, Collection, Iterable
from concurrent.futures import ProcessPoolExecutor
from functools import cache
from pathlib import Path
from xml.sax.saxutils import escape

import mofdem
from benchmarks.measure import MOFDEM, compare, table
from benchmarks.scoring import lines_of
from benchmarks.split import data_folder, is_set_aside
from mofdem.formats.dela import FormLine, parse_form_line

CLASSES = {"N": "sustantivo", "A": "adjetivo", "V": "verbo", "ADV": "adverbio"}
_LETTERS = "abcdefghijklmnñopqrstuvwxyz"
_SIZE = 67_000


def delaf() -> list[FormLine]:
    return [parse_form_line(line.strip()) for line in lines_of(data_folder() / "words" / "es.delaf.gz")]


def write_dictionary(path: Path, lemmas: Iterable[tuple[str, str]]) -> None:
    """An entry for each lemma, with a meaning for each of its parts of speech and nothing else."""
    entries: dict[str, list[str]] = {}
    for lemma, pos in sorted(set(lemmas)):
        entries.setdefault(escape(lemma), []).append(CLASSES.get(pos, pos))
    with path.open("w", encoding="utf-8") as out:
        out.write('<Dictionary xmlns="http://gedlc.ulpgc.es/Diccionario.xsd"><Title>Lemas</Title>\n')
        for lemma, kinds in entries.items():
            out.write(f'<Entry><Words><Word>{lemma}</Word></Words><Article NArticle="1">')
            out.write(f"<Head>{lemma}</Head><Meanings>")
            for number, kind in enumerate(kinds, 1):
                out.write(f'<Meaning NMeaning="{number}"><Definition>-</Definition><GrammarCategories>')
                out.write(f'<Category Code="1" Class="{kind}">{kind}</Category>')
                out.write("</GrammarCategories></Meaning>")
            out.write("</Meanings></Article></Entry>\n")
        out.write("</Dictionary>\n")


def reach(
    pairs: Collection[tuple[str, str]], headwords: Callable[[str], Collection[str]]
) -> tuple[float, float]:
    """The percentage of pairs of a form and its lemma that are reached, and the headwords a form."""
    found = {form: headwords(form) for form in {form for form, _ in pairs}}
    reached = sum(lemma in found[form] for form, lemma in pairs)
    return 100 * reached / len(pairs), sum(map(len, found.values())) / len(found)


def plain(lemma: str) -> str:
    """The DELAF lists most forms of a verb twice, under lavar and under lavarse."""
    return re.sub("(?<=[aeií]r)se$", "", lemma)


def set_aside_pairs(lines: Iterable[FormLine]) -> set[tuple[str, str]]:
    return {
        (line.form, line.lemma)
        for line in lines
        if line.pos in ("N", "A", "V") and is_set_aside(plain(line.lemma))
    }


def mistyped(word: str, dice: random.Random) -> str:
    place, letter = dice.randrange(len(word) - 1), dice.choice(_LETTERS)
    start, one, two, end = word[:place], word[place], word[place + 1], word[place + 2 :]
    return start + dice.choice([two, two + one, letter + two, one + letter + two]) + end


def suggested(dictionary: mofdem.Dictionary, lemmas: Collection[str]) -> float:
    """How often a mistyped headword is suggested or matched. Slips that give a headword are left out."""
    dice = random.Random(1)
    slips = [(mistyped(word, dice), word) for word in sorted(lemmas) if len(word) > 2 and is_set_aside(word)]
    answers = [(dictionary.lookup(slip), word) for slip, word in slips if slip not in lemmas]
    hits = sum(
        word in [*found.suggestions, *(m.headword for m in found.matches)][:5] for found, word in answers
    )
    return 100 * hits / len(answers)


def prepare(folder: Path) -> None:
    """A store of the lemmas, filled up with invented ones, and a list of forms."""
    lines = delaf()
    lemmas = {(line.lemma, line.pos) for line in lines}
    words = {lemma for lemma, _ in lemmas}
    invented = sorted(
        (start + lemma, pos) for start in ("zu", "ki") for lemma, pos in lemmas if lemma.isalpha()
    )
    for lemma, pos in invented:
        if len(words) < _SIZE:
            words.add(lemma)
            lemmas.add((lemma, pos))
    write_dictionary(folder / "large.xml", lemmas)
    subprocess.run(
        [*MOFDEM, "load", folder / "large.db", folder / "large.xml"], check=True, capture_output=True
    )
    forms = random.Random(1).sample(sorted({line.form for line in lines}), 50_000)
    (folder / "forms.txt").write_text("\n".join(forms), encoding="utf-8")


def speed(folder: Path) -> str:
    with ProcessPoolExecutor(1) as pool:
        pool.submit(prepare, folder).result()
    call = ["--in", folder / "large.db", "--lang", "es"]
    piped = ("sh", "-c", '"$@" < "$0"', folder / "forms.txt")
    lemmatize = "import sys, simplemma; [print(simplemma.lemmatize(w.strip(), lang='es')) for w in sys.stdin]"
    commands = {
        "one form": [*MOFDEM, "lookup", "precomiéndoselas", *call],
        "50,000 forms": [*piped, *MOFDEM, "lookup", "-", "--format", "json", *call],
        "50,000 forms, simplemma": [*piped, sys.executable, "-c", lemmatize],
    }
    return table(compare(commands))


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        print(speed(Path(name)), end="\n\n", flush=True)
        import simplemma

        lines = delaf()
        write_dictionary(Path(name, "es.xml"), ((line.lemma, line.pos) for line in lines))
        dictionary, pairs = mofdem.Dictionary(Path(name, "es.xml"), "es"), set_aside_pairs(lines)
        found = cache(lambda form: {match.headword for match in dictionary.lookup(form).matches})
        merged = {(form, plain(lemma)) for form, lemma in pairs}
        gold: dict[str, set[str]] = {}
        for line in lines:
            gold.setdefault(line.form, set()).add(line.lemma)
        rows = {
            "mofdem": reach(merged, lambda form: set(map(plain, found(form)))),
            "simplemma": reach(merged, lambda form: {plain(simplemma.lemmatize(form, lang="es"))}),
            "mofdem, pronominal verbs apart": reach(pairs, found),
            "the DELAF itself, pronominal verbs apart": reach(pairs, gold.__getitem__),
        }
        print(f"{len(pairs):,} set-aside forms\n\n| | reached | headwords a form |\n|---|---|---|")
        print(
            *(f"| {label} | {share:.1f} | {count:.2f} |" for label, (share, count) in rows.items()),
            "",
            sep="\n",
        )
        share = suggested(dictionary, {line.lemma for line in lines})
        print(f"one typing mistake: {share:.1f}% in the first five\n", flush=True)


if __name__ == "__main__":
    main()
