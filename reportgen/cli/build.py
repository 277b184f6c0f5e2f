"""reportgen build"""

from pathlib import Path

import click

from reportgen.cli import options, terminal
from reportgen.errors import InputError, MachineError, ReportgenError
from reportgen.resources import installed_languages

DEFAULT_FORMATS = ("pdf", "html", "json")
FORMATS = (*DEFAULT_FORMATS, "csv", "dxf")


@click.command()
@options.projects
@click.option(
    "--lang",
    "languages",
    multiple=True,
    metavar="hr,en",
    callback=options.comma_separated(installed_languages),
    help="Languages; by default the project's.",
)
@click.option(
    "--format",
    "formats",
    multiple=True,
    metavar=",".join(FORMATS),
    callback=options.comma_separated(lambda: FORMATS),
    help=f"Files to write; by default {','.join(DEFAULT_FORMATS)}.",
)
@click.option(
    "--out",
    type=click.Path(path_type=Path, file_okay=False),
    default="output",
    metavar="DIR",
    show_default=True,
    help="Where each project's folder of reports goes.",
)
@options.settings
@options.variant
@click.option("--strict", is_flag=True, help="Exit with 1 if a design check fails. The report is still written.")
@click.pass_context
def build(
    context: click.Context,
    projects: tuple[Path, ...],
    languages: list[str],
    formats: list[str],
    out: Path,
    settings: tuple[str, ...],
    variant: str | None,
    strict: bool,
) -> None:
    """Write the calculation reports of projects."""
    from reportgen.project.manifest import load_project
    from reportgen.render.files import render_files, write_files
    from reportgen.report.evaluation import evaluate

    formats, status = _possible(formats or list(DEFAULT_FORMATS))
    verdicts: list[str] = []
    built: dict[str, Path] = {}
    for path in dict.fromkeys(projects):
        try:
            terminal.progress(f"Calculating {path}")
            report = evaluate(load_project(path), variant, settings)
            if built.setdefault(report.name, path) != path:
                message = f"{path} and {built[report.name]} would both be written to {out / report.name}."
                raise InputError(message, "Rename one folder, or build them with different --out.")
            wanted = languages or report.project.manifest.report_languages
            files = render_files(report, wanted, formats, lambda name: terminal.progress(f"Typesetting {name}"))
            written = write_files(out / report.name, files)
        except ReportgenError as error:
            terminal.progress("")
            click.echo(str(error), err=True)
            status = max(status, error.exit_status)
            continue
        terminal.progress("")
        terminal.show(terminal.warning_lines(report), err=True)
        if "csv" in formats and not report.bom:
            click.echo(f"{path}: warning: there is no `bom` in the manifest, so no CSV is written.", err=True)
        terminal.show([f"wrote {file}" for file in written])
        verdicts += terminal.verdict_lines(report, [check for check in report.checks.values() if not check.passed])
        status = max(status, int(strict and not report.passed))
    terminal.show(verdicts)
    context.exit(status)


def _possible(formats: list[str]) -> tuple[list[str], int]:
    """The formats that this machine can write, and the exit status if one had to go."""
    if "pdf" in formats:
        from reportgen.render.pdf import load_weasyprint

        try:
            load_weasyprint()
        except MachineError as error:
            click.echo(f"{error}\nNo PDF is written; one from an earlier build stays as it was.", err=True)
            return [each for each in formats if each != "pdf"], error.exit_status
    return formats, 0
