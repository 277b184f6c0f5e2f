"""reportgen methods"""

import click

from reportgen.errors import InputError, did_you_mean


@click.command()
@click.argument("name", required=False)
@click.option("--markdown", is_flag=True, help="Write the whole reference as Markdown.")
def methods(name: str | None, markdown: bool) -> None:
    """List the library's methods, or show one with a snippet to paste."""
    from reportgen.library.method import methods as library
    from reportgen.render import reference

    if name is None:
        click.echo(reference.library_markdown() if markdown else reference.method_list())
    elif name in library():
        click.echo(reference.method_text(name))
    elif matching := [line for line in reference.method_list().splitlines() if name.lower() in line.lower()]:
        click.echo("\n".join(matching))
    else:
        raise InputError(
            f"There is no method '{name}'.", did_you_mean(name, library(), "`reportgen methods` lists them.")
        )
