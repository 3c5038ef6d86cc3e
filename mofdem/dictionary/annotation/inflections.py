"""The annotations of compound words and phrases."""

from collections import Counter
from html import escape

from mofdem.base.errors import EntryError
from mofdem.compounds.engine import Engine
from mofdem.compounds.ranking import Answer
from mofdem.compounds.tokens import Phrase
from mofdem.formats.dela import format_lemma_line


class Inflections:
    """`outcomes` counts the compounds that were inflected, and those that were left alone."""

    def __init__(self, engine: Engine) -> None:
        self._engine = engine
        self.outcomes = Counter[str]()

    def of(self, text: str) -> Answer | None:
        try:
            if len(Phrase(text).words) < 2:
                return None
            best = self._engine.answers(text)[0]
        except EntryError:
            self.outcomes["left"] += 1
            return None
        self.outcomes["inflected"] += 1
        return best


def inflection_element(answer: Answer, prefix: str, margin: str, indent: str) -> str:
    codes: dict[str, list[str]] = {}
    for form, code in answer.forms:
        codes.setdefault(form, []).append(code)
    start = f'{margin}{indent}<{prefix}:form codes="'
    forms = "".join(
        f'{start}{escape(":".join(c))}">{escape(f, False)}</{prefix}:form>' for f, c in codes.items()
    )
    entry = answer.entry
    values = {"lemma": entry.lemma, "class": entry.class_name, "delac": format_lemma_line(entry)}
    attributes = "".join(f' {name}="{escape(value)}"' for name, value in values.items())
    return f"{margin}<{prefix}:inflection{attributes}>{forms}{margin}</{prefix}:inflection>"
