"""Setting doubtful phrases aside, as a DELAC to be corrected and inflected."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace

from mofdem.compounds.inflector import InflectedLine
from mofdem.compounds.writers import ranked_line

CANDIDATES = 5
_LEAST_SHOWN = 0.01
_HEAD = """\
/ Phrases in doubt. The best candidate of each is in force, and the others are comments.
/ Correct it, or move the slash to choose another. Then inflect this file, with the same options.
"""


def without_doubtful(
    lines: Iterable[InflectedLine], threshold: float, top: int, write: Callable[[str], object]
) -> Iterator[InflectedLine]:
    """The lines whose confidence reaches `threshold`, with `top` candidates. The others go to `write`."""
    write(_HEAD)
    for line in lines:
        if line.candidates and line.candidates[0].confidence >= threshold:
            yield replace(line, candidates=line.candidates[:top])
            continue
        write(f"\n/ line {line.line}: {line.text}{'' if line.candidates else ' (unsolved)'}\n")
        write("".join(f"/ {text}\n" for text in line.explanation))
        for rank, candidate in enumerate(line.candidates, 1):
            if rank <= max(2, top) or candidate.confidence >= _LEAST_SHOWN:
                write(f"{'/' if rank > 1 else ''}{ranked_line(rank, candidate)}")
