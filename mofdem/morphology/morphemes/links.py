"""Reading a link, such as `un+happy+ness`: which morpheme each of its pieces names."""

import re
from functools import cache

from mofdem.base import limits
from mofdem.base.errors import EntryError
from mofdem.morphology.morphemes.inventory import Inventory
from mofdem.morphology.morphemes.model import Chain, Entry, Link, Part, may_end, may_follow

_PIECE = re.compile(r"([^+=:]+)(?::([0-9]{1,9}))?(?:([+=])(?!$)|$)")
_PREFERENCE = {"ending": 0, "prefix": 1, "suffix": 2, "linking": 3, "base": 4}


class LinkReader:
    def __init__(self, inventory: Inventory) -> None:
        self._inventory = inventory
        self.named = cache(self._named)

    def read(self, text: str, owner: Entry) -> Link:
        pieces = _PIECE.findall(text)
        if _PIECE.sub("", text):
            raise EntryError("bad-link", f"{text} is not morphemes joined by + or =")
        if len(pieces) > limits.MORPHEMES_IN_LINK:
            raise EntryError("limit", f"{text} has more than {limits.MORPHEMES_IN_LINK} morphemes")
        options = [self.named(form, key, sign == "=") for form, key, sign in pieces]
        for index, parts in enumerate(options):
            own = [part for part in parts if part.entry is owner]
            if own and (chain := _first_chain([*options[:index], own, *options[index + 1 :]])):
                return Link(chain, tuple(form for form, _, _ in pieces))
        if all(part.entry is not owner for parts in options for part in parts):
            raise EntryError("bad-link", f"{text} has no form of its own morpheme, {owner.forms[0]}")
        raise EntryError(
            "bad-link",
            f"{text} is no word: expected prefixes, a root, suffixes, and an ending that the last one takes",
        )

    def _named(self, form: str, key: str = "", unchanged: bool = False) -> list[Part]:
        """The parts that a piece may be, likeliest first."""
        found = self._inventory.matrix.get(self._inventory.orthography.fold(form))
        parts = [
            part._replace(unchanged=unchanged)
            for part, _, changed in found
            if not changed and (not key or part.entry.key == int(key))
        ]
        if not parts:
            wanted = f"the form {form} and the key {key}" if key else f"the form {form}"
            advice = f"; write {found[0].part.form}, which rules change" if found and not key else ""
            raise EntryError("unknown-morpheme", f"no morpheme has {wanted}{advice}")
        return sorted(
            parts, key=lambda p: (_PREFERENCE[p.entry.role], p.form != p.entry.forms[0], p.form != form)
        )


def _first_chain(options: list[list[Part]]) -> Chain | None:
    """From the end backwards, keep the preferred way to finish the word from each part."""
    tails: list[Chain] = [(part,) for part in options[-1] if may_end(part)]
    for parts in reversed(options[:-1]):
        longer: list[Chain] = []
        for part in parts:
            for tail in tails:
                if may_follow(part.entry, tail[0].entry):
                    longer.append((part, *tail))
                    break
        tails = longer
    return next((tail for tail in tails if may_follow(None, tail[0].entry)), None)
