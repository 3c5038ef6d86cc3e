"""The checks beyond the schema: things that are valid, and almost always a slip.

Each goes over a whole run of entries at once, which is several times quicker than entry by entry.
"""

from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal
from itertools import groupby
from math import floor
from re import fullmatch

from lxml import etree

from mofdem.base.findings import Finding
from mofdem.base.scripts import mixed_scripts, mixes_scripts
from mofdem.base.xml import Element, Fault, Tree, local_name, text_of
from mofdem.base.xml_tokens import excerpt
from mofdem.dictionary.model import ANNOTATIONS, word_of

CODES = (
    "duplicate-headword",
    "repeated-number",
    "skipped-number",
    "empty-word",
    "empty-definition",
    "empty-article",
    "repeated-synonym",
    "repeated-antonym",
    "synonym-is-antonym",
    "mixed-scripts",
)

_NUMBERED = {
    "Article": "NArticle",
    "Meaning": "NMeaning",
    "Expression": "NExpression",
    "MeaningsExpression": "NMeaning",
}
_ADDED = f"{{{ANNOTATIONS}}}added"
_parent = Element.getparent


Headword = tuple[str, int]
"""A word and its line."""


def inspect(run: Tree) -> tuple[list[Fault], list[Headword]]:
    """The warnings that a run gives by itself, and its headwords."""
    warnings = [*_numbers(run), *_gaps(run), *_relations(run), *_scripts(run)]
    headwords = []
    words: Element | None = None
    for element in run.root.iter("{*}Word"):
        before, words = words, element.getparent()
        if not (word := word_of(element)):
            warnings.append(_empty(run, element, "empty-word"))
        elif words is not before:
            headwords.append((word, run.line(element)))
    return warnings, headwords


class Headwords:
    """The headwords so far: all that is remembered from one run to the next."""

    def __init__(self, file: str) -> None:
        self._file = file
        self._lines: dict[str, int] = {}

    def duplicates(self, headwords: Iterable[Headword]) -> Iterator[Finding]:
        for word, line in headwords:
            if word not in self._lines:
                self._lines[word] = line
                continue
            message = (
                f'in "{excerpt(word)}": the headword is also on line {self._lines[word]}; '
                "make each homograph an Article of one Entry"
            )
            yield Finding(self._file, line, "warning", "duplicate-headword", message)


def without_echoes(warnings: Sequence[Fault], errors: Sequence[Fault]) -> list[Fault]:
    """`warnings` but for those that only follow from `errors`, as a gap does from a misspelt Meaning."""
    broken = {fault.element for fault in errors}
    surplus = {fault.element for fault in errors if fault.code == "too-many"}
    troubled = broken | {
        fault.element.getparent() for fault in errors if fault.code.endswith(("-element", "not-well-formed"))
    }

    def is_echo(fault: Fault) -> bool:
        if fault.code == "skipped-number":
            return fault.element.getparent() in troubled
        if fault.code == "empty-article":
            return not troubled.isdisjoint([fault.element, *fault.element, fault.element.getparent()])
        if fault.code.startswith("empty-"):
            return fault.element in broken
        return fault.element.getparent() in surplus

    return [fault for fault in warnings if not is_echo(fault)]


def _warning(run: Tree, element: Element, code: str, message: str) -> Fault:
    return Fault(element, run.line(element), code, message, "warning")


def _empty(run: Tree, element: Element, code: str) -> Fault:
    return _warning(run, element, code, f"{local_name(element.tag)} is empty; fill it in")


def _numbers(run: Tree) -> Iterator[Fault]:
    for name, attribute in _NUMBERED.items():
        tag, position = f"{{*}}{name}", 0
        parent: Element | None = None
        suspects: dict[Element | None, None] = {}
        for element in run.root.iter(tag):
            before, parent = parent, element.getparent()
            position = position + 1 if parent is before else 1
            if element.get(attribute) != str(position):
                suspects[parent] = None
        for suspect in suspects:
            if suspect is not None:
                yield from _misnumbered(run, list(suspect.iterchildren(tag)), attribute)


def _misnumbered(run: Tree, siblings: list[Element], attribute: str) -> Iterator[Fault]:
    """A number is right if it follows the one before or is its position. 2.1 may follow 2, as a subsense."""
    seen: dict[Decimal, Element] = {}
    expected = 1
    for position, element in enumerate(siblings, 1):
        text = element.get(attribute, "").strip()
        if not fullmatch(r"[+-]?([0-9]{1,30}\.?[0-9]*|\.[0-9]+)", text):
            expected += 1
            continue
        number = Decimal(text)
        if number in seen:
            message = f"{attribute} {text} is also on line {run.line(seen[number])}; expected {expected}"
            yield _warning(run, element, "repeated-number", message)
        elif floor(number) > max(expected, position):
            yield _warning(run, element, "skipped-number", f"{attribute} is {text}; expected {expected}")
        seen.setdefault(number, element)
        expected = floor(number) + 1


def _gaps(run: Tree) -> Iterator[Fault]:
    for name, code in (("Definition", "empty-definition"), ("Phrase", "empty-word")):
        for element in run.root.iter(f"{{*}}{name}"):
            if (
                not (element.text or "")[:1].isalnum()
                and not word_of(element)
                and _ADDED not in element.attrib
            ):
                yield _empty(run, element, code)
    filled = set(map(_parent, run.root.iter("{*}Meanings")))
    for article in run.root.iter("{*}Article"):
        if article not in filled and article.find("{*}Expressions/*") is None:
            message = "Article has neither meanings nor expressions; add some, or remove it"
            yield _warning(run, article, "empty-article", message)


def _relations(run: Tree) -> Iterator[Fault]:
    for _, lists in groupby(run.root.iter("{*}Synonyms", "{*}Antonyms"), _parent):
        listed: dict[str, str] = {}
        for group in lists:
            kind = "synonym" if str(group.tag).endswith("Synonyms") else "antonym"
            for element in group:
                if not isinstance(element.tag, str):
                    continue
                if not (word := word_of(element)):
                    yield _empty(run, element, "empty-word")
                elif listed.get(word) == kind:
                    message = f'"{excerpt(word)}" is listed twice in one meaning; keep one'
                    yield _warning(run, element, f"repeated-{kind}", message)
                elif word in listed:
                    message = f'"{excerpt(word)}" is both a synonym and an antonym of one meaning; keep one'
                    yield _warning(run, element, "synonym-is-antonym", message)
                listed[word] = kind


def _scripts(run: Tree) -> Iterator[Fault]:
    if not mixes_scripts(etree.tostring(run.root, method="text", encoding="unicode")):
        return
    for element in run.root.iter(etree.Element):
        if element.find("*") is None and (message := mixed_scripts(text_of(element))):
            yield _warning(run, element, "mixed-scripts", message)
