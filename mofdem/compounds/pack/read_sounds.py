"""Reading a pack's rules of pronunciation."""

from mofdem.base.errors import EntryError
from mofdem.compounds.pack.model import Pack
from mofdem.compounds.pack.node import Node, by_name, look_up
from mofdem.morphology.sounds.patterns import Notation
from mofdem.morphology.sounds.rules import BOUNDARY, Reading, SoundChange, SoundRules, StressRule, Suffix

_INVENTORY = {"Vowels": "vowel", "Glides": "glide", "Consonants": "consonant"}
_PRIVATE_USE = 0xE000


def read_sounds(roots: list[Node], pack: Pack) -> SoundRules:
    return _Reader(roots, pack).read()


class _Reader:
    def __init__(self, roots: list[Node], pack: Pack) -> None:
        self._roots = roots
        self._letters = self._letter_notation(pack)
        self._sounds = self._sound_notation()
        variants = by_name(self._nodes("Variant"))
        self._rules = SoundRules(
            pack.spelling,
            frozenset(self._letters.symbols),
            {code: "" if sound == BOUNDARY else sound for sound, code in self._sounds.symbols.items()},
            self._sounds.sets["vowel"],
            self._sounds.sets["glide"],
            {name: " ".join(node.words()) for name, node in variants.items()},
        )
        self._settled: set[str] = set()

    def read(self) -> SoundRules:
        readers = {
            "Read": self._reading,
            "Onsets": self._onsets,
            "Stress": self._stress,
            "Suffix": self._suffix,
            "Unstressed": self._unstressed,
            "Name": self._name,
            "Change": self._change,
            "NoBreak": self._no_break,
        }
        for node in self._nodes(*readers):
            with node.checking():
                if node.has("variant"):
                    look_up(node.get("variant"), self._rules.variants, "variant")
                readers[node.tag](node)
        return self._rules

    def _nodes(self, *tags: str) -> list[Node]:
        return [node for root in self._roots for node in root.children(*tags)]

    def _letter_notation(self, pack: Pack) -> Notation:
        """The letters are those of the pack's first script, and all others that a rule reads."""
        readings = self._nodes("Read")
        sources = {letter: node for node in readings for letter in "".join(node.items("letters"))}
        for script in pack.spelling.scripts[:1]:
            sources = dict.fromkeys(script.letters, self._roots[0]) | sources
        plain = {letters for node in readings if _always_holds(node) for letters in node.items("letters")}
        for letter, node in sources.items():
            if not letter.isalpha() or letter != pack.spelling.fold(letter.lower()):
                node.note("error", "unknown-letter", f'"{letter}" is not a small letter of the first script')
            elif letter not in plain:
                message = f"the letter {letter} needs a Read of its own with no after, before or variant"
                node.note("error", "missing-rule", message)
        notation = Notation("letter", {letter: letter for letter in sources}, spaced=False)
        self._add_sets(notation, "Letters")
        return notation

    def _sound_notation(self) -> Notation:
        codes = {BOUNDARY: BOUNDARY}
        sets = dict.fromkeys(_INVENTORY.values(), "")
        for node in self._nodes(*_INVENTORY):
            for sound in node.words():
                if sound in codes:
                    node.note("error", "duplicate-name", f"the sound {sound} is defined already")
                sets[_INVENTORY[node.tag]] += codes.setdefault(sound, chr(_PRIVATE_USE + len(codes)))
        notation = Notation("sound", codes, spaced=True, sets=sets)
        self._add_sets(notation, "Class")
        return notation

    def _add_sets(self, notation: Notation, tag: str) -> None:
        for node in self._nodes(tag):
            if (name := node.get("name")) in notation.sets:
                node.note("error", "duplicate-name", f"a set of {notation.kind}s {name} is defined already")
                continue
            notation.sets[name] = ""
            with node.checking():
                if not notation.spaced and any(len(m) > 1 for m in node.words()):
                    raise EntryError("bad-pattern", "a set holds single letters; write others as a|bc")
                notation.sets[name] = notation.encode(" ".join(node.words()))

    def _reading(self, node: Node) -> None:
        sounds = self._sounds.encode(node.get("as"))
        if node.flag("stressed") and not sounds.endswith(tuple(self._rules.vowels)):
            raise EntryError("bad-rule", "the sounds of a stressed rule must end in a vowel")
        after, before = _context(node, self._letters)
        for letters in node.items("letters"):
            if first := next((known for known in sorted(self._settled) if letters.startswith(known)), None):
                message = f"{letters} is never read by this rule; put it above the plain rule for {first}"
                node.note("warning", "unreachable-rule", message)
            if _always_holds(node):
                self._settled.add(letters)
            reading = Reading(letters, sounds, after, before, node.flag("stressed"), node.flag("opens"))
            self._rules.readings.add(reading, node.get("variant"))

    def _onsets(self, node: Node) -> None:
        self._rules.onsets.add(self._sounds.any_of(" ".join(node.words())), node.get("variant"))

    def _stress(self, node: Node) -> None:
        if not (syllable := int(node.get("syllable"))):
            raise EntryError("bad-rule", "syllables count from 1, or from -1 at the end")
        ends = self._letters.after(node.get("ends"))
        self._rules.stresses.add(StressRule(ends, syllable), node.get("variant"))

    def _suffix(self, node: Node) -> None:
        after, unless = (self._letters.after(node.get(name)) for name in ("after", "unless"))
        suffix = Suffix(self._letters.encode(node.get("letters")), after, unless)
        self._rules.suffixes.add(suffix, node.get("variant"))

    def _unstressed(self, node: Node) -> None:
        self._rules.unstressed.update(map(self._letters.encode, node.words()))

    def _name(self, node: Node) -> None:
        name = " ".join(map(self._letters.encode, node.items("as")))
        self._rules.names[self._letters.encode(node.get("letter"))] = name

    def _change(self, node: Node) -> None:
        old, new = ([*map(self._sounds.encode, node.get(name).split("|"))] for name in ("from", "to"))
        if any(len(sound) != 1 for sound in old):
            raise EntryError("bad-rule", "from takes single sounds, parted by |")
        if len(new) not in (1, len(old)):
            raise EntryError("bad-rule", f"to has {len(new)} alternatives, expected 1 or as many as from")
        replacements = dict(zip(old, new * len(old), strict=False))
        self._rules.changes.add(SoundChange(replacements, *_context(node, self._sounds)), node.get("variant"))

    def _no_break(self, node: Node) -> None:
        self._rules.no_breaks.add("".join(_context(node, self._letters)), node.get("variant"))


def _context(node: Node, notation: Notation) -> tuple[str, str]:
    return notation.after(node.get("after")), notation.before(node.get("before"))


def _always_holds(node: Node) -> bool:
    return not any(map(node.get, ("after", "before", "variant")))
