"""Explaining what is wrong with an element's attributes, or with a value, in a schema's terms."""

import re
from collections.abc import Iterator, Sequence
from typing import Any

from mofdem.base.suggest import did_you_mean, nearest
from mofdem.base.xml import Element, local_name
from mofdem.base.xml_tokens import excerpt

XSD = "{http://www.w3.org/2001/XMLSchema}"
XSI = "{http://www.w3.org/2001/XMLSchema-instance}"

_KINDS = {
    "positiveInteger": "a whole number from 1 up",
    "nonNegativeInteger": "a whole number from 0 up",
    "integer": "a whole number",
    "decimal": "a number, such as 2 or 2.5",
    "date": "a real date written as year-month-day, such as 1605-01-16",
    "boolean": "true or false",
    "language": "a language code, such as es or sr-Latn",
}
_FACETS = {
    "minInclusive": "at least {}",
    "maxInclusive": "at most {}",
    "minExclusive": "more than {}",
    "maxExclusive": "less than {}",
    "length": "a length of {}",
    "minLength": "a length of at least {}",
    "maxLength": "a length of at most {}",
}
_MOST_LISTED = 12


def listed(names: Sequence[str], conjunction: str = "or") -> str:
    if len(names) > _MOST_LISTED:
        names = [*names[: _MOST_LISTED - 1], f"{len(names) - _MOST_LISTED + 1} more"]
    return f"{', '.join(names[:-1])} {conjunction} {names[-1]}" if len(names) > 1 else "".join(names)


def written(name: object, context: Element) -> str:
    """`name` as it is written in the document around `context`: with a prefix if it needs one."""
    namespace = str(name)[1:].partition("}")[0] if str(name).startswith("{") else None
    prefixes = {uri: prefix for prefix, uri in context.nsmap.items()}
    prefixes["http://www.w3.org/XML/1998/namespace"] = "xml"
    prefix = prefixes.get(namespace or "") if namespace != context.nsmap.get(None) else None
    return f"{prefix}:{local_name(name)}" if prefix else local_name(name)


def value_problem(subject: str, text: str, kind: Any, fixed: str | None, context: Element) -> str | None:
    """Why `text` is not a value of the simple type `kind`, if it is not."""
    if kind.name == f"{XSD}string" and fixed is None:
        return None
    namespaces = {prefix or "": uri for prefix, uri in context.nsmap.items()}
    error = next(kind.iter_errors(text, namespaces=namespaces), None)
    # xmlschema lets spaces inside a number pass, which the standard does not.
    spaced = _builtin(kind) == "decimal" and re.search(r"\s", text.strip(" \t\n\r"))
    if error or spaced:
        expected = _expected(kind, getattr(error, "validator", None), text)
    elif fixed is not None and kind.decode(text, validation="skip") != kind.decode(fixed, validation="skip"):
        expected = fixed
    else:
        return None
    found = f'"{excerpt(text)}"' if text.strip() else "empty"
    return f"{subject} is {found}; expected {expected}"


def _builtin(kind: Any) -> str:
    while kind is not None:
        if (kind.name or "").startswith(XSD) and local_name(kind.name) in _KINDS:
            return local_name(kind.name)
        kind = kind.base_type
    return ""


def _expected(kind: Any, broken: Any, text: str) -> str:
    facet = local_name(getattr(getattr(broken, "elem", None), "tag", ""))
    if values := [str(value) for value in getattr(kind, "enumeration", None) or ()]:
        return listed(values) + did_you_mean(text, values)
    if facet in _FACETS:
        return _FACETS[facet].format(broken.value)
    if facet == "pattern" and not (broken.parent.name or "").startswith(XSD):
        return f"text of the pattern {listed(broken.regexps)}"
    if builtin := _builtin(kind):
        return _KINDS[builtin]
    if members := getattr(kind, "member_types", None):
        return ", or ".join(_expected(member, None, text) for member in members)
    if item := getattr(kind, "item_type", None):
        return f"a list in which each item is {_expected(item, None, text)}"
    return f"a value of the type {local_name(kind.name)}" if kind.name else "a value that the schema allows"


def attribute_problems(element: Element, declared: Any) -> Iterator[tuple[str, str]]:
    """The code and the message for each mistake in the attributes, of which a misspelling is one."""
    owner = written(element.tag, element)
    allowed = {name: use for name, use in declared.items() if name and use.use != "prohibited"}
    absent = {written(name, element): use for name, use in allowed.items() if name not in element.attrib}
    for name, text in element.items():
        shown = written(name, element)
        if use := allowed.get(name):
            if problem := value_problem(f"{shown} of {owner}", text, use.type, use.fixed, element):
                yield "invalid-value", problem
        elif not name.startswith(XSI) and not (None in declared and declared[None].is_matching(name)):
            required = [other for other, use in absent.items() if use.use == "required"]
            meant = nearest(shown, absent) or (
                required[0] if len(required) == 1 and "}" not in name else None
            )
            names = listed([written(other, element) for other in allowed], "and") or "none"
            absent.pop(meant or "", None)
            advice = f"did you mean {meant}?" if meant and meant != shown else f"it takes {names}"
            yield "unknown-attribute", f"{owner} has no attribute {shown}; {advice}"
    for shown, use in absent.items():
        if use.use == "required":
            yield "missing-attribute", f'{owner} lacks the attribute {shown}; add {shown}="..."'
