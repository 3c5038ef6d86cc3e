"""Evaluating an expression on one document: on its whole tree, or on a shelf as the planner says."""

from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple, Protocol

from mofdem.base.findings import Finding, Report
from mofdem.base.progress import Progress
from mofdem.base.xml import Tree
from mofdem.storage.shelf import Excerpt, Record, Shelf
from mofdem.store.accents import compose_accents
from mofdem.store.hits import Hit
from mofdem.store.planner import Plan, Planner
from mofdem.store.xpath.expression import Expression
from mofdem.store.xpath.items import Item, scalar_item
from mofdem.store.xpath.names import Names
from mofdem.store.xpath.splitting import Part


class Asked(NamedTuple):
    expression: Expression
    explain: bool
    report: Report
    progress: Progress

    def tell(self, name: str, plan: Plan) -> None:
        if self.explain:
            self.report(Finding(name, 0, "note", "plan", str(plan)))


class Answer(Protocol):
    name: str

    def hits(self) -> Iterator[Hit]: ...

    def lacking(self) -> list[str]:
        """A message for each name that the expression asks for and the document lacks."""


class TreeAnswer:
    def __init__(self, asked: Asked, tree: Tree, reason: str) -> None:
        self.name = tree.name
        self._asked, self._tree, self._reason, self._names = asked, tree, reason, Names(tree.root)

    def hits(self) -> Iterator[Hit]:
        self._asked.tell(self.name, Plan(reason=self._reason))
        return (Hit(self._tree, item) for item in self._asked.expression.evaluate(self._names))

    def lacking(self) -> list[str]:
        return self._asked.expression.lacking_names(self._names)


class ShelfAnswer:
    """`whole` gives the whole tree, unless the records are all that there is."""

    def __init__(self, asked: Asked, shelf: Shelf, whole: Callable[[], Tree] | None) -> None:
        self.name = shelf.name
        self._asked, self._shelf = asked, shelf
        self._whole = whole or (lambda: self._excerpt(self._records(Plan())))
        self._head = self._excerpt([])

    def hits(self) -> Iterator[Hit]:
        expression = self._asked.expression
        planner = Planner(self._shelf.shape, self._head.root, expression.variables)
        plans = [planner.plan(part.tree) for part in expression.parts]
        if reason := self._obstacle() or next((plan.reason for plan in plans if plan.reason), ""):
            yield from TreeAnswer(self._asked, self._whole(), reason).hits()
            return
        results = list(map(self._results, expression.parts, plans))
        if expression.has_rest:
            values = ((item for _, item in found) for found in results)
            yield from (Hit(self._head, item) for item in expression.finished(values))
        else:
            yield from (Hit(tree, item) for tree, item in results[0])

    def lacking(self) -> list[str]:
        sample = self._excerpt(next(self._shelf.batches(None), []))
        return self._asked.expression.lacking_names(Names(sample.root), self._shelf.mentions)

    def _obstacle(self) -> str:
        expression = self._asked.expression
        known = {"", "xml", *self._head.root.nsmap, *(["a"] if self._shelf.shape.plain else [])}
        if any(
            token.prefix not in known for token in (*expression.uses.elements, *expression.uses.attributes)
        ):
            return "a prefix is not declared on the root"
        return "" if expression.parts else "only elementpath can evaluate it"

    def _results(self, part: Part, plan: Plan) -> Iterator[tuple[Tree, Item]]:
        self._asked.tell(self.name, plan)
        batches = self._shelf.batches(plan.condition, self._asked.progress)
        trees = map(self._excerpt, batches if plan.streams else [self._records(plan)])
        found = (
            (tree, item) for tree in trees for item in self._asked.expression.run(part, Names(tree.root))
        )
        if plan.counts:
            yield self._head, scalar_item(sum(int(str(item.value)) for _, item in found))
        else:
            yield from found

    def _records(self, plan: Plan) -> Iterable[Record]:
        return (
            record for batch in self._shelf.batches(plan.condition, self._asked.progress) for record in batch
        )

    def _excerpt(self, records: Iterable[Record]) -> Excerpt:
        excerpt = Excerpt(self.name, self._shelf.shape, list(records))
        compose_accents(excerpt.root, [excerpt.data])
        return excerpt
