"""Accuracy and speed of `mofdem inflect` on Serbian compounds.

MOFDEM_DATA=FOLDER python -m benchmarks.inflect
"""

import re
import subprocess
import tempfile
from pathlib import Path

from benchmarks.measure import MOFDEM, compare, table
from benchmarks.scoring import HEADING, Figures, Paradigm, lines_of, noun_paradigms, score
from benchmarks.split import data_folder, is_set_aside

SERBIAN_CELL = "mfnsp1234567"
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
    command = [*MOFDEM, "inflect", "-", *options]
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
    lists = {"one phrase": "one.txt", f"{len(lemmas):,} phrases": "all.txt"}
    # Exit 1 only says that some phrase was not solved.
    lenient = ("sh", "-c", '"$@"; test $? -le 1', "sh", *MOFDEM, "inflect")
    return table(compare({label: [*lenient, folder / name] for label, name in lists.items()}))


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        print(speed(Path(folder)), end="\n\n")
    serbian = set_aside("sr", SERBIAN_CELL)
    print(HEADING)
    print(accuracy(serbian, SERBIAN_CELL).row("Serbian, built in"))
    print(accuracy(in_cyrillic(serbian), SERBIAN_CELL).row("Serbian, built in, Cyrillic"))


if __name__ == "__main__":
    main()
