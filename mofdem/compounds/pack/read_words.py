"""Reading a pack's words, and the endings that it guesses by."""

from collections.abc import Iterator

from mofdem.compounds.pack.model import Pack
from mofdem.compounds.pack.node import Node, look_up
from mofdem.morphology.guesser import Ending
from mofdem.morphology.lexicon import Lexeme


def read_words(root: Node, pack: Pack) -> list[Lexeme]:
    lexemes = []
    for group in root.children("Group"):
        with group.checking():
            word_class = look_up(group.get("class"), pack.word_classes, "word class")
            markers, weight = (
                tuple(group.items("markers")),
                float(group.get("count") or group.get("weight", "1")),
            )
            counted = group.has("count")
            lexemes += [
                Lexeme(pack.spelling.fold(word), word_class, markers, word[0].isupper(), weight, counted)
                for word in group.words()
            ]
    return lexemes


def read_endings(root: Node, pack: Pack) -> Iterator[Ending]:
    for node in root.children("Ending"):
        with node.checking():
            text = pack.spelling.fold(node.get("text"))
            for item in node.items("classes"):
                name, _, lemmas = item.rpartition(":")
                yield Ending(text, look_up(name, pack.word_classes, "word class"), float(lemmas))
