"""Inflected lines as DELACF, DELAC, JSON or XML text."""

import json
from collections.abc import Iterable, Iterator

from lxml import etree

from mofdem.compounds.inflector import InflectedLine, Inflection
from mofdem.compounds.word_forms import WordForms
from mofdem.formats.dela import format_form_lines, line_middle


def as_delacf(results: Iterable[InflectedLine], keep_class: bool) -> Iterator[str]:
    for result in results:
        text = "".join([_form_lines(candidate, keep_class) for candidate in result.candidates])
        if len(result.candidates) > 1:
            text = "".join(dict.fromkeys(text.splitlines(keepends=True)))
        yield _comments(result) + text


def _form_lines(candidate: Inflection, keep_class: bool) -> str:
    tags = (candidate.lemma, candidate.class_name if keep_class else candidate.pos, candidate.markers)
    if isinstance(candidate.forms, WordForms):
        return candidate.forms.lines(line_middle(*tags))
    return format_form_lines(*tags, candidate.forms)


def _form_records(candidate: Inflection) -> list[dict[str, object]]:
    if isinstance(candidate.forms, WordForms):
        rows = candidate.forms.marked
        return [{"form": f, "code": code, **({"markers": m} if m else {})} for f, code, m in rows]
    return [{"form": form, "code": code} for form, code in candidate.forms]


def as_delac(results: Iterable[InflectedLine], ranked: bool) -> Iterator[str]:
    for result in results:
        yield _comments(result)
        for rank, candidate in enumerate(result.candidates, 1):
            yield ranked_line(rank, candidate) if ranked else f"{candidate.delac}\n"


def as_json(results: Iterable[InflectedLine]) -> Iterator[str]:
    for result in results:
        candidates = [
            _fields(c) | {"markers": c.markers, "forms": _form_records(c)} for c in result.candidates
        ]
        record = {"line": result.line, "phrase": result.text, "candidates": candidates}
        if result.explanation:
            record["explanation"] = result.explanation
        yield json.dumps(record, ensure_ascii=False) + "\n"


def as_xml(results: Iterable[InflectedLine]) -> Iterator[str]:
    yield '<?xml version="1.0" encoding="UTF-8"?>\n<Inflections version="1">\n'
    for result in results:
        phrase = etree.Element("Phrase", line=str(result.line), text=result.text)
        for line in result.explanation:
            etree.SubElement(phrase, "Explanation").text = line
        for candidate in result.candidates:
            fields = _fields(candidate) | {"markers": " ".join(candidate.markers)}
            texts = {
                k: v if isinstance(v, str) else json.dumps(v) for k, v in fields.items() if v is not None
            }
            element = etree.SubElement(phrase, "Candidate", texts)
            for form, code in candidate.forms:
                etree.SubElement(element, "Form", code=code).text = form
        etree.indent(phrase, level=1)
        yield f"  {etree.tostring(phrase, encoding='unicode')}\n"
    yield "</Inflections>\n"


def _fields(candidate: Inflection) -> dict[str, object]:
    return {
        "lemma": candidate.lemma,
        "class": candidate.class_name,
        "pos": candidate.pos,
        "delac": candidate.delac,
        "rule": candidate.rule,
        "guessed": candidate.guessed,
        "confidence": round(candidate.confidence, 3),
    }


def _comments(result: InflectedLine) -> str:
    return "".join([f"/ {line}\n" for line in result.explanation])


def ranked_line(rank: int, candidate: Inflection) -> str:
    """The candidate's DELAC line, with its rank, confidence and rule as a comment."""
    rule = f", rule {candidate.rule}" if candidate.rule else ""
    guessed = ", guessed" if candidate.guessed else ""
    return f"{candidate.delac}/rank {rank}, {candidate.confidence:.0%}{rule}{guessed}\n"
