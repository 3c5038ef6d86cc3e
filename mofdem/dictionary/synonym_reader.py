"""The synonyms and antonyms of a MOFDEM dictionary."""

from collections.abc import Iterator

from mofdem.base.findings import Report
from mofdem.base.progress import Progress
from mofdem.base.source import Source
from mofdem.base.xml import Element
from mofdem.dictionary.model import ANNOTATIONS, tag, word_of
from mofdem.dictionary.reader import Entry, read_entries
from mofdem.formats.thesaurus import NOTE_SEPARATOR, Headword, Listed, Meaning

_NOTE, _ADDED = f"{{{ANNOTATIONS}}}note", f"{{{ANNOTATIONS}}}added"
_NOTES = ("Zone", "Region", "Area", "Note", "Matter", "Intention", "Collective", "Speech")
_STRUCTURE = ("Word", "Article", "Expression", "Phrase", "Meaning", "MeaningsExpression")
_NAMES = {tag(name): name for name in (*_STRUCTURE, "Synonym", "Antonym", "Definition", "Category", *_NOTES)}


def read_headwords(
    source: Source, report: Report, progress: Progress, encoding: str | None = None
) -> Iterator[Headword]:
    """Each entry with its meanings and listed words in the order of the file, empty ones too."""
    return map(headword_of, read_entries(source, report, progress, encoding))


def headword_of(entry: Entry) -> Headword:
    found = Headword((), line=entry.line, added=entry.element.get(_ADDED, ""))
    homograph, phrases, meaning = "1", list[str](), Meaning()
    for element in entry.element.iter(*_NAMES):
        name = _NAMES[str(element.tag)]
        if name == "Synonym":
            meaning.synonyms.append(_listed(element))
        elif name not in _STRUCTURE:
            _fill(meaning, name, element)
        elif name == "Word":
            found.words += (word_of(element),)
        elif name == "Article":
            homograph = element.get("NArticle", "1").strip()
        elif name == "Expression":
            phrases = []
        elif name == "Phrase":
            phrases.append(word_of(element))
            found.phrases.append(phrases[-1])
        else:
            meaning = Meaning(homograph, element.get("NMeaning", "1").strip())
            meaning.phrases = () if name == "Meaning" else tuple(phrases) or ("",)
            found.meanings.append(meaning)
    return found


def _listed(element: Element) -> Listed:
    if not element.keys():
        return Listed(word_of(element))
    return Listed(word_of(element), " ".join(element.get(_NOTE, "").split()), element.get(_ADDED, ""))


def _fill(meaning: Meaning, name: str, element: Element) -> None:
    text = word_of(element)
    if name == "Antonym":
        meaning.antonyms.append(_listed(element))
    elif name == "Definition":
        meaning.definition = text
    elif name == "Category":
        meaning.category = f"{meaning.category} {text}".strip()
    elif text:
        meaning.note += f"{NOTE_SEPARATOR}{text}" if meaning.note else text
