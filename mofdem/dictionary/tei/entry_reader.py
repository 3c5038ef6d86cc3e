"""Reading one TEI entry. What the model has no place for becomes an extra, or is counted."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from datetime import date
from functools import cache, lru_cache

from mofdem.base.text import tidy
from mofdem.base.xml import Element, local_name
from mofdem.dictionary.model import XML_LANG
from mofdem.dictionary.tei import names
from mofdem.dictionary.tei.parts import Article, Category, Example, Sense, Translation

POINTER = "\1"
"""Encloses the ID that a reference points to, until the headword of that entry is known."""

_ENTRIES = frozenset(["entry", "entryFree", "superEntry", "hom", "re"])
_GRAMS = {"gram", "pos", "gen", "number", "case", "per", "tns", "mood", "iType", "itype", "subc", "colloc"}
_TYPOGRAPHY = frozenset(["pc", "metamark", "num", "lb", "pb", "cb", "milestone", "anchor"])
_INLINE = {"hi", "emph", "q", "foreign", "mentioned", "term", "name", "seg", "abbr", "oRef", "oVar", "w"}
_QUOTES = frozenset(["quote", "q", "tr", "form", "orth"])
_USAGE_NAMES = {kind: name for name, kind in names.USAGES.items()}
_GROUP_OF = {name: group for group, members in names.GROUPS.items() for name in members}
_LISTS = {kind: name for name, kind in (names.GRAMS | names.REFERENCES).items()}
_SOURCE_PARTS = {tei: name for name, tei in names.BIBLIOGRAPHY.items()} | {"biblScope": "Page"}

_name: Callable[[object], str] = cache(local_name)
_Handler = Callable[[Element, Sense, Article], None]


def _kind(element: Element, default: str = "") -> str:
    kind = element.get("type", default)
    return names.OLDER_NAMES.get(kind, kind)


class EntryReader:
    """`left_out` counts, by name, the elements that are not kept."""

    def __init__(self) -> None:
        self.left_out: Counter[str] = Counter()
        self._headword = ""
        self._handlers: dict[str, _Handler] = {
            **dict.fromkeys(_ENTRIES, self._inner_entry),
            **dict.fromkeys(_GRAMS, self._gram),
            **dict.fromkeys(["cit", "eg", "trans"], self._citation),
            **dict.fromkeys(["gramGrp", "dictScrap"], self._children),
            **dict.fromkeys(["xr", "ref", "ptr"], self._references),
            "form": self._form,
            "orth": self._orth,
            "sense": self._sense,
            "def": self._definition,
            "etym": self._etymology,
            "usg": self._usage,
            "tr": self._bare_translation,
        }

    def read(self, element: Element, lang: str) -> Article:
        self._headword = ""
        return self._entry(element, lang)

    def text(self, element: Element) -> str:
        """Its text, with the headword in place of what stands for it."""
        return tidy("".join(self._pieces(element)) if len(element) else element.text or "")

    def _pieces(self, element: Element) -> Iterator[str]:
        yield element.text or ""
        for child in element:
            name = _name(child.tag)
            if name == "oRef" or (
                child.get("type") == "oRef" and (child.text or "").strip() in ("", "~", "_")
            ):
                yield child.text if name == "oRef" and child.text else self._headword
            elif name in ("ptr", "lb") or name in _GRAMS or name in ("usg", "note", "bibl"):
                yield f" {''.join(self._pieces(child)) or child.get('target', '')} "
            else:
                yield from self._pieces(child)
            yield child.tail or ""

    def _entry(self, element: Element, lang: str) -> Article:
        kind = element.get("type", "") if _name(element.tag).startswith("entry") else _name(element.tag)
        article = Article(kind, element.get("n", ""), element.get(XML_LANG, lang))
        self._children(element, article.content, article)
        return article

    def _children(self, element: Element, sense: Sense, article: Article) -> None:
        """Text that stands loose among them, as in an entryFree, is taken for a definition."""
        loose = element.text or ""
        for child in element:
            name = _name(child.tag)
            if handler := self._handlers.get(name):
                handler(child, sense, article)
            elif name in _INLINE:
                loose += "".join(self._pieces(child))
            else:
                self._extra(child, sense)
            loose += child.tail or ""
        if loose and not loose.isspace() and re.search(r"\w", loose):
            if _name(element.tag) == "gramGrp":
                sense.categories.append(Category(tidy(loose), "0", "", "pos"))
            else:
                sense.definitions.append(tidy(loose).strip(" ,;:"))

    def _extra(self, element: Element, sense: Sense, kind: str = "") -> None:
        name = _name(element.tag)
        if name in _TYPOGRAPHY or not (text := self.text(element)):
            self.left_out[name] += 1
        elif (own := element.get("type", "")) == names.SCIENTIFIC_NAME:
            sense.add("ScientificName", text)
        else:
            kind = kind or (
                own if name == "note" and own else {"pron": "pronunciation", "lbl": "label"}.get(name, name)
            )
            sense.extras.append((kind, text))

    def _inner_entry(self, element: Element, sense: Sense, article: Article) -> None:
        article.inner.append(self._entry(element, article.lang))

    def _sense(self, element: Element, sense: Sense, article: Article) -> None:
        sense.senses.append(inner := Sense(element.get("n", "")))
        self._children(element, inner, article)

    def _definition(self, element: Element, sense: Sense, article: Article) -> None:
        sense.definitions += filter(None, [self.text(element)])

    def _etymology(self, element: Element, sense: Sense, article: Article) -> None:
        if sense is article.content:
            article.etymologies += filter(None, [self._spaced(element)])
        else:
            self._extra(element, sense, "etymology")

    def _spaced(self, element: Element) -> str:
        """The text of an element whose children may follow each other with no space."""
        pieces = [element.text or ""]
        for child in element:
            pieces += [
                " " * (not pieces[-1] and _name(child.tag) != "pc"),
                self.text(child),
                child.tail or "",
            ]
        return tidy("".join(pieces))

    def _form(self, element: Element, sense: Sense, article: Article) -> None:
        kind = _kind(element)
        if element.get("subtype") == names.HEAD:
            article.head = self.text(element)
        elif sense is not article.content or kind not in (
            "",
            "lemma",
            "variant",
            "simple",
            "headword",
            "standard",
        ):
            self._other_form(element, sense, article, kind or "form")
        elif not len(element):
            self._orth(element, sense, article)
        else:
            for child in element:
                if handler := self._handlers.get(_name(child.tag)):
                    handler(child, sense, article)
                else:
                    self._extra(child, sense)

    def _other_form(self, element: Element, sense: Sense, article: Article, kind: str) -> None:
        """It names the entry only if nothing else has, as a phrase names a related entry."""
        is_last = next(element.itersiblings("{*}form"), None) is None
        if sense is article.content and not article.words and (kind != "inflected" or is_last):
            element.set("type", "lemma")
            self._form(element, sense, article)
        elif text := tidy(" ".join(filter(None, map(self._spaced, element))) or element.text or ""):
            sense.extras.append((kind, text))

    def _orth(self, element: Element, sense: Sense, article: Article) -> None:
        text = tidy(element.get("expand", "")) or self.text(element)
        if sense is not article.content:
            self._extra(element, sense, "form")
        elif text and text not in article.words:
            if not article.words:
                form = element.getparent()
                article.lang = (
                    element.get(XML_LANG) or (form is not None and form.get(XML_LANG)) or article.lang
                )
            article.words.append(text)
            self._headword = self._headword or article.words[0]

    def _gram(self, element: Element, sense: Sense, article: Article) -> None:
        name = _name(element.tag)
        kind = _kind(element, "pos") if name == "gram" else names.OLDER_NAMES.get(name, name)
        text = self.text(element) or element.get("value", "")
        if kind in _LISTS or (name == "colloc" and element.get("type") == "prep"):
            sense.add(_LISTS.get(kind, "Preposition"), text)
        elif text or element.keys():
            label = element.get("norm", "" if kind == "pos" else kind)
            sense.categories.append(Category(text, element.get("n", "0"), label, kind))

    def _usage(self, element: Element, sense: Sense, article: Article) -> None:
        kind, text = (
            _kind(element, "hint"),
            self.text(element) or element.get("value", element.get("norm", "")),
        )
        name = _USAGE_NAMES.get((kind, element.get("subtype", ""))) or _USAGE_NAMES.get((kind, ""))
        name = name or ("Zone" if kind == "geographic" else None)
        if name in _GROUP_OF:
            key = (_GROUP_OF[name], element.get("n") or object())
            sense.grouped.setdefault(
                key if name not in sense.grouped.get(key, ()) else (key[0], object()), {}
            )[name] = text
        elif name or kind in _LISTS:
            sense.add(name or _LISTS[kind], text)
        elif text:
            sense.extras.append((kind, text))

    def _references(self, element: Element, sense: Sense, article: Article) -> None:
        kind = _kind(element) if _name(element.tag) == "xr" else ""
        links = [child for child in element if _name(child.tag) in ("ref", "ptr")] or [element]
        note = "; ".join(
            filter(None, (self.text(child) for child in element if _name(child.tag) in ("usg", "note")))
        )
        self.left_out.update(_name(child.tag) for child in element if _name(child.tag) in ("lbl", "pc"))
        for link in links:
            target = link.get("target", "")
            text = self.text(link) or (f"{POINTER}{target[1:]}{POINTER}" if target[:1] == "#" else target)
            if kind in _LISTS:
                sense.add(_LISTS[kind], text, note)
            elif text:
                sense.extras.append(
                    ("see" if kind in ("", "related", "cf") else kind, f"{text} ({note})" if note else text)
                )

    def _citation(self, element: Element, sense: Sense, article: Article) -> None:
        kind = _kind(element, "translation" if _name(element.tag) == "trans" else "example")
        if kind == "translation":
            sense.translations += self._translations(element, sense, article)
        elif kind in ("etymon", "cognate", "cognateSet"):
            self._extra(element, sense, kind)
        else:
            sense.examples.append(self._example(element, article))

    def _bare_translation(self, element: Element, sense: Sense, article: Article) -> None:
        sense.translations.append(Translation(self.text(element), _lang(element, article), ""))

    def _translations(self, element: Element, sense: Sense, article: Article) -> list[Translation]:
        """What follows a quotation is said of it, and what stands before the first is said of all."""
        quotes: list[tuple[Element, list[str]]] = []
        shared: list[str] = []
        inner = Sense()
        for child in _opened_forms(element):
            name = _name(child.tag)
            if name in _QUOTES:
                quotes.append((child, list(shared)))
            elif name in ("cit", "eg", "sense"):
                self._handlers[name](child, inner, article)
            elif name in _TYPOGRAPHY or not (text := self._spaced(child)):
                self.left_out[name] += 1
            else:
                (quotes[-1][1] if quotes else shared).append(text)
        sense.examples += inner.examples
        sense.senses += inner.senses
        found = [
            Translation(self.text(quote), _lang(quote, article), "; ".join(notes)) for quote, notes in quotes
        ]
        found = found or [Translation(self._spaced(element), _lang(element, article), "")] * (
            not inner.translations
        )
        return [translation for translation in (*found, *inner.translations) if translation.text]

    def _example(self, element: Element, article: Article) -> Example:
        rest, quotes, source = Sense(), [tidy(element.text or "")], dict[str, str]()
        for child in element:
            name = _name(child.tag)
            if name in _QUOTES:
                quotes.append(self.text(child))
            elif name == "bibl" and not source:
                source = self._source(child, rest)
            elif name in ("cit", "trans") and _kind(child, "translation") == "translation":
                rest.translations += self._translations(child, Sense(), article)
            else:
                self._extra(child, rest)
        return Example(" / ".join(filter(None, quotes)), source, rest.translations, rest.extras)

    def _source(self, bibl: Element, rest: Sense) -> dict[str, str]:
        source: dict[str, str] = {}
        for child in bibl:
            name, text = _SOURCE_PARTS.get(_name(child.tag), ""), child.get("when") or self.text(child)
            text = re.sub(r"^pp?\. ?(?=\d+$)", "", text) if name == "Page" else text
            if name and name not in source and _has_type(name, text):
                source[name] = text
            elif text:
                rest.extras.append((_name(child.tag), text))
        loose = tidy(" ".join([bibl.text or "", *(child.tail or "" for child in bibl)])).strip(" ,;()")
        if re.search(r"\w", loose):
            source["Source"] = ", ".join(filter(None, [source.get("Source"), loose]))
        return source


def _has_type(name: str, text: str) -> bool:
    """The model wants a whole date, and a page that is a number."""
    if name == "Date":
        with suppress(ValueError):
            return bool(
                re.fullmatch(r"\d{4}-\d\d-\d\d(Z|[+-](0\d|1[0-3]):[0-5]\d)?", text)
                and date.fromisoformat(text[:10])
            )
        return False
    return name != "Page" or is_decimal(text)


@lru_cache(maxsize=1024)
def is_decimal(text: str) -> bool:
    return re.fullmatch(r"[0-9]{1,15}(\.[0-9]{1,5})?", text) is not None


def _opened_forms(element: Element) -> Iterable[Element]:
    for child in element:
        yield from _opened_forms(child) if _name(child.tag) == "form" and len(child) else [child]


def _lang(element: Element, article: Article) -> str:
    """Empty if a translation only inherits the language of the headword, which cannot be its own."""
    for holder in (element, *element.iterancestors()):
        if lang := holder.get(XML_LANG):
            return lang if lang != article.lang or _name(holder.tag) in (*_QUOTES, "cit", "trans") else ""
    return ""
