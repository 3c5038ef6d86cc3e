"""An improved copy of a dictionary and, for a preview, what it has gained."""

from dataclasses import asdict
from itertools import islice

from mofdem import Finding, annotate
from mofdem.base.errors import InputError
from mofdem.base.findings import discard
from mofdem.base.progress import silent
from mofdem.dictionary.sources import open_one
from mofdem.formats.thesaurus import owners
from mofdem.synonymy.network import network_of
from mofdem.synonymy.statistics import Synonymy
from mofdem.web.refusal import RefusalError

_SAMPLES = 12


def run(
    path: str, output: str, add: list[str] | None, measure: str | None, encoding: str | None, preview: bool
) -> dict[str, object]:
    findings: list[Finding] = []
    try:
        annotate(path, output, add=add, measure=measure, encoding=encoding, report=findings.append)
    except InputError as error:
        errors = [finding for finding in findings if finding.severity == "error"]
        if error.finding.code != "invalid" or not errors:
            raise
        message = f"errors to correct first: {len(errors):,}; the first is {errors[0]}"
        raise RefusalError("invalid", message) from None
    if not preview:
        return {}
    entries = open_one(output, None, discard, silent).headwords()
    lists = Synonymy(network_of(entries))
    gains = (
        (owners(entry, meaning), f"{meaning.homograph}.{meaning.number}", bool(entry.added), added)
        for entry in entries
        for meaning in entry.meanings
        if (added := [listed.word for listed in meaning.synonyms if listed.added])
    )
    samples = [
        {"word": ", ".join(words), "meaning": number, "is_new": is_new, "synonyms": added}
        for words, number, is_new, added in islice(gains, _SAMPLES)
    ]
    synonymy = {**lists.counts(), "relations": lists.relations}
    return {"synonymy": synonymy, "samples": samples, "findings": [*map(asdict, findings)]}
