"""Writing any source as TEI Lex-0."""

from functools import partial
from typing import TYPE_CHECKING, BinaryIO

from mofdem.base.errors import EntryError, MofdemError
from mofdem.base.findings import Report
from mofdem.base.source import StrPath
from mofdem.dictionary.sources import Opened
from mofdem.dictionary.tei.writer import TeiWriter

if TYPE_CHECKING:
    from mofdem.language.pronouncer import Pronouncer


def export_tei(opened: Opened, out: BinaryIO, lang: StrPath | None, pronounce: bool, report: Report) -> None:
    """The pack `lang` names the language of a dictionary that does not, and says how its words sound."""
    tag, sounds = "", None
    if lang is not None:
        from mofdem.compounds.pack.parts import load_settings

        tag = load_settings(lang).name
    if pronounce:
        from mofdem.language.pronouncer import Pronouncer

        if lang is None:
            raise MofdemError("--pronounce needs a pack; name it with --lang")
        sounds = partial(_sounds, Pronouncer(lang, report=report))
    writer = TeiWriter(opened.xml(), opened.xml_encoding, tag, sounds, report)
    out.writelines(piece.encode() for piece in writer.text(opened.entries()))


def _sounds(pronouncer: "Pronouncer", word: str) -> list[tuple[str, str]]:
    try:
        said = pronouncer.word(word)
    except EntryError:
        return []
    return [("pron", said.ipa), ("syll", "·".join(said.syllables)), ("hyph", "|".join(said.hyphenation))]
