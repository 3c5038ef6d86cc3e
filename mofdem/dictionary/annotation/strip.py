"""Taking our annotations out of a dictionary's text."""

import re

from mofdem.dictionary.annotation.markup import (
    ATTRIBUTES,
    SPACE,
    Root,
    attributes,
    tag_pattern,
    without_attributes,
)

_COMPUTED = ("index", "degree", "homograph", "meaning", "added", "class")
_ELEMENTS = ("annotations", "inflection")
_ANY_TAG = tag_pattern(r"[^\s:<>/!?]++")
_PREFIX = r"(?:[^\s:<>/]++:)?"


def _tags(*names: str) -> str:
    return "".join(
        rf"\s*<{'/' * name.count('/')}{_PREFIX}{name.lstrip('/')}{ATTRIBUTES}\s*/?>" for name in names
    )


# What is left of an added entry once its synonyms are gone, unless someone has written in it.
_BARE_ENTRY = re.compile(
    _tags("Words", "Word")
    + r"([^<]*)"
    + _tags("/Word", "/Words", "Article", "Head")
    + r"\1"
    + _tags("/Head", "Meanings", "Meaning", "Definition", "GrammarCategories", "Category")
    + _tags("/GrammarCategories", "/Meaning", "/Meanings", "/Article")
    + r"\s*"
)


def stripped(text: str) -> tuple[str, dict[str, str]]:
    """`text` as it was before annotating, and the attributes of its `a:annotations`.

    An element that we added stays, as the user's own, if the user has put something in it.
    """
    root = Root.of(text)
    if not (root.is_declared and any(f"{root.prefix}:{name}" in text for name in _COMPUTED + _ELEMENTS)):
        return text, {}
    body, settings = _without_annotations(text, root)
    own = {"lang": "xml:lang"}
    # Notes are content, and keep the profile that they need.
    if "declared" in settings and not _uses(body, root.prefix):
        own |= {"version": f"{root.prefix}:version", "namespace": f"xmlns:{root.prefix}"}
    names = frozenset(own[name] for name in settings.get("declared", "").split() if name in own)
    return text[: root.tag.start()] + without_attributes(root.tag[0], names) + body, settings


def _uses(body: str, prefix: str) -> bool:
    return any(
        tag["prefix"] == f"{prefix}:"
        or any(name.startswith(f"{prefix}:") for name, _ in attributes(tag["attributes"]))
        for tag in _ANY_TAG.finditer(body)
        if tag["name"]
    )


def _without_annotations(text: str, root: Root) -> tuple[str, dict[str, str]]:
    """The text after the root's start tag."""
    ours, added = f"{root.prefix}:", f"{root.prefix}:added"
    computed = frozenset(ours + name for name in _COMPUTED)
    settings: dict[str, str] = {}
    pieces: list[str] = []
    open_added: list[tuple[str, int]] = []
    position = root.tag.end()
    for tag in _ANY_TAG.finditer(text, position):
        name = tag["name"]
        closes = tag["end"] and open_added and open_added[-1][0] == name
        is_ours = name in _ELEMENTS and tag["prefix"] == ours
        if not (closes or is_ours or ours in (tag["attributes"] or "")):
            continue
        pieces.append(text[position : tag.start()])
        position = tag.end()
        if is_ours and name == "annotations" and not tag["end"]:
            settings = dict(attributes(tag["attributes"]))
        if closes:
            _close(pieces, *open_added.pop(), tag[0])
            continue
        pieces.append(without_attributes(tag[0], computed))
        if is_ours or (added in tag[0] and added in dict(attributes(tag["attributes"]))):
            if not tag["empty"]:
                open_added.append((name, len(pieces) - 1))
            elif is_ours:
                _remove(pieces, len(pieces) - 1)
    return "".join([*pieces, text[position:]]), settings


def _close(pieces: list[str], name: str, start: int, end_tag: str) -> None:
    """End an added element whose start tag is the piece at `start`."""
    content = "".join(pieces[start + 1 :])
    if (
        name in ("Synonym", "inflection")
        or not content.strip(SPACE)
        or (name == "Entry" and _BARE_ENTRY.fullmatch(content))
    ):
        _remove(pieces, start)
    else:
        pieces.append(end_tag)


def _remove(pieces: list[str], start: int) -> None:
    del pieces[start:]
    pieces[-1] = pieces[-1].rstrip(SPACE)
