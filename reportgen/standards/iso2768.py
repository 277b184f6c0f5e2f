"""ISO 2768-1: general tolerances, for lengths that carry no tolerance of their own."""

from reportgen.errors import InputError
from reportgen.standards.datafiles import records

CLASSES = ("f", "m", "c", "v")


def general_tolerance_mm(size_mm: float, tolerance_class: str) -> float:
    """The deviation permitted either way.

    >>> general_tolerance_mm(120, "m")
    0.3
    """
    if tolerance_class not in CLASSES:
        raise InputError(
            f"ISO 2768-1 has no class '{tolerance_class}'.",
            "Choose f (fine), m (medium), c (coarse) or v (very coarse).",
        )
    rows = records("iso2768-1.csv")
    row = next((row for row in rows if float(row["over_mm"]) <= size_mm <= float(row["up_to_mm"])), {})
    if cell := row.get(tolerance_class):
        return float(cell)
    defined = [row for row in rows if row[tolerance_class]]
    start = "from" if defined[0] is rows[0] else "over"
    raise InputError(
        f"ISO 2768-{tolerance_class} does not cover {size_mm:.10g} mm, only sizes "
        f"{start} {defined[0]['over_mm']} and up to {defined[-1]['up_to_mm']} mm.",
        "Give this size a tolerance of its own.",
    )
