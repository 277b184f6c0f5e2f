"""Lead screws with a single-start trapezoidal thread."""

from reportgen.formula.functions import atan, cos, minimum, tan
from reportgen.formula.sheet import Sheet
from reportgen.formula.tree import pi, quantity
from reportgen.library.catalogue import datum
from reportgen.library.kinds import Factor, Force, Length, Stress, TrapezoidalThread, assumed
from reportgen.library.mechanics import reduced_stress, torsional_stress
from reportgen.library.method import method


@method("spindle.strength", source="decker")
def strength(sheet: Sheet, *, thread: TrapezoidalThread, F: Force, mu: Factor, sigma_allow: Stress) -> None:
    """Thread torque and stresses in the core of a spindle that pushes or pulls with F.

    Valid where the whole thread torque passes through the loaded length. Collar friction is left out.
    """
    sheet.choose(thread, "d", "P", "d_2", "d_3")
    P, d_2, d_3 = (datum(sheet, thread, symbol, "mm") for symbol in ("P", "d_2", "d_3"))
    A_core = sheet.let("A_core", pi * d_3**2 / 4, "mm^2")
    sigma = sheet.let("sigma", F / A_core, "N/mm^2")
    alpha = sheet.let("alpha", atan(P / (pi * d_2)), "deg")
    rho = sheet.let("rho", atan(mu / cos(quantity("15 deg"))), "deg")
    sheet.require(alpha + rho < quantity("90 deg"), "No torque turns such a thread; check the friction coefficient.")
    sheet.note("self_locking" if sheet.holds(alpha < rho) else "overhauling")
    T = sheet.let("T", F * (d_2 / 2) * tan(alpha + rho), "N*m")
    tau = sheet.let("tau", torsional_stress(T, d_3), "N/mm^2")
    sigma_red = sheet.let("sigma_red", reduced_stress(sigma, tau), "N/mm^2")
    sheet.check("stress", sigma_red <= sigma_allow)


@method("spindle.buckling", source="decker")
def buckling(
    sheet: Sheet,
    *,
    thread: TrapezoidalThread,
    sigma: Stress,
    l_0: Length,
    E: Stress,
    S_K_req: Factor,
    lambda_0: Factor = assumed("90"),
    sigma_0: Stress = assumed("335 N/mm^2"),
    k_T: Stress = assumed("0.62 N/mm^2"),
    R_e: Stress | None = None,
) -> None:
    """Safety of a spindle against buckling over the free length l_0.

    Euler's formula applies above the slenderness lambda_0, and Tetmajer's below it. Tetmajer's line is sigma_0 - k_T
    lambda, capped at R_e if that is given. The defaults are those of E295 and E335. Valid for a straight spindle under
    a central force.
    """
    slenderness = sheet.let("lambda", 4 * l_0 / datum(sheet, thread, "d_3", "mm"))
    if sheet.holds(slenderness > lambda_0):
        sheet.check("range", slenderness > lambda_0, role="euler_range")
        sigma_K = sheet.let("sigma_K", pi**2 * E / slenderness**2, "N/mm^2", role="sigma_K_euler")
    else:
        sheet.check("range", slenderness <= lambda_0, role="tetmajer_range")
        line = sigma_0 - k_T * slenderness
        sheet.require(line > 0, "Give the lambda_0, sigma_0 and k_T of one material.")
        sigma_K = sheet.let("sigma_K", minimum(line, R_e) if R_e else line, "N/mm^2", role="sigma_K_tetmajer")
    S_K = sheet.let("S_K", sigma_K / sigma)
    sheet.check("safety", S_K >= S_K_req)
