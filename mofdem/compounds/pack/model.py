"""Everything that is known about one language."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from mofdem.base.errors import EntryError
from mofdem.compounds.compound_class import CompoundClass
from mofdem.compounds.rules import Rule
from mofdem.morphology.changes import LetterSets
from mofdem.morphology.guesser import Ending
from mofdem.morphology.lexicon import Lexeme
from mofdem.morphology.spelling import Respelling, Spelling
from mofdem.morphology.tagset import Tagset
from mofdem.morphology.word_class import Step, WordClass

FORMAT_VERSION = 1
CLASS_FAULTS = ("missing-graph", "broken-graph", "not-supported")
"""The codes of faults that are a class's, and not those of each lemma that names it."""


@dataclass
class Pack:
    """`fault` tells why a class is lacking, if there is more to say than that it is."""

    name: str
    tagset: Tagset
    spelling: Spelling
    compound_markers: tuple[str, ...] = ()
    inherited_markers: frozenset[str] = frozenset()
    spellings: Mapping[str, Respelling] = field(default_factory=dict)
    headings: frozenset[str] = frozenset()
    word_classes: Mapping[str, WordClass] = field(default_factory=dict)
    compound_classes: Mapping[str, CompoundClass] = field(default_factory=dict)
    letter_sets: LetterSets = field(default_factory=dict)
    changes: Mapping[str, Step] = field(default_factory=dict)
    lexemes: list[Lexeme] = field(default_factory=list)
    endings: list[Ending] = field(default_factory=list)
    rules: list[Rule] = field(default_factory=list)
    fault: Callable[[str], EntryError | None] = lambda name: None
