"""Finding a pack, and putting it together from its files. Each file is known by its root element."""

import os
from collections.abc import Iterable, Sequence
from pathlib import Path

from mofdem.base.errors import InputError, MofdemError
from mofdem.base.findings import Finding, Report
from mofdem.base.resources import PACKS, SCHEMAS
from mofdem.base.schema import schema_findings
from mofdem.base.source import Source, StrPath
from mofdem.base.xml import Document
from mofdem.compounds.pack.model import FORMAT_VERSION, Pack
from mofdem.compounds.pack.node import Node
from mofdem.compounds.pack.read_compound_classes import read_compound_classes
from mofdem.compounds.pack.read_rules import read_rules
from mofdem.compounds.pack.read_settings import read_settings
from mofdem.compounds.pack.read_word_classes import WordClassReader
from mofdem.compounds.pack.read_words import read_endings, read_words
from mofdem.storage.documents import DocumentKind, only_one, stored

DEFAULT_PACK = "sr"
SETTINGS_FILE = "pack.xml"
SCHEMA_OF_ROOT = {
    "Pack": "pack.xsd",
    "Classes": "classes.xsd",
    "Words": "words.xsd",
    "Endings": "words.xsd",
    "Rules": "rules.xsd",
    "Rule": "rules.xsd",
}
_RULE_ROOTS = ("Rules", "Rule")


def pack_folder(lang: StrPath) -> Path:
    """The folder of a built-in pack's name, or the user's own folder."""
    built_in = sorted(settings.parent.name for settings in PACKS.glob(f"*/{SETTINGS_FILE}"))
    if isinstance(lang, str) and lang in built_in:
        return PACKS / lang
    if not (Path(lang) / SETTINGS_FILE).is_file():
        choices = f"{', '.join(built_in)} or a folder that holds a {SETTINGS_FILE}"
        raise MofdemError(f"there is no language pack {os.fspath(lang)}; use {choices}")
    return Path(lang)


def pack_sources(folder: Path) -> list[Source]:
    paths = sorted(path for path in folder.glob("*.xml") if not path.name.startswith("."))
    for path in paths:
        if not path.resolve().is_relative_to(folder.resolve()):
            raise InputError(str(path), 0, "outside-pack", "links to a file outside the pack; copy it in")
    return [Source(path) for path in paths]


def sources_of(lang: StrPath) -> list[Source]:
    """The files of a built-in pack, a pack's folder, or the pack in a store."""
    return _from_store(lang, "pack") or pack_sources(pack_folder(lang))


def load_pack(lang: StrPath, rules: StrPath | None, report: Report) -> Pack:
    """A pack to work with, with the strategy in `rules` in place of its own. Any error refuses it."""
    findings: list[Finding] = []
    strategy = None if rules is None else (_from_store(rules, "rules") or [Source(rules)])[0]
    pack = read_pack(sources_of(lang), strategy, findings.append)
    _refuse_errors(findings, report)
    assert pack
    return pack


def add_rules(pack: Pack, rules: StrPath, report: Report) -> None:
    """Give a strategy to a pack that was not read from XML."""
    findings: list[Finding] = []
    root = _root((_from_store(rules, "rules") or [Source(rules)])[0], _RULE_ROOTS, findings.append)
    pack.rules = read_rules(root, pack) if root else []
    _refuse_errors(findings, report)


def _refuse_errors(findings: list[Finding], report: Report) -> None:
    findings = in_order(findings)
    errors = [finding for finding in findings if finding.severity == "error"]
    for finding in findings:
        if finding not in errors[-1:]:
            report(finding)
    if errors:
        raise InputError(errors[-1].file, errors[-1].line, errors[-1].code, errors[-1].message)


def _from_store(path: StrPath, kind: DocumentKind) -> list[Source]:
    return [document.source() for document in only_one(stored(path, [kind]) or [])]


def in_order(findings: Iterable[Finding]) -> list[Finding]:
    """By file and line, and once each: a fault in a class is met again in all that extend it."""
    return sorted(dict.fromkeys(findings), key=lambda finding: (finding.file, finding.line))


def read_pack(sources: Sequence[Source], strategy: Source | None, report: Report) -> Pack | None:
    """The pack, as far as it is sound. None means that a file fails its schema, so its sense is unknown."""
    roots = [_root(source, SCHEMA_OF_ROOT, report) for source in sources]
    if strategy:
        roots = [root for root in roots if not root or root.tag not in _RULE_ROOTS]
        roots.append(_root(strategy, _RULE_ROOTS, report))
    if None in roots:
        return None

    def having(*tags: str) -> list[Node]:
        return [root for root in roots if root and root.tag in tags]

    if len(having("Pack")) != 1:
        report(Finding(sources[0].name, 1, "error", "wrong-root", "a pack has one file with the root Pack"))
        return None
    pack = read_settings(having("Pack")[0])
    pack.word_classes = WordClassReader(having("Classes"), pack.tagset).read()
    pack.compound_classes = read_compound_classes(having("Classes"), pack.tagset)
    pack.lexemes = [lexeme for root in having("Words") for lexeme in read_words(root, pack)]
    pack.endings = [ending for root in having("Endings") for ending in read_endings(root, pack)]
    pack.rules = [rule for root in having(*_RULE_ROOTS) for rule in read_rules(root, pack)]
    return pack


def _root(source: Source, tags: Iterable[str], report: Report) -> Node | None:
    """The root of a file that is valid by its schema."""
    try:
        document = Document(source)
    except InputError as error:
        if error.finding.code == "unreadable":
            raise
        report(error.finding)
        return None
    root = Node(document.root, document, report)
    version = root.get("version").strip()
    if root.tag not in tags:
        root.note("error", "wrong-root", f"found the root {root.tag}, expected one of {', '.join(tags)}")
    elif version.isdecimal() and int(version) > FORMAT_VERSION:
        message = (
            f"this is format version {version}, and this mofdem reads up to {FORMAT_VERSION}; upgrade it"
        )
        root.note("error", "newer-version", message)
    elif findings := schema_findings(document, SCHEMAS / SCHEMA_OF_ROOT[root.tag]):
        for finding in findings:
            report(finding)
    else:
        return root
    return None
