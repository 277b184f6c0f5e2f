"""results.json: every value and verdict of a report, for scripts."""

import json
from typing import Any

from reportgen.formula.values import Value
from reportgen.report.model import Report

FORMAT = 1


def results_of(report: Report) -> dict[str, Any]:
    return {
        "format": FORMAT,
        "values": [_value(report, value) for value in report.values.values()],
        "checks": [
            {"id": check.id, "passed": check.passed, "utilisation": check.utilisation} for check in report.checks.values()
        ],
        "comparison": [
            {
                "ref": each.stated.ref,
                "id": each.value.id,
                "stated": float(each.stated.number),
                "computed": each.computed,
                "unit": str(each.stated.unit),
                "status": "agrees" if each.agrees else "differs",
            }
            for each in report.comparison
        ],
        "bom": {"rows": [], "mass_kg": None},
        "fits": [],
    }


def render_results(report: Report) -> bytes:
    return (json.dumps(results_of(report), indent=1, ensure_ascii=False, allow_nan=False) + "\n").encode()


def _value(report: Report, value: Value) -> dict[str, Any]:
    substitution = report.substitutions.get(value)
    return {
        "id": value.id,
        "value": value.number,
        "unit": str(value.unit),
        "origin": value.origin,
        "formula": str(value.formula) if value.formula else None,
        "arithmetic": substitution and substitution.arithmetic,
        "arithmetic_result": substitution and float(substitution.result),
    }
