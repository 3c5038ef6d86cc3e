"""Reading word classes, with the sets of letters and the sound changes that they use."""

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
        self._nodes = named("WordClass")
        self._sets = {name: node.words() for name, node in named("Letters").items()}
        self._changes: dict[str, Step] = {}
        for name, node in named("Change").items():
            self._changes[name] = Add("")
            with node.checking():
                cases = [Case(c.get("from"), c.get("to"), c.get("after")) for c in node.children("Case")]
                self._changes[name] = Change(cases, self._sets)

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
        pos, shapes = part_of_speech(name), []
        for node in family:
            features |= self._tagset.features(node.get("features"))
            stems |= {stem.get("name"): stem for stem in node.children("Stem")}
            forms = self._inherit(forms, node)
            pos, shapes = node.get("pos", pos), node.items("guess") or shapes
        cells = []
        for code, nodes in forms.items():
            full = "".join((features | self._tagset.features(code)).values())
            for form in nodes:
                with form.checking():
                    steps, suffix = self._edit(form, stems)
                    cells.append(Cell(self._tagset.ordered(full), steps, suffix))
        return WordClass(name, pos, cells, Shape(shapes, self._sets) if shapes else bool)

    def _inherit(self, inherited: dict[str, list[Node]], node: Node) -> dict[str, list[Node]]:
        """A class's own forms replace those that it inherits for the same code."""
        own: dict[str, list[Node]] = {}
        for form in node.children("Form"):
            with form.checking():
                for code in form.items("codes") or [""]:
                    own.setdefault(self._tagset.ordered(code), []).append(form)
        lacking = [set(letters) for letters in node.items("without")]
        kept = {code: forms for code, forms in inherited.items() if not any(s <= set(code) for s in lacking)}
        return kept | own

    def _edit(self, node: Node, stems: dict[str, Node], depth: int = 0) -> tuple[tuple[Step, ...], str]:
        """The steps of a stem or form, and the letters added after them."""
        steps: list[Step] = []
        if name := node.get("stem"):
            if depth > len(stems):
                raise EntryError("circular-class", f"the stem {name} is made from itself")
            inner, suffix = self._edit(look_up(name, stems, "stem"), stems, depth + 1)
            steps += [*inner, Add(suffix)] if suffix else inner
        if ending := node.get("drop"):
            steps.append(Drop(ending))
        steps += [look_up(change, self._changes, "change") for change in node.items("change")]
        operators, suffix = split_suffix(node.get("edit"))
        if operators:
            steps.append(Program(operators))
        return tuple(steps), suffix + node.get("add")
