"""IDs for TEI that come from the headword alone, and so stay the same when other entries change."""

from functools import cache
from xml.parsers import expat


def id_of(word: str) -> str:
    """No two words share one. A full stop never occurs in it, and is free to add the parts of an entry."""
    name = "".join(map(_spelt, word))
    return name if _is_name(name[:1]) and name[0] != "_" else f"_{name}"


@cache
def _spelt(letter: str) -> str:
    if letter == " ":
        return "__"
    return letter if letter not in "._:" and _is_name(f"a{letter}a") else f"_{ord(letter):x}-"


@cache
def _is_name(text: str) -> bool:
    """expat keeps to the older and narrower rules for names, as many validators do."""
    try:
        expat.ParserCreate().Parse(f"<{text}></{text}>", True)
    except expat.ExpatError:
        return False
    return True
