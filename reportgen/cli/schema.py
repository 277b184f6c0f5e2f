"""reportgen schema"""

import click


@click.command()
def schema() -> None:
    """Print the manifest's JSON Schema, for editors."""
    from reportgen.project.json_schema import manifest_schema

    click.echo(manifest_schema(), nl=False)
