"""A MOFDEM dictionary as TEI Lex-0."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from functools import cache, lru_cache
from itertools import count

from mofdem.base.errors import InputError
from mofdem.base.findings import Finding, Report, discard
from mofdem.base.source import Source
from mofdem.base.xml import Element, local_name
from mofdem.dictionary.model import ANNOTATIONS, XML_LANG, tag, word_of
from mofdem.dictionary.reader import Entry, read_entries
from mofdem.dictionary.synonym_writer import attribute, lang_attribute, text
from mofdem.dictionary.tei import names
from mofdem.dictionary.tei.ids import id_of

Sounds = Callable[[str], list[tuple[str, str]]]
"""For a word, the names and texts of the elements that tell how it is said."""

_NOTE, _DEGREE, _STAND_IN = (f"{{{ANNOTATIONS}}}{name}" for name in ("note", "degree", "stand-in"))
_WRAPPERS = frozenset(["Examples", "Localisation", "Matters", "Usages", "Synonyms", "Antonyms"])
_GRAMMAR = ("GrammarCategories", "PrepositionalRegime", "Outlines")
_RESPONSIBLE = ("author", "editor", "principal")

_name: Callable[[object], str] = cache(local_name)


def _leaf(name: str, content: str, attributes: str = "") -> str:
    return f"<{name}{attributes}>{text(content)}</{name}>"


def _named(element: Element) -> list[tuple[str, Element]]:
    return [(_name(name), child) for child in element if isinstance(name := child.tag, str)]


class TeiWriter:
    """Reads the dictionary twice: references need the IDs of later entries, and the header all languages."""

    def __init__(
        self, source: Source, encoding: str | None, lang: str, sounds: Sounds | None, report: Report
    ) -> None:
        self._source, self._encoding, self._sounds, self._report = source, encoding, sounds, report
        self._ids: list[str] = []
        self._targets: dict[str, str] = {}
        self._target_langs: dict[str, None] = {}
        self._left_out: Counter[str] = Counter()
        self._head: list[Element] = []
        self._lang = lang

    def text(self, entries: Iterable[Entry]) -> Iterator[str]:
        """`entries` are those of the source, read with whatever progress and reports the caller wants."""
        self._survey(entries)
        yield from self._header()
        for own_id, entry in zip(
            self._ids, read_entries(self._source, discard, encoding=self._encoding), strict=True
        ):
            yield "".join([f"      {line}\n" for line in self._entry(entry.element, own_id)])
        yield "    </body>\n  </text>\n</TEI>\n"
        if self._left_out:
            counts = ", ".join(f"{name} ({number:,})" for name, number in sorted(self._left_out.items()))
            self._report(Finding(self._source.name, 0, "note", "left-out", f"TEI has no place for {counts}"))

    def _survey(self, entries: Iterable[Entry]) -> None:
        seen: Counter[str] = Counter()
        others: dict[str, str] = {}
        for element, run in entries:
            if not self._ids:
                self._head = list(element.itersiblings("*", preceding=True))[::-1]
                self._lang = run.root.get(XML_LANG) or self._lang
            words = [word_of(word) for word in element.iter(tag("Word"))] or [""]
            seen[words[0]] += 1
            self._ids.append(own_id := id_of(words[0]) + f".d{seen[words[0]]}" * (seen[words[0]] > 1))
            self._targets.setdefault(words[0], own_id)
            others |= dict.fromkeys(words[1:], own_id)
            for number, expression in enumerate(element.iter(tag("Expression")), 1):
                others |= dict.fromkeys(map(word_of, expression.iter(tag("Phrase"))), f"{own_id}.e{number}")
            self._target_langs |= dict.fromkeys(
                t.get(XML_LANG, "und") for t in element.iter(f"{{{ANNOTATIONS}}}translation")
            )
        if not self._ids:
            raise InputError(self._source.name, 0, "empty", "there is no entry in it")
        self._targets = others | self._targets
        self._lang = self._lang if lang_attribute(self._lang) else "und"

    def _header(self) -> Iterator[str]:
        credits = [(e.get("type", ""), word_of(e)) for e in self._head if _name(e.tag) == "credit"]
        title = "".join(word_of(element) for element in self._head if _name(element.tag) == "Title")
        people = "".join(_leaf(kind, value) for kind, value in credits if kind in _RESPONSIBLE)
        publishers = "".join(_leaf(kind, value) for kind, value in credits if kind == "publisher")
        licences = "".join(_leaf(kind, value) for kind, value in credits if kind == "licence")
        notes = "".join(
            _leaf("note", value, _type(kind))
            for kind, value in credits
            if kind not in (*_RESPONSIBLE, "publisher", "licence")
        )
        roles = [(self._lang, "objectLanguage"), *((lang, "targetLanguage") for lang in self._target_langs)]
        languages = "".join(f'<language{attribute("ident", lang)} role="{role}"/>' for lang, role in roles)
        yield f"""<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="{names.NAMESPACE}" type="lex-0">
  <teiHeader>
    <fileDesc>
      <titleStmt>{_leaf("title", title)}{people}</titleStmt>
      <publicationStmt>
        {publishers or "<publisher/>"}
        <availability>{licences or "<p/>"}</availability>
      </publicationStmt>
{notes and f"      <notesStmt>{notes}</notesStmt>"}
    </fileDesc>
    <profileDesc><langUsage>{languages}</langUsage></profileDesc>
  </teiHeader>
  <text>
    <body>
