"""Bounds on what a request may ask for. `docs/limits.md` explains them."""

from typing import NamedTuple


class Allowance(NamedTuple):
    """What a job in a process of its own may take."""

    seconds: float
    megabytes: int


UPLOAD_BYTES = 100_000_000
PHRASE_LIST_BYTES = 1_000_000
PHRASES = 5_000
FORMS = 1_000_000
FINDINGS = 100_000
ITEMS = 1_000
ANSWER_CHARACTERS = 20_000_000
XPATH = Allowance(20, 1_500)
WHOLE_FILE = Allowance(180, 3_000)
JOBS = 3
KEPT_UPLOADS = 12
