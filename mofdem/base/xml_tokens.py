"""Cutting damaged XML into sound tokens, with an explanation of each slip of the pen.

libxml2 stops at the first syntax error, so this runs on what it has refused. A token keeps the line ends
of the text that it stands for, so that lines stay true.
"""

import re
from collections.abc import Iterator
from html.entities import html5
from typing import Literal, NamedTuple

Kind = Literal["start", "empty", "end", "text", "other"]

_NAME = r"[^\W\d][\w.:\-\xb7\u0300-\u036f]*+"
_SPACE = r"[ \t\n]"
_ATTRIBUTE = re.compile(rf"""{_SPACE}++({_NAME}){_SPACE}*+={_SPACE}*+("[^"]*+"|'[^']*+')""")
_START_TAG = re.compile(rf"<(?P<name>{_NAME})(?P<body>(?:{_ATTRIBUTE.pattern})*+){_SPACE}*+(?P<slash>/?)>")
_END_TAG = re.compile(rf"</({_NAME}){_SPACE}*+>")
_DAMAGED_TAG = re.compile(rf"<(?P<lead>\s*+[/\\]?\s*+)(?P<name>{_NAME})(?P<body>[^<>]*+)(?P<close>>?)")
_DOCTYPE = re.compile(
    r"""<!DOCTYPE(?:"[^"]*+"|'[^']*+'|[^\[<>])*+
        (?:\[(?:<!--.*?-->|<\?.*?\?>|"[^"]*+"|'[^']*+'|[^\]])*+\]\s*+)?>""",
    re.VERBOSE | re.DOTALL,
)
_BRACKETS = {"<!--": ("-->", "comment"), "<![CDATA[": ("]]>", "CDATA section"), "<?": ("?>", "instruction")}
_FORBIDDEN = "[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]+"
_SPECIAL = re.compile(rf"&(?:(#[0-9]{{1,20}}|#x[0-9a-fA-F]{{1,20}}|{_NAME});)?|<|\]\]>|{_FORBIDDEN}")
_ESCAPES = {"&": "&amp;", "<": "&lt;", "]]>": "]]&gt;"}
_PREDEFINED = {"amp", "lt", "gt", "quot", "apos"}
_REACH = 100_000


class Flaw(NamedTuple):
    line: int
    code: str
    message: str


class Token(NamedTuple):
    kind: Kind
    name: str
    text: str
    """Well-formed. For a tag, only what stands between its name and its closing bracket."""
    line: int
    flaws: tuple[Flaw, ...] = ()


def line_ends(text: str) -> str:
    return "\n" * text.count("\n")


def excerpt(text: str) -> str:
    """The start of `text`, fit for a one-line message."""
    text = re.sub(_FORBIDDEN, "?", re.sub(r"[ \t\n\r\x85\u2028\u2029]+", " ", text)).strip(" ")
    text = text if len(text) <= 40 else f"{text[:37]}..."
    # The fault may be a character that the reader cannot see.
    return "".join(c if c.isprintable() else f"<U+{ord(c):04X}>" for c in text)


