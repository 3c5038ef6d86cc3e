"""Unitex's `.bin`: the minimal automaton of a dictionary's forms, read where it lies.

A state is its finality and number of transitions, a code number if it is final, and then a character
and an offset for each transition.

classic    the file's size in four bytes, then the first state. Two bytes for a state, whose top bit is
           clear if it is final; three for a code number, two for a character, three for an offset
newer      the byte 1; a byte each for the encodings of states (0 classic, 1 variable), code numbers,
           characters and offsets (0 to 2: two to four bytes; 3: variable); the first state's offset in four

Numbers of a fixed width are big-endian. A variable state has its finality in its lowest bit.
"""

import sys
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import lru_cache, partial
from typing import NamedTuple

from mofdem.base import limits
from mofdem.base.errors import InputError

_Reader = Callable[[bytes, int], tuple[int, int]]
_CLASSIC_HEADER, _NEWER_HEADER = 4, 9
_KEPT_STATES = 1 << 15


class State(NamedTuple):
    """`code` is None unless it is final. `labels` are sorted, and `end` is the offset after its bytes."""

    code: int | None
    labels: str
    targets: tuple[int, ...]
    end: int


class Automaton:
    """Only `bottom_up` is safe on a damaged file, so it has to be run through before any other walk."""

    def __init__(self, name: str, data: bytes) -> None:
        self._name, self._data = name, data
        self.state = lru_cache(maxsize=_KEPT_STATES)(self._decode)
        if data[:1] == b"\2":
            message = "the .bin2 format is not supported; compress the dictionary without --bin2"
            raise InputError(name, 0, "not-supported", message)
        newer = data[:1] == b"\1"
        self._header = _NEWER_HEADER if newer else _CLASSIC_HEADER
        if len(data) <= self._header:
            raise self.damaged("it is cut short before its first state")
        if not newer and (size := int.from_bytes(data[:4], "big")) != len(data):
            cut = "is cut short: it " if size > len(data) else ""
            raise self.damaged(f"it {cut}announces {size:,} bytes and has {len(data):,}")
        self._variable_states, *widths = data[1:5] if newer else (0, 1, 0, 1)
        if self._variable_states > 1 or max(widths) >= len(_READERS):
            raise self.damaged(f"its header names unknown encodings ({data[1:5].hex(' ')})")
        self._code, self._label, self._offset = (_READERS[width] for width in widths)
        self.start = int.from_bytes(data[5:9], "big") if newer else self._header

    def damaged(self, cause: str) -> InputError:
        return InputError(self._name, 0, "bad-bin", f"{cause}; get a whole copy, or compress it again")

    def bottom_up(self) -> Iterator[tuple[int, State]]:
        """Each state once, with its offset, after all that it leads to."""
        done: dict[int, bool] = {}
        path: list[tuple[int, State]] = []
        pending = [iter([self.start])]
        room = len(self._data) - self._header
        while pending:
            if (offset := next(pending[-1], None)) is None:
                pending.pop()
                if path:
                    done[path[-1][0]] = True
                    yield path.pop()
            elif offset not in done:
                state = self._decode(offset)
                # States that share bytes could make this walk quadratic.
                if (room := room - (state.end - offset)) < 0:
                    raise self.damaged("its states overlap")
                done[offset] = False
                path.append((offset, state))
                pending.append(iter(state.targets))
            elif not done[offset]:
                raise self.damaged(f"its automaton has a cycle through the state at byte {offset:,}")
            if len(path) > limits.COMPRESSED_FORM_LENGTH + 1:
                raise self.too_long()

    def too_long(self) -> InputError:
        message = f"it has a form of more than {limits.COMPRESSED_FORM_LENGTH:,} characters"
        return InputError(self._name, 0, "limit", message)

    def words(self) -> Iterator[tuple[str, int]]:
        """Each form with its code number, in sorted order."""
        stack, state = [("", self.start)], self.state
        while stack:
            form, offset = stack.pop()
            while True:
                code, labels, targets, _ = state(offset)
                if code is not None:
                    yield form, code
                if not labels:
                    break
                for place in range(len(labels) - 1, 0, -1):
                    stack.append((form + labels[place], targets[place]))
                form, offset = form + labels[0], targets[0]

    def along(self, word: str, spellings: Mapping[str, Sequence[tuple[str, str]]]) -> list[dict[str, int]]:
        """For each beginning of `word`, by its length: the paths that spell it, and where they end.

        `spellings` gives each label with the text that it stands for, under that text's first character.
        """
        found: list[dict[str, int]] = [{"": self.start}, *({} for _ in word)]
        for position, letter in enumerate(word):
            for path, offset in found[position].items():
                _, labels, targets, _ = self.state(offset)
                for label, text in spellings.get(letter, ()):
                    if (place := labels.find(label)) >= 0 and word.startswith(text, position):
                        found[position + len(text)][path + label] = targets[place]
        return found

    def _decode(self, offset: int) -> State:
        data, arcs, code = self._data, {}, None
        if offset < self._header:
            raise self.damaged(f"a state is said to be at byte {offset}, in the header")
        try:
            if self._variable_states:
                number, position = _variable(data, offset)
                count, final = divmod(number, 2)
            else:
                number, position = _fixed(2, data, offset)
                count, final = number & 0x7FFF, number < 0x8000
            if final:
                code, position = self._code(data, position)
            for _ in range(count):
                label, position = self._label(data, position)
                if (label < ord(" ") and label != ord("\t")) or label > sys.maxunicode or chr(label) in arcs:
                    raise self.damaged(f"the state at byte {offset:,} has an impossible character")
                arcs[chr(label)], position = self._offset(data, position)
        except IndexError:
            raise self.damaged(f"it is cut short: the state at byte {offset:,} runs past its end") from None
        if not (final or count):
            first = offset == self.start
            raise self.damaged("it has no word" if first else f"the state at byte {offset:,} leads nowhere")
        labels = "".join(sorted(arcs))
        return State(code, labels, tuple([arcs[label] for label in labels]), position)


def _fixed(width: int, data: bytes, start: int) -> tuple[int, int]:
    if (end := start + width) > len(data):
        raise IndexError
    return int.from_bytes(data[start:end], "big"), end


def _variable(data: bytes, start: int) -> tuple[int, int]:
    """From 128 on, the first byte has the length plus 2 in its top three bits, and the lowest five bits."""
    if (first := data[start]) < 0x80:
        return first, start + 1
    if (end := start + (first >> 5) - 2) > len(data):
        raise IndexError
    return first & 0x1F | int.from_bytes(data[start + 1 : end], "little") << 5, end


_READERS: tuple[_Reader, ...] = (partial(_fixed, 2), partial(_fixed, 3), partial(_fixed, 4), _variable)
