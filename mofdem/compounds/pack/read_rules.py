"""Reading a strategy, and checking that it makes sense for its pack."""

from dataclasses import replace

from mofdem.base.errors import EntryError
from mofdem.base.suggest import did_you_mean
from mofdem.compounds.compound_class import CompoundClass
from mofdem.compounds.pack.model import Pack
from mofdem.compounds.pack.node import Node, look_up
from mofdem.compounds.rules import USUAL_SEPARATORS, Rule, RulePart, RuleType, WordTest


def read_rules(root: Node, pack: Pack) -> list[Rule]:
    """The active rules. Those that are switched off are checked too, but cannot fail a run."""
    nodes = [root] if root.tag == "Rule" else root.children("Rule")
    _check_ids(nodes)
    rules = []
    for node in nodes:
        if node.flag("Status", default=True):
            rules.append(_rule(node, pack))
        else:
            _rule(node._replace(report=lambda found: root.report(replace(found, severity="warning"))), pack)
    return rules


def _rule(node: Node, pack: Pack) -> Rule:
    classes = _classes(node, pack)
    type_nodes, part_nodes = node.children("RuleType"), node.children("RulePart")
    _check_ids(type_nodes)
    _check_ids(part_nodes)
    types = []
    for child in type_nodes:
        if rule_type := _rule_type(child, pack):
            _check_fit(child, classes, rule_type)
            types.append(rule_type)
    length = max(len(child.children("WordRT")) for child in type_nodes)
    parts = tuple(_part(child, length, _classes(child, pack) or classes, pack) for child in part_nodes)
    weight = float(node.get("Weight")) if node.has("Weight") else None
    return Rule(node.get("ID"), tuple(types), parts, weight, tuple(node.items("Markers")))


def _classes(node: Node, pack: Pack) -> tuple[CompoundClass, ...]:
    classes = []
    for name in node.items("CFLX"):
        with node.checking():
            classes.append(look_up(name, pack.compound_classes, "compound class"))
    return tuple(classes)


def _rule_type(node: Node, pack: Pack) -> RuleType | None:
    words = sorted(node.children("WordRT"), key=lambda word: int(word.get("ID")))
    tests = []
    for position, word in enumerate(words, 1):
        if int(word.get("ID")) != position:
            message = f"expected word {position}, found {word.get('ID')}; number the words 1 to {len(words)}"
            word.note("error", "bad-position", message)
            return None
        with word.checking():
            test = _conditions(_word_test(word, pack), word, len(words), pack)
            if word.flag("Repeat") and (test.needs_reading or word is not words[-1] or position == 1):
                raise EntryError("bad-position", 'Repeat is for a last word with POS="*" and no condition')
            tests.append(test)
    if len(tests) < len(words):
        return None
    rest = tests.pop() if words[-1].flag("Repeat") else None
    return RuleType(node.get("ID"), tuple(tests), rest, float(node.get("Weight", "1")))


def _word_test(node: Node, pack: Pack) -> WordTest:
    pos = frozenset(node.items("POS")) - {"*"}
    known = {word_class.pos for word_class in pack.word_classes.values()}
    for name in sorted(pos - known):
        node.note("warning", "dead-rule", f"the pack has no part of speech {name}{did_you_mean(name, known)}")
    markers = node.items("Markers")
    return WordTest(
        inflects=node.flag("Flex"),
        pos=pos,
        equations=pack.tagset.equations(node.get("Features")),
        markers=frozenset(marker for marker in markers if not marker.startswith("!")),
        banned_markers=frozenset(marker[1:] for marker in markers if marker.startswith("!")),
        lemmas=frozenset(map(pack.spelling.fold, node.items("Lemma"))),
        shapes=frozenset(node.items("Shape")),
        after=frozenset(node.items("After")) or USUAL_SEPARATORS,
    )


def _conditions(test: WordTest, node: Node, length: int, pack: Pack) -> WordTest:
    for condition in filter(None, "".join(node.items("Condition")).split(";")):
        name, _, value = condition.partition(",")
        if name == "GramCats" and value:
            test = replace(test, letters=pack.tagset.ordered(test.letters + value))
        elif name == "PrepAgr" and value.isdecimal():
            if not 1 <= int(value) <= length or int(value) == int(node.get("ID")):
                message = f"PrepAgr,{value} must name another of this alternative's {length} words"
                raise EntryError("bad-position", message)
            test = replace(test, preposition=int(value) - 1)
        else:
            message = f"expected GramCats,LETTERS or PrepAgr,POSITION, found {condition}"
            raise EntryError("bad-condition", message)
    return test


def _part(node: Node, length: int, classes: tuple[CompoundClass, ...], pack: Pack) -> RulePart:
    codes: dict[int, str] = {}
    for word in node.children("WordRP"):
        with word.checking():
            position = int(word.get("ID"))
            if position > length:
                raise EntryError("bad-position", f"there is no word {position}; the rule has {length} words")
            if position - 1 in codes:
                raise EntryError("bad-position", f"word {position} is given twice in this part")
            codes[position - 1] = pack.tagset.ordered(word.get("GramCats").strip())
    return RulePart(node.get("ID"), int(node.get("Frequency", "0")), codes, classes)


def _check_fit(node: Node, classes: tuple[CompoundClass, ...], rule_type: RuleType) -> None:
    """Warn when no class inflects the words that the alternative marks, with one separator between each."""
    shortest = 2 * len(rule_type.words) - 1
    tokens = {2 * index for index, test in enumerate(rule_type.words) if test.inflects}
    plain = all(t.after <= USUAL_SEPARATORS and "digits" not in t.shapes for t in rule_type.words)
    counts = range(shortest, shortest + (20 if rule_type.rest else 1))
    sound = classes and all(compound_class.paths for compound_class in classes)
    if plain and sound and not any(c.suits(count, tokens) for c in classes for count in counts):
        names = " ".join(compound_class.name for compound_class in classes)
        message = f"{names} does not fit {len(rule_type.words)} words with these Flex values"
        node.note("warning", "dead-rule", f"{message}, so this alternative never applies")


def _check_ids(nodes: list[Node]) -> None:
    seen = set()
    for node in nodes:
        if (name := node.get("ID")) in seen:
            node.note("warning", "duplicate-id", f"another {node.tag} has the ID {name}")
        seen.add(name)
