"""The statistics of one source, with what is slow to work out kept for paging."""

from functools import cache, lru_cache

from mofdem import stats

DEGREE_BINS = 10


class Counts:
    def __init__(self, path: str, encoding: str | None) -> None:
        self.statistics = found = stats(path, encoding=encoding)
        self.degrees = cache(lambda measure: found._degrees(measure, DEGREE_BINS))
        self.listing = lru_cache(maxsize=2)(
            lambda name: found.listing(int(name) if name.isdecimal() and len(name) < 10 else name)
        )
