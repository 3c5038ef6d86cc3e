"""What was read from TEI as the text of MOFDEM articles."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from mofdem.dictionary.model import bounds
from mofdem.dictionary.synonym_writer import attribute, lang_attribute, text
from mofdem.dictionary.tei import names
from mofdem.dictionary.tei.entry_reader import is_decimal
from mofdem.dictionary.tei.parts import Article, Category, Example, Pair, Sense, Translation

_NO_CATEGORY = [Category("", "0", "", "")]
_LISTS = {
    "Matter": "Matters",
    "Preposition": "PrepositionalRegime",
    "Outline": "Outlines",
    "Synonym": "Synonyms",
    "Antonym": "Antonyms",
}


def numbered(given: Sequence[str]) -> Sequence[str]:
    """The source's own numbers if the model can hold them all, or else 1, 2, 3."""
    is_sound = all(map(is_decimal, given)) and len(set(map(float, given))) == len(given)
    return given if is_sound else [str(number) for number in range(1, len(given) + 1)]


def inheriting(sense: Sense, outer: Sense) -> Sense:
    """`sense` with the grammar, the labels and the lists that stand above it."""
    if not (outer.categories or outer.listed or outer.grouped):
        return sense
    kinds = {category.kind for category in sense.categories}
    categories = [*(c for c in outer.categories if c.kind not in kinds), *sense.categories]
    if "pos" in kinds and any(c.kind == "pos" and c not in sense.categories for c in outer.categories):
        categories = sense.categories
    listed = {
        name: outer.listed.get(name, []) + sense.listed.get(name, []) for name in outer.listed | sense.listed
    }
    return replace(sense, categories=categories, listed=listed, grouped=outer.grouped | sense.grouped)


def _says_something(sense: Sense) -> bool:
    return bool(sense.definitions or sense.translations or sense.examples or sense.extras)


def _meanings(content: Sense) -> list[tuple[str, Sense]]:
    """The senses in a row. Those under sense 2 become 2.1, 2.2 and so on, however deep they lie."""
    senses = [inheriting(sense, content) for sense in content.senses]
    if (
        content.definitions
        or content.translations
        or (not senses and (content.examples or content.categories or content.listed or content.grouped))
    ):
        senses.insert(0, replace(content, number="", extras=[], senses=[]))
    elif content.examples:
        senses[0] = replace(senses[0], examples=[*content.examples, *senses[0].examples])
    numbers = numbered([sense.number for sense in senses])
    if not any(sense.senses for sense in senses):
        return list(zip(numbers, senses, strict=True))
    row: list[tuple[str, Sense]] = []
    for number, sense in zip(
        numbers if all(map(str.isdecimal, numbers)) else numbered([""] * len(senses)), senses, strict=True
    ):
        below = list(_below(sense))
        row += [(number, sense)] * (_says_something(sense) or not below)
        row += [(f"{number}.{place:0{len(str(len(below)))}}", inner) for place, inner in enumerate(below, 1)]
    return row


def _below(sense: Sense) -> Iterator[Sense]:
    for inner in (inheriting(inner, sense) for inner in sense.senses):
        if _says_something(inner) or not inner.senses:
            yield inner
        yield from _below(inner)


