"""Cold-coiled helical compression springs of round wire."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from reportgen.errors import InputError
from reportgen.formula import sweep
from reportgen.formula.drawing import Axis, Band, Chart, Curve, Drawing, Level, Note, Shape
from reportgen.formula.labels import axis_label, value_label
from reportgen.formula.sheet import Sheet
from reportgen.formula.text import pattern, phrase
from reportgen.formula.tree import Expr, pi, scalar
from reportgen.formula.values import number_in, numbers_in
from reportgen.library.kinds import Factor, Force, Length, Share, Stress, assumed
from reportgen.library.method import method
from reportgen.quantities.units import parse_unit


@dataclass(frozen=True)
class Spring:
    """The corrected stress of the wire: one, or with a stroke the lower and the upper."""

    stresses: tuple[Expr, ...]


@method("compression_spring.static", source="en13906_1")
def static(
    sheet: Sheet,
    *,
    F: Force,
    d: Length,
    D_i: Length,
    i_f: Factor,
    L_0: Length,
    G: Stress,
    R_m: Stress,
    L_1: Length | None = None,
    h: Length | None = None,
    k: Factor | None = None,
    delta_F: Share = assumed("5 %"),
) -> Spring:
    """Rate, stress and solid length of a helical compression spring.

    It has i_f active coils and closed, ground ends, and carries the force F. With a fitted length L_1, the coils needed
    are computed and the force at that length must lie within delta_F of F. h is a further stroke beyond F. A charted
    curvature factor k replaces Göhner's. Valid for a spring index of 4 to 20, two or more active coils, and a spring
    too short to buckle.
    """
    D = sheet.let("D", D_i + d, "mm")
    sheet.let("D_e", D + d, "mm")
    w = sheet.let("w", D / d)
    sheet.warn_unless(w >= 4, "index")
    sheet.warn_unless(w <= 20, "index")
    sheet.warn_unless(i_f >= 2, "few_coils")
    # A spring between two pivots, the worst guided of the usual cases, cannot buckle below this slenderness.
    sheet.warn_unless(L_0 <= 2.6 * D, "slender")
    if L_1:
        sheet.require(L_1 < L_0, "A compression spring is fitted shorter than its free length.")
        sheet.require(F > 0, "Give the force wanted at the fitted length.")
        f = sheet.let("f", L_0 - L_1, "mm", role="f_fitted")
        i_f_calc = sheet.let("i_f_calc", G * d**4 * f / (8 * D**3 * F))
        sheet.let("i_tot_calc", i_f_calc + 2)
    i_tot = sheet.let("i_tot", i_f + 2)
    c = sheet.let("c", G * d**4 / (8 * D**3 * i_f), "N/mm")
    if L_1:
        F_n: Expr = sheet.let("F_n", c * f, "N")
        band = (sheet.let("F_min", (1 - delta_F) * F, "N"), sheet.let("F_max", (1 + delta_F) * F, "N"))
        sheet.check("force", F_n >= band[0], F_n <= band[1])
    else:
        f, F_n, band = sheet.let("f", F / c, "mm"), F, None

    L_min = sheet.let("L_min", L_0 - f - h if h else L_0 - f, "mm")
    L_block = sheet.let("L_block", i_tot * d, "mm")
    sheet.check("solid_length", L_min > L_block)
    sheet.figure("characteristic", lambda: _characteristic(sheet, c, f, F_n, band, L_0 - L_block))

    forces = {"1": F, "2": F + sheet.let("DeltaF", c * h, "N")} if h else {"": F}
    ideal = {end: sheet.let(f"tau_i{end}", 8 * D * force / (pi * d**3), "N/mm^2") for end, force in forces.items()}
    tau_allow = sheet.let("tau_allow", 0.5 * R_m, "N/mm^2")
    sheet.check("static", ideal["2" if h else ""] <= tau_allow)
    k = k or sheet.let("k", 1 + 5 / (4 * w) + 7 / (8 * w**2) + 1 / w**3)
    return Spring(tuple(sheet.let(f"tau_k{end}", k * tau, "N/mm^2") for end, tau in ideal.items()))


@method("compression_spring.fatigue", source="decker")
def fatigue(sheet: Sheet, *, spring: Spring, tau_kH: Stress, a: Factor, S: Factor) -> None:
    """Fatigue of a compression spring over its stroke.

    The stress range of an earlier compression_spring.static is checked against what the wire endures. tau_kH is the
    range endured from zero; it falls by a times the lower stress. Valid for unlimited life.
    """
    if len(spring.stresses) != 2:
        raise InputError("The spring has no stroke, so its stress does not vary.", "Give h to the earlier call.")
    tau_k1, tau_k2 = spring.stresses

    def allowed(lower: Expr) -> Expr:
        return (tau_kH - a * lower) / S

    tau_kh = sheet.let("tau_kh", tau_k2 - tau_k1, "N/mm^2")
    tau_kh_allow = sheet.let("tau_kh_allow", allowed(tau_k1), "N/mm^2")
    sheet.check("fatigue", tau_kh <= tau_kh_allow)
    sheet.figure("diagram", lambda: _fatigue_diagram(sheet, allowed, tau_k1, tau_kh, tau_kh_allow))


def _characteristic(sheet: Sheet, c: Expr, f: Expr, F: Expr, band: tuple[Expr, Expr] | None, to_solid: Expr) -> Drawing:
    travel = sweep.variable(sheet, "f", np.array([0, max(scalar(to_solid), scalar(f))]), parse_unit("mm"))
    shapes: list[Shape] = [
        Curve(numbers_in(travel, "mm"), numbers_in(c * travel, "N")),
        Level(number_in(to_solid, "mm"), sheet.text("labels", "solid"), "x"),
        Note((number_in(f, "mm"), number_in(F, "N")), phrase("sweep.mark", value=F, at=f), 315, dot=True),
    ]
    if band:
        low, high = band
        shapes.append(Band(number_in(low, "N"), number_in(high, "N"), pattern("{low} … {high}", low=low, high=high)))
    x, y = Axis(axis_label("f", "mm"), from_zero=True), Axis(axis_label("F", "N"), from_zero=True)
    return Drawing([Chart(shapes, x, y, height_mm=50)], width_mm=125)


def _fatigue_diagram(
    sheet: Sheet, allowed: Callable[[Expr], Expr], tau_k1: Expr, tau_kh: Expr, tau_kh_allow: Expr
) -> Drawing:
    unit = "N/mm^2"
    lower = sweep.variable(sheet, "tau_k1", np.array([0, 1.3 * scalar(tau_k1 + tau_kh)]), parse_unit(unit))
    shapes: list[Shape] = [
        Curve(numbers_in(lower, unit), numbers_in(allowed(lower), unit)),
        *(
            Note((number_in(tau_k1, unit), number_in(stress, unit)), value_label(stress), 60, dot=True)
            for stress in (tau_kh_allow, tau_kh)
        ),
    ]
    x, y = Axis(axis_label(tau_k1, unit), from_zero=True), Axis(axis_label(tau_kh, unit), from_zero=True)
    return Drawing([Chart(shapes, x, y, height_mm=48)], width_mm=125)