""".replace("\n\n", "\n")

    def _entry(self, entry: Element, own_id: str) -> Iterator[str]:
        words, articles = (
            [word_of(word) for word in entry.iter(tag("Word"))] or [""],
            entry.findall(tag("Article")),
        )
        expressions = count(1)
        yield self._start(own_id, "mainEntry", articles[0] if len(articles) == 1 else entry, "NArticle")
        yield from _indented(self._forms(words))
        if len(articles) == 1:
            yield from _indented(self._article(articles[0], words[0], own_id, own_id, expressions))
        for number, article in enumerate(articles if len(articles) > 1 else (), 1):
            yield "  " + self._start(f"{own_id}.h{number}", "homonymicEntry", article, "NArticle")
            lines = [
                f'<form type="lemma">{_leaf("orth", words[0])}</form>',
                *self._article(article, words[0], f"{own_id}.h{number}", own_id, expressions),
            ]
            yield from _indented(_indented(lines))
            yield "  </entry>"
        yield "</entry>"

    def _start(self, own_id: str, kind: str, element: Element, number: str) -> str:
        lang = lang_attribute(element.get(XML_LANG, "")) or lang_attribute(self._lang)
        return (
            f'<entry xml:id="{own_id}"{lang} type="{kind}"{attribute("n", element.get(number, "").strip())}>'
        )

    def _forms(self, words: list[str]) -> Iterator[str]:
        for place, word in enumerate(words):
            said = "".join(
                _leaf(name, value, ' notation="ipa"' * (name == "pron"))
                for name, value in (self._sounds(word) if self._sounds else ())
            )
            yield f'<form type="{"variant" if place else "lemma"}">{_leaf("orth", word)}{said}</form>'

    def _article(
        self, article: Element, word: str, own_id: str, entry_id: str, expressions: Iterator[int]
    ) -> Iterator[str]:
        for name, child in _named(article):
            if name == "Head":
                if (head := word_of(child)) != word:
                    yield f'<form type="inflected" subtype="{names.HEAD}">{_leaf("orth", head)}</form>'
            elif name == "Etymology":
                yield _leaf("etym", word_of(child))
            elif name == "Meanings":
                yield from self._senses(child.iterchildren(tag("Meaning")), own_id)
            elif name == "Expressions":
                if number := child.get("NExpresion", "").strip():
                    yield _leaf("note", number, _type(names.EXPRESSIONS_NUMBER))
                for expression in child.iterchildren(tag("Expression")):
                    yield from self._expression(expression, f"{entry_id}.e{next(expressions)}")
            else:
                yield from self._other(name, child)

    def _expression(self, expression: Element, own_id: str) -> Iterator[str]:
        yield self._start(own_id, "relatedEntry", expression, "NExpression")
        yield from _indented(
            self._forms([word_of(phrase) for phrase in expression.iter(tag("Phrase"))] or [""])
        )
        yield from _indented(self._senses(expression.iterchildren(tag("MeaningsExpression")), own_id))
        for extra in expression.iterchildren(f"{{{ANNOTATIONS}}}extra"):
            yield from _indented(self._other("extra", extra))
        yield "</entry>"

    def _senses(self, meanings: Iterable[Element], own_id: str) -> Iterator[str]:
        for number, meaning in enumerate(meanings, 1):
            yield f'<sense xml:id="{own_id}.{number}"{attribute("n", meaning.get("NMeaning", "").strip())}>'
            if grams := "".join(
                self._gram(e)
                for name, child in _named(meaning)
                if name in _GRAMMAR
                for e in child.iterchildren("*")
            ):
                yield f"  <gramGrp>{grams}</gramGrp>"
            yield from _indented(self._contents(meaning, meaning.get(_STAND_IN) in ("true", "1")))
            yield "</sense>"

    def _gram(self, element: Element) -> str:
        name, content = _name(element.tag), word_of(element)
        if name in names.GRAMS:
            return _leaf("gram", content, _type(names.GRAMS[name]))
        code, label = element.get("Code", "0").strip(), element.get("Class", "")
        attributes = attribute("n", code) * (code != "0") + attribute("norm", label) * (
            label not in names.OTHER_GRAMS
        )
        return (
            _leaf("gram", content, _type(label if label in names.OTHER_GRAMS else "pos") + attributes)
            if content or attributes
            else ""
        )

    def _contents(self, element: Element, stands_in: bool = False, group: int = 0) -> Iterator[str]:
        for place, (name, child) in enumerate(_named(element), 1):
            if name == "Definition":
                yield from [_leaf("def", content)] if (content := word_of(child)) and not stands_in else ()
            elif name in _WRAPPERS and _name(element.tag) != "Antonyms":
                yield from self._contents(child)
            elif name in names.GROUPS:
                yield from self._contents(child, group=place)
            elif name in names.USAGES:
                kind, subtype = names.USAGES[name]
                yield _leaf(
                    "usg",
                    word_of(child),
                    _type(kind) + attribute("subtype", subtype) + f' n="{group}"' * bool(group),
                )
            elif name in names.REFERENCES:
                yield self._reference(names.REFERENCES[name], child)
            elif name == "Example":
                yield self._example(child)
            elif name not in _GRAMMAR:
                yield from self._other(name, child)

    def _reference(self, kind: str, element: Element) -> str:
        word, note = word_of(element), element.get(_NOTE, "")
        attributes = attribute("target", f"#{self._targets[word]}" if word in self._targets else "")
        attributes += attribute("cert", element.get(_DEGREE, "").strip())
        hint = note and _leaf("usg", note, _type("hint"))
        return f'<xr type="{kind}">{_leaf("ref", word, _type("entry") + attributes)}{hint}</xr>'

    def _example(self, example: Element) -> str:
        quote = source = rest = ""
        for name, child in _named(example):
            if name == "Text":
                quote += _leaf("quote", word_of(child))
            elif name in names.BIBLIOGRAPHY:
                source += _leaf(names.BIBLIOGRAPHY[name], word_of(child))
            else:
                rest += "".join(self._other(name, child, in_example=True))
        return f'<cit type="example">{quote or "<quote/>"}{source and f"<bibl>{source}</bibl>"}{rest}</cit>'

    def _other(self, name: str, element: Element, in_example: bool = False) -> Iterator[str]:
        content, kind = word_of(element), element.get("type", "")
        if name == "translation":
            quote = _leaf("quote", content) if in_example else f"<form>{_leaf('orth', content)}</form>"
            note = element.get("note", "") and _leaf("usg", element.get("note", ""), _type("hint"))
            kind = "translation" if in_example else "translationEquivalent"
            yield f'<cit type="{kind}"{lang_attribute(element.get(XML_LANG, ""))}>{quote}{note}</cit>'
        elif name == "ScientificName":
            yield _leaf("note", content, _type(names.SCIENTIFIC_NAME))
        elif name != "extra":
            self._left_out[name] += 1
        elif in_example:
            yield _leaf("note", content, _type(kind))
        elif kind in names.OTHER_REFERENCES:
            yield self._reference(names.OTHER_REFERENCES[kind], element)
        elif kind == "pronunciation":
            yield f"<form>{_leaf('pron', content)}</form>"
        else:
            yield _leaf("usg" if kind in names.OTHER_USAGES else "note", content, _type(kind))


@lru_cache(maxsize=1024)
def _type(kind: str) -> str:
    return attribute("type", re.sub(r"\W+", "-", kind))


def _indented(lines: Iterable[str]) -> list[str]:
    return [f"  {line}" for line in lines]
