"""Write an invented dictionary with the size and the element counts of a real one.

python -m benchmarks.make_dictionary big.xml [--scale 10] [--seed 1]
"""

import argparse
import random
from collections.abc import Iterator
from itertools import accumulate
from pathlib import Path

ENTRIES, ARTICLES, MEANINGS, EXPRESSIONS, EXPRESSION_MEANINGS = 67_000, 68_500, 125_292, 18_406, 19_887
# How many there are in the meanings of words and in those of expressions, and the most in one meaning.
PARTS = {
    "ScientificName": (1_749, 381, 1),
    "Example": (49_521, 7_046, 10),
    "Localisation": (7_811, 304, 1),
    "Matter": (60_816, 8_334, 5),
    "Usage": (5_249, 5_228, 3),
    "PrepositionalRegime": (1_503, 7, 1),
    "Outline": (84, 42, 5),
    "Synonym": (45_465, 604, 15),
    "Antonym": (4_692, 22, 15),
}
ONSETS = "b c ch d f g j l ll m n ñ p r s t v z br cr pl tr".split()  # noqa: SIM905
RHYMES = "a a a a e e e i i o o o u ia ie ue an en on ar er al es as á é í ó".split()  # noqa: SIM905
COMMON = "de que la el en o y a se un una con por para los del cosa persona acción casa agua".split()  # noqa: SIM905
MATTERS = ("Botánica", "Zoología", "Derecho", "Medicina", "Marina", "Música", "Química", "Deporte")
CATEGORIES = (("sustantivo", "m."), ("sustantivo", "f."), ("adjetivo", "adj."), ("verbo", "tr."))

Lines = list[str]


def leaf(name: str, text: str, attributes: str = "") -> Lines:
    return [f"<{name}{attributes}>{text}</{name}>"]


def group(name: str, lines: Lines, attributes: str = "") -> Lines:
    """An element around `lines`, or nothing if there are none."""
    if len(lines) == 1 and not attributes:
        return leaf(name, lines[0])
    return [f"<{name}{attributes}>", *(f"  {line}" for line in lines), f"</{name}>"] if lines else []