class Scanner:
    """Iterates over the tokens of `text`, whose first line has the number `line`.

    `position` is where in `text` the latest token ended.
    """

    def __init__(self, text: str, line: int) -> None:
        self._text = text
        self.position = 0
        self._line = line
        self._flaws: list[Flaw] = []
        self._entities = set(_PREDEFINED)
        self._external: set[str] = set()
        self._has_doctype = self._has_outside_dtd = False
        self._undeclared: set[str] = set()
        self._prefixes = {"xml", "xmlns", *re.findall(rf"xmlns:({_NAME})\s*=", text)}

    def __iter__(self) -> Iterator[Token]:
        while self.position < len(self._text):
            start = self.position
            kind, name, text = self._markup() if self._text[start] == "<" else self._characters()
            yield Token(kind, name, text, self._line, tuple(self._flaws))
            self._flaws.clear()
            self._line += self._text.count("\n", start, self.position)

    def _flaw(self, message: str, code: str = "not-well-formed", below: int = 0) -> None:
        self._flaws.append(Flaw(self._line + below, code, message))

    def _take(self, end: int) -> str:
        """The text up to `end`, or all that is left if that is -1."""
        start, self.position = self.position, end if end >= 0 else len(self._text)
        return self._text[start : self.position]

    def _characters(self) -> tuple[Kind, str, str]:
        return "text", "", self._escaped(self._take(self._text.find("<", self.position + 1)))

    def _markup(self) -> tuple[Kind, str, str]:
        text, at = self._text, self.position
        if tag := _END_TAG.match(text, at):
            return "end", self._declared(tag[1]), line_ends(self._take(tag.end()))
        if tag := _START_TAG.match(text, at):
            kind: Kind = "empty" if tag["slash"] else "start"
            return (
                kind,
                self._declared(tag["name"]),
                self._attributes(tag["body"], self._take(tag.end())),
            )
        if text.startswith("<!DOCTYPE", at) and not self._has_doctype:
            self._has_doctype = True
            if doctype := _DOCTYPE.match(text, at):
                return "other", "", self._doctype(self._take(doctype.end()))
        for opener in _BRACKETS:
            if text.startswith(opener, at):
                return self._bracketed(opener)
        if text.startswith(("<!", "<-", "</>"), at):
            found = self._take(_end_of(r"[^<>]*>?", text, at + 1))
            self._flaw(f'"{excerpt(found)}" is neither a tag nor a comment; a comment is written <!-- so -->')
            return "other", "", line_ends(found)
        return self._damaged_tag() or self._characters()

    def _bracketed(self, opener: str) -> tuple[Kind, str, str]:
        closer, what = _BRACKETS[opener]
        start = self.position + len(opener)
        end = self._text.find(closer, start)
        if end < 0 or (opener == "<!--" and self._text.find(opener, start, end) >= 0):
            self._flaw(f"this {what} is never closed; end it with {closer}")
            return "other", "", line_ends(self._take(_end_of(r"[^<]*", self._text, start)))
        body, whole = self._text[start:end], self._take(end + len(closer))
        if opener == "<!--" and (hyphens := (body + "-").find("--")) >= 0:
            self._flaw(
                'a comment cannot hold "--"; use one hyphen or a dash', below=body.count("\n", 0, hyphens)
            )
        elif opener == "<?" and not re.match(rf"(?!(?i:xml)(\s|$)){_NAME}(\s|$)", body):
            self._flaw(
                f'"{excerpt(whole)}" cannot stand here; an XML declaration belongs on the first line only'
            )
        elif damage := re.search(_FORBIDDEN, body):
            self._forbidden(damage[0], body.count("\n", 0, damage.start()))
        return "text" if what == "CDATA section" else "other", "", line_ends(whole) if self._flaws else whole

    def _damaged_tag(self) -> tuple[Kind, str, str] | None:
        """A tag with a slip in it, or None if the bracket is more likely a less-than sign."""
        tag = _DAMAGED_TAG.match(self._text, self.position)
        if not tag:
            return None
        name, is_end = tag["name"], bool(tag["lead"].strip())
        end = (
            tag.end() if tag["close"] else _end_of(f"(?:{_ATTRIBUTE.pattern})*", self._text, tag.end("name"))
        )
        # Without its bracket, the name of a start tag runs into the text after it.
        closer = _END_TAG.match(self._text, tag.end())
        if closer and not tag["close"] and not is_end and name.startswith(closer[1]) and name != closer[1]:
            name, end = closer[1], tag.start("name") + len(closer[1])
        is_closed = self._text.find(f"</{name}", end, end + _REACH) >= 0
        if not (is_end or is_closed or (not tag["lead"] and "=" in tag["body"])):
            return None
        whole = self._take(end)
        if not tag["close"]:
            self._flaw(f'the tag {excerpt(whole)} lacks its closing ">"')
        elif is_end or tag["lead"]:
            self._flaw(f"the tag {excerpt(whole)} is malformed; write <{'/' * is_end}{name}>")
        else:
            self._flaw(
                f'the tag {excerpt(whole)} is malformed; write each attribute as name="value", after a space'
            )
        if is_end:
            return "end", self._declared(name), line_ends(whole)
        sound = "".join(match[0] for match in _ATTRIBUTE.finditer(whole) if "=" not in match[2])
        return (
            "empty" if whole.endswith("/>") else "start",
            self._declared(name),
            self._attributes(sound, whole),
        )

    def _attributes(self, body: str, tag: str) -> str:
        kept: dict[str, str] = {}
        for name, value in _ATTRIBUTE.findall(body):
            if name in kept:
                self._flaw(f"the attribute {name} is given twice in one tag; keep one")
            elif self._declared(name) == name:
                kept[name] = self._escaped(value.replace("]]>", "]]&gt;").replace("\n", " "))
        return "".join(f" {name}={value}" for name, value in kept.items()) + line_ends(tag)

    def _declared(self, name: str) -> str:
        """`name`, without its prefix if nothing declares that."""
        prefix, colon, local = name.rpartition(":")
        if not colon or (prefix in self._prefixes and local):
            return name
        if prefix not in self._undeclared:
            self._undeclared.add(prefix)
            message = (
                f'the prefix "{prefix}:" is not declared; remove it, or add xmlns:{prefix}="..." to the root'
            )
            self._flaw(message, "undeclared-prefix")
        return local if re.fullmatch(_NAME, local) else name.replace(":", "")

    def _doctype(self, text: str) -> str:
        for name, outside in re.findall(rf"<!ENTITY\s+({_NAME})\s+(SYSTEM|PUBLIC)?", text):
            (self._external if outside else self._entities).add(name)
        self._has_outside_dtd = bool(re.search(r"<!(DOCTYPE|ENTITY\s+%)\s+\S+\s+(SYSTEM|PUBLIC)", text))

        def without_parameter(match: re.Match[str]) -> str:
            if not match[1]:
                return match[0]
            message = (
                f"the parameter entity {match[1]} is never expanded; copy its declarations into the DOCTYPE"
            )
            self._flaw(message, "external-entity", text.count("\n", 0, match.start()))
            return ""

        return re.sub(rf"""(?s)<!--.*?-->|"[^"]*"|'[^']*'|(%{_NAME};)""", without_parameter, text)

    def _escaped(self, text: str) -> str:
        below = seen = 0

        def sound(match: re.Match[str]) -> str:
            nonlocal below, seen
            below, seen = below + text.count("\n", seen, match.start()), match.start()
            if match[1]:
                return self._reference(match[1], below)
            if escape := _ESCAPES.get(match[0]):
                place = excerpt(text[match.start() : match.start() + 20].partition("\n")[0])
                self._flaw(f'a bare "{match[0]}" in "{place}"; write {escape}', below=below)
                return escape
            self._forbidden(match[0], below)
            return ""

        return _SPECIAL.sub(sound, text)

    def _forbidden(self, characters: str, below: int) -> None:
        code = ord(characters[0])
        if 0xDC80 <= code <= 0xDCFF:
            message = f"the byte 0x{code & 0xFF:02X} is not text in this file's encoding; retype the letter"
            self._flaw(message, "encoding", below)
        else:
            self._flaw(f"XML forbids the invisible character U+{code:04X}; delete it", below=below)

    def _reference(self, name: str, below: int) -> str:
        if name in self._entities:
            return f"&{name};"
        if name.startswith("#"):
            code = int(name[2:], 16) if name[1] == "x" else int(name[1:])
            if code <= 0x10FFFF and not re.match(_FORBIDDEN, chr(code)):
                return f"&{name};"
            self._flaw(f"&{name}; stands for a character that XML forbids; delete it", below=below)
            return ""
        numeric = "".join(f"&#{ord(character)};" for character in html5.get(f"{name};", ""))
        remedy = f"write the character itself or {numeric}" if numeric else "write its text, or declare it"
        if name in self._external or self._has_outside_dtd:
            message = f"the entity &{name}; is not defined in this file, and other files are never loaded"
            self._flaw(f"{message}; {remedy}", "external-entity", below)
        else:
            self._flaw(f"the entity &{name}; is not defined; {remedy}", "undefined-entity", below)
        return numeric or name


def _end_of(pattern: str, text: str, start: int) -> int:
    match = re.compile(pattern).match(text, start)
    return match.end() if match else start
