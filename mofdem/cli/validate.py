"""`mofdem validate`: every mistake in dictionaries, rule files, packs and DELA files."""

import sys
from collections import Counter
from dataclasses import asdict
from typing import TextIO

import click

from mofdem.base.errors import InputError
from mofdem.base.findings import Finding, Severity
from mofdem.cli import options
from mofdem.cli.console import Exit, counted, json_line, painted, progress_bar, results, say


@click.command(epilog="Example: mofdem validate dictionary.xml --ignore duplicate-headword")
@click.argument("files", metavar="FILE...", nargs=-1, required=True)
@click.option("--schema", metavar="XSD", help="Validate against this XSD 1.0 or 1.1 instead.")
@click.option("--strict", is_flag=True, help="Hold a dictionary to the published model, even with a:version.")
@click.option(
    "--ignore", multiple=True, metavar="CODE", help="Leave out these warnings; repeat, or use commas."
)
@click.option("--lang", metavar="LANG|PACK", help="The language pack that a rule file is meant for.")
@options.encoding
@options.as_json
@options.output
def command(
    files: tuple[str, ...],
    schema: str | None,
    strict: bool,
    ignore: tuple[str, ...],
    lang: str | None,
    encoding: str | None,
    as_json: bool,
    output: str | None,
) -> Exit:
    """Check dictionaries, rule files, packs and DELA files.

    FILE is a file or a pack's folder; - is standard input.
    """
    from mofdem.dictionary.validation import Validator

    codes = [code for option in ignore for code in option.replace(",", " ").split()]
    validator = Validator(schema=schema, strict=strict, ignore=codes, encoding=encoding, lang=lang)
    worst = Exit.DONE
    with results(output, inputs=[*files, schema]) as out:
        for file in files:
            counts: Counter[Severity] = Counter()
            try:
                with progress_bar(file, writes_to=output) as progress:
                    for finding in validator.findings(file, progress):
                        counts[finding.severity] += 1
                        _show(finding, as_json, out)
            except InputError as error:
                remark, code = painted(error.finding, sys.stderr), Exit.UNUSABLE
            else:
                remark, code = _summary(file, counts), Exit.INPUT_ERRORS if counts["error"] else Exit.DONE
            out.flush()
            say(remark)
            worst = max(worst, code)
    return worst


def _show(finding: Finding, as_json: bool, out: TextIO) -> None:
    print(json_line(asdict(finding)) if as_json else painted(finding, out), file=out)


def _summary(file: str, counts: Counter[Severity]) -> str:
    verdict = counted(counts["error"], "error") if counts["error"] else "valid"
    warnings = f", {counted(counts['warning'], 'warning')}" if counts["warning"] else ""
    return f"{'<stdin>' if file == '-' else file}: {verdict}{warnings}"
