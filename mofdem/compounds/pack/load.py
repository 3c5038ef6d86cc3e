"""Putting a pack together from its files."""

from collections.abc import Sequence

from mofdem.base.findings import Finding, Report
from mofdem.base.source import Source, StrPath
from mofdem.base.xml_text import root_name
from mofdem.compounds.pack.files import from_store, refuse_errors, sources_of, valid_root
from mofdem.compounds.pack.model import Pack
from mofdem.compounds.pack.node import Node
from mofdem.compounds.pack.parts import PART_SCHEMAS, check_parts
from mofdem.compounds.pack.read_compound_classes import read_compound_classes
from mofdem.compounds.pack.read_rules import read_rules
from mofdem.compounds.pack.read_settings import read_settings
from mofdem.compounds.pack.read_word_classes import WordClassReader
from mofdem.compounds.pack.read_words import read_endings, read_words

_RULE_ROOTS = {"Rules": "rules.xsd", "Rule": "rules.xsd"}
SCHEMA_OF_ROOT = {
    "Pack": "pack.xsd",
    "Classes": "classes.xsd",
    "Words": "words.xsd",
    "Endings": "words.xsd",
    **_RULE_ROOTS,
    **PART_SCHEMAS,
}


def load_pack(lang: StrPath, rules: StrPath | None, report: Report) -> Pack:
    """A pack to inflect with, with the strategy in `rules` in place of its own. Any error refuses it."""
    findings: list[Finding] = []
    sources = [source for source in sources_of(lang) if root_name(source) not in PART_SCHEMAS]
    pack = read_pack(sources, None if rules is None else _strategy(rules), findings.append)
    refuse_errors(findings, report)
    assert pack
    return pack


def add_rules(pack: Pack, rules: StrPath, report: Report) -> None:
    """Give a strategy to a pack that was not read from XML."""
    findings: list[Finding] = []
    root = valid_root(_strategy(rules), _RULE_ROOTS, findings.append)
    pack.rules = read_rules(root, pack) if root else []
    refuse_errors(findings, report)


def _strategy(rules: StrPath) -> Source:
    return (from_store(rules, "rules") or [Source(rules)])[0]


def read_pack(sources: Sequence[Source], strategy: Source | None, report: Report) -> Pack | None:
    """The pack, as far as it is sound. None means that a file fails its schema, so its sense is unknown."""
    roots = [valid_root(source, SCHEMA_OF_ROOT, report) for source in sources]
    if strategy:
        roots = [root for root in roots if not root or root.tag not in _RULE_ROOTS]
        roots.append(valid_root(strategy, _RULE_ROOTS, report))
    if None in roots:
        return None

    def having(*tags: str) -> list[Node]:
        return [root for root in roots if root and root.tag in tags]

    if len(having("Pack")) != 1:
        report(Finding(sources[0].name, 1, "error", "wrong-root", "a pack has one file with the root Pack"))
        return None
    pack = read_settings(having("Pack")[0])
    reader = WordClassReader(having("Classes"), pack.tagset)
    pack.word_classes, pack.letter_sets, pack.changes = reader.read(), reader.sets, reader.changes
    pack.compound_classes = read_compound_classes(having("Classes"), pack.tagset)
    pack.lexemes = [lexeme for root in having("Words") for lexeme in read_words(root, pack)]
    pack.endings = [ending for root in having("Endings") for ending in read_endings(root, pack)]
    pack.rules = [rule for root in having(*_RULE_ROOTS) for rule in read_rules(root, pack)]
    check_parts(having(*PART_SCHEMAS), pack)
    return pack
