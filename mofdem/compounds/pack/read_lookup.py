"""Reading a pack's rules for looking words up: labels, clitics and affixes."""

from mofdem.base.errors import EntryError
from mofdem.compounds.pack.model import Pack
from mofdem.compounds.pack.node import Node, look_up
from mofdem.morphology.changes import Change, Shape, Undoing
from mofdem.morphology.lookup.affixes import Accents, Clitics, Joint, LookupRules, Prefix, Suffix


def read_lookup(roots: list[Node], pack: Pack) -> LookupRules:
    rules = LookupRules()
    labels: dict[str, tuple[str, str]] = {}
    clitics = []
    for node in (node for root in roots for node in root.children()):
        with node.checking():
            if node.tag == "Accents":
                rules.accents = Accents("".join(node.words()))
            elif node.tag == "Labels":
                meaning = (node.get("pos"), "".join(_letters(node, "features", pack)))
                labels |= dict.fromkeys(map(pack.spelling.fold, node.words()), meaning)
            elif node.tag == "Clitics":
                clitics.append(_clitics(node, pack))
            elif node.tag == "Suffixes":
                _add_suffixes(node, pack, rules)
            else:
                _add_prefixes(node, pack, rules)
    rules.labels, rules.clitics = labels, clitics
    return rules


def _clitics(node: Node, pack: Pack) -> Clitics:
    return Clitics(
        "".join(_parts_of_speech(node, pack)),
        _letters(node, "hosts", pack),
        [tuple(slot.words()) for slot in node.children("Slot")],
        int(node.get("most", "1")),
        _joints(node),
        Shape(node.items("short"), pack.letter_sets),
        frozenset(word for before in node.children("Before") for word in before.words()),
    )


def _add_suffixes(node: Node, pack: Pack, rules: LookupRules) -> None:
    changes = [look_up(name, pack.changes, "change") for name in node.items("change")]
    undoings = [Undoing(change) for change in changes if isinstance(change, Change)]
    letters = _letters(node, "base", pack)
    suffix = Suffix(node.get("name"), _parts_of_speech(node, pack), letters, undoings, int(node.flag("rare")))
    for stem in node.words():
        for ending in node.items("endings") or [""]:
            rules.suffixes.setdefault(stem + ending, []).append(suffix)


def _add_prefixes(node: Node, pack: Pack, rules: LookupRules) -> None:
    joints = _joints(node)
    for group in node.children("Group"):
        with group.checking():
            prefix = Prefix(_parts_of_speech(group, pack), tuple(group.items("before") or [""]), joints)
            for text in group.words():
                rules.prefixes.setdefault(text, []).append(prefix)


def _joints(node: Node) -> list[Joint]:
    return [
        Joint(joint.get("letters"), tuple(joint.items("after") or [""]), tuple(joint.items("before") or [""]))
        for joint in node.children("Joint")
    ]


def _letters(node: Node, attribute: str, pack: Pack) -> frozenset[str]:
    letters = frozenset("".join(node.items(attribute)))
    for letter in sorted(letters):
        pack.tagset.features(letter)
    return letters


def _parts_of_speech(node: Node, pack: Pack) -> frozenset[str]:
    known = {word_class.pos for word_class in pack.word_classes.values()}
    if unknown := [pos for pos in node.items("pos") if pos not in known]:
        raise EntryError("unknown-name", f"no word class has the part of speech {unknown[0]}")
    return frozenset(node.items("pos"))
