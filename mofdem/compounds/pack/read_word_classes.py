"""Reading word classes, with the sets of letters and the sound changes that they use."""

from collections.abc import Callable
from functools import cache

from mofdem.base.errors import EntryError
from mofdem.compounds.pack.node import Node, by_name, lineage, look_up
from mofdem.formats.dela import part_of_speech
from mofdem.morphology.changes import Case, Change, Shape
from mofdem.morphology.operators import Program, split_suffix
from mofdem.morphology.tagset import Tagset
from mofdem.morphology.word_class import Add, Cell, Drop, Step, WordClass


class WordClassReader:
    def __init__(self, roots: list[Node], tagset: Tagset) -> None:
        def named(tag: str) -> dict[str, Node]:
            return by_name([node for root in roots for node in root.children(tag)])

        self._tagset = tagset
        # An element is met again in every class that inherits it.
        self._forms, self._edit = cache(self._read_forms), cache(self._read_edit)
        self._nodes = named("WordClass")
        self.sets = {name: node.words() for name, node in named("Letters").items()}
        self.changes: dict[str, Step] = {}
        for name, node in named("Change").items():
            self.changes[name] = Add("")
            with node.checking():
                cases = [Case(c.get("from"), c.get("to"), c.get("after")) for c in node.children("Case")]
                self.changes[name] = Change(cases, self.sets)

    def read(self) -> dict[str, WordClass]:
        classes = {}
        for name, node in self._nodes.items():
            if not node.flag("abstract"):
                # A faulty class stays known, so that its users are not blamed too.
                classes[name] = WordClass(name, part_of_speech(name), ())
                with node.checking():
                    classes[name] = self._word_class(lineage(node, self._nodes, "word class"))
        return classes

    def _word_class(self, family: list[Node]) -> WordClass:
        name = family[-1].get("name")
        features: dict[str, str] = {}
        stems: dict[str, Node] = {}
        forms: dict[str, list[Node]] = {}
        pos = part_of_speech(name)
        may_guess: Callable[[str], bool] = bool
        for node in family:
            features.update(self._tagset.features(node.get("features")))
            stems |= {stem.get("name"): stem for stem in node.children("Stem")}
            for letters in map(set, node.items("without")):
                forms = {code: nodes for code, nodes in forms.items() if not letters <= set(code)}
            forms |= self._forms(node)
            pos = node.get("pos", pos)
            if node.has("guess"):
                may_guess = Shape(node.items("guess"), self.sets)
        cells = []
        for code, nodes in forms.items():
            full = self._tagset.ordered("".join({**features, **self._tagset.features(code)}.values()))
            full = "".join(features.values()) + code if self._tagset.lenient else full
            cells += [
                Cell(full, *self._resolved(form, stems), tuple(form.items("markers"))) for form in nodes
            ]
        return WordClass(name, pos, cells, may_guess)

    def _read_forms(self, node: Node) -> dict[str, list[Node]]:
        forms: dict[str, list[Node]] = {}
        for form in node.children("Form"):
            with form.checking():
                for code in form.items("codes") or [""]:
                    forms.setdefault(self._tagset.ordered(code), []).append(form)
        return forms

    def _resolved(self, node: Node, stems: dict[str, Node], depth: int = 0) -> tuple[tuple[Step, ...], str]:
        """The steps from the lemma to a stem or form, and the letters added after them."""
        stem, steps, suffix = self._edit(node)
        if not stem:
            return steps, suffix
        if depth > len(stems):
            raise EntryError("circular-class", f"the stem {stem} is made from itself")
        inner, added = self._resolved(look_up(stem, stems, "stem"), stems, depth + 1)
        return (*inner, Add(added), *steps) if added else inner + steps, suffix

    def _read_edit(self, node: Node) -> tuple[str, tuple[Step, ...], str]:
        """The stem that a stem or form starts from, its own steps, and the letters added after them."""
        steps: list[Step] = [Drop(node.get("drop"))] if node.has("drop") else []
        operators, suffix = split_suffix(node.get("edit"))
        with node.checking():
            steps += [look_up(change, self.changes, "change") for change in node.items("change")]
            steps += [Program(operators)] if operators else []
        return node.get("stem"), tuple(steps), suffix + node.get("add")
