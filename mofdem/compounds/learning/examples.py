"""Known compounds, word by word."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from mofdem.base.collation import bare
from mofdem.base.errors import EntryError
from mofdem.compounds.learning.dictionaries import Dictionary, Paradigm
from mofdem.compounds.tokens import Phrase, tokenize
from mofdem.morphology.tagset import Tagset

# A category that varies this often, beside the one that varies most, is one that compounds inflect for.
_USUAL_SHARE = 0.3

Forms = tuple[frozenset[str], ...]


class Frame(NamedTuple):
    """A compound's codes, and that of its lemma.

    It inflects for the categories in `varying`. Of those, it has the `kept` in one unusual value only.
    """

    pos: str
    codes: tuple[str, ...]
    own: str
    varying: frozenset[str]
    kept: frozenset[str]


@dataclass(frozen=True, eq=False)
class Example:
    """`forms` are the compound's for each code, in small letters. So are `changing`, by word."""

    phrase: Phrase
    frame: Frame
    forms: Forms
    changing: Mapping[int, Forms]
    lists_lemma: bool

    def matches(self, forms: Iterable[tuple[str, str]], tagset: Tagset, fold: Callable[[str], str]) -> bool:
        """Whether these forms, with their codes, are right. Variants may be missing."""
        wanted, seen = dict(zip(self.frame.codes, self.forms, strict=True)), set()
        for form, code in forms:
            if (code := tagset.ordered(code)) in wanted:
                if fold(form) not in wanted[code]:
                    return False
                seen.add(code)
            elif not may_lack(self.frame, code, tagset):
                return False
        return len(seen) == len(wanted)


def may_lack(frame: Frame, code: str, tagset: Tagset) -> bool:
    """Whether a dictionary may have left `code` out with all of one value, such as a plural of no use."""
    present, free = set("".join(frame.codes)), frame.varying - frame.kept
    absent = [tagset.category_of[letter] for letter in code if letter not in present]
    return bool(absent) and free.issuperset(absent)


def examples_of(compounds: Dictionary, tagset: Tagset, fold: Callable[[str], str]) -> list[Example]:
    """The compounds that have codes."""
    by_pos = defaultdict[str, list[tuple[Phrase, Paradigm]]](list)
    for (lemma, pos), paradigm in compounds.paradigms.items():
        folded = {code: set(map(fold, forms)) for code, forms in sorted(paradigm.items()) if code}
        try:
            if folded and len(Phrase(lemma).words) > 1:
                by_pos[pos].append((Phrase(lemma), folded))
        except EntryError:
            continue
    return [example for pos, found in by_pos.items() for example in _framed(pos, found, tagset, fold)]


def _framed(
    pos: str, compounds: list[tuple[Phrase, Paradigm]], tagset: Tagset, fold: Callable[[str], str]
) -> Iterator[Example]:
    owns = [[code for code, forms in p.items() if fold(phrase.text) in forms] for phrase, p in compounds]
    varied = [_varied(paradigm, tagset) for _, paradigm in compounds]
    counts = Counter(category for found in varied for category in found)
    usual = {category for category, count in counts.items() if count >= _USUAL_SHARE * max(counts.values())}
    letters = Counter[str]()
    for codes, found in zip(owns, varied, strict=True):
        letters.update({c for code in codes for c in code if tagset.category_of[c] in found})
    citation = {max(tagset.categories[category], key=letters.__getitem__) for category in usual}
    for (phrase, paradigm), codes, found in zip(compounds, owns, varied, strict=True):
        own = max(codes or paradigm, key=lambda code: sum(letters[letter] for letter in code))
        features = tagset.features(own)
        if usual <= features.keys() and all(tagset.features(c).keys() == features.keys() for c in paradigm):
            kept = frozenset(category for category in usual - found if features[category] not in citation)
            frame = Frame(pos, tuple(paradigm), own, frozenset(usual | found), kept)
            if (changing := _changing(phrase, paradigm, fold)) is not None:
                yield Example(phrase, frame, tuple(map(frozenset, paradigm.values())), changing, bool(codes))


def _varied(codes: Iterable[str], tagset: Tagset) -> set[str]:
    counts = Counter(tagset.category_of[letter] for letter in set("".join(codes)))
    return {category for category, count in counts.items() if count > 1}


def _changing(phrase: Phrase, paradigm: Paradigm, fold: Callable[[str], str]) -> dict[int, Forms] | None:
    """None if some code has no form with the lemma's separators. Other spellings are passed over."""
    tokens = [fold(token) for token in phrase.tokens]
    words = {w.token: index for index, w in enumerate(phrase.words) if w.shape != "digits"}
    fixed = [(place, token) for place, token in enumerate(tokens) if place not in words]
    rows = [
        [r for r in map(tokenize, forms) if len(r) == len(tokens) and all(r[i] == text for i, text in fixed)]
        for forms in paradigm.values()
    ]
    # A variant with its words in another order would pair each with the wrong one.
    initials = [bare(token[0]) for token in tokens]
    rows = [
        [r for r in found if [bare(t[0]) for t in r] == initials] or found if found[1:] else found
        for found in rows
    ]
    if not all(rows):
        return None
    return {
        index: tuple(frozenset([row[place] for row in found]) for found in rows)
        for place, index in words.items()
        if any(row[place] != tokens[place] for found in rows for row in found)
    }
