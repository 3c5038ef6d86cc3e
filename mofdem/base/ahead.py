"""Using a second core. Threads suffice, since lxml lets Python run while it parses and validates."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from typing import TypeVar

Item = TypeVar("Item")
Result = TypeVar("Result")

_THREADS = 2
_AHEAD = 4


def worked_ahead(work: Callable[[Item], Result], items: Iterable[Item]) -> Iterator[tuple[Item, Result]]:
    """Each item with its result, in order, while the work on the next few goes on in other threads.

    A result must hold no lxml element: the trees of one thread share a table of names that has no lock.
    """
    waiting: deque[tuple[Item, Future[Result]]] = deque()
    with ThreadPoolExecutor(_THREADS) as threads:
        for item in items:
            waiting.append((item, threads.submit(work, item)))
            if len(waiting) > _AHEAD:
                oldest, future = waiting.popleft()
                yield oldest, future.result()
        for item, future in waiting:
            yield item, future.result()
