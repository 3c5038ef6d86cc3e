"""The one generator: from a DELAS or DELAC entry to all its forms."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import lru_cache, partial
from operator import itemgetter
from typing import Any, NamedTuple

from mofdem.base.errors import EntryError
from mofdem.base.suggest import did_you_mean
from mofdem.compounds.compound_class import Cells, CompoundClass, Slot, plan
from mofdem.compounds.pack.model import Pack
from mofdem.compounds.tokens import tokenizer
from mofdem.compounds.word_forms import LineTemplate, WordForms
from mofdem.formats.dela import LemmaLine
from mofdem.morphology.completion import AMENDED
from mofdem.morphology.spelling import VerbatimSpelling
from mofdem.morphology.word_class import WordClass

_Signature = tuple[tuple[int, WordClass, str], ...]


class _Plan(NamedTuple):
    """Each row picks its pieces from a list: the words' forms, the copied `spans`, then the `texts`."""

    spans: list[slice]
    texts: list[str]
    rows: Sequence[tuple[Callable[[Any], Any], str]]


class Generator:
    """`amended` finds, by a folded lemma and a name, a class that the user's lexicons add to the pack's."""

    def __init__(self, pack: Pack, amended: Callable[[str, str], WordClass | None] | None = None) -> None:
        self._pack = pack
        self._amended = amended
        self._verbatim = isinstance(pack.spelling, VerbatimSpelling)
        self._tokenize = tokenizer(pack.spelling.scripts[0].letters if self._verbatim else "")
        self._template = lru_cache(maxsize=4096)(LineTemplate)
        self._plan = lru_cache(maxsize=4096)(self._make_plan)
        self._cells = lru_cache(maxsize=512)(partial(Cells, tagset=pack.tagset))
        self._layouts: dict[object, WordClass] = {}
        self._model = lru_cache(maxsize=4096)(self._find_model)
        self._word_forms = lru_cache(maxsize=4096)(self._make_word_forms)

    def forms(self, entry: LemmaLine) -> Sequence[tuple[str, str]]:
        """Each form with its code. Raises `EntryError` if the entry does not fit its classes."""
        forms: Sequence[tuple[str, str]]
        if entry.class_name in self._pack.compound_classes:
            forms = self._compound_forms(entry, self._pack.compound_classes[entry.class_name])
        else:
            forms = self._simple_forms(entry)
        if not forms:
            fallback = f"the class {entry.class_name} gives no form of {entry.lemma}; choose another"
            raise EntryError("no-forms", next(self.doubts(entry), fallback))
        return forms

    def doubts(self, entry: LemmaLine) -> Iterator[str]:
        """What is amiss with each word that is not the form of its lemma that its code names."""
        fold, expanded = self._pack.spelling.fold, self._pack.tagset.expanded
        for text, lemma, class_name, given in (part for part in entry.parts if part.class_name):
            word = self._tokenize(text)[-1]
            codes = self._word_class(class_name, lemma or word).codes(fold(lemma or word), fold(word))
            if not any(set(given) <= set(expanded(code)) for code in codes):
                found = " or ".join(codes) or "no form"
                yield f"{word} is given as {given}, but in the class {class_name} it is {found} of {lemma}"

    def _simple_forms(self, entry: LemmaLine) -> WordForms:
        word_class = self._word_class(entry.class_name, entry.lemma, self._pack.compound_classes)
        if any(part.class_name for part in entry.parts):
            raise EntryError("wrong-class", f"{entry.class_name} is for single words; name a compound class")
        lemma, spelling = entry.lemma, self._pack.spelling
        is_folded = spelling.is_folded(lemma, lemma.isupper())
        respell = None if is_folded else partial(spelling.like, lemma, capitals=lemma.isupper())
        return WordForms(word_class, spelling.fold(lemma), self._template(word_class), respell)

    def _compound_forms(self, entry: LemmaLine, compound_class: CompoundClass) -> list[tuple[str, str]]:
        capitals = entry.lemma.isupper() and not self._verbatim
        tokens: list[str] = []
        signature = []
        pieces: list[str | None] = []
        for part in entry.parts:
            tokens += self._tokenize(part.text)
            if part.class_name:
                word_class = self._word_class(part.class_name, part.lemma or tokens[-1])
                signature.append((len(tokens) - 1, self._model(word_class), part.code))
                pieces += self._word_forms(tokens[-1], part.lemma or tokens[-1], word_class, capitals)
        spans, texts, rows = self._plan(compound_class, len(tokens), tuple(signature))
        pieces += ["".join(tokens[span]) for span in spans]
        pieces += map(str.upper, texts) if capitals else texts
        if None in pieces:
            rows = [row for row in rows if None not in row[0](pieces)]
        return list({("".join(pick(pieces)), code): None for pick, code in rows})

    def _make_word_forms(
        self, written: str, lemma: str, word_class: WordClass, capitals: bool
    ) -> Sequence[str | None]:
        spelling = self._pack.spelling
        return spelling.like(written, word_class.forms(spelling.fold(lemma)), capitals)

    def _find_model(self, word_class: WordClass) -> WordClass:
        """The first class seen with the same codes in the same slots. Such classes share their plans."""
        return self._layouts.setdefault(
            (word_class.slots, *[cell.code for cell in word_class.cells]), word_class
        )

    def _make_plan(self, compound_class: CompoundClass, count: int, signature: _Signature) -> _Plan:
        words = {token: (word_class, code) for token, word_class, code in signature}
        _check(compound_class, count, words)
        rows = plan(compound_class, count, words, self._pack.tagset, self._cells)
        slots = [Slot(token, form) for token, cls, _ in signature for form in range(len(cls.edits))]
        used = dict.fromkeys(piece for row, _ in rows for piece in row)
        spans = [piece for piece in used if isinstance(piece, range)]
        # Picking the empty text twice keeps the result a tuple in the shortest rows.
        texts = ["", *(piece for piece in used if isinstance(piece, str))]
        places = {piece: place for place, piece in enumerate([*slots, *spans, *texts])}
        pickers = [(itemgetter(*(places[piece] for piece in (*row, "", ""))), code) for row, code in rows]
        return _Plan([slice(span.start, span.stop) for span in spans], texts, pickers)

    def _word_class(self, name: str, lemma: str, others: Mapping[str, object] | None = None) -> WordClass:
        classes = self._pack.word_classes
        if name in classes:
            return classes[name]
        if self._amended and (found := self._amended(self._pack.spelling.fold(lemma), name)):
            return found
        if fault := self._pack.fault(name):
            raise EntryError(fault.code, fault.message)
        hint = did_you_mean(name, [*classes, *(others or ())])
        if AMENDED in name:
            hint = f"; it stands for a lexicon's paradigm of {lemma}, so give that lexicon with --words"
        raise EntryError("unknown-class", f"the pack {self._pack.name} has no class {name}{hint}")


def _check(compound_class: CompoundClass, count: int, words: Mapping[int, object]) -> None:
    name = compound_class.name
    if not compound_class.fits(count):
        message = f"{name} is not for {count} tokens (a word, a space and a hyphen are one each)"
        raise EntryError("wrong-class", message)
    if missing := compound_class.inflected_tokens(count) - words.keys():
        message = f"{name} inflects token {min(missing) + 1}, which lacks its (lemma.CLASS:code)"
        raise EntryError("wrong-class", message)
