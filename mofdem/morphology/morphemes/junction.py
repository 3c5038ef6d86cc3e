"""How the end of a morpheme changes before the next one: assimilation and elision."""

from collections.abc import Sequence

from mofdem.morphology.changes import Case, Change, LetterSets, Shape


class Junction:
    """Each case comes with the beginnings that the next morpheme may have. The first that fits is applied."""

    def __init__(
        self, cases: Sequence[tuple[Case, tuple[str, ...]]], sets: LetterSets, optional: bool
    ) -> None:
        self.optional = optional
        self._cases = [
            (before, Shape([case.after + case.old], sets), Change([case], sets)) for case, before in cases
        ]

    def __call__(self, form: str, following: str) -> str:
        for before, fits, change in self._cases:
            if following.startswith(before) and fits(form):
                return change(form)
        return form

    def outcomes(self, form: str) -> list[str]:
        """All that `form` may become, whatever follows."""
        return [change(form) for _, _, change in self._cases]
