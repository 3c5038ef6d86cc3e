"""Large, flat XML as a stream of small elements that know their true lines."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, field
from xml.parsers import expat

from mofdem.base import limits
from mofdem.base.errors import InputError
from mofdem.base.xml import TEXT_TOO_LONG, TOO_DEEP
from mofdem.base.xml_expat import syntax_fault


@dataclass(slots=True)
class Item:
    """`text` leaves out that of the children, and `lang` is the nearest language or xml:lang attribute."""

    name: str
    attributes: dict[str, str]
    line: int
    lang: str
    text: str = ""
    children: list["Item"] = field(default_factory=list)

    def get(self, name: str) -> str:
        return self.attributes.get(name, "").strip()

    def all(self, *names: str) -> list["Item"]:
        return [child for child in self.children if child.name in names]

    def text_of(self, name: str) -> str:
        return next((child.text.strip() for child in self.all(name)), "")


def items(file: str, blocks: Iterable[bytes], names: Collection[str]) -> Iterator[Item]:
    """The elements with these names. expat loads no external entity, and bounds the growth of the others."""
    parser, path, done = expat.ParserCreate("utf-8"), [Item("", {}, 0, "")], list[Item]()

    def start(name: str, attributes: dict[str, str]) -> None:
        lang = attributes.get("language") or attributes.get("xml:lang") or path[-1].lang
        path.append(Item(name, attributes, parser.CurrentLineNumber, lang))
        if len(path) > limits.XML_DEPTH:
            raise InputError(file, path[-1].line, "limit", TOO_DEEP)
        _check_length(max(attributes.values(), key=len, default=""), file, path[-1].line)

    def end(name: str) -> None:
        item = path.pop()
        (done if name in names else path[-1].children).append(item)

    def text(data: str) -> None:
        if path[-1].text or not data.isspace():
            path[-1].text += data
            _check_length(path[-1].text, file, path[-1].line)

    def undefined(name: str, is_parameter: bool) -> None:
        message = (
            f"the entity {name} is not defined in the file, and no DTD is ever loaded; write its text out"
        )
        raise InputError(file, parser.CurrentLineNumber, "not-well-formed", message)

    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler, parser.SkippedEntityHandler = text, undefined
    block, fed = b"", 0
    try:
        for block in blocks:
            parser.Parse(block)
            fed += len(block)
            yield from done
            done.clear()
        parser.Parse(b"", True)
    except expat.ExpatError as error:
        raise InputError(
            file, error.lineno, *syntax_fault(error, block, parser.ErrorByteIndex - fed)
        ) from None
    yield from done


def _check_length(text: str, file: str, line: int) -> None:
    if len(text) > limits.XML_TEXT_BYTES:
        raise InputError(file, line, "limit", TEXT_TOO_LONG)
