"""One page of an XPath query's hits."""

from dataclasses import asdict

from mofdem import Finding, query
from mofdem.store.xpath.errors import XPathError
from mofdem.web import limits
from mofdem.web.jobs.confinement import confine
from mofdem.web.refusal import RefusalError, as_refusal


def run(
    expression: str,
    paths: list[str],
    variables: dict[str, str],
    xpath: str | None,
    encoding: str | None,
    offset: int,
    limit: int,
) -> dict[str, object]:
    confine(paths)
    findings: list[Finding] = []
    hits: list[dict[str, object]] = []
    total = size = 0
    try:
        found = query(
            expression, *paths, variables=variables, xpath=xpath, encoding=encoding, report=findings.append
        )
    except XPathError as error:
        raise RefusalError("xpath", as_refusal(error).message) from None
    for total, hit in enumerate(found, 1):
        if offset < total <= offset + limit:
            text, xml = hit.text, hit.xml
            if (size := size + len(text) + len(xml or "")) > limits.ANSWER_CHARACTERS:
                message = f"the hits have more than {limits.ANSWER_CHARACTERS:,} characters"
                raise RefusalError("limit", f"{message}; ask for smaller ones, or use mofdem query")
            hits.append({"file": hit.file, "line": hit.line, "kind": hit.kind, "text": text, "xml": xml})
    return {"total": total, "hits": hits, "findings": [*map(asdict, findings)]}
