"""Putting annotations into a dictionary's text, in step with the entries that were read from it."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from html import escape
from typing import NamedTuple

from mofdem.compounds.ranking import Answer
from mofdem.dictionary.annotation.inflections import inflection_element
from mofdem.dictionary.annotation.markup import Root, attributes, space_before, tag_pattern
from mofdem.dictionary.annotation.values import Values
from mofdem.dictionary.model import ANNOTATIONS, ANNOTATIONS_VERSION
from mofdem.dictionary.synonym_writer import text as as_text
from mofdem.formats.thesaurus import Headword, Listed

# Most tags are those of synonyms, and their end tags are of no use.
_TAGS = tag_pattern(
    "(?<!/)Synonym|Synonyms|Antonyms|Antonym|MeaningsExpression|Meaning|Words?|Phrases?|Title|Dictionary"
)
_ADDED_ENTRY = """\
<{p}Entry {a}:added="no-entry">
 <{p}Words>
  <{p}Word{index}>{word}</{p}Word>{inflection}
 </{p}Words>
 <{p}Article NArticle="1">
  <{p}Head>{word}</{p}Head>
  <{p}Meanings>
   <{p}Meaning NMeaning="1">
    <{p}Definition {a}:added="no-entry"/>
    <{p}GrammarCategories>
     <{p}Category Code="0" Class=""/>
    </{p}GrammarCategories>{synonyms}
   </{p}Meaning>
  </{p}Meanings>
 </{p}Article>
</{p}Entry>"""

_Insertion = tuple[int, str]


class Additions(NamedTuple):
    """`record` describes the annotations. `inflect` gives a compound's forms, in the language `lang`."""

    values: Values
    record: Mapping[str, object]
    inflect: Callable[[str], Answer | None] = lambda text: None
    lang: str | None = None


def spliced(text: str, entries: Sequence[Headword], additions: Additions) -> Iterator[str]:
    """The annotated text in pieces. `text` has no annotations."""
    position, pieces = 0, list[str]()
    for place, addition in _Splicer(text, entries, additions).insertions():
        pieces += (text[position:place], addition)
        position = place
        if len(pieces) > 10_000:
            yield "".join(pieces)
            pieces = []
    yield "".join([*pieces, text[position:]])


