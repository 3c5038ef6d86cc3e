"""Reading a morpheme lexicon: its rules, morphemes, links and translations."""

from typing import cast

from mofdem.base.errors import EntryError
from mofdem.compounds.pack.model import Pack
from mofdem.compounds.pack.node import Node, by_name, look_up
from mofdem.morphology.changes import Case, LetterSets, Shape
from mofdem.morphology.morphemes.inventory import Inventory
from mofdem.morphology.morphemes.junction import Junction
from mofdem.morphology.morphemes.links import LinkReader
from mofdem.morphology.morphemes.model import BASES, Entry, Kind
from mofdem.morphology.morphemes.orthography import Orthography, Respelling, Stress

_KINDS = ("Free", "Root", "Prefix", "Suffix", "Ending")


def read_morphemes(roots: list[Node], pack: Pack) -> Inventory:
    roots = [root for root in roots if _is_in_script(root, pack)]

    def nodes(*tags: str) -> list[Node]:
        return [node for root in roots for node in root.children(*tags)]

    sets = {name: node.words() for name, node in by_name(nodes("Letters")).items()}
    junctions = {name: _junction(node, sets) for name, node in by_name(nodes("Junction")).items()}
    entries: dict[int, tuple[Node, Entry]] = {}
    for node in nodes(*_KINDS):
        entry = _entry(node, pack, junctions)
        _, first = entries.setdefault(entry.key, (node, entry))
        if first is not entry:
            message = f"the key {entry.key} belongs to the {first.kind} {first.forms[0]}; choose another"
            node.note("error", "duplicate-key", message)
    orthography = _orthography(nodes("Alike", "Stress", "Respell"), sets)
    inventory = Inventory((entry for _, entry in entries.values()), orthography)
    reader = LinkReader(inventory)
    for node, entry in entries.values():
        if node.has("takes"):
            with node.checking():
                entry.takes = frozenset(_ending(name, reader) for name in node.items("takes"))
    for node, entry in entries.values():
        # A free morpheme is a word already.
        _read_links(
            node, entry, [*entry.final * (entry.kind == "free"), *node.words()], inventory, reader, pack
        )
    for node in nodes("Links"):
        with node.checking():
            _read_links(node, _keyed(node, "key", inventory), node.words(), inventory, reader, pack)
    _read_translations(nodes("Translation"), inventory)
    return inventory


def _is_in_script(root: Node, pack: Pack) -> bool:
    """One error for a lexicon of another language, in place of one for each of its links."""
    letters = {letter for node in root.children(*_KINDS) for letter in node.get("forms").lower()}
    if not letters or any(letters.intersection(script.letters) for script in pack.spelling.scripts):
        return True
    message = f"these morphemes are not in a script of the pack {pack.name}; name their pack with --lang"
    root.note("error", "wrong-language", message)
    return False


def _junction(node: Node, sets: LetterSets) -> Junction | None:
    with node.checking():
        cases = []
        for case in node.children("Case"):
            before = tuple(
                beginning
                for item in case.items("before")
                for beginning in (
                    look_up(item.strip("{}"), sets, "set of letters") if "{" in item else [item]
                )
            )
            cases.append((Case(case.get("from"), case.get("to"), case.get("after")), before or ("",)))
        return Junction(cases, sets, node.flag("optional"))
    return None


def _orthography(nodes: list[Node], sets: LetterSets) -> Orthography:
    orthography = Orthography()
    for node in nodes:
        with node.checking():
            if node.tag == "Alike":
                orthography.alike |= {ord(a): b for a, b in _paired(node, "letters", "equals").items()}
            elif node.tag == "Stress":
                default, least = int(node.get("default", "0")), int(node.get("least", "1"))
                orthography.stress = Stress(_paired(node, "vowels", "marked"), default, least)
    for node in nodes:
        if node.tag == "Respell":
            with node.checking():
                old, new, after = node.get("from"), node.get("to"), Shape(node.items("after") or [""], sets)
                if orthography.fold(old) != orthography.fold(new):
                    raise EntryError("bad-letters", f"{old} and {new} must count as one; list them in Alike")
                orthography.respellings.append(Respelling(old, new, node.get("at") == "word-end", after))
    return orthography


def _paired(node: Node, first: str, second: str) -> dict[str, str]:
    if [*map(len, node.items(first))] != [*map(len, node.items(second))]:
        raise EntryError("bad-letters", f"{second} must have an item of the same length for each in {first}")
    return dict(zip(node.items(first), node.items(second), strict=True))


def _entry(node: Node, pack: Pack, junctions: dict[str, Junction | None]) -> Entry:
    kind = cast(Kind, node.tag.lower())
    forms = tuple(dict.fromkeys(pack.spelling.fold(node.get("forms")).split()))
    role = "base" if kind in BASES else "linking" if node.flag("linking") else kind
    entry = Entry(int(node.get("key")), kind, forms, role, node.get("gloss"), int(node.get("stress", "0")))
    entry.productive = node.flag("productive", default=True)
    if node.has("final"):
        entry.final = tuple(pack.spelling.fold(node.get("final")).split())
        for form in set(entry.final).difference(forms):
            node.note("error", "unknown-morpheme", f"final names {form}, which is not among the forms")
    elif kind in ("free", "ending") or (role == "suffix" and not node.has("takes")):
        entry.final = forms
    if node.has("junction"):
        with node.checking():
            entry.junction = look_up(node.get("junction"), junctions, "junction")
    return entry


def _ending(name: str, reader: LinkReader) -> int:
    form, _, key = name.partition(":")
    if (entry := reader.named(form, key)[0].entry).kind != "ending":
        raise EntryError("unknown-morpheme", f"takes names {name}, which is a {entry.kind} and no ending")
    return entry.key


def _keyed(node: Node, attribute: str, inventory: Inventory) -> Entry:
    if (key := int(node.get(attribute))) not in inventory.entries:
        raise EntryError("unknown-key", f"no morpheme has the key {key}")
    return inventory.entries[key]


def _read_links(
    node: Node, owner: Entry, links: list[str], inventory: Inventory, reader: LinkReader, pack: Pack
) -> None:
    for text in links:
        try:
            inventory.add_link(reader.read(pack.spelling.fold(text), owner))
        except EntryError as error:
            node.note("error", error.code, error.message)


def _read_translations(nodes: list[Node], inventory: Inventory) -> None:
    texts: dict[tuple[str, int], str] = {}
    for node in nodes:
        lang = node.get("lang").strip()
        pairs = inventory.translations.setdefault(lang, {})
        for pair in node.children("Pair"):
            with pair.checking():
                target, text = int(pair.get("to")), pair.get("text")
                if (first := texts.setdefault((lang, target), text)) != text:
                    message = f'the key {target} of {lang} stands for "{first}" already; choose another'
                    raise EntryError("duplicate-key", message)
                pairs.setdefault(_keyed(pair, "from", inventory).key, {})[target] = text
