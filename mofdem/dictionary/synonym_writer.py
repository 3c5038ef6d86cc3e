"""A thesaurus as a MOFDEM dictionary in the extended profile."""

from collections.abc import Iterable, Iterator
from html import escape
from itertools import groupby

from mofdem.dictionary.model import ANNOTATIONS, ANNOTATIONS_VERSION, NAMESPACE
from mofdem.formats.thesaurus import Headword, Listed, Meaning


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
    return content if content.isalpha() else escape(content, quote=False)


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
            yield from [f"            <{name}{_note(item)}>{text(item.word)}</{name}>" for item in items]
            yield f"          </{name}s>"
    yield "        </Meaning>"


def _note(listed: Listed) -> str:
    return f' a:note="{escape(listed.note)}"' if listed.note else ""
