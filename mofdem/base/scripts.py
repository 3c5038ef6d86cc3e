"""Words that mix alphabets: a Cyrillic а typed for a Latin a looks the same, and defeats every search."""

import re
import unicodedata

_LATIN = "A-Za-z\xc0-\xd6\xd8-\xf6\xf8-\u024f\u1e00-\u1eff"
_OTHER = "\u0386\u0388-\u0481\u048a-\u052f\u1f00-\u1fbc\u1fc2-\u1fcc\u1fd0-\u1fdb\u1fe0-\u1fec\u1ff2-\u1ffc"
_MARKS = "\u0300-\u036f"
# The bytes with which those other letters start in UTF-8: far quicker to look for than the letters.
_OTHER_LEADS = b"\xce\xcf\xd0\xd1\xd2\xd3\xd4\xe1"
_OTHER_LETTER = re.compile(f"[{_OTHER}]")
_SEAM = re.compile(f"[{_LATIN}][{_MARKS}]*[{_OTHER}]|[{_OTHER}][{_MARKS}]*[{_LATIN}]")
_WORD = re.compile(f"[{_LATIN}{_OTHER}{_MARKS}]+")


def mixes_scripts(text: str) -> bool:
    """Whether `mixed_scripts` has something to say. Quick on long texts."""
    data = text.encode(errors="ignore")
    return any(lead in data for lead in _OTHER_LEADS) and _SEAM.search(text) is not None


def mixed_scripts(text: str) -> str | None:
    """A message about the first word of `text` that mixes Latin letters with Cyrillic or Greek ones."""
    if not mixes_scripts(text):
        return None
    word = unicodedata.normalize("NFC", next(filter(_SEAM.search, _WORD.findall(text))))
    latin, other = re.findall(f"[{_LATIN}]", word), _OTHER_LETTER.findall(word)
    intruder, host = (other[0], latin[0]) if len(other) <= len(latin) else (latin[0], other[0])
    return (
        f'"{word}" has the {_script(intruder)} letter {intruder} (U+{ord(intruder):04X}, '
        f"letter {word.index(intruder) + 1}) among {_script(host)} ones; retype it"
    )


def _script(letter: str) -> str:
    return unicodedata.name(letter, "other").split()[0].title()
