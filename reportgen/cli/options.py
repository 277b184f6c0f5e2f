"""The arguments that several commands share."""

from collections.abc import Callable, Sequence
from pathlib import Path

import click

from reportgen.errors import did_you_mean

projects = click.argument("projects", nargs=-1, required=True, type=click.Path(path_type=Path), metavar="PROJECT...")
settings = click.option(
    "--set", "settings", multiple=True, metavar="NAME=VALUE", help='Change an input: --set "P=7 kW".'
)
variant = click.option("--variant", metavar="NAME", help="Use one of the project's variants.")


def comma_separated(
    known: Callable[[], Sequence[str]],
) -> Callable[[click.Context, click.Parameter, Sequence[str]], list[str]]:
    """Reads an option that may be repeated, and whose values may be joined by commas."""

    def read(_context: click.Context, _option: click.Parameter, given: Sequence[str]) -> list[str]:
        words = [word.strip().lower() for each in given for word in each.split(",")]
        for word in words:
            if word not in known():
                raise click.BadParameter(
                    f"'{word}' is not one of {', '.join(known())}. {did_you_mean(word, known(), ' ')}".strip()
                )
        return list(dict.fromkeys(words))

    return read
