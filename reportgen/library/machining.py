"""Cutting data."""

from reportgen.formula.sheet import Sheet
from reportgen.formula.tree import pi
from reportgen.library.kinds import Length, RotationalSpeed, Speed
from reportgen.library.method import method


@method("machining.spindle_speed", source="kraut")
def spindle_speed(sheet: Sheet, *, v_c: Speed, D: Length, n_max: RotationalSpeed | None = None) -> None:
    """The spindle speed that gives the cutting speed v_c on the diameter D.

    It is checked if the machine's n_max is given. D is that of the workpiece in turning, and that of the tool in
    milling and drilling. Valid for a constant diameter.
    """
    n = sheet.let("n", v_c / (pi * D), "rpm")
    if n_max:
        sheet.check("speed", n <= n_max)
