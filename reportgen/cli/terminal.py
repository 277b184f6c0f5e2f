"""What the commands print: progress, warnings and verdicts."""

from __future__ import annotations

import sys
from collections.abc import Sequence
from typing import TYPE_CHECKING

import click

if TYPE_CHECKING:
    from reportgen.formula.checks import Check
    from reportgen.report.model import Report


def progress(message: str) -> None:
    """One line that each message overwrites, on a terminal only. An empty message clears it."""
    if sys.stderr.isatty():
        click.echo(f"\r\x1b[K{message}", err=True, nl=False)


def verdict_lines(report: Report, checks: Sequence[Check]) -> list[str]:
    from reportgen.formula.entries import OfCheck
    from reportgen.render.prose import Prose
    from reportgen.render.wording import Wording

    plain = Prose(Wording("en"), report.outline).plain
    rows = [
        (
            check.id,
            str(check.governing),
            *(plain(OfCheck(check, part)) for part in ("value", "limit", "unit", "utilisation")),
        )
        for check in checks
    ]
    header = ("check", "condition", "value", "limit", "unit", "used")
    widths = [max(map(len, column)) for column in zip(header, *rows, strict=True)]

    def aligned(row: Sequence[str]) -> str:
        return "  ".join(f"{cell:{side}{width}}" for cell, side, width in zip(row, "<<>><>", widths, strict=True))

    marks = [
        click.style("ok  ", fg="green") if check.passed else click.style("FAIL", fg="red", bold=True)
        for check in checks
    ]
    table = [
        f"        {aligned(header)}",
        *(f"  {mark}  {aligned(row)}" for mark, row in zip(marks, rows, strict=True)),
    ]
    failed, total = sum(not check.passed for check in report.checks.values()), len(report.checks)
    verdict = (
        f"{failed} of {total} checks FAIL" if failed else f"{total} of {total} checks pass" if total else "no checks"
    )
    return [*(table if rows else ()), click.style(f"{report.name}: {verdict}", bold=True)]


def warning_lines(report: Report) -> list[str]:
    from reportgen.render.prose import Prose
    from reportgen.render.wording import Wording

    plain = Prose(Wording("en"), report.outline).plain
    return [f"{text.where or report.name}: warning: {plain(text)}" for text in report.warnings]


def show(lines: Sequence[str], err: bool = False) -> None:
    for line in lines:
        click.echo(line, err=err)
