"""What an expansion yields."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from mofdem.search.syntax import Operation


@dataclass(frozen=True, slots=True)
class Term:
    """`origin` names the kinds of expansion that led to it, joined by +, or is "query".

    `lemma` is the word or phrase that it is a form of, and `meaning` the ID of the meaning that gave that.
    """

    text: str
    weight: float
    origin: str
    lemma: str
    meaning: str | None = None


@dataclass(frozen=True, slots=True)
class Meaning:
    """A meaning of some `word` of the query. Its `id` can be given back, to expand that meaning alone."""

    id: str
    word: str
    description: str


@dataclass(frozen=True, slots=True)
class Alternatives:
    """The terms, heaviest first, of which any one matches a word or phrase of the query."""

    text: str
    terms: tuple[Term, ...]


Tree = Operation[Alternatives] | Alternatives


@dataclass(frozen=True, slots=True)
class Expansion:
    """`terms` are those of the first language, and `translations` those of each other one."""

    query: str
    terms: tuple[Term, ...]
    translations: Mapping[str, tuple[Term, ...]]
    meanings: tuple[Meaning, ...]
    _trees: Mapping[str, Tree] = field(repr=False, compare=False)
    """The query in each language, the first one first."""

    def format(self, to: str = "plain") -> str:
        """As "plain", "lucene", "fts5" or "solr" text: a line for each language, or Solr's rules."""
        from mofdem.search.engines import formatted

        return formatted(self._trees.values(), to)