class Inventor:
    """Deals out the real counts at random, and fills the elements with Spanish-like text."""

    def __init__(self, scale: float, seed: int) -> None:
        self.random = random.Random(seed)
        entries, articles, meanings, expressions, senses = (
            max(1, round(count * scale))
            for count in (ENTRIES, ARTICLES, MEANINGS, EXPRESSIONS, EXPRESSION_MEANINGS)
        )
        self.headwords = self._words(entries)
        self.vocabulary = COMMON + self.random.sample(self.headwords, min(entries, 30_000))
        self.zipf = list(accumulate(1 / rank for rank in range(2, len(self.vocabulary) + 2)))
        self.articles = self._deal(articles, entries, least=1, most=5)
        self.meanings = self._deal(meanings, articles, least=1, most=50)
        self.expressions = self._deal(expressions, articles, least=0, most=150)
        self.senses = self._deal(senses, expressions, least=1, most=5)
        self.parts = {
            (owner, name): self._deal(round(counts[column] * scale), owners, least=0, most=counts[2])
            for column, (owner, owners) in enumerate([("Meaning", meanings), ("MeaningsExpression", senses)])
            for name, counts in PARTS.items()
        }

    def _words(self, count: int) -> list[str]:
        words = set(COMMON[-5:][:count])
        while len(words) < count:
            syllables = range(self.random.choice((2, 3, 3, 4)))
            words.add("".join(self.random.choice(ONSETS) + self.random.choice(RHYMES) for _ in syllables))
        return sorted(words)

    def _deal(self, total: int, hands: int, least: int, most: int) -> Iterator[int]:
        """Exactly `total` items in `hands` shares. Items come in clumps, as synonyms and expressions do."""
        shares = bytearray([least]) * hands
        left, hand = total - least * hands, 0
        while left > 0:
            if self.random.random() < 0.5:
                hand = self.random.randrange(hands)
            if shares[hand] < most:
                shares[hand] += 1
                left -= 1
        return iter(shares)

    def text(self, least: int, most: int) -> str:
        length = self.random.randint(least, most)
        return " ".join(self.random.choices(self.vocabulary, cum_weights=self.zipf, k=length))

    def entry(self, position: int) -> Lines:
        word = self.headwords[position]
        lines = group("Words", leaf("Word", word))
        for number in range(1, next(self.articles) + 1):
            lines += group("Article", self.article(position), f' NArticle="{number}"')
        return group("Entry", lines)

    def article(self, position: int) -> Lines:
        word = self.headwords[position]
        lines = leaf("Head", word)
        if self.random.random() < 0.4:
            lines += leaf("Etymology", f"Del latín {self.text(1, 2)}.")
        lines += group("Meanings", self.numbered("Meaning", next(self.meanings), position))
        expressions = []
        for number in range(1, next(self.expressions) + 1):
            phrases = group("Phrases", leaf("Phrase", f"{word} {self.text(1, 3)}"))
            senses = self.numbered("MeaningsExpression", next(self.senses), position)
            expressions += group("Expression", phrases + senses, f' NExpression="{number}"')
        return lines + group("Expressions", expressions)

    def numbered(self, owner: str, count: int, position: int) -> Lines:
        lines = []
        for number in range(1, count + 1):
            counts = {name: next(self.parts[owner, name]) for name in PARTS}
            lines += group(owner, self.meaning(counts, position), f' NMeaning="{number}"')
        return lines

    def meaning(self, counts: dict[str, int], position: int) -> Lines:
        def each(name: str, texts: list[str]) -> Lines:
            return [line for text in texts[: counts[name]] for line in leaf(name, text)]

        code = self.random.randrange(len(CATEGORIES))
        word_class, label = CATEGORIES[code]
        related = self.related(position, counts["Synonym"] + counts["Antonym"])
        place = group("Geography", leaf("Zone", self.random.choice(("América", "España"))))
        usage = group("Usage", leaf("Speech", self.random.choice(("coloquial", "culto", "vulgar"))))
        return [
            *leaf("Definition", f"{self.text(4, 14).capitalize()}."),
            *each("ScientificName", [f"{self.headwords[position].capitalize()} vulgaris"]),
            *group("Examples", [line for _ in range(counts["Example"]) for line in self.example()]),
            *group("GrammarCategories", leaf("Category", label, f' Code="{code + 1}" Class="{word_class}"')),
            *group("Localisation", place * counts["Localisation"]),
            *group("Matters", each("Matter", self.random.sample(MATTERS, counts["Matter"]))),
            *group("Usages", usage * counts["Usage"]),
            *group("PrepositionalRegime", leaf("Preposition", "con") * counts["PrepositionalRegime"]),
            *group("Outlines", each("Outline", ["alguien ~ algo"] * counts["Outline"])),
            *group("Synonyms", each("Synonym", related)),
            *group("Antonyms", each("Antonym", related[::-1])),
        ]

    def example(self) -> Lines:
        lines = []
        if self.random.random() < 0.1:
            lines += leaf("Author", self.text(2, 2).title()) + leaf("Source", self.text(2, 4).capitalize())
            lines += leaf("Date", f"{self.random.randint(1900, 2000)}-05-17")
            lines += leaf("Page", str(self.random.randint(1, 400)))
        return group("Example", lines + leaf("Text", f"{self.text(4, 12).capitalize()}."))

    def related(self, position: int, count: int) -> list[str]:
        """Words from a small circle around the headword, so that lists of synonyms overlap."""
        steps = self.random.sample([*range(-16, 0), *range(1, 17)], count)
        return [self.headwords[(position + step) % len(self.headwords)] for step in steps]


def make_dictionary(path: Path, scale: float = 1.0, seed: int = 1) -> None:
    inventor = Inventor(scale, seed)
    with path.open("w", encoding="utf-8", newline="\n") as out:
        out.write('<?xml version="1.0" encoding="UTF-8"?>\n')
        out.write('<Dictionary xmlns="http://gedlc.ulpgc.es/Diccionario.xsd">\n')
        out.write("  <Title>Diccionario inventado</Title>\n")
        for position in range(len(inventor.headwords)):
            out.writelines(f"  {line}\n" for line in inventor.entry(position))
        out.write("</Dictionary>\n")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description="Write an invented dictionary of a real one's size.")
    parser.add_argument("path", type=Path)
    parser.add_argument("--scale", type=float, default=1.0, help="1 gives 67,000 entries")
    parser.add_argument("--seed", type=int, default=1)
    make_dictionary(**vars(parser.parse_args()))
