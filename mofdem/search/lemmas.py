"""The other lemmas that a word or phrase leads to: synonyms, aliases, related words and translations."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from mofdem.base.errors import MofdemError
from mofdem.base.suggest import did_you_mean
from mofdem.formats.concepts.model import relation_named
from mofdem.search.network import Network
from mofdem.search.resources import Resources
from mofdem.search.terms import Meaning

# Wordnets and lists of names give no degrees, and nor does a synonym that is no entry.
_WEIGHTS = {"synonym": 0.8, "alias": 0.9, "no-entry": 0.25}
_STEP_WEIGHT = 0.5


class Lemma(NamedTuple):
    """`lang` is empty for the first language."""

    text: str
    weight: float
    origin: str
    meaning: str | None = None
    pos: str = ""
    lang: str = ""


@dataclass(frozen=True)
class Wanted:
    synonyms: bool
    aliases: bool
    relations: Sequence[str]
    depth: int
    meanings: Collection[str]
    translate: Sequence[str]

    def has(self, meaning: str) -> bool:
        return not self.meanings or meaning in self.meanings


class Lemmas:
    def __init__(self, resources: Resources, lang: str) -> None:
        self._resources, self._network = resources, Network(resources.shelves, lang)

    def check_relations(self, names: Sequence[str]) -> None:
        known = {name for shelf in self._resources.shelves for name in shelf.relations} if names else set()
        known |= {"antonym"} if self._resources.thesauri else set()
        for name in names:
            if relation_named(name) not in known:
                advice = did_you_mean(name, known) or f"; they have {', '.join(sorted(known)) or 'none'}"
                raise MofdemError(f"no source has the relation {name}{advice}")

    def knows(self, spellings: Sequence[str]) -> bool:
        return any(self._network.senses(spellings)) or any(
            thesaurus.synonyms(word) for thesaurus in self._resources.thesauri for word in spellings
        )

    def of(self, spellings: Sequence[str], wanted: Wanted) -> Iterator[Lemma | Meaning]:
        """`spellings` are those of one lemma. Its meanings come too, wanted or not."""
        yield from self._of_thesauri(spellings, wanted)
        yield from self._of_network(spellings, wanted)
        for meaning, word, lang in self._resources.translations(spellings[0]) if wanted.translate else ():
            if wanted.has(meaning):
                yield from (
                    Lemma(word, 1, "translation", meaning, lang=to)
                    for to in wanted.translate
                    if lang in (to, "und", "")
                )

    def _of_thesauri(self, spellings: Sequence[str], wanted: Wanted) -> Iterator[Lemma | Meaning]:
        origins = ["synonym"] + ["antonym"] * ("antonym" in wanted.relations)
        asked = (
            (t, word, origin) for t in self._resources.thesauri for word in spellings for origin in origins
        )
        for thesaurus, word, origin in asked:
            for sense in thesaurus.synonyms(word, antonyms=origin == "antonym"):
                meaning = f"{sense.homograph}.{sense.meaning}"
                yield Meaning(meaning, sense.word, sense.definition)
                if wanted.has(meaning) and (wanted.synonyms or origin == "antonym"):
                    for found in (s for s in sense.synonyms if s.kind != "related" and s.degree != 0):
                        yield Lemma(
                            found.word, round(found.degree or _WEIGHTS["no-entry"], 3), origin, meaning
                        )

    def _of_network(self, spellings: Sequence[str], wanted: Wanted) -> Iterator[Lemma | Meaning]:
        network = self._network
        for place, own in network.senses(spellings):
            members = network.members(place._replace(word=""), own.lang)
            gloss = next(
                filter(None, (shelf.gloss(concept) for shelf, concept, _ in network.same(place))), ""
            )
            yield Meaning(own.concept, own.word, gloss or ", ".join(member.word for member in members))
            if not wanted.has(own.concept):
                continue
            origin, is_on = (
                ("alias", wanted.aliases) if place.shelf.kind == "names" else ("synonym", wanted.synonyms)
            )
            yield from (Lemma(m.word, _WEIGHTS[origin], origin, own.concept, m.pos) for m in members if is_on)
            steps = [(1.0, "translation", place)]
            for name in wanted.relations:
                for depth, reached in network.reached(place, relation_named(name), wanted.depth):
                    weight = max(round(_STEP_WEIGHT**depth, 3), 0.001)
                    steps.append((weight, f"{name}+translation", reached))
                    yield from (
                        Lemma(m.word, weight, name, own.concept, m.pos)
                        for m in network.members(reached, own.lang)
                    )
            for lang in wanted.translate:
                for weight, how, reached in steps:
                    yield from (
                        Lemma(m.word, weight, how, own.concept, m.pos, lang)
                        for m in network.translations(reached, lang)
                    )
