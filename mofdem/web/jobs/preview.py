"""What improvements would make of a dictionary. No degrees or XML are made, which would take far longer."""

from itertools import islice

from mofdem.base.findings import discard
from mofdem.base.progress import silent
from mofdem.base.source import Source
from mofdem.base.xml_text import decoded
from mofdem.dictionary.annotation.strip import stripped
from mofdem.dictionary.sources import Kind, Opened, open_one
from mofdem.dictionary.synonym_reader import read_headwords
from mofdem.formats.thesaurus import Headword, owners
from mofdem.synonymy.improve import improve
from mofdem.synonymy.network import network_of
from mofdem.synonymy.statistics import Synonymy

_SAMPLES = 12


def run(path: str, add: list[str], encoding: str | None) -> dict[str, object]:
    entries, own_word = _original(open_one(path, encoding, discard, silent))
    notes: list[str] = []
    for step in add:
        improve(entries, step, own_word, notes.append)
    lists = Synonymy(network_of(entries))
    samples = (
        {
            "word": ", ".join(owners(entry, meaning)),
            "meaning": f"{meaning.homograph}.{meaning.number}",
            "is_new": bool(entry.added),
            "synonyms": added,
        }
        for entry in entries
        for meaning in entry.meanings
        if (added := [listed.word for listed in meaning.synonyms if listed.added])
    )
    synonymy = {**lists.counts(), "relations": lists.relations}
    return {"synonymy": synonymy, "samples": [*islice(samples, _SAMPLES)], "notes": notes}


def _original(opened: Opened) -> tuple[list[Headword], bool]:
    """As for `annotate`, earlier improvements go, and the earlier choice about a word's own set stays."""
    if opened.kind is not Kind.XML:
        return opened.headwords(), True
    text, last = stripped(decoded(opened.source, opened.encoding)[0])
    entries = read_headwords(Source(opened.source.name, text.encode()), discard, silent, "utf-8")
    return list(entries), last.get("own-word") != "false"
