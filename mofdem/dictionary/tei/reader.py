"""A TEI dictionary as a MOFDEM one."""

import re
from collections import Counter
from collections.abc import Generator, Iterator
from dataclasses import dataclass, field, replace

from lxml import etree

from mofdem.base.errors import InputError
from mofdem.base.findings import Finding, Report
from mofdem.base.progress import Progress, silent
from mofdem.base.source import Source
from mofdem.base.xml import local_name
from mofdem.dictionary.model import ANNOTATIONS, ANNOTATIONS_VERSION, NAMESPACE
from mofdem.dictionary.synonym_writer import attribute, lang_attribute, text
from mofdem.dictionary.tei.article_writer import ArticleWriter, inheriting, numbered
from mofdem.dictionary.tei.entry_reader import POINTER, EntryReader
from mofdem.dictionary.tei.header import Header, languages_in_name
from mofdem.dictionary.tei.names import XML_ID
from mofdem.dictionary.tei.parts import Article
from mofdem.dictionary.tei.stream import TeiStream, Unit

_POINTED = re.compile(f"{POINTER}(.*?){POINTER}".encode())
_HOMOGRAPHS = ("hom", "homonymicEntry")
_OWN_ENTRIES = ("mainEntry", "wordFamily", "superEntry", *_HOMOGRAPHS)
_IDS = etree.XPath("descendant-or-self::*/@xml:id", smart_strings=False)
_ENTRIES_A_BLOCK = 200


@dataclass(slots=True)
class _Entry:
    """Each article is its number, its language and its content."""

    words: list[str] = field(default_factory=list)
    articles: list[tuple[str, str, bytes]] = field(default_factory=list)


class TeiDictionary(Source):
    """The MOFDEM text of a TEI file. Articles are held until all are read, since homographs may lie apart."""

    def __init__(self, source: Source, encoding: str | None, report: Report, progress: Progress) -> None:
        super().__init__(source.name, b"")
        self._report, self._file_name = report, source.path.name
        self._stream, self._reader, self._writer = (
            TeiStream(source, encoding, report),
            EntryReader(),
            ArticleWriter(),
        )
        self._header = Header()
        self._entries: dict[str, _Entry] = {}
        self._headwords: dict[str, str] = {}
        self._langs: Counter[str] = Counter()
        self._source_lang: str | None = None
        for unit in self._stream.units(progress):
            if local_name(unit.element.tag) == "teiHeader":
                self._header.read(unit.element)
            else:
                self._add(unit)
        if not self._entries:
            raise InputError(
                source.name, self._stream.body_line(), "empty", "this TEI file has no entry with a headword"
            )
        passed = self._stream.passed + self._reader.left_out + Counter(self._header.passed)
        if passed:
            counts = ", ".join(f"{name} ({count:,})" for name, count in sorted(passed.items()))
            report(Finding(source.name, 0, "note", "left-out", f"MOFDEM has no place for {counts}"))

    def blocks(self, progress: Progress = silent) -> Generator[bytes, None, None]:
        lang = self._langs.most_common(1)[0][0]
        yield self._opening(lang).encode()
        entries = list(self._entries.values())
        for start in range(0, len(entries), _ENTRIES_A_BLOCK):
            block = b"".join(
                [
                    piece
                    for entry in entries[start : start + _ENTRIES_A_BLOCK]
                    for piece in _pieces(entry, lang)
                ]
            )
            yield _POINTED.sub(self._pointed_at, block) if POINTER.encode() in block else block
            progress(start, len(entries))
        yield b"</Dictionary>\n"

    def _opening(self, lang: str) -> str:
        credits = [
            f"  <a:credit{attribute('type', kind)}>{text(value)}</a:credit>\n"
            for kind, value in self._header.credits
        ]
        is_published = self._writer.is_published and not credits and set(self._langs) == {""}
        profile = "" if is_published else f' xmlns:a="{ANNOTATIONS}" a:version="{ANNOTATIONS_VERSION}"'
        root = f'<Dictionary xmlns="{NAMESPACE}"{profile}{lang_attribute(lang)}>'
        title = f"  <Title>{text(self._header.title)}</Title>"
        return "\n".join(['<?xml version="1.0" encoding="UTF-8"?>', root, title, "".join(credits)])

    def _pointed_at(self, match: re.Match[bytes]) -> bytes:
        return (
            text(self._headwords[key]).encode() if (key := match[1].decode()) in self._headwords else match[1]
        )

    def _add(self, unit: Unit) -> None:
        if self._source_lang is None:
            named = languages_in_name(self._file_name)
            self._source_lang = self._header.source_lang or named[0]
            self._writer.target_lang = self._header.target_lang or named[1]
        # A bilingual dictionary may set the language of its text, which is not that of its headwords.
        lang = unit.lang if unit.lang not in ("", self._writer.target_lang) else self._source_lang
        article = self._reader.read(unit.element, lang)
        for found, expressions in _articles(article):
            if not found.words and not self._name_by_id(found, unit):
                continue
            entry = self._entries.setdefault(found.words[0], _Entry())
            entry.words += [word for word in found.words if word not in entry.words]
            lang = "" if found.lang == "und" else found.lang
            entry.articles.append((found.number, lang, self._writer.content(found, expressions).encode()))
            self._writer.count("Word", len(entry.words))
            self._writer.count("Article", len(entry.articles))
            self._langs[lang] += 1
            article.words = article.words or found.words
        if article.words:
            self._headwords |= dict.fromkeys(_IDS(unit.element), article.words[0])

    def _name_by_id(self, article: Article, unit: Unit) -> bool:
        """Report an entry that has no headword. Its ID, if it has one, serves to keep it."""
        article.words = list(filter(None, [unit.element.get(XML_ID, "").strip()]))
        outcome = f"is filed under its ID, {article.words[0]}" if article.words else "is left out"
        place = (unit.place.source.name, self._stream.line(unit.place))
        message = f"this entry has no headword (form/orth), and {outcome}"
        self._report(Finding(*place, "warning" if article.words else "error", "no-headword", message))
        return bool(article.words)


