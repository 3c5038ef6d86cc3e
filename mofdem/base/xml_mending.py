"""Making damaged XML well-formed in the way its author most likely meant, so that checking can go on.

A tag that does not match is judged by the next end tag that is still unmatched after it: that tells
whether a start tag is missing, an end tag is missing, or one of the two is misspelt.
"""

from collections import deque
from collections.abc import Collection, Iterator, Mapping
from copy import copy
from dataclasses import dataclass, field
from itertools import islice, tee
from typing import NamedTuple

from mofdem.base.xml_tokens import Flaw, Scanner, Token, excerpt, line_ends

Vocabulary = Mapping[str, Collection[str]]
"""The names that each element can hold, without prefixes. It shows where a missing tag belongs."""

MARK = "mofdem-mended"
"""The target of the instructions left in mended elements. Their data is the number of the flaw, if any."""

_LOOKAHEAD = 2_000


class _Part(NamedTuple):
    text: str
    element: str = ""
    is_words: bool = False


@dataclass
class _Open:
    name: str
    attributes: str
    line: int
    parts: list[_Part] = field(default_factory=list)
    marks: str = ""
    has_damaged_tag: bool = False


class Mender:
    """`flaws()` explains each mistake as it is met. After the last one, `text()` is the mended document."""

    def __init__(self, text: str, line: int, vocabulary: Vocabulary) -> None:
        (self._tokens,) = tee(Scanner(text, line), 1)
        self._vocabulary = vocabulary
        self._document = _Open("", "", line)
        self._stack = [self._document]
        self._found: list[Flaw] = []
        self._spent: Token | None = None
        self._root_has_ended = False
        self._last_line = line + text.rstrip().count("\n")

    def flaws(self) -> Iterator[Flaw]:
        told = 0
        for token in self._tokens:
            self._read(token)
            yield from self._found[told:]
            told = len(self._found)
        self._finish()
        yield from self._found[told:]

    def text(self) -> str:
        return "".join(part.text for part in self._document.parts)

    def _read(self, token: Token) -> None:
        if token.flaws and len(self._stack) > 1 + (token.kind == "end") and self._is_last():
            return  # where a file is cut short, its last token is damaged as well
        if token.kind in ("start", "empty"):
            self._stack.append(_Open(token.name, token.text, token.line, has_damaged_tag=bool(token.flaws)))
        self._note(*token.flaws)
        if token.kind == "empty":
            self._close()
        elif token.kind == "end":
            self._end(token)
            self._stack[-1].parts.append(_Part(token.text))
        elif token.kind != "start":
            self._content(token)

    def _is_last(self) -> bool:
        rest = list(islice(copy(self._tokens), 2))
        return len(rest) < 2 and all(token.kind == "text" for token in rest)

    def _has_more_tags(self) -> bool:
        return any(token.name for token in copy(self._tokens))

    def _note(self, *flaws: Flaw) -> None:
        if flaws:
            numbers = range(len(self._found), len(self._found) + len(flaws))
            self._stack[-1].marks += "".join(f"<?{MARK} {number}?>" for number in numbers)
            self._found += flaws

    def _flaw(self, line: int, message: str) -> None:
        self._note(Flaw(line, "not-well-formed", message))

    def _content(self, token: Token) -> None:
        words = token.text.lstrip(" \t\n") if token.kind == "text" else ""
        if words and len(self._stack) == 1:
            if not token.flaws:
                line = token.line + token.text.count("\n") - words.count("\n")
                self._flaw(line, f'the text "{excerpt(words)}" is outside the root element; delete it')
            self._document.parts.append(_Part(line_ends(token.text)))
        else:
            self._stack[-1].parts.append(_Part(token.text, is_words=bool(words)))

    def _close(self) -> None:
        element = self._stack.pop()
        content = "".join(part.text for part in element.parts)
        text = f"<{element.name}{element.attributes}>{content}{element.marks}</{element.name}>"
        self._stack[-1].parts.append(_Part(text, element.name))

    def _end(self, token: Token) -> None:
        if token is self._spent:
            return
        if token.name != self._stack[-1].name and not self._reconcile(token):
            return
        if len(self._stack) > 2 or self._root_ends(token):
            self._close()

    def _root_ends(self, token: Token) -> bool:
        """Whether the root's end tag can stand, though elements may follow it."""
        more = next((ahead for ahead in copy(self._tokens) if ahead.kind in ("start", "empty")), None)
        if more is None:
            return True
        if more.name == token.name:
            self._flaw(more.line, f"a second <{more.name}> starts here; a file can hold only one")
            deque(self._tokens, maxlen=0)  # skips the rest
            return True
        self._flaw(
            token.line, f"</{token.name}> ends the document, but <{more.name}> follows; move it to the end"
        )
        self._root_has_ended = True
        return False

    def _reconcile(self, token: Token) -> bool:
        """Rearrange the open elements for an end tag that does not match. True if it now closes the last."""
        names = [element.name for element in self._stack]
        top, following = self._stack[-1], self._next_unmatched(names)
        awaited = following.name if following else None
        if names[-2:] == [top.name] * 2 and self._holds(top.name, token.name):
            top.name = token.name  # a child was opened with its parent's name, which is what is awaited
            self._flaw(top.line, f"<{names[-1]}> does not match </{token.name}>; give both the same name")
            return True
        if len(names) > 2 and awaited == top.name and token.name == names[-2]:
            self._flaw(token.line, f"</{token.name}> comes before </{top.name}>; swap the two")
            self._spent = following
            self._close()
        elif len(names) == 1 or awaited == top.name or (len(names) == 2 and self._has_more_tags()):
            self._supply_start(token)
            return False
        elif token.name not in names or awaited == names[-2]:
            if not (top.has_damaged_tag or token.flaws):
                self._flaw(
                    token.line, f"</{token.name}> does not match <{top.name}>; give both the same name"
                )
            if self._holds(names[-2], token.name) and not self._holds(names[-2], top.name):
                top.name = token.name
        else:
            while self._stack[-1].name != token.name:
                self._supply_end()
        return True

    def _next_unmatched(self, outer: list[str]) -> Token | None:
        inner: list[str] = []
        for token in islice(copy(self._tokens), _LOOKAHEAD):
            if token.kind == "start":
                inner.append(token.name)
            elif token.kind == "end" and token.name in inner:
                while inner.pop() != token.name:
                    pass
            elif token.kind == "end" and token.name in outer:
                return token
        return None

    def _holds(self, parent: str, child: str) -> bool:
        return _local(child) in self._vocabulary.get(_local(parent), ())

    def _supply_start(self, token: Token) -> None:
        parts = self._stack[-1].parts
        start = len(parts)
        while start and (not parts[start - 1].element or self._holds(token.name, parts[start - 1].element)):
            start -= 1
        while start < len(parts) and not (parts[start].element or parts[start].is_words):
            start += 1
        if start == len(parts) or len(self._stack) == 1:
            self._flaw(token.line, f"</{token.name}> closes nothing; delete it, or add its start tag")
            return
        line = token.line - sum(part.text.count("\n") for part in parts[start:])
        self._stack.append(_Open(token.name, "", line, parts[start:]))
        del parts[start:]
        self._flaw(token.line, f"</{token.name}> has no start tag; add <{token.name}> before its content")
        self._close()

    def _supply_end(self) -> None:
        """Close the last open element before the first child that cannot be its own."""
        top = self._stack[-1]
        end = self._own_parts(top)
        own, rest = top.parts[:end], top.parts[end:]
        is_empty = not any(part.element or part.is_words for part in own)
        if (
            is_empty
            and not top.attributes.strip()
            and len(self._stack) > 2
            and self._stack[-2].name == top.name
        ):
            self._stack.pop()
            self._flaw(top.line, f"<{top.name}> lacks the slash of an end tag; write </{top.name}>")
            rest = [_Part(top.attributes), *top.parts]
        elif is_empty and rest and rest[0].element == top.name and len(self._stack) > 2:
            self._stack.pop()
            self._flaw(top.line, f"<{top.name}> is written twice; delete one")
            self._stack[-1].parts += [_Part(line_ends(top.attributes)), *top.parts]
            return
        else:
            self._flaw(top.line, f"<{top.name}> is never closed; add </{top.name}>")
            top.parts = own
        self._close()
        self._stack[-1].parts += rest

    def _own_parts(self, element: _Open) -> int:
        known = _local(element.name) in self._vocabulary
        after_words = False
        for position, part in enumerate(element.parts):
            after_words |= part.is_words
            if part.element and (after_words or (known and not self._holds(element.name, part.element))):
                return position
        return len(element.parts)

    def _finish(self) -> None:
        if len(self._stack) > 1 + self._root_has_ended:
            missing = "".join(f"</{element.name}>" for element in self._stack[:0:-1][:8])
            self._flaw(self._last_line, f"the file ends before {missing}; it may have been cut short")
        elif not any(part.element for part in self._document.parts) and not self._found:
            self._flaw(self._last_line, "there is no element in the file")
        while len(self._stack) > 1:
            self._stack[-1].marks += f"<?{MARK}?>"
            self._close()


def _local(name: str) -> str:
    return name.rpartition(":")[2]
