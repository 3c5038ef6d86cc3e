"""The findings of an upload, and the lines around them."""

import os
import re
from dataclasses import asdict
from itertools import islice
from pathlib import Path

from mofdem.base.errors import MofdemError
from mofdem.base.findings import Finding
from mofdem.base.source import Source
from mofdem.base.text import TextFile
from mofdem.base.xml import looks_like_xml
from mofdem.base.xml_text import decoded
from mofdem.dictionary.validation import Validator
from mofdem.web import limits
from mofdem.web.unpacking import unpacked

CONTEXT = 2

_LINE_SHOWN = 300


def run(
    path: str, name: str, strict: bool, ignore: list[str], encoding: str | None, lang: str | None
) -> dict[str, object]:
    source = Source(name, unpacked(name, Path(path).read_bytes(), limits.UPLOAD_BYTES))
    # Some kinds of file are read together with their neighbours. Here it has none.
    os.chdir(Path(path).parent)
    validator = Validator(schema=None, strict=strict, ignore=ignore, encoding=encoding, lang=lang)
    findings = list(islice(validator.findings(source), limits.FINDINGS + 1))
    if len(findings) > limits.FINDINGS:
        message = f"these are the first {limits.FINDINGS:,} findings; mofdem validate gives all"
        findings[-1] = Finding(name, 0, "error", "limit", message)
    lines = re.split(r"\r\n|\r|\n", _text(source, encoding).rstrip("\r\n")) if findings else []
    near = {f.line + step for f in findings if f.line for step in range(-CONTEXT, CONTEXT + 1)}
    shown = {number: _cut(lines[number - 1]) for number in near if 0 < number <= len(lines)}
    return {"findings": [*map(asdict, findings)], "lines": shown}


def _text(source: Source, encoding: str | None) -> str:
    try:
        if looks_like_xml(source):
            return decoded(source, encoding)[0]
        return source.read().decode(TextFile(source, encoding=encoding).encoding, "replace")
    except MofdemError:
        return source.read().decode("utf-8", "replace")


def _cut(line: str) -> str:
    return line[:_LINE_SHOWN].expandtabs(4) + "…" * (len(line) > _LINE_SHOWN)
