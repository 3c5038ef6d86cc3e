"""A pack made ready to analyse forms and to list them."""

from collections.abc import Sequence
from functools import cached_property
from typing import TYPE_CHECKING

from mofdem.base.errors import EntryError
from mofdem.base.findings import Report
from mofdem.base.source import StrPath
from mofdem.compounds.pack.load import load_pack
from mofdem.compounds.pack.parts import part_sources, read_part
from mofdem.compounds.pack.read_lookup import read_lookup
from mofdem.morphology.lookup.class_choice import ClassChoice, Grammar

if TYPE_CHECKING:
    from mofdem.compounds.engine import Engine

Paradigms = dict[str, list[tuple[str, str]]]


class Language:
    def __init__(self, lang: StrPath, report: Report) -> None:
        self._lang = lang
        self.pack = pack = load_pack(lang, None, report)
        self.rules = read_part(part_sources(lang, "Lookup"), "Lookup", read_lookup, pack, report)
        self.choice = ClassChoice(pack.word_classes.values(), pack.lexemes, pack.endings, pack.tagset)
        self.labels = {pos.lower(): (pos, "") for pos in self.choice.by_pos} | dict(self.rules.labels)

    @cached_property
    def engine(self) -> "Engine":
        from mofdem.compounds.engine import Engine

        return Engine(self.pack)

    def in_words(self, codes: Sequence[str]) -> str:
        return " or ".join(filter(None, map(self.pack.tagset.in_words, codes)))

    def paradigms(self, text: str, grammars: Sequence[Grammar] | None) -> Paradigms:
        """The forms for each of the parts of speech, or for the likeliest one if they are not known."""
        if grammars is None or not text.isalpha():
            try:
                [answer] = self.engine.answers(text)
            except EntryError:
                return {}
            return {answer.entry.pos: list(answer.forms)}
        found: Paradigms = {}
        lemma = self.pack.spelling.fold(text)
        for grammar in grammars:
            for word_class in self.choice.likely(lemma, grammar)[:1]:
                forms = word_class.paradigm(lemma)
                written = self.pack.spelling.like(text, [form for form, _ in forms], text.isupper())
                pairs = [(form or "", code) for form, (_, code) in zip(written, forms, strict=True)]
                found[grammar.pos] = list(dict.fromkeys([*found.get(grammar.pos, ()), *pairs]))
        return found
