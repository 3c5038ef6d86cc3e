"""A thesaurus as a MOFDEM dictionary in the extended profile."""

import re
from collections.abc import Iterable, Iterator
from functools import cache, lru_cache
from html import escape
from itertools import groupby

from mofdem.dictionary.model import ANNOTATIONS, ANNOTATIONS_VERSION, NAMESPACE
from mofdem.formats.thesaurus import Headword, Meaning


def dictionary_text(title: str, entries: Iterable[Headword]) -> str:
    lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        f'<Dictionary xmlns="{NAMESPACE}" xmlns:a="{ANNOTATIONS}" a:version="{ANNOTATIONS_VERSION}">',
        f"  <Title>{text(title)}</Title>",
    ]
    for entry in entries:
        lines += _entry(entry)
    return "\n".join([*lines, "</Dictionary>", ""])


def text(content: str) -> str:
    return escape(content, quote=False) if "&" in content or "<" in content or ">" in content else content


@lru_cache(maxsize=1024)
def attribute(name: str, value: str) -> str:
    """Nothing if there is no value."""
    return f' {name}="{escape(value)}"' if value else ""


@cache
def lang_attribute(lang: str) -> str:
    """Nothing if `lang` is not a language tag."""
    tag = lang.strip().replace("_", "-")
    return attribute("xml:lang", tag) if re.fullmatch("[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*", tag) else ""


def _entry(entry: Headword) -> Iterator[str]:
    word = text(entry.words[0])
    yield f"  <Entry>\n    <Words>\n      <Word>{word}</Word>\n    </Words>"
    for homograph, meanings in groupby(entry.meanings, lambda meaning: meaning.homograph):
        yield f'    <Article NArticle="{homograph}">\n      <Head>{word}</Head>\n      <Meanings>'
        for meaning in meanings:
            yield from _meaning(meaning)
        yield "      </Meanings>\n    </Article>"
    if not entry.meanings:
        yield f'    <Article NArticle="1">\n      <Head>{word}</Head>\n    </Article>'
    yield "  </Entry>"


def _meaning(meaning: Meaning) -> Iterator[str]:
    # The model requires a definition, and a thesaurus names each meaning by its first synonym.
    definition = meaning.synonyms[0].word if meaning.synonyms else ""
    yield (
        f'        <Meaning NMeaning="{meaning.number}">\n'
        f"          <Definition>{text(definition)}</Definition>\n"
        "          <GrammarCategories>\n"
        f'            <Category Code="0" Class="">{text(meaning.category)}</Category>\n'
        "          </GrammarCategories>"
    )
    for name, items in (("Synonym", meaning.synonyms), ("Antonym", meaning.antonyms)):
        if items:
            yield f"          <{name}s>"
            yield from [
                f"            <{name}{attribute('a:note', item.note)}>{text(item.word)}</{name}>"
                for item in items
            ]
            yield f"          </{name}s>"
    yield "        </Meaning>"
