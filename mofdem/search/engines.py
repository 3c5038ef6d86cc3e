"""An expanded query in the syntax of each search engine. Whatever is in a term stays text."""

import re
from collections.abc import Callable, Iterable, Iterator

from mofdem.base.errors import EntryError, MofdemError
from mofdem.search.syntax import OPERATORS, Operation, joined, leaves
from mofdem.search.terms import Alternatives, Term, Tree

TARGETS = ("plain", "lucene", "fts5", "solr")


def formatted(trees: Iterable[Tree], target: str) -> str:
    if target not in TARGETS:
        raise MofdemError(f"there is no format {target}; the formats are {', '.join(TARGETS)}")
    pruned = [tree for tree in map(_pruned, trees) if tree]
    if target == "solr":
        return "\n".join(_solr_rules(pruned))
    return "\n".join(_text(tree, _SYNTAX[target]) for tree in pruned)


def _pruned(tree: Tree) -> Tree | None:
    """Without the words that have no terms, as those with no translation do not."""
    if isinstance(tree, Alternatives):
        return tree if tree.terms else None
    parts = [part for part in map(_pruned, tree.parts) if part]
    if tree.operator == "NOT":
        return Operation("NOT", tuple(parts)) if parts else None
    return joined(tree.operator, parts) if parts else None


def _doubled(term: Term) -> str:
    return '"{}"'.format(term.text.replace('"', '""'))


def _plain(term: Term) -> str:
    return term.text if term.text.isalnum() and term.text not in OPERATORS else _doubled(term)


def _lucene(term: Term) -> str:
    return '"{}"'.format(re.sub(r'["\\]', r"\\\g<0>", term.text)) + f"^{term.weight:g}" * (term.weight != 1)


def _plain_without(wanted: str, unwanted: list[str]) -> str:
    return " AND ".join(filter(None, [wanted, *(f"NOT {part}" for part in unwanted)]))


def _lucene_without(wanted: str, unwanted: list[str]) -> str:
    return _plain_without(wanted or "*:*", unwanted)


def _fts5_without(wanted: str, unwanted: list[str]) -> str:
    if not wanted:
        raise EntryError("query-syntax", "FTS5 has NOT only after something to look for, as in a AND NOT b")
    return " NOT ".join([f"({wanted})", *unwanted])


_Syntax = tuple[Callable[[Term], str], Callable[[str, list[str]], str]]
_SYNTAX: dict[str, _Syntax] = {
    "plain": (_plain, _plain_without),
    "lucene": (_lucene, _lucene_without),
    "fts5": (_doubled, _fts5_without),
}


def _text(tree: Tree, syntax: _Syntax) -> str:
    def inner(part: Tree) -> str:
        is_single = isinstance(part, Alternatives) and len(part.terms) == 1
        return _text(part, syntax) if is_single else f"({_text(part, syntax)})"

    if isinstance(tree, Alternatives):
        return " OR ".join(map(syntax[0], tree.terms))
    if tree.operator == "OR":
        return " OR ".join(map(inner, tree.parts))
    parts = [tree] if tree.operator == "NOT" else tree.parts
    negated = [part for part in parts if isinstance(part, Operation) and part.operator == "NOT"]
    wanted = " AND ".join(inner(part) for part in parts if part not in negated)
    return syntax[1](wanted, [inner(part.parts[0]) for part in negated]) if negated else wanted


def _solr_rules(trees: list[Tree]) -> Iterator[str]:
    """A term's own forms are equivalent. All else follows from them, but does not lead back."""
    first = list(leaves(trees[0])) if trees else []
    for leaf in first:
        own = [term for term in leaf.terms if term.meaning is None]
        others = [term for term in leaf.terms if term.meaning is not None]
        foreign = [
            [t for other in leaves(tree) if other.text == leaf.text for t in other.terms]
            for tree in trees[1:]
        ]
        if left := _solr_list(own):
            yield f"{left} => {_solr_list(own + others)}" if others else left
            yield from (f"{left} => {_solr_list(own + terms)}" for terms in foreign if terms)


def _solr_list(terms: Iterable[Term]) -> str:
    # Solr refuses a whole file for one term that its tokeniser reduces to nothing.
    texts = (term.text for term in terms if any(map(str.isalnum, term.text)))
    return ", ".join(re.sub(r"[\\,=#]", r"\\\g<0>", text) for text in texts)
