"""The forces between the teeth of cylindrical gears."""

from reportgen.formula.functions import cos, tan
from reportgen.formula.sheet import Sheet
from reportgen.formula.tree import Expr, quantity
from reportgen.library.kinds import Angle, Length, Moment, assumed
from reportgen.library.method import method


@method("gear.forces", source="decker")
def forces(sheet: Sheet, *, T: Moment, d: Length, alpha: Angle = assumed("20 deg"), beta: Angle | None = None) -> None:
    """Tangential and radial force on a gear of pitch diameter d, and with a helix angle beta also the axial force.

    alpha is the normal pressure angle. With a profile shift, give the working diameter and the working pressure angle.
    Friction between the flanks is neglected.
    """
    require_acute(sheet, alpha)
    F_t = sheet.let("F_t", 2 * T / d, "N")
    if beta is None:
        sheet.let("F_r", F_t * tan(alpha), "N")
        return
    sheet.require(abs(beta) < quantity("90 deg"), "Measure the helix angle from the gear's axis.")
    sheet.let("F_r", F_t * tan(alpha) / cos(beta), "N")
    sheet.let("F_a", F_t * tan(abs(beta) if sheet.holds(beta < 0) else beta), "N")


def require_acute(sheet: Sheet, alpha: Expr) -> None:
    for condition in (alpha > 0, alpha < quantity("90 deg")):
        sheet.require(condition, "Check the pressure angle; 20 deg is the usual one.")
