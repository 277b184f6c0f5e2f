"""What the report says of its checks as a whole: the conclusion's verdict, and the appendices that back it."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import Final

from reportgen.formula.checks import Check
from reportgen.formula.entries import (
    Bullets,
    Cell,
    Entry,
    Heading,
    OfCheck,
    OriginOf,
    Paragraph,
    Reading,
    Row,
    Table,
    Verdict,
)
from reportgen.formula.text import Joined, Text, pattern, phrase
from reportgen.formula.values import Value
from reportgen.report.naming import check_name, section_of, subject_of, titled
from reportgen.report.outline import Linked, Outline
from reportgen.report.variants import VariantOutcome

CHECK_COLUMNS: Final = ("condition", "value", "limit", "unit", "utilisation")


def overall_verdict(checks: Sequence[Check]) -> Text:
    failed = sum(not check.passed for check in checks)
    if not checks:
        return phrase("verdict.none")
    if not failed:
        return phrase("verdict.all_pass" if len(checks) > 1 else "verdict.only_passes", count=len(checks))
    return phrase("verdict.some_fail" if len(checks) > 1 else "verdict.only_fails", count=failed, total=len(checks))


def conclusion(
    checks: Sequence[Check], assumed: Sequence[Value], variants: Sequence[VariantOutcome], outline: Outline
) -> Iterator[Entry]:
    failed = [check for check in checks if not check.passed]
    passed = [check for check in checks if check.passed]
    if failed:
        yield Paragraph(phrase("conclusion.failing", verdict=overall_verdict(checks)))
        about = groupby(failed, lambda check: (subject_of(check, outline), outline.heading_at(check.position)))
        yield Bullets([_failures(list(group), outline) for _, group in about])
    else:
        yield Paragraph(overall_verdict(checks))
    sentences = []
    if len(checks) > 1 and passed:
        tightest = max(passed, key=lambda check: check.utilisation)
        name = titled(check_name(tightest), subject_of(tightest, outline))
        sentences.append(
            phrase(
                "conclusion.tightest",
                check=name,
                utilisation=OfCheck(tightest, "utilisation"),
                section=section_of(tightest, outline),
            )
        )
    if checks:
        sentences.append(phrase("conclusion.see_checks"))
    if assumed:
        sentences.append(phrase("conclusion.assumed", count=len(assumed)))
    if sentences:
        yield Paragraph(pattern("{sentences}", sentences=Joined(sentences)))
    for variant in variants:
        yield Paragraph(pattern("{sentences}", sentences=Joined([variant.verdict, *filter(None, [variant.text])])))


def check_cells(check: Check) -> list[Cell]:
    return [OfCheck(check, part) for part in CHECK_COLUMNS]


def checks_appendix(checks: Sequence[Check], outline: Outline) -> Iterator[Entry]:
    rows = []
    for chapter, group in groupby(checks, lambda check: outline.heading_at(check.position, deepest=1)):
        if chapter:
            title = pattern("{number}. {title}", number=outline.targets[chapter], title=chapter.title)
            rows.append(Row([title], "group"))
        for check in group:
            name = Linked(titled(check_name(check), check.subject), outline.targets.get(check))
            cells = [section_of(check, outline), phrase("untitled", name=name), *check_cells(check)]
            rows.append(Row([*cells, Verdict(check.passed)], "plain" if check.passed else "failed"))
    header = [phrase(f"columns.{name}") for name in ("section", "check", *CHECK_COLUMNS, "verdict")]
    yield Heading(phrase("checks.title"), 1, "appendix.checks")
    yield Paragraph(phrase("checks.introduction"))
    yield Table("appendix.check_table", phrase("checks.caption"), header, rows, (6, 30, 13.5, 9.5, 8.5, 8.5, 17, 7))


def assumed_appendix(assumed: Sequence[Value]) -> Iterator[Entry]:
    header = [phrase(f"columns.{name}") for name in ("quantity", "symbol", "value", "unit", "origin")]
    rows = [
        Row([titled(value.name, value.subject), value, Reading(value), value.unit, OriginOf(value)])
        for value in assumed
    ]
    yield Heading(phrase("assumed.title"), 1, "appendix.assumed")
    yield Paragraph(phrase("assumed.introduction"))
    yield Table("appendix.assumed_table", phrase("assumed.title"), header, rows, (40, 10, 11, 9, 30))


def _failures(checks: Sequence[Check], outline: Outline) -> Text:
    failures = [
        phrase("conclusion.failure", name=check_name(check), utilisation=OfCheck(check, "utilisation"))
        for check in checks
    ]
    subject, section = subject_of(checks[0], outline), section_of(checks[0], outline)
    return phrase("conclusion.failures_in", subject=subject, section=section, failures=Joined(failures, ", "))
