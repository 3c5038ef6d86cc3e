"""Validate, query and inflect dictionaries kept in XML.

The names in `__all__` are the whole public API. Every submodule is private.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from mofdem.base.errors import MofdemError
    from mofdem.base.findings import Finding
    from mofdem.compounds.evaluation import Evaluation, Miss, evaluate
    from mofdem.compounds.inflector import InflectedLine, Inflection, Inflector
    from mofdem.compounds.learning.learn import learn
    from mofdem.dictionary.annotation.annotate import annotate
    from mofdem.dictionary.conversion import convert
    from mofdem.dictionary.lookup.dictionary import Dictionary, Lookup, Match
    from mofdem.dictionary.statistics import Statistics, stats
    from mofdem.dictionary.thesaurus import Sense, Synonym, Thesaurus
    from mofdem.dictionary.validation import validate
    from mofdem.language.morphemes import Morpheme, MorphemeLexicon, Segmentation
    from mofdem.language.pronouncer import Pronouncer, Pronunciation
    from mofdem.search.corpus.corpus import Corpus, Passage
    from mofdem.search.expander import Expander
    from mofdem.search.terms import Expansion, Meaning, Term
    from mofdem.store.hits import Hit
    from mofdem.store.loading import Store, StoredDocument
    from mofdem.store.query import query

__all__ = [
    "Corpus",
    "Dictionary",
    "Evaluation",
    "Expander",
    "Expansion",
    "Finding",
    "Hit",
    "InflectedLine",
    "Inflection",
    "Inflector",
    "Lookup",
    "Match",
    "Meaning",
    "Miss",
    "MofdemError",
    "Morpheme",
    "MorphemeLexicon",
    "Passage",
    "Pronouncer",
    "Pronunciation",
    "Segmentation",
    "Sense",
    "Statistics",
    "Store",
    "StoredDocument",
    "Synonym",
    "Term",
    "Thesaurus",
    "annotate",
    "convert",
    "evaluate",
    "learn",
    "query",
    "stats",
    "validate",
]

# Names load on first use, so that a command pays only for the libraries that it needs.
_HOMES = {
    "Corpus": "search.corpus.corpus",
    "Passage": "search.corpus.corpus",
    "Meaning": "search.terms",
    "Expansion": "search.terms",
    "Term": "search.terms",
    "Expander": "search.expander",
    "Dictionary": "dictionary.lookup.dictionary",
    "Lookup": "dictionary.lookup.dictionary",
    "Match": "dictionary.lookup.dictionary",
    "MorphemeLexicon": "language.morphemes",
    "Morpheme": "language.morphemes",
    "Segmentation": "language.morphemes",
    "Pronouncer": "language.pronouncer",
    "Pronunciation": "language.pronouncer",
    "Finding": "base.findings",
    "InflectedLine": "compounds.inflector",
    "Inflection": "compounds.inflector",
    "Inflector": "compounds.inflector",
    "MofdemError": "base.errors",
    "annotate": "dictionary.annotation.annotate",
    "convert": "dictionary.conversion",
    "stats": "dictionary.statistics",
    "Statistics": "dictionary.statistics",
    "Thesaurus": "dictionary.thesaurus",
    "Sense": "dictionary.thesaurus",
    "Synonym": "dictionary.thesaurus",
    "Hit": "store.hits",
    "Store": "store.loading",
    "StoredDocument": "store.loading",
    "learn": "compounds.learning.learn",
    "evaluate": "compounds.evaluation",
    "Evaluation": "compounds.evaluation",
    "Miss": "compounds.evaluation",
    "query": "store.query",
    "validate": "dictionary.validation",
}


def __getattr__(name: str) -> object:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return __all__
