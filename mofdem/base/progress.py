"""How long work tells its caller where it is."""

from collections.abc import Callable

Progress = Callable[[int, int | None], None]
"""Called now and then with the amount done and the total, in any one unit. None is an unknown total."""


def silent(done: int, total: int | None) -> None:
    """The `Progress` of a caller who does not want any."""
