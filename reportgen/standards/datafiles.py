"""Reads the CSV files in data/, each once and only when it is needed."""

import csv
from functools import cache
from pathlib import Path

Record = dict[str, str]


@cache
def records(file: str) -> tuple[Record, ...]:
    with (Path(__file__).parent / "data" / file).open(encoding="utf-8", newline="") as lines:
        return tuple(csv.DictReader(lines))


def record_for_size(file: str, size_mm: float) -> Record:
    """The row whose range holds the size, upper bound included; an empty one outside the table."""
    return next((row for row in records(file) if float(row["over_mm"]) < size_mm <= float(row["up_to_mm"])), {})
