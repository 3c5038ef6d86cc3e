"""WN-LMF, the XML of the Global WordNet Association."""

from collections.abc import Iterable

from mofdem.base.findings import Report
from mofdem.base.text import tidy
from mofdem.formats.concepts.events import Item, items
from mofdem.formats.concepts.model import INDEX, Concepts, Link, dangling

_NEW_INDEX = "in"


def read_lmf(file: str, blocks: Iterable[bytes], report: Report) -> Concepts:
    found = Concepts()
    # What each ID stands for: a synset, and for a sense its word too.
    places: dict[str, tuple[str, str]] = {}
    senses: list[Item] = []
    relations: list[tuple[str, Item]] = []
    for item in items(file, blocks, ("LexicalEntry", "ExternalLexicalEntry", "Synset", "ExternalSynset")):
        if item.name.endswith("Synset"):
            index = item.get("ili") if item.get("ili") != _NEW_INDEX else ""
            found.add(item.get("id"), item.text_of("Definition"), index)
            # An extension names the synsets of another file by their IDs.
            found.links.append(Link(item.get("id"), INDEX, item.get("id")))
            places[item.get("id")] = (item.get("id"), "")
            relations += [(item.get("id"), relation) for relation in item.all("SynsetRelation")]
            continue
        word, pos = next(
            ((tidy(x.get("writtenForm")), x.get("partOfSpeech")) for x in item.all("Lemma")), ("", "")
        )
        for sense in item.all("Sense", "ExternalSense"):
            places[sense.get("id")] = (sense.get("synset"), word)
            found.add_member(sense.get("synset"), word, item.lang, pos)
            senses += [sense] * (sense.name == "Sense")
            relations += [(sense.get("id"), relation) for relation in sense.all("SenseRelation")]
    missing = [(sense.line, sense.get("synset")) for sense in senses if sense.get("synset") not in places]
    for source, relation in relations:
        if target := places.get(relation.get("target")):
            concept, word = places[source]
            found.add_link(Link(concept, relation.get("relType"), target[0], word, target[1]))
        else:
            missing.append((relation.line, relation.get("target")))
    for line, name in sorted(missing):
        report(dangling(file, line, name))
    return found
