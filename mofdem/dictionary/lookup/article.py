"""An entry as text for people to read."""

from collections.abc import Iterator
from textwrap import wrap

from mofdem.base.xml import Element
from mofdem.dictionary.model import ANNOTATIONS, tag, word_of

_A = f"{{{ANNOTATIONS}}}"
_WIDTH = 100
_LABELS = ("Zone", "Region", "Area", "Note", "Matter", "Intention", "Collective", "Speech")
_LISTS = {"Preposition": "prepositions", "Outline": "patterns", "Synonym": "synonyms", "Antonym": "antonyms"}


def article_lines(entry: Element, phrase: str | None = None) -> Iterator[str]:
    """The whole entry, or only the expression that has `phrase`."""
    words, articles = _texts(entry, "Word"), entry.findall(tag("Article"))
    for article in articles:
        expressions = [e for e in article.iter(tag("Expression")) if phrase in (None, *_texts(e, "Phrase"))]
        if phrase is not None and not expressions:
            continue
        head = "".join(_texts(article, "Head")) or "".join(words[:1])
        number = f" {article.get('NArticle', '').strip()}" if len(articles) > 1 else ""
        others = [word for word in words if word not in map(str.strip, (head, *head.split(",")))]
        yield f"{head}{number}{'  also ' * bool(others)}{', '.join(others)}"
        if phrase is None:
            yield from _wrapped(" ".join(_texts(article, "Etymology")), 2)
            yield from (line for meaning in article.iter(tag("Meaning")) for line in _meaning(meaning, 2))
            yield from _extras(article, 2)
        for expression in expressions:
            yield from _wrapped(" / ".join(_texts(expression, "Phrase")), 2)
            yield from (line for m in expression.iter(tag("MeaningsExpression")) for line in _meaning(m, 4))


def _meaning(meaning: Element, indent: int) -> Iterator[str]:
    number = f"{meaning.get('NMeaning', '').strip()}. "
    labels, name = ", ".join(_texts(meaning, *_LABELS)), "".join(_texts(meaning, "ScientificName"))
    parts = [
        *_texts(meaning, "Category"),
        labels and f"({labels})",
        *_texts(meaning, "Definition"),
        name and f"[{name}]",
    ]
    yield from _wrapped(number + " ".join(filter(None, parts)), indent, len(number))
    indent += len(number)
    for example in meaning.iter(tag("Example")):
        source = ", ".join(_texts(example, "Author", "Source", "Date", "Page"))
        quote = [f"“{''.join(_texts(example, 'Text'))}”", source and f"({source})", *_translations(example)]
        yield from _wrapped(" ".join(filter(None, quote)), indent)
    if meaning.get(f"{_A}stand-in") != "true" and (translations := _translations(meaning)):
        yield from _wrapped(f"translations: {', '.join(translations)}", indent, 2)
    for name, title in _LISTS.items():
        if items := list(filter(None, map(_listed, meaning.iter(tag(name))))):
            yield from _wrapped(f"{title}: {', '.join(items)}", indent, 2)
    yield from _extras(meaning, indent)


def _translations(element: Element) -> list[str]:
    return list(map(word_of, element.iterchildren(f"{_A}translation")))


def _extras(element: Element, indent: int) -> Iterator[str]:
    for extra in element.iterchildren(f"{_A}extra"):
        yield from _wrapped(f"{extra.get('type')}: {word_of(extra)}", indent, 2)


def _listed(element: Element) -> str:
    note = element.get(f"{_A}note")
    return f"{word_of(element)} ({' '.join(note.split())})" if note else word_of(element)


def _texts(element: Element, *names: str) -> list[str]:
    return list(filter(None, map(word_of, element.iter(*map(tag, names)))))


def _wrapped(text: str, indent: int, hanging: int = 0) -> list[str]:
    first, later = " " * indent, " " * (indent + hanging)
    return wrap(
        text,
        _WIDTH,
        initial_indent=first,
        subsequent_indent=later,
        break_long_words=False,
        break_on_hyphens=False,
    )