class _Splicer:
    def __init__(self, text: str, entries: Sequence[Headword], additions: Additions) -> None:
        self._text, self._values, self._record = text, additions.values, dict(additions.record)
        self._inflect, self._lang = additions.inflect, additions.lang
        self._phrases = (phrase for entry in entries for phrase in entry.phrases)
        self._inflected: list[Answer] = []
        self._root = Root.of(text)
        self._a = self._root.prefix
        self._added_entries = [entry for entry in entries if entry.added]
        self._words = (word for entry in entries for word in entry.words)
        self._meanings = (meaning for entry in entries for meaning in entry.meanings)
        self._synonyms = self._antonyms = iter(list[Listed]())
        self._in_antonyms = False
        self._newline = self._indent = ""

    def insertions(self) -> Iterator[_Insertion]:
        """Each place in the text with what goes there, in order."""
        yield self._opt_in()
        for tag in _TAGS.finditer(self._text, self._root.tag.end()):
            name, end = tag.group("name", "end")
            if name == "Synonym":
                if not end:
                    yield tag.end("attributes"), self._values.of_synonym(next(self._synonyms).word)
            elif not end and (computed := self._attributes_of(name, tag)):
                yield tag.end("attributes"), computed
            elif name not in ("Word", "Phrase") and (insertion := self._elements_at(name, tag)):
                yield insertion

    def _opt_in(self) -> _Insertion:
        present = dict(attributes(self._root.tag["attributes"]))
        wanted: dict[str, tuple[str, object]] = {
            "namespace": (f"xmlns:{self._a}", ANNOTATIONS),
            "version": (f"{self._a}:version", ANNOTATIONS_VERSION),
        }
        wanted |= {"lang": ("xml:lang", self._lang)} if self._lang else {}
        missing = {kind: attribute for kind, attribute in wanted.items() if attribute[0] not in present}
        if missing:
            self._record["declared"] = " ".join(missing)
        return self._root.tag.end("attributes"), "".join(
            f' {name}="{value}"' for name, value in missing.values()
        )

    def _attributes_of(self, name: str | None, tag: re.Match[str]) -> str:
        if name == "Word":
            return self._of_word(next(self._words))
        if name == "Phrase":
            return self._class_of(next(self._phrases))
        # The published schema also has Antonyms inside Antonyms, for one antonym.
        if name == "Antonym" or (name == "Antonyms" and self._in_antonyms):
            listed = next(self._antonyms)
            return self._values.of_antonym(listed.word)
        return ""

    def _of_word(self, word: str) -> str:
        return self._values.of_word(word) + self._class_of(word)

    def _class_of(self, text: str) -> str:
        if not (inflection := self._inflect(text)):
            return ""
        self._inflected.append(inflection)
        return f' {self._a}:class="{escape(inflection.entry.class_name)}"'

    def _inflections(self, parent_margin: str) -> str:
        """The elements for the compounds since the last call."""
        found, self._inflected, indent = self._inflected, [], self._indent if parent_margin else ""
        return "".join(inflection_element(one, self._a, parent_margin + indent, indent) for one in found)

    def _elements_at(self, name: str | None, tag: re.Match[str]) -> _Insertion | None:
        """Follow the structure, and give the elements that are added just before or after `tag`."""
        end = bool(tag["end"] or tag["empty"])
        if name in ("Meaning", "MeaningsExpression") and not end:
            meaning = next(self._meanings)
            self._synonyms, self._antonyms = iter(meaning.synonyms), iter(meaning.antonyms)
            self._in_antonyms = False
        elif end and name in ("Words", "Phrases"):
            return self._before(tag, self._inflections(self._margin(tag))) if self._inflected else None
        elif name == "Title":
            return self._at_title(tag, end)
        elif name == "Antonyms" and not end and not self._in_antonyms:
            self._in_antonyms = True
            return self._before(tag, self._synonym_list(tag["prefix"], self._margin(tag)))
        elif end and name in ("Meaning", "MeaningsExpression"):
            return self._before(tag, self._synonym_list(tag["prefix"], self._margin(tag) + self._indent))
        elif end and name == "Synonyms":
            return self._before(tag, self._added_synonyms(tag["prefix"], self._margin(tag) + self._indent))
        elif name == "Dictionary":
            return self._before(
                tag, "".join(self._entry(entry, tag["prefix"]) for entry in self._added_entries)
            )
        return None

    def _at_title(self, tag: re.Match[str], end: bool) -> _Insertion | None:
        if not tag["end"]:
            # The Title's margin shows how the file is laid out.
            layout = re.search(r"(\r\n|\n|\r)([ \t]*)\Z", space_before(self._text, tag.start()))
            self._newline, self._indent = (layout[1], layout[2]) if layout else ("", "")
        if not end:
            return None
        record = "".join(f' {name}="{escape(str(value))}"' for name, value in self._record.items())
        return tag.end(), f"{self._newline}{self._indent}<{self._a}:annotations{record}/>"

    def _margin(self, tag: re.Match[str]) -> str:
        """The line end and indentation before `tag`."""
        space = space_before(self._text, tag.start())
        return self._newline + re.split(r"[\r\n]", space)[-1] if space.strip(" \t") else ""

    def _before(self, tag: re.Match[str], addition: str) -> _Insertion | None:
        return (tag.start() - len(space_before(self._text, tag.start())), addition) if addition else None

    def _added_synonyms(self, prefix: str, margin: str) -> str:
        """The synonyms of the current meaning that the text does not have."""
        margin = margin if margin.strip(" \t") else ""
        start, values = f'{margin}<{prefix}Synonym {self._a}:added="', self._values.of_synonym
        return "".join(
            [
                f'{start}{step}"{values(word)}>{as_text(word)}</{prefix}Synonym>'
                for word, _, step in self._synonyms
            ]
        )

    def _synonym_list(self, prefix: str, margin: str) -> str:
        """A Synonyms element for a meaning that had none."""
        if not (items := list(self._synonyms)):
            return ""
        self._synonyms = iter(items)
        margin = margin if margin.strip(" \t") else ""
        content = self._added_synonyms(prefix, margin + self._indent)
        start = f'<{prefix}Synonyms {self._a}:added="{items[0].added}">'
        return f"{margin}{start}{content}{margin}</{prefix}Synonyms>"

    def _entry(self, entry: Headword, prefix: str) -> str:
        def margin(depth: int) -> str:
            return self._newline + self._indent * (depth + 1)

        self._synonyms = iter(entry.meanings[0].synonyms)
        return re.sub(r"(?:\A|\n)( *)", lambda match: margin(len(match[1])), _ADDED_ENTRY).format(
            p=prefix,
            a=self._a,
            word=as_text(entry.words[0]),
            index=self._of_word(entry.words[0]),
            inflection=self._inflections(margin(1)),
            synonyms=self._synonym_list(prefix, margin(4)),
        )
