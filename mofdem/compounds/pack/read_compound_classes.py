"""Reading compound classes."""

from mofdem.base.errors import EntryError
from mofdem.compounds.compound_class import CompoundClass, Copy, Inflect, Path
from mofdem.compounds.pack.node import Node, by_name, lineage, look_up
from mofdem.formats.dela import part_of_speech
from mofdem.morphology.tagset import Tagset


def read_compound_classes(roots: list[Node], tagset: Tagset) -> dict[str, CompoundClass]:
    nodes = by_name([node for root in roots for node in root.children("CompoundClass")])
    classes = {}
    for name, node in nodes.items():
        # A faulty class stays known, so that its users are not blamed too.
        classes[name] = CompoundClass(name, part_of_speech(name), ())
        with node.checking():
            classes[name] = _compound_class(lineage(node, nodes, "compound class"), tagset)
    return classes


def _compound_class(family: list[Node], tagset: Tagset) -> CompoundClass:
    name = family[-1].get("name")
    kept = {category for node in family for category in node.items("keep")}
    for category in sorted(kept):
        look_up(category, tagset.categories, "category")
    pos, tokens = part_of_speech(name), None
    paths = []
    nodes = [path for node in family for path in node.children("Path")]
    for node in family:
        pos = node.get("pos", pos)
        tokens = int(node.get("tokens")) if node.has("tokens") else tokens
    for path in nodes:
        with path.checking():
            row = tuple(_step(step, kept, tagset) for step in path.children())
            paths.append(Path(row, tagset.equations(path.get("output"))))
    compound_class = CompoundClass(name, pos, tuple(paths), tokens)
    if not nodes:
        raise EntryError("bad-class", f"{name} has no Path, and extends no class that has one")
    if tokens and len(paths) == len(nodes) and not compound_class.fits(tokens):
        raise EntryError("bad-position", f"the paths of {name} do not use exactly its {tokens} tokens")
    return compound_class


def _step(node: Node, kept: set[str], tagset: Tagset) -> Copy | Inflect | str:
    if node.tag == "Insert":
        return node.get("text")
    token = int(node.get("token"))
    if node.tag == "Copy":
        return Copy(token, int(node.get("to", str(token))))
    equations = tagset.equations(node.get("features"))
    return Inflect(token, tuple(e._replace(own=e.own or e.category in kept) for e in equations))
