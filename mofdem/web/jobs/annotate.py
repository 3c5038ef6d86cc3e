"""An improved copy of a dictionary."""

from mofdem import Finding, annotate
from mofdem.base.errors import InputError
from mofdem.web.refusal import RefusalError


def run(path: str, output: str, add: list[str] | None, measure: str | None, encoding: str | None) -> None:
    findings: list[Finding] = []
    try:
        annotate(path, output, add=add, measure=measure, encoding=encoding, report=findings.append)
    except InputError as error:
        errors = [finding for finding in findings if finding.severity == "error"]
        if error.finding.code != "invalid" or not errors:
            raise
        message = f"errors to correct first: {len(errors):,}; the first is {errors[0]}"
        raise RefusalError("invalid", message) from None
