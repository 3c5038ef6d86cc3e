"""Telling a dictionary's languages, where the user has not named them."""

from collections import Counter
from collections.abc import Sequence
from itertools import islice

from mofdem.base.xml import Document, Element, text_of
from mofdem.compounds.pack.files import built_in_packs
from mofdem.compounds.pack.parts import part_sources
from mofdem.dictionary.lookup.entries import Entries
from mofdem.dictionary.lookup.index import label_words
from mofdem.dictionary.model import ANNOTATIONS, XML_LANG

_SAMPLE_RECORDS = 100


def likeliest_pack(sources: Sequence[Entries]) -> str:
    """That of `xml:lang`, or else that with most letters, labels and commonest words of a sample."""
    packs = built_in_packs()
    if declared := [lang for source in sources if (lang := source.lang.partition("-")[0].lower()) in packs]:
        return declared[0]
    entries = _sample(sources)
    texts = [text for entry in entries for text in islice(entry.itertext(), 200)]
    classes = [category.get("Class", "") for entry in entries for category in entry.iter("{*}Category")]
    words = Counter(label_words(" ".join([*map(str, texts), *classes]).lower()))
    letters = Counter("".join(word for word in words.elements() if not word.isascii()))

    def evidence(pack: str) -> tuple[int, bool]:
        roots = [Document(source).root for name in ("Pack", "Lookup") for source in part_sources(pack, name)]
        known = " ".join(text_of(item) for root in roots for item in root.iter("Labels", "Common"))
        alphabets = (item for root in roots for item in root.iter("Script", "Accents"))
        alphabet = set("".join(item.get("letters") or text_of(item) for item in alphabets))
        count = sum(words[word] for word in known.split())
        count += sum(letters[letter] for letter in alphabet if not letter.isascii())
        return count, any(root.get("default") == "true" for root in roots)

    return max(packs, key=evidence)


def translation_languages(sources: Sequence[Entries]) -> set[str]:
    """The tags of the translations in a sample. That of one with none is empty."""
    name = f"{{{ANNOTATIONS}}}translation"
    return {found.get(XML_LANG, "") for entry in _sample(sources) for found in entry.iter(name)}


def _sample(sources: Sequence[Entries]) -> list[Element]:
    return [
        entry for source in sources for number in range(_SAMPLE_RECORDS) for entry in source.record(number)
    ]
