"""Shell completion of the arguments that name files or packs."""

import re

import click
from click.shell_completion import CompletionItem

from mofdem.base.resources import PACKS

_PATH = re.compile("FILE|SOURCE|LEXICON|XML|XSD|DIR|STORE|DICT|REFERENCE|CORPUS|PACK|DELACF")


class _Path(click.types.StringParamType):
    def shell_complete(
        self, ctx: click.Context, param: click.Parameter, incomplete: str
    ) -> list[CompletionItem]:
        packs = (
            sorted(settings.parent.name for settings in PACKS.glob("*/pack.xml"))
            if "LANG" in _name(param)
            else []
        )
        matching = [CompletionItem(name) for name in packs if name.startswith(incomplete)]
        return matching or [CompletionItem(incomplete, type="file")]


def complete_paths(command: click.Command) -> None:
    """Paths stay plain strings to the commands, since - and STORE#NAME are not files."""
    for param in command.params:
        if param.type is click.STRING and _PATH.search(_name(param)):
            param.type = _Path()


def _name(param: click.Parameter) -> str:
    return param.metavar or param.human_readable_name
