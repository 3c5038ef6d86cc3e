"""Changes of sounds, such as assimilation. They come last, so they never move a written syllable."""

import re
from collections.abc import Sequence

from mofdem.morphology.sounds.patterns import one_of
from mofdem.morphology.sounds.rules import SoundChange


class Changer:
    """Applies each change in turn, at once to every place where it fits."""

    def __init__(self, changes: Sequence[SoundChange]) -> None:
        self._changes = [(re.compile(_expression(change)), change.replacements) for change in changes]

    def __call__(self, sounds: str, followed: list[int]) -> tuple[str, list[int]]:
        """The changed sounds, and the indexes that those in `followed` have among them."""
        for pattern, replacements in self._changes:
            if not pattern.search(sounds):
                continue
            for match in reversed(list(pattern.finditer(sounds))):
                place, new = match.start(), replacements[match[0]]
                sounds = sounds[:place] + new + sounds[place + 1 :]
                followed = [index + len(new) - 1 if index > place else index for index in followed]
        return sounds, followed


def _expression(change: SoundChange) -> str:
    return f"{one_of(''.join(change.replacements))}(?<={change.after}.){change.before}"
