"""Accuracy and speed of `mofdem inflect` and `mofdem learn`.

MOFDEM_DATA=FOLDER python -m benchmarks.inflect
"""

import re
import subprocess
import tempfile
from pathlib import Path

from benchmarks.measure import MOFDEM, Cost, compare, measure, table
from benchmarks.scoring import HEADING, Figures, Paradigm, lemma_of, lines_of, noun_paradigms, score
from benchmarks.split import data_folder, is_set_aside

SERBIAN_CELL = "mfnsp1234567"
CELLS = {"sr": SERBIAN_CELL, "fr": "mfsp", "en": "sp"}
_TAILS = (
    "",
    *(
        f"u {place}"
        for place in ["gradu", "selu", "svetu", "kući", "praksi", "školi", "vodi", "radu", "ratu"]
    ),
)
_LATIN = "a b v g d đ e ž z i j k l lj m n nj o p r s t ć u f h c č dž š"
_CYRILLIC = dict(zip(_LATIN.split(), "абвгдђежзијклљмнњопрстћуфхцчџш", strict=True))


def cyrillic(text: str) -> str:
    def letter(match: re.Match[str]) -> str:
        small = _CYRILLIC.get(match[0].lower(), match[0])
        return small.upper() if match[0][0].isupper() else small

    return re.sub(r"(?i)lj|nj|dž|\w", letter, text)


def set_aside(name: str, letters: str) -> dict[str, Paradigm]:
    paradigms = noun_paradigms(lines_of(data_folder() / "compounds" / f"{name}.delacf.gz"), letters)
    return {lemma: paradigm for lemma, paradigm in paradigms.items() if is_set_aside(lemma)}


def in_cyrillic(reference: dict[str, Paradigm]) -> dict[str, Paradigm]:
    return {
        cyrillic(lemma): {cell: set(map(cyrillic, forms)) for cell, forms in paradigm.items()}
        for lemma, paradigm in reference.items()
    }


def accuracy(reference: dict[str, Paradigm], letters: str, *options: str | Path) -> Figures:
    command = [*MOFDEM, "inflect", "-", "--no-header", *options]
    done = subprocess.run(command, input="\n".join(reference), capture_output=True, encoding="utf-8")
    if done.returncode > 1:
        raise SystemExit(done.stderr)
    return score(reference, noun_paradigms(done.stdout.splitlines(), letters))


def speed(folder: Path) -> str:
    lemmas = set()
    for line in lines_of(data_folder() / "compounds" / "sr.delacf.gz"):
        lemmas.update(noun_paradigms([line], ""))
    (folder / "one.txt").write_text("beli medved\n", encoding="utf-8")
    (folder / "all.txt").write_text("\n".join(sorted(lemmas)), encoding="utf-8")
    # Added words make new phrases, since repeated ones are dropped.
    more = [f"{lemma} {tail}".strip() for tail in _TAILS for lemma in sorted(lemmas)]
    (folder / "more.txt").write_text("\n".join(more), encoding="utf-8")
    lists = {
        "one phrase": "one.txt",
        f"{len(lemmas):,} phrases": "all.txt",
        f"{len(more):,} phrases": "more.txt",
    }
    # Exit 1 only says that some phrase was not solved.
    lenient = ("sh", "-c", '"$@"; test $? -le 1', "sh", *MOFDEM, "inflect")
    return table(compare({label: [*lenient, folder / name] for label, name in lists.items()}))


def learning(folder: Path, name: str, language: str, *options: str) -> Cost:
    """Learn the pack `folder/name` from the whole DELAF, and the compounds that are not set aside."""
    known = folder / "known.dic"
    with known.open("w", encoding="utf-8") as out:
        lines = lines_of(data_folder() / "compounds" / f"{language}.delacf.gz")
        out.writelines(line for line in lines if not is_set_aside(lemma_of(line)))
    sources = ["--words", lexicon(language), "--compounds", known]
    return measure([*MOFDEM, "learn", *sources, *options, "-o", folder / name])


def lexicon(language: str) -> Path:
    return data_folder() / "words" / f"{language}.delaf.gz"


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        print(speed(folder), end="\n\n", flush=True)
        costs = {f"learn {language}": learning(folder, language, language) for language in CELLS}
        costs["learn sr, --base sr"] = learning(folder, "refined", "sr", "--base", "sr")
        print(table(costs), end="\n\n", flush=True)
        settings: dict[str, tuple[str | Path, ...]] = {
            "sr, built in": (),
            "sr, with the DELAF": ("--words", lexicon("sr")),
            "sr, learn --base sr": ("--lang", folder / "refined"),
            "en, built in": ("--lang", "en"),
            **{f"{language}, learnt": ("--lang", folder / language) for language in CELLS},
        }
        references = {language: set_aside(language, letters) for language, letters in CELLS.items()}
        print(HEADING)
        print(accuracy(in_cyrillic(references["sr"]), SERBIAN_CELL).row("sr, built in, Cyrillic"))
        for label, options in settings.items():
            print(accuracy(references[label[:2]], CELLS[label[:2]], *options).row(label), flush=True)


if __name__ == "__main__":
    main()
