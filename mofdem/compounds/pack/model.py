"""Everything that is known about one language."""

from dataclasses import dataclass, field

from mofdem.compounds.compound_class import CompoundClass
from mofdem.compounds.rules import Rule
from mofdem.morphology.guesser import Ending
from mofdem.morphology.lexicon import Lexeme
from mofdem.morphology.spelling import Spelling
from mofdem.morphology.tagset import Tagset
from mofdem.morphology.word_class import WordClass

FORMAT_VERSION = 1


@dataclass
class Pack:
    name: str
    tagset: Tagset
    spelling: Spelling
    compound_markers: tuple[str, ...] = ()
    inherited_markers: frozenset[str] = frozenset()
    headings: frozenset[str] = frozenset()
    word_classes: dict[str, WordClass] = field(default_factory=dict)
    compound_classes: dict[str, CompoundClass] = field(default_factory=dict)
    lexemes: list[Lexeme] = field(default_factory=list)
    endings: list[Ending] = field(default_factory=list)
    rules: list[Rule] = field(default_factory=list)
