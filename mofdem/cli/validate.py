"""`mofdem validate`: every mistake in dictionaries, rule files, packs and DELA files."""

import sys
from collections import Counter
from dataclasses import asdict
from pathlib import Path
from typing import Annotated, TextIO

import typer

from mofdem.base.errors import InputError, MofdemError
from mofdem.base.findings import Finding, Severity
from mofdem.cli.console import Exit, counted, json_line, painted, progress_bar, results
from mofdem.cli.options import EncodingOption, Format, FormatOption, OutputOption


def run(
    files: Annotated[
        list[str], typer.Argument(metavar="FILE...", help="Files or pack folders; - is standard input.")
    ],
    schema: Annotated[
        str | None, typer.Option(metavar="XSD", help="Validate against this XSD 1.0 or 1.1 instead.")
    ] = None,
    strict: Annotated[
        bool, typer.Option("--strict", help="Hold a dictionary to the published model, even with a:version.")
    ] = False,
    ignore: Annotated[
        list[str] | None,
        typer.Option(metavar="CODE", help="Leave out these warnings; repeat, or use commas."),
    ] = None,
    lang: Annotated[
        str | None, typer.Option(metavar="sr|PACK", help="The language pack that a rule file is meant for.")
    ] = None,
    encoding: EncodingOption = None,
    form: FormatOption = Format.TEXT,
    output: OutputOption = None,
) -> None:
    """Check dictionaries, rule files, packs and DELA files."""
    from mofdem.dictionary.validation import Validator

    codes = [code for option in ignore or () for code in option.replace(",", " ").split()]
    validator = Validator(schema=schema, strict=strict, ignore=codes, encoding=encoding, lang=lang)
    _refuse_to_overwrite(output, [*files, *filter(None, [schema])])
    worst = Exit.DONE
    with results(output) as out:
        for file in files:
            counts: Counter[Severity] = Counter()
            try:
                with progress_bar(file, out) as progress:
                    for finding in validator.findings(file, progress):
                        counts[finding.severity] += 1
                        _show(finding, form, out)
            except InputError as error:
                remark, code = painted(error.finding, sys.stderr), Exit.UNUSABLE
            else:
                remark, code = _summary(file, counts), Exit.INPUT_ERRORS if counts["error"] else Exit.DONE
            out.flush()
            print(remark, file=sys.stderr)
            worst = max(worst, code)
    raise typer.Exit(worst)


def _refuse_to_overwrite(output: str | None, inputs: list[str]) -> None:
    if (
        output
        and Path(output).is_file()
        and any(Path(output).resolve() == Path(name).resolve() for name in inputs)
    ):
        raise MofdemError(
            f"the findings would replace {output}, which is being checked; give -o another name"
        )


def _show(finding: Finding, form: Format, out: TextIO) -> None:
    print(json_line(asdict(finding)) if form is Format.JSON else painted(finding, out), file=out)


def _summary(file: str, counts: Counter[Severity]) -> str:
    verdict = counted(counts["error"], "error") if counts["error"] else "valid"
    warnings = f", {counted(counts['warning'], 'warning')}" if counts["warning"] else ""
    return f"{'<stdin>' if file == '-' else file}: {verdict}{warnings}"
