"""Walking wordnets and lists of names as one network, joined where they share an index."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from mofdem.base import limits
from mofdem.formats.concepts.model import INDEX, Member
from mofdem.storage.concepts import ConceptShelf


class Place(NamedTuple):
    """A concept of one resource. With a `word`, only that member of it."""

    shelf: ConceptShelf
    concept: str
    word: str = ""


class Network:
    """`lang` is the language of the queries."""

    def __init__(self, shelves: Sequence[ConceptShelf], lang: str) -> None:
        self._shelves, self._lang = shelves, lang

    def senses(self, spellings: Iterable[str]) -> Iterator[tuple[Place, Member]]:
        """The concepts of a word. Resources of other languages serve only if none has ours, as kin may."""
        has_ours = any(self._lang in shelf.languages for shelf in self._shelves)
        for shelf in self._shelves:
            for member in dict.fromkeys(member for word in spellings for member in shelf.having(word)):
                if member.lang in (self._lang, "") or not has_ours or len(shelf.languages) == 1:
                    yield Place(shelf, member.concept, member.word), member

    def same(self, place: Place) -> list[Place]:
        """The concept, in every resource that has it."""
        keys = [link.target for link in place.shelf.links(place.concept, INDEX)]
        others = [
            Place(shelf, concept)
            for key in keys
            for shelf in self._shelves
            for concept in shelf.indexed_as(key)
        ]
        return list(dict.fromkeys([Place(place.shelf, place.concept), *others]))

    def members(self, place: Place, lang: str) -> list[Member]:
        """Those of one language. A resource that names none is in `lang` only if `lang` is empty too."""
        places = [place] if place.word else self.same(place)
        return [
            member
            for shelf, concept, word in places
            for member in shelf.members(concept)
            if member.lang == lang and word in ("", member.word) and (lang or shelf is place.shelf)
        ]

    def translations(self, place: Place, lang: str) -> list[Member]:
        """VisDic files name no language, so another such file than the word's own stands for `lang`."""
        members = [
            (shelf, member) for shelf, concept, _ in self.same(place) for member in shelf.members(concept)
        ]
        named = [member for _, member in members if member.lang == lang]
        return named or [member for shelf, member in members if not member.lang and shelf is not place.shelf]

    def reached(self, start: Place, relation: str, depth: int) -> Iterator[tuple[int, Place]]:
        """Each concept once, nearest first, so a cycle ends."""
        seen, level = {start, start._replace(word="")}, [start]
        for steps in range(1, depth + 1):
            found = [
                Place(shelf, link.target, link.target_word)
                for place in level
                for shelf, concept, _ in self.same(place)
                for link in shelf.links(concept, relation)
                if not (link.word and place.word) or link.word == place.word
            ]
            level = [place for place in dict.fromkeys(found) if place not in seen]
            seen.update(level)
            yield from ((steps, place) for place in level)
            if not level or len(seen) > limits.TERMS:
                return