class ArticleWriter:
    """`is_published` stays true while all that is written fits the published profile."""

    def __init__(self) -> None:
        self.is_published = True
        self.target_lang = ""
        self._bounds = bounds()
        self._lines: list[str] = []

    def content(self, article: Article, expressions: Sequence[Article]) -> str:
        """All that is between the tags of an Article."""
        self._lines = []
        self._leaf(3, "Head", article.head or article.words[0])
        if article.etymologies:
            self._leaf(3, "Etymology", " ".join(article.etymologies))
        if meanings := _meanings(article.content):
            self._lines.append("      <Meanings>")
            self._all_meanings(4, "Meaning", meanings)
            self._lines.append("      </Meanings>")
        extras = article.content.extras
        marks = [value for kind, value in extras if kind == names.EXPRESSIONS_NUMBER and is_decimal(value)]
        if expressions or marks:
            self._lines.append(f"      <Expressions{attribute('NExpresion', ''.join(marks[:1]))}>")
            self.count("Expression", len(expressions))
            for number, expression in zip(
                numbered([e.number for e in expressions]), expressions, strict=True
            ):
                self._expression(number, expression)
            self._lines.append("      </Expressions>")
        self._extras(3, [extra for extra in extras if extra[0] != names.EXPRESSIONS_NUMBER])
        return "\n".join(self._lines)

    def count(self, name: str, number: int) -> None:
        self.is_published &= number <= self._bounds[name]

    def _expression(self, number: str, expression: Article) -> None:
        self._lines.append(f'        <Expression NExpression="{number}">')
        self._list(5, "Phrases", "Phrase", [(word, "") for word in expression.words])
        self._all_meanings(5, "MeaningsExpression", _meanings(expression.content) or [("1", Sense())])
        self._extras(
            5,
            [*(("etymology", etymology) for etymology in expression.etymologies), *expression.content.extras],
        )
        self._lines.append("        </Expression>")

    def _all_meanings(self, depth: int, name: str, meanings: Sequence[tuple[str, Sense]]) -> None:
        self.count(name, len(meanings))
        for number, sense in meanings:
            stands_in = ' a:stand-in="true"' * bool(sense.translations and not sense.definitions)
            self._lines.append(f'{"  " * depth}<{name} NMeaning="{number}"{stands_in}>')
            self._meaning(depth + 1, sense)
            self._lines.append(f"{'  ' * depth}</{name}>")

    def _meaning(self, depth: int, sense: Sense) -> None:
        indent, listed = "  " * depth, sense.listed
        self._leaf(
            depth, "Definition", "; ".join(sense.definitions) or ", ".join(t.text for t in sense.translations)
        )
        if "ScientificName" in listed:
            self._leaf(depth, "ScientificName", "; ".join(name for name, _ in listed["ScientificName"]))
        if sense.examples:
            self._lines.append(f"{indent}<Examples>")
            self.count("Example", len(sense.examples))
            for example in sense.examples:
                self._example(depth + 1, example)
            self._lines.append(f"{indent}</Examples>")
        self._lines.append(f"{indent}<GrammarCategories>")
        self.count("Category", len(sense.categories))
        for label, code, name, _ in sense.categories or _NO_CATEGORY:
            attributes = f' Code="{code if is_decimal(code) else 0}"' + (
                attribute("Class", name) or ' Class=""'
            )
            self._leaf(depth + 1, "Category", label, attributes)
        self._lines.append(f"{indent}</GrammarCategories>")
        if sense.grouped:
            self._groups(depth, "Localisation", "Geography", sense)
        for name, outer in _LISTS.items():
            if name in listed:
                self._list(depth, outer, name, listed[name])
            if name == "Matter" and sense.grouped:
                self._groups(depth, "Usages", "Usage", sense)
        self._translations(depth, sense.translations)
        self._extras(depth, sense.extras)

    def _example(self, depth: int, example: Example) -> None:
        self._lines.append(f"{'  ' * depth}<Example>")
        for name in filter(example.source.__contains__, names.BIBLIOGRAPHY):
            self._leaf(depth + 1, name, example.source[name])
        self._leaf(depth + 1, "Text", example.text)
        self._translations(depth + 1, example.translations)
        self._extras(depth + 1, example.extras)
        self._lines.append(f"{'  ' * depth}</Example>")

    def _groups(self, depth: int, outer: str, name: str, sense: Sense) -> None:
        if not (groups := [members for (group, _), members in sense.grouped.items() if group == name]):
            return
        self.count(name, len(groups))
        self._lines.append(f"{'  ' * depth}<{outer}>")
        for members in groups:
            self._lines.append(f"{'  ' * depth}  <{name}>")
            for member in names.GROUPS[name]:
                if member in members or member == "Zone":
                    self._leaf(depth + 2, member, members.get(member, ""))
            self._lines.append(f"{'  ' * depth}  </{name}>")
        self._lines.append(f"{'  ' * depth}</{outer}>")

    def _list(self, depth: int, outer: str, name: str, items: Sequence[Pair]) -> None:
        if items:
            self.count(name, len(items))
            self._lines.append(f"{'  ' * depth}<{outer}>")
            for item, note in items:
                self.is_published &= not note
                self._leaf(depth + 1, name, item, attribute("a:note", note))
            self._lines.append(f"{'  ' * depth}</{outer}>")

    def _translations(self, depth: int, translations: Iterable[Translation]) -> None:
        for translation, lang, note in translations:
            self.is_published = False
            attributes = lang_attribute(lang or self.target_lang or "und") + attribute("note", note)
            self._leaf(depth, "a:translation", translation, attributes)

    def _extras(self, depth: int, extras: Iterable[Pair]) -> None:
        for kind, value in extras:
            self.is_published = False
            self._leaf(depth, "a:extra", value, attribute("type", kind or "note"))

    def _leaf(self, depth: int, name: str, content: str, attributes: str = "") -> None:
        self._lines.append(f"{'  ' * depth}<{name}{attributes}>{text(content)}</{name}>")
