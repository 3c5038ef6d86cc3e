"""Reading `pack.xml`: the tagset, the scripts and the markers."""

from mofdem.compounds.pack.model import Pack
from mofdem.compounds.pack.node import Node, by_name
from mofdem.morphology.spelling import Respelling, Script, Spelling, VerbatimSpelling
from mofdem.morphology.tagset import Tagset


def read_settings(root: Node) -> Pack:
    spelling = VerbatimSpelling if root.flag("verbatim") else Spelling
    pack = Pack(
        root.get("lang"), _tagset(root), spelling([_script(node) for node in root.children("Script")])
    )
    for node in root.children("Markers"):
        pack.compound_markers = tuple(node.items("compound"))
        pack.inherited_markers = frozenset(node.items("inherited"))
    pack.spellings = {node.get("name"): _spelling(node) for node in root.children("Spelling")}
    pack.headings = frozenset(word for node in root.children("Headings") for word in node.words())
    return pack


def _tagset(root: Node) -> Tagset:
    categories: dict[str, str] = {}
    covers, names = {}, {}
    for name, category in by_name(root.children("Category")).items():
        categories[name] = ""
        for value in category.children("Value"):
            letter = value.get("letter")
            if any(letter in letters for letters in categories.values()):
                value.note("error", "duplicate-name", f"the letter {letter} stands for another value already")
                continue
            categories[name] += letter
            covers[letter], names[letter] = value.get("covers"), value.get("name")
    return Tagset(categories, covers, root.flag("verbatim"), names)


def _spelling(node: Node) -> Respelling:
    old, new = node.items("from"), node.items("to")
    if len(old) != len(new):
        node.note("error", "bad-script", "from and to must have as many items")
    return Respelling(dict(zip(old, new, strict=False)))


def _script(node: Node) -> Script:
    letters, equals = node.items("letters"), node.items("equals")
    if equals and (len(equals) != len(letters) or any(len(letter) > 1 for letter in letters)):
        node.note("error", "bad-script", "equals must have one item for each single character in letters")
        equals = []
    return Script(node.get("name"), "".join(letters), dict(zip(letters, equals, strict=False)))
