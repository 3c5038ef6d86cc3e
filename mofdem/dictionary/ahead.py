"""Using a second core: libxml2 parses the next run while Python looks at this one."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from typing import TypeVar

Item = TypeVar("Item")
Result = TypeVar("Result")

_AHEAD = 2


def worked_ahead(work: Callable[[Item], Result], items: Iterable[Item]) -> Iterator[tuple[Item, Result]]:
    """Each item with its result, in order, while the work on the next ones goes on."""
    waiting: deque[tuple[Item, Future[Result]]] = deque()
    for item in items:
        # Trees parsed in one thread share an unlocked table of names, so no thread parses twice.
        thread = ThreadPoolExecutor(1)
        waiting.append((item, thread.submit(work, item)))
        thread.shutdown(wait=False)
        if len(waiting) > _AHEAD:
            yield _finished(*waiting.popleft())
    while waiting:
        yield _finished(*waiting.popleft())


def _finished(item: Item, future: Future[Result]) -> tuple[Item, Result]:
    return item, future.result()
