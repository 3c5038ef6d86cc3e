"""What a release has made public stays. `fixtures/public-surface.txt` only ever gains lines."""

import inspect
from pathlib import Path

import click

import mofdem
from mofdem.cli.main import COMMANDS, command_named
from mofdem.web.app import application
from scripts import write_reference as reference

PINNED = Path(__file__).parent / "fixtures" / "public-surface.txt"


def parameters(name, function):
    """With the places of those that may be given by position, and with their defaults."""
    yield f"python {name}"
    for place, p in enumerate(p for p in inspect.signature(function).parameters.values() if p.name != "self"):
        position = "" if p.kind is p.KEYWORD_ONLY else f" at {place}"
        default = "" if p.default is p.empty or inspect.isfunction(p.default) else f" = {p.default!r}"
        yield f"python {name}({p.name}){position}{default}"


def python_surface():
    for name in mofdem.__all__:
        thing = getattr(mofdem, name)
        if reference.is_result(thing):
            yield from (f"python {name}.{field}" for field in reference.fields(thing))
        elif thing is mofdem.MofdemError:
            yield f"python {name}"
        else:
            yield from parameters(name, thing)
        for member, method in reference.methods(thing).items():
            yield from parameters(f"{name}.{member}", method)


def command_surface():
    for name in COMMANDS:
        for param in command_named(name).params:
            choices = param.type.choices if isinstance(param.type, click.Choice) else [""]
            flags = [*param.opts, *param.secondary_opts] if isinstance(param, click.Option) else ["argument"]
            yield from (f"command {name} {flag} {choice}".rstrip() for flag in flags for choice in choices)


def keys(schema, components, seen=()):
    """The paths of the keys that a JSON schema describes."""
    if name := schema.get("$ref", "").rpartition("/")[2]:
        yield from () if name in seen else keys(components[name], components, (*seen, name))
    for key, inner in schema.get("properties", {}).items():
        yield key
        yield from (f"{key}.{path}" for path in keys(inner, components, seen))
    for inner in (*schema.get("anyOf", ()), schema.get("items"), schema.get("additionalProperties")):
        yield from keys(inner, components, seen) if isinstance(inner, dict) else ()


def route_surface():
    described = application(None, "127.0.0.1").openapi()
    for path, methods in described["paths"].items():
        for method, route in methods.items():
            name = f"route {method.upper()} {path}"
            answer = route["responses"]["200"]["content"].get("application/json", {}).get("schema", {})
            yield name
            yield from (f"{name} ?{parameter['name']}" for parameter in route.get("parameters", ()))
            yield from (f"{name} {key}" for key in keys(answer, described["components"]["schemas"]))


def surface():
    return {*python_surface(), *command_surface(), *route_surface()}


def test_nothing_public_is_lost():
    assert sorted(set(PINNED.read_text(encoding="utf-8").splitlines()) - surface()) == []


def test_nothing_becomes_public_by_accident():
    assert sorted(surface() - set(PINNED.read_text(encoding="utf-8").splitlines())) == []


def test_the_reference_is_up_to_date():
    stale = [
        path.name for path, text in reference.pages().items() if path.read_text(encoding="utf-8") != text
    ]
    assert stale == [], "run python -m scripts.write_reference"
