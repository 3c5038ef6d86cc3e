"""All that a morpheme lexicon holds."""

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from mofdem.automaton.matrix import MatrixLexicon
from mofdem.morphology.morphemes.model import Chain, Entry, Link, Part
from mofdem.morphology.morphemes.orthography import Orthography


class Allomorph(NamedTuple):
    """A part as it may be spelled, folded, and whether its junction has `changed` it to that."""

    part: Part
    text: str
    changed: bool


class Inventory:
    """`matrix` has every spelling that a morpheme may take, folded. `translations` go by language and key."""

    def __init__(self, entries: Iterable[Entry], orthography: Orthography) -> None:
        self.entries = {entry.key: entry for entry in entries}
        self.orthography = orthography
        self.translations: dict[str, dict[int, dict[int, str]]] = {}
        self.links: list[Link] = []
        self._by_signature: dict[tuple[object, ...], list[Link]] = defaultdict(list)
        self.matrix: MatrixLexicon[Allomorph] = MatrixLexicon()
        for entry in self.entries.values():
            for form in entry.forms:
                folded = orthography.fold(form)
                outcomes = entry.junction.outcomes(folded) if entry.junction else []
                for text in filter(None, dict.fromkeys([folded, *outcomes])):
                    self.matrix.add(text, Allomorph(Part(entry, form), text, text != folded))

    def add_link(self, link: Link) -> None:
        if link not in (alike := self._by_signature[_signature(link.chain)]):
            alike.append(link)
            self.links.append(link)

    def links_like(self, chain: Chain) -> list[Link]:
        """The links of which `chain` is a form."""
        return self._by_signature.get(_signature(chain), [])

    def links_with(self, entry: Entry) -> list[Link]:
        return [link for link in self.links if any(part.entry is entry for part in link.chain)]


def unit(part: Part) -> tuple[int, str]:
    """What links tell apart. An ending's forms are inflections, so a link to one is a link to all."""
    return part.entry.key, "" if part.entry.kind == "ending" else part.form


def _signature(chain: Chain) -> tuple[object, ...]:
    return tuple(map(unit, chain))
