"""Numbers for the cells of the methods' tables."""

from reportgen.formula.entries import Cell, Reading
from reportgen.formula.tree import Expr
from reportgen.formula.values import Value
from reportgen.quantities.units import parse_unit


def reading(value: object, unit: str = "") -> Cell:
    """A named value's bare number in `unit`, and a dash where there is none."""
    if isinstance(value, Value):
        return Reading(value, unit=parse_unit(unit))
    return value if isinstance(value, Expr) else "–"
