"""Word classes made from paradigms. Lemmas with the same edits share one."""

from collections import Counter
from collections.abc import Collection, Iterable, Mapping
from operator import methodcaller

from lxml import etree

from mofdem.base.xml import Element
from mofdem.compounds.learning.edits import Edit, Editor
from mofdem.morphology.word_class import Cell, WordClass

Edits = frozenset[tuple[str, Edit]]
"""Each code with each of its edits."""


class ClassBook:
    """`taken` are the names of a base pack's classes."""

    def __init__(self, editor: Editor, taken: Collection[str] = ()) -> None:
        self.editor = editor
        self.edits: dict[WordClass, Edits] = {}
        self._classes: dict[tuple[str, Edits], WordClass] = {}
        self._taken = set(taken)

    def of_paradigm(self, lemma: str, pos: str, paradigm: Mapping[str, Iterable[str]]) -> WordClass:
        edit = {
            form: self.editor.edit(lemma, form) for form in {f for forms in paradigm.values() for f in forms}
        }
        return self.of_edits(
            pos, frozenset([(c, edit[form]) for c, forms in paradigm.items() for form in forms])
        )

    def of_edits(self, pos: str, edits: Edits) -> WordClass:
        if (word_class := self._classes.get((pos, edits))) is None:
            cells = [Cell(code, self.editor.steps(edit), edit.add) for code, edit in sorted(edits)]
            name, fits = f"{pos}#{len(self._classes)}", methodcaller("endswith", _needed_ending(edits))
            word_class = self._classes[pos, edits] = WordClass(name, pos, cells, fits)
            self.edits[word_class] = edits
        return word_class

    def written(self, examples: Mapping[WordClass, str], order: Mapping[str, int]) -> Element:
        """Name the classes in `examples`, in that order, and write them. `order` ranks code letters."""
        root, numbers = etree.Element("Classes", version="1"), Counter[str]()
        own = [word_class for word_class in examples if word_class in self.edits]
        root.extend(self.editor.definitions({c for k in own for _, e in self.edits[k] for c in e.changes}))
        for word_class in own:
            while "#" in word_class.name or word_class.name in self._taken:
                numbers[word_class.pos] += 1
                word_class.name = f"{word_class.pos}{numbers[word_class.pos]}"
            self._taken.add(word_class.name)
        for word_class in sorted(own, key=lambda word_class: word_class.pos):
            element = etree.SubElement(root, "WordClass", name=word_class.name, example=examples[word_class])
            if ending := _needed_ending(self.edits[word_class]):
                element.set("guess", ending)
            codes: dict[tuple[Edit, bool], list[str]] = {}
            for code, edit in sorted(self.edits[word_class], key=lambda c: ([*map(order.get, c[0])], c[1])):
                codes.setdefault((edit, bool(code)), []).append(code)
            for ((drop, changes, add), _), found in codes.items():
                texts = {"codes": " ".join(found), "drop": drop, "change": " ".join(changes), "add": add}
                etree.SubElement(element, "Form", {name: text for name, text in texts.items() if text})
        return root


def _needed_ending(edits: Edits) -> str:
    return max((edit.drop for _, edit in edits), key=len, default="")
