"""The page that a report opens with: main inputs, main results, and the checks that fail."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from reportgen.errors import located
from reportgen.formula.checks import Check
from reportgen.formula.entries import Cell, NameOf, OfCheck, Reading, Row, Table
from reportgen.formula.sensitivity import Influence
from reportgen.formula.sheet import Sheet
from reportgen.formula.text import Joined, Text, pattern, phrase
from reportgen.formula.tree import scalar
from reportgen.formula.values import Value
from reportgen.project import manifest
from reportgen.project.steps import Item
from reportgen.report.naming import check_name, section_of, subject_of, titled
from reportgen.report.outline import Linked, Outline
from reportgen.report.value_tables import Bind, value_of
from reportgen.report.verdicts import overall_verdict

# So many rows fit one page.
MOST_VALUES = 10
MOST_FAILURES = 26
TIGHTEST_SHOWN = 8
LEVERS_SHOWN = 4


class Summary(NamedTuple):
    inputs: Table
    results: Table
    verdict: Text
    passed: bool
    checks: Table
    note: Text | None


def summarise(
    sheet: Sheet,
    asked: manifest.Summary | None,
    bind: Bind,
    outline: Outline,
    levers: Mapping[Check, Sequence[Influence]],
) -> Summary:
    """Where the project names no values: its first inputs, and its checked or else its last results."""
    checks = list(sheet.record.checks.values())
    values = [value for value in sheet.record.values.values() if value.symbol and not value.is_series]
    computed = [value for value in values if value.digits is None]
    checked = {side for check in checks for each in check.conditions for side in (each.left, each.right)}
    results = (
        computed
        if len(computed) <= MOST_VALUES
        else [value for value in computed if value in checked] or computed[-MOST_VALUES:]
    )

    def table(name: str, items: Sequence[Item], otherwise: Sequence[Value]) -> Table:
        rows = []
        for item in items:
            value, unit = value_of(sheet.scope, item)
            with located(item.where):
                scalar(value)
            label = bind(item.label, sheet) if item.label else value.name
            rows.append(Row([label or NameOf(value), value, Reading(value, unit=unit), unit]))
        rows = rows or [
            Row([titled(value.name, value.subject), value, Reading(value), value.unit])
            for value in otherwise[:MOST_VALUES]
        ]
        return Table("", phrase(f"summary.{name}"), (), rows)

    failed = [check for check in checks if not check.passed]
    worst = sorted(failed or checks, key=lambda check: -check.utilisation)[
        : MOST_FAILURES if failed else TIGHTEST_SHOWN
    ]
    shown = [check for check in failed if check in worst] or worst
    columns = {"section": 6, "check": 39, "found": 19, "utilisation": 15} | ({"levers": 21} if failed else {})
    header = [phrase(f"columns.{name}") for name in columns]
    widths = [round(100 * width / sum(columns.values()), 1) for width in columns.values()]
    caption = phrase("summary.failed" if failed else "summary.tightest")
    notes = [phrase("summary.levers")] if failed else []
    notes += [phrase("summary.more", count=len(failed) - len(shown))] if len(failed) > len(shown) else []
    return Summary(
        table("inputs", asked.inputs if asked else (), [value for value in values if value.digits is not None]),
        table("results", asked.results if asked else (), results),
        overall_verdict(checks),
        not failed,
        Table("", caption, header, [_row(check, outline, levers.get(check, ())) for check in shown], widths),
        pattern("{notes}", notes=Joined(notes)) if notes else None,
    )


def _row(check: Check, outline: Outline, levers: Sequence[Influence]) -> Row:
    name = Linked(titled(check_name(check), subject_of(check, outline)), outline.targets.get(check))
    cells: list[Cell] = [section_of(check, outline), phrase("untitled", name=name)]
    cells += [OfCheck(check, "found"), OfCheck(check, "utilisation")]
    if check.passed:
        return Row(cells)
    # The capacity itself, such as a bearing's rating, is always worth naming.
    own = [
        lever
        for lever in levers
        if lever.elasticity < 0 and lever.input in (check.governing.left, check.governing.right)
    ]
    levers = list(dict.fromkeys([*levers[: LEVERS_SHOWN - len(own)], *own, *levers]))
    remedies = [
        pattern("{$input}\u00a0" + ("↓" if elasticity > 0 else "↑"), input=input) for input, elasticity in levers
    ]
    return Row([*cells, pattern("{remedies}", remedies=Joined(remedies[:LEVERS_SHOWN], ", "))])
