"""`mofdem evaluate`."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import asdict
from itertools import islice
from typing import TYPE_CHECKING, Any

import click

import mofdem
from mofdem.cli import options
from mofdem.cli.console import Exit, Tally, json_line, progress_bar, results

if TYPE_CHECKING:
    from mofdem import Evaluation


@click.command(epilog="Example: mofdem evaluate compounds.dic --lang sr --rules mine.xml")
@click.argument("reference")
@options.lang
@options.words
@options.rules
@click.option(
    "--ignore", multiple=True, metavar="CATEGORY", help="Leave a category, such as Anim, out of codes."
)
@click.option("--misses", type=click.IntRange(0), default=3, metavar="N", help="Show N misses of each kind.")
@options.encoding
@options.as_json
@options.output
def command(reference: str, misses: int, as_json: bool, output: str | None, **others: Any) -> Exit:
    """Score a pack or a rule file against a DELAC or DELACF."""
    tally = Tally()
    with progress_bar("Evaluating", writes_to=reference) as progress:
        found = mofdem.evaluate(reference, report=tally, progress=progress, **others)
    with results(output, inputs=[reference, others["rules"], *others["words"]]) as out:
        out.writelines(
            f"{line}\n" for line in ([json_line(asdict(found))] if as_json else _lines(found, misses))
        )
    return tally.exit_code


def _lines(found: "Evaluation", shown: int) -> Iterator[str]:
    def row(label: str, count: int) -> str:
        return f"  {label:16}{count:8,}{100 * count / found.phrases:7.1f}%"

    yield f"{found.phrases:,} phrases: structure {found.structure}, exact {found.exact}, f1 {found.f1}"
    yield "\nrank of the right answer"
    yield from (row(str(rank), count) for rank, count in found.ranks.items())
    yield row("none", found.phrases - sum(found.ranks.values()))
    yield "\nmisses" if found.misses else "\nno misses"
    for kind, count in Counter(miss.kind for miss in found.misses).most_common():
        yield row(kind, count)
        for miss in islice((miss for miss in found.misses if miss.kind == kind), shown):
            rule = f" (rule {miss.rule})" if miss.rule else ""
            yield f"    line {miss.line}, {miss.phrase}: {miss.detail}{rule}"
    yield f"\n{'rule':18}{'fired':>8}{'right':>8}"
    yield from (f"  {rule:16}{fired:8,}{right:8,}" for rule, (fired, right) in found.rules.items() if fired)
    idle = [rule for rule, (fired, _) in found.rules.items() if not fired]
    yield f"\nnever fired: {', '.join(idle) or 'none'}"