def _articles(article: Article) -> Iterator[tuple[Article, list[Article]]]:
    """The entry and those in it that are articles of their own, each with its expressions."""
    if not article.inner:
        yield article, []
        return
    own = [inner for inner in article.inner if _is_article(inner, article)]
    expressions = [
        found for inner in article.inner if not _is_article(inner, article) for found in _flat(inner)
    ]
    content = article.content
    is_wrapper = bool(own) and not (
        content.senses or content.definitions or content.translations or content.examples
    )
    heirs = [inner for inner in own if inner.words[:1] in ([], article.words[:1])]
    if is_wrapper and (heirs or not article.words):
        first = (heirs or own)[0]
        first.content.extras[:0] = content.extras
        first.inner += [replace(expression, kind="re") for expression in expressions]
    else:
        # A root or the name of a family leads to its members.
        content.extras += [("see", inner.words[0]) for inner in own if is_wrapper]
        yield article, expressions
    for inner in heirs:
        inner.words = list(dict.fromkeys(article.words + inner.words))
        inner.content = inheriting(inner.content, content)
        inner.head, inner.etymologies = inner.head or article.head, inner.etymologies or article.etymologies
    for inner in own:
        yield from _articles(inner)


def _is_article(inner: Article, outer: Article) -> bool:
    if inner.kind in ("re", "relatedEntry") and inner.words and outer.words:
        return False
    is_named_so = inner.kind in _OWN_ENTRIES or outer.kind == "superEntry"
    return is_named_so or not outer.words or inner.words[:1] in ([], outer.words[:1])


def _flat(expression: Article) -> Iterator[Article]:
    """An expression and those in it. One with no phrase of its own only adds senses."""
    named = [inner for inner in expression.inner if inner.words]
    expression.content.senses += [inner.content for inner in expression.inner if not inner.words]
    yield replace(expression, inner=[])
    for inner in named:
        yield from _flat(inner)


def _pieces(entry: _Entry, usual_lang: str) -> Iterator[bytes]:
    words = "".join([f"      <Word>{text(word)}</Word>\n" for word in entry.words])
    yield f"  <Entry>\n    <Words>\n{words}    </Words>\n".encode()
    for number, (_, lang, content) in zip(
        numbered([a[0] for a in entry.articles]), entry.articles, strict=True
    ):
        yield f'    <Article NArticle="{number}"{lang_attribute(lang) * (lang != usual_lang)}>\n'.encode()
        yield content + b"\n    </Article>\n"
    yield b"  </Entry>\n"
