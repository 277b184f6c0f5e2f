"""Stacks of disc springs."""

from collections.abc import Callable

import numpy as np

from reportgen.formula import sweep
from reportgen.formula.drawing import Axis, Chart, Curve, Drawing, Level, Note
from reportgen.formula.functions import ln
from reportgen.formula.labels import axis_label, value_label
from reportgen.formula.sheet import Sheet
from reportgen.formula.tree import Expr, pi, scalar
from reportgen.formula.values import number_in, numbers_in
from reportgen.library.catalogue import datum
from reportgen.library.kinds import Count, DiscSpring, Factor, Force, Length, Stress, assumed
from reportgen.library.method import method
from reportgen.quantities.units import parse_unit


@method("disc_spring.stack", source="din2092")
def stack(
    sheet: Sheet,
    *,
    spring: DiscSpring,
    f: Length,
    n: Count,
    i: Count,
    F_req: Force,
    k_s: Stress = assumed("905500 N/mm^2"),
    alpha: Factor | None = None,
) -> None:
    """Force and travel of a stack of disc springs, by Almen and László.

    The stack has i packs in series, each of n nested discs deflected by f. k_s is 4 E / (1 - nu^2). A tabled shape
    factor `alpha` is used in place of the computed one. Friction between the discs is neglected. Valid for discs
    without contact flats, up to three quarters of the cone height.
    """
    sheet.choose(spring, "D_e", "D_i", "s", "h")
    D_e, D_i, s, h = (datum(sheet, spring, symbol, "mm") for symbol in ("D_e", "D_i", "s", "h"))
    sheet.require(D_e > D_i, "Check the spring's diameters.")
    sheet.require(f <= h, "The disc is flat before it gets there; choose a smaller deflection.")
    delta = sheet.let("delta", D_e / D_i)
    by_formula = ((delta - 1) / delta) ** 2 / (pi * ((delta + 1) / (delta - 1) - 2 / ln(delta)))
    computed = sheet.let("alpha_calc" if alpha else "alpha", by_formula)
    shape = alpha or computed

    def force(f: Expr) -> Expr:
        return k_s * s**3 / (shape * D_e**2) * f * ((h / s - f / s) * (h / s - f / (2 * s)) + 1)

    F = sheet.let("F", force(f), "N")
    sheet.warn_unless(f <= 0.75 * h, "deep_deflection")
    F_tot = sheet.let("F_tot", n * F, "N")
    f_tot = sheet.let("f_tot", i * f, "mm")
    sheet.check("force", F_tot >= F_req)
    sheet.figure("curve", lambda: _curve(sheet, h, lambda f: (i * f, n * force(f)), f_tot, F_tot, F_req))


def _curve(
    sheet: Sheet, h: Expr, stack_at: Callable[[Expr], tuple[Expr, Expr]], f_tot: Expr, F_tot: Expr, F_req: Expr
) -> Drawing:
    travel, force = stack_at(sweep.variable(sheet, "f", np.linspace(0, scalar(h), 41), parse_unit("mm")))
    shapes = (
        Curve(numbers_in(travel, "mm"), numbers_in(force, "N")),
        Level(number_in(F_req, "N"), value_label(F_req)),
        Note((number_in(f_tot, "mm"), number_in(F_tot, "N")), value_label(F_tot), 315, dot=True),
    )
    x, y = Axis(axis_label(f_tot, "mm"), from_zero=True), Axis(axis_label(F_tot, "N"), from_zero=True)
    return Drawing([Chart(shapes, x, y, height_mm=52)], width_mm=125)
