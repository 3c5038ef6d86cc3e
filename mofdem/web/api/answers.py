"""An answer as JSON or, on request, as XML."""

import json
import re
from typing import Annotated, Any, Literal

from fastapi import Query, Request, Response
from lxml import etree
from pydantic import BaseModel

from mofdem.base.xml import Element
from mofdem.web import limits
from mofdem.web.refusal import RefusalError

_JSON, _XML = "application/json", "application/xml"
_NAMESPACE = "http://www.w3.org/2005/xpath-functions"
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


class Problem(BaseModel):
    """`code` is stable, and `message` is for people."""

    code: str
    message: str


Measure = Literal["jaccard", "dice", "cosine", "overlap"]
Offset = Annotated[int, Query(ge=0, description="How many items to pass over.")]
Limit = Annotated[int, Query(ge=1, le=limits.ITEMS, description="The most items to give.")]
SourceName = Annotated[str | None, Query(description="A name from /sources.")]
Lang = Annotated[str | None, Query(description="One of the packs in /sources.")]

_FILE_BODY = {
    "requestBody": {
        "description": "The bytes of the file, gzipped or not.",
        "content": {"application/octet-stream": {"schema": {"type": "string", "format": "binary"}}},
    }
}


def as_xml() -> dict[str, Any]:
    """A new one for each use, since FastAPI may write a route's schema into it."""
    return {"content": {_XML: {}}}


def refusals() -> dict[int | str, dict[str, Any]]:
    return {"4XX": {"model": Problem, "description": "Refused", **as_xml()}}


def giving(model: type[BaseModel]) -> dict[str, Any]:
    """The arguments that describe a route whose answer is `model`."""
    parameter = {
        "name": "format",
        "in": "query",
        "description": "Overrides the Accept header. XML is as json-to-xml of XPath 3.1 gives it.",
        "schema": {"type": "string", "enum": ["json", "xml"]},
    }
    return {
        "response_model": model,
        "responses": {200: as_xml()},
        "openapi_extra": {"parameters": [parameter]},
    }


def taking_file(model: type[BaseModel]) -> dict[str, Any]:
    arguments = giving(model)
    return arguments | {"openapi_extra": arguments["openapi_extra"] | _FILE_BODY}


def answer(request: Request, model: BaseModel, status: int = 200) -> Response:
    """The fields that were not given are left out."""
    if status == 200 and request.query_params.get("format", "json") not in ("json", "xml"):
        raise RefusalError("bad-request", "format is json or xml")
    value = model.model_dump(by_alias=True, exclude_unset=True)
    if _wants_xml(request):
        root = _fill(etree.Element(_tag(value), nsmap={None: _NAMESPACE}), value)
        data, kind = etree.tostring(root, encoding="UTF-8", xml_declaration=True), _XML
    else:
        data, kind = json.dumps(value, ensure_ascii=False).encode("utf-8", "backslashreplace"), _JSON
    return Response(data, status, {"Vary": "Accept"}, kind)


def _wants_xml(request: Request) -> bool:
    if (asked := request.query_params.get("format")) in ("json", "xml"):
        return asked == "xml"
    weights = {}
    for item in request.headers.get("accept", "").lower().split(","):
        weight = re.search(r";\s*q=([01](?:\.[0-9]*)?)", item)
        weights[item.partition(";")[0].strip()] = float(weight[1]) if weight else 1
    # A browser names XML only as something that it can bear.
    wish = 0 if "text/html" in weights else max(weights.get(_XML, 0), weights.get("text/xml", 0))
    return wish > weights.get(_JSON, 0)


def _tag(value: object) -> str:
    names = {dict: "map", list: "array", tuple: "array", str: "string", bool: "boolean", type(None): "null"}
    return f"{{{_NAMESPACE}}}{names.get(type(value), 'number')}"


def _fill(element: Element, value: object) -> Element:
    if isinstance(value, dict):
        for key, member in value.items():
            child = _fill(etree.SubElement(element, _tag(member)), member)
            child.set("key", _escaped(child, "escaped-key", str(key)))
    elif isinstance(value, list | tuple):
        for member in value:
            _fill(etree.SubElement(element, _tag(member)), member)
    elif value is not None:
        element.text = _escaped(element, "escaped", value) if isinstance(value, str) else json.dumps(value)
    return element


def _escaped(element: Element, flag: str, text: str) -> str:
    """Text that XML cannot hold keeps its JSON escapes, and is flagged so."""
    if not _NOT_XML.search(text):
        return text
    element.set(flag, "true")
    return _NOT_XML.sub(lambda match: f"\\u{ord(match[0]):04x}", text.replace("\\", "\\\\"))
