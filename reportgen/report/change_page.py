"""The page of a report that shows what has changed since an earlier revision."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal

from reportgen.formula.entries import Cell, Paragraph, Row, Table, Verdict
from reportgen.formula.text import Text, pattern, phrase
from reportgen.formula.tree import Number
from reportgen.project.results_file import PartRecord, RowRecord, ValueRecord
from reportgen.quantities.rounding import significant
from reportgen.quantities.units import parse_unit
from reportgen.report.changes import Change, Changes, per_cent, printed_sides
from reportgen.report.model import Report
from reportgen.report.naming import check_name, subject_of, titled
from reportgen.report.outline import Linked

ROWS_ON_A_PAGE = 34
FEWEST_RESULTS = 8
MOST_PARTS = 20


def with_changes(report: Report, changes: Changes | None, revision: str) -> Report:
    """`changes` is None if there is no earlier edition to compare with."""
    state = "no_edition" if changes is None else "some" if any(changes) else "none"
    page = [Paragraph(phrase(f"changes.{state}", revision=revision)), *(_tables(report, changes) if changes else ())]
    return replace(report, changes=page)


def _tables(report: Report, changes: Changes) -> Iterator[Table | Paragraph]:
    def table(
        name: str, columns: Sequence[str], rows: Sequence[Row], widths: Sequence[float], most: int | None = None
    ) -> Iterator[Table | Paragraph]:
        if rows:
            header = [phrase(f"columns.{column}") for column in columns]
            yield Table("", phrase(f"changes.{name}"), header, rows[:most], widths)
        if most and rows[most:]:
            yield Paragraph(phrase("changes.more", count=len(rows[most:])))

    columns, widths = ("quantity", "symbol", "old", "new", "change"), (44, 12, 16, 16, 12)
    choices = [
        Row(
            [
                titled(part.name, None) if (part := report.parts.get(id)) else id,
                "",
                *(side.designation if side else "–" for side in sides),
                "",
            ]
        )
        for id, *sides in changes.choices
    ]
    yield from table("inputs", columns, [*(_value_row(report, change) for change in changes.inputs), *choices], widths)
    verdicts = []
    for id, old, new in changes.verdicts:
        check = report.checks.get(id)
        name = (
            Linked(titled(check_name(check), subject_of(check, report.outline)), report.outline.targets.get(check))
            if check
            else id
        )
        cells: list[Cell] = [Verdict(side.passed) if side else "–" for side in (old, new)]
        verdicts.append(Row([phrase("untitled", name=name), *cells], "failed" if new and not new.passed else "plain"))
    yield from table("verdicts", ("check", "old", "new"), verdicts, (68, 16, 16))
    parts = [Row([_pick(report, side) for side in sides if side]) for _, *sides in changes.picks]
    parts += [Row([_part(old), _part(new)]) for _, old, new in changes.rows]
    parts += [Row([old or "–", new or "–"]) for _, old, new in changes.fits]
    room = ROWS_ON_A_PAGE - len(changes.inputs) - len(choices) - len(verdicts) - len(parts[:MOST_PARTS])
    results = [_value_row(report, change) for change in changes.results]
    yield from table("results", columns, results, widths, max(room, FEWEST_RESULTS))
    yield from table("parts", ("old", "new"), parts, (50, 50), MOST_PARTS)


def _value_row(report: Report, change: Change[ValueRecord]) -> Row:
    value = report.values.get(change.id)
    sides: list[Cell] = [
        Number(digits, parse_unit(side.unit)) if side and digits is not None else "–"
        for side, digits in zip((change.old, change.new), printed_sides(change), strict=True)
    ]
    share = per_cent(change)
    moved: Cell = "–" if share is None else pattern("+{number}" if share > 0 else "{number}", number=Number(share))
    return Row([titled(value.name, value.subject) if value else change.id, value or "", *sides, moved])


def _pick(report: Report, part: PartRecord) -> Text:
    return pattern("{name} {size}", name=titled(report.parts[part.id].name, None), size=part.designation)


def _part(row: RowRecord | None) -> Text | str:
    def number(figure: float | None) -> Decimal | str:
        return "?" if figure is None else significant(figure)

    return phrase("changes.part", qty=number(row.qty), name=row.name, mass=number(row.mass_kg)) if row else "–"
