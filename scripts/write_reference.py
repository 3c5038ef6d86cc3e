"""Write docs/commands.md and docs/python.md from the help texts and the docstrings.

python -m scripts.write_reference
"""

import dataclasses
import inspect
from collections.abc import Callable, Iterator
from pathlib import Path

import click

import mofdem
from mofdem.cli.main import GROUPS, command_named

DOCS = Path(__file__).resolve().parent.parent / "docs"

_SHARED = ("encoding", "as_json", "output")
_MADE = "<!-- scripts/write_reference.py makes this page. -->"
_COMMANDS = f"""# Commands
{_MADE}

[Conventions and limits](limits.md) has what they share. Most take `--encoding NAME` for text that is not \
Unicode, `--format json`, and `-o FILE`.

For completion, put the line for your shell in its start-up file:

```sh
eval "$(_MOFDEM_COMPLETE=bash_source mofdem)"
eval "$(_MOFDEM_COMPLETE=zsh_source mofdem)"
_MOFDEM_COMPLETE=fish_source mofdem | source
```
"""
_PYTHON = f"""# Python reference
{_MADE}

These names in `mofdem` are the whole public API. Submodules, and names that start with an underscore, are \
private. Classes that are listed with fields are results, which only mofdem makes.

Paths are strings or path objects. A fault that stops a job raises `MofdemError`. One that a job can pass \
over is a `Finding`, and goes to the function `report`. Long work calls `progress(done, total)`. By default \
both are silent.
"""


def commands_page() -> Iterator[str]:
    yield _COMMANDS
    for title, names in GROUPS.items():
        yield f"## {title}\n"
        for name in names:
            yield from _command(name, command_named(name))


def _command(name: str, command: click.Command) -> Iterator[str]:
    usage = " ".join(command.collect_usage_pieces(click.Context(command))[1:])
    example = (command.epilog or "").partition("Example: ")[2]
    yield f"### {name}\n\n`mofdem {name} {usage}`".replace(" `", "`") + f"\n\n{_prose(command.help)}\n"
    yield f"```sh\n{example}\n```\n\n| option | meaning |\n|---|---|"
    for option in command.params:
        if isinstance(option, click.Option) and option.name not in _SHARED:
            value = "|".join(option.type.choices) if isinstance(option.type, click.Choice) else option.metavar
            flags = " ".join(filter(None, [" / ".join([*option.opts, *option.secondary_opts]), value]))
            meaning = " ".join(filter(None, [option.help, "Required." * option.required]))
            yield "| `{}` | {} |".format(flags.replace("|", "\\|"), meaning)
    yield ""


def python_page() -> Iterator[str]:
    yield _PYTHON
    for name in sorted(mofdem.__all__, key=str.lower):
        thing = getattr(mofdem, name)
        yield f"## {name}\n"
        if is_result(thing):
            yield f"Fields: {', '.join(f'`{field}`' for field in fields(thing))}.\n"
        elif not (inspect.isclass(thing) and issubclass(thing, Exception)):
            yield f"`{name}{_signature(thing)}`\n"
        # A dataclass with no docstring gets its signature for one.
        yield from [f"{_prose(thing.__doc__)}\n"] * (not (thing.__doc__ or name).startswith(name + "("))
        for member, method in methods(thing).items():
            yield f"- `{member}{_signature(method)}` {' '.join(_prose(method.__doc__).split())}".rstrip()
        yield from [""] * bool(methods(thing))


def is_result(thing: object) -> bool:
    return dataclasses.is_dataclass(thing) or thing is mofdem.Hit


def fields(kind: type) -> list[str]:
    names = [field.name for field in dataclasses.fields(kind)] if dataclasses.is_dataclass(kind) else []
    names += [
        name
        for name, value in vars(kind).items()
        if inspect.isdatadescriptor(value) or hasattr(value, "attrname")
    ]
    return [name for name in dict.fromkeys(names) if not name.startswith("_")]


def methods(thing: object) -> dict[str, Callable[..., object]]:
    members = vars(thing).items() if inspect.isclass(thing) else ()
    return {name: value for name, value in members if inspect.isfunction(value) and not name.startswith("_")}


def _signature(function: Callable[..., object]) -> str:
    parameters = [
        p.replace(annotation=p.empty, default=None if inspect.isfunction(p.default) else p.default)
        for p in inspect.signature(function).parameters.values()
        if p.name != "self"
    ]
    return (
        str(inspect.Signature(parameters))
        .replace("report=None", "report=…")
        .replace("progress=None", "progress=…")
    )


def _prose(text: str | None) -> str:
    return "\n\n".join(" ".join(part.split()) for part in inspect.cleandoc(text or "").split("\n\n"))


def pages() -> dict[Path, str]:
    made = {"commands.md": commands_page(), "python.md": python_page()}
    return {DOCS / name: "\n".join(lines).rstrip() + "\n" for name, lines in made.items()}


if __name__ == "__main__":
    for path, text in pages().items():
        path.write_text(text, encoding="utf-8", newline="\n")
