"""Rolling bearings: the dynamic rating that a life needs, the smallest bearing that has it, and static safety."""

import math
from collections.abc import Mapping
from typing import Literal, TypeAlias

from reportgen.errors import InputError
from reportgen.formula.entries import Cell, Verdict
from reportgen.formula.functions import fraction, maximum, one
from reportgen.formula.labels import axis_label
from reportgen.formula.sheet import Sheet
from reportgen.formula.tree import Expr, as_expr, scalar
from reportgen.formula.values import Part, number_in
from reportgen.library.catalogue import datum, look_up
from reportgen.library.cells import reading
from reportgen.library.kinds import Bearing, Duration, Factor, Force, Length, RotationalSpeed, Share
from reportgen.library.method import method
from reportgen.standards.parts import DEEP_GROOVE_BEARINGS

# roller covers cylindrical and needle bearings, which take no axial load. thrust is a ball bearing that takes no other.
Design: TypeAlias = Literal["ball", "tapered", "roller", "thrust"]

_AXIAL_ON_ROLLERS = "A cylindrical or needle bearing takes no axial load; choose another kind."


@method("bearing.dynamic", source="iso281")
def dynamic(
    sheet: Sheet,
    *,
    bearing: Bearing,
    n: RotationalSpeed,
    L_h: Duration,
    F_r: Force | None = None,
    F_a: Force | None = None,
    kind: Design = "ball",
    f_t: Share | None = None,
    criterion: Literal["rating", "factors", "life"] = "rating",
) -> None:
    """The dynamic load rating that a rolling bearing needs for the life L_h.

    It is checked against the bearing's C, at 90 % reliability. f_t reduces the rating of a hot bearing. The criterion
    only changes how the check is stated: `factors` uses the catalogues' life and speed factors, and `life` the life
    reached. With an axial load a radial bearing's data must include e and Y. Valid for a steady load up to half the
    rating: beyond it the report warns, and for a thrust bearing, which takes F_a alone, that limit is a check.
    """
    sheet.choose(bearing, "d", "D", "B", "C", "C_0", *(("e", "Y") if F_a and kind != "thrust" else ()))
    C = datum(sheet, bearing, "C", "N")
    P = _equivalent_load(sheet, bearing, kind, F_r, F_a)
    if kind == "thrust":
        sheet.check("load", P < sheet.let("P_max", 0.5 * C, "N"))
    epsilon = _life_exponent(sheet, kind)
    if criterion == "rating":
        sheet.check("rating", _required_rating(sheet, P, n, L_h, f_t, epsilon) <= C)
    if criterion == "factors":
        f_L = sheet.let("f_L", (L_h / one("h") / 500) ** (1 / epsilon))
        f_n = sheet.let("f_n", (100 / (3 * (n / one("rpm")))) ** (1 / epsilon))
        sheet.check("rating", sheet.let("C_req", P * f_L / (f_n * f_t if f_t else f_n), "N") <= C)
    if criterion == "life" or sheet.holds(P > 0):
        L_10h = sheet.let("L_10h", 10**6 / n * ((f_t * C if f_t else C) / P) ** epsilon, "h")
        if criterion == "life":
            sheet.check("life", L_10h >= L_h)
    if kind != "thrust":
        sheet.warn_unless(P <= 0.5 * C, "heavy_load")


@method("bearing.select", source="iso281")
def select(
    sheet: Sheet,
    *,
    d: Length,
    n: RotationalSpeed,
    L_h: Duration,
    F_r: Force | None = None,
    F_a: Force | None = None,
    kind: Design = "ball",
    f_t: Share | None = None,
    candidates: Mapping[str, Bearing] | None = None,
) -> None:
    """The smallest rolling bearing of bore d that reaches the life L_h.

    Bearings rank by outside diameter and then by width. The candidates are the built-in deep groove ball bearings, or
    the project's own `candidates`, each with d, D, B and C. The result is the part `bearing`, for bearing.dynamic to
    check; if none is enough, it is the strongest. Valid as bearing.dynamic is.
    """
    fitting = [each for each in (candidates or _built_in(sheet, d, kind)).values() if _has_bore(sheet, each, d)]
    if not fitting:
        raise InputError(
            f"No bearing has a bore of {number_in(d, 'mm'):g} mm.", "Change d, or list bearings under `candidates`."
        )
    fitting.sort(key=lambda each: [scalar(datum(sheet, each, symbol, "mm")) for symbol in ("D", "B")])
    epsilon = _life_exponent(sheet.quietly(), kind)
    rows: list[list[Cell]] = []
    enough = []
    for count, bearing in enumerate(fitting, 1):
        trial = sheet.nested(f"trial_{count}", quiet=True)
        P = _equivalent_load(trial, bearing, kind, F_r, F_a)
        C_req, C = _required_rating(trial, P, n, L_h, f_t, epsilon), datum(sheet, bearing, "C", "N")
        passes = sheet.holds(C_req <= C)
        enough += [bearing] * passes
        sizes = [reading(bearing[symbol], "mm") for symbol in ("D", "B")]
        rows.append([bearing.designation, *sizes, *(reading(force, "N") for force in (P, C_req, C)), Verdict(passes)])
    header = [axis_label(symbol, "mm") for symbol in ("D", "B")] + [axis_label(F, "N") for F in ("P", "C_req", "C")]
    sheet.table("candidates", [sheet.text("labels", "bearing"), *header, sheet.text("labels", "enough")], rows)
    sheet.scope.define("bearing", enough[0] if enough else max(fitting, key=lambda each: scalar(each["C"])))
    if enough:
        sheet.note("smallest")
    else:
        sheet.warn(sheet.text("warnings", "none_enough"))


@method("bearing.static", source="iso76")
def static(
    sheet: Sheet,
    *,
    bearing: Bearing,
    s_0_req: Factor,
    F_r: Force | None = None,
    F_a: Force | None = None,
    kind: Design = "ball",
) -> None:
    """Safety against lasting dents in a bearing that stands still or turns slowly.

    A tapered bearing under an axial load needs Y_0 among its data. Valid for single-row bearings.
    """
    sheet.choose(bearing, "d", "D", "B", "C", "C_0")
    if kind == "thrust" or not F_r:
        P_0 = sheet.let("P_0", _pure_thrust(kind, F_r, F_a), "N", role="P_0_axial")
    elif not F_a:
        P_0 = sheet.let("P_0", F_r, "N", role="P_0_radial")
    elif kind == "ball":
        P_0 = sheet.let("P_0", maximum(F_r, 0.6 * F_r + 0.5 * F_a), "N")
    elif kind == "tapered":
        P_0 = sheet.let("P_0", maximum(F_r, 0.5 * F_r + datum(sheet, bearing, "Y_0", "") * F_a), "N")
    else:
        sheet.require(F_a <= 0, _AXIAL_ON_ROLLERS)
        P_0 = sheet.let("P_0", F_r, "N", role="P_0_radial")
    s_0 = sheet.let("s_0", datum(sheet, bearing, "C_0", "N") / P_0)
    sheet.check("safety", s_0 >= s_0_req)


def _built_in(sheet: Sheet, d: Expr, kind: Design) -> dict[str, Part]:
    if kind != "ball":
        raise InputError("Only deep groove ball bearings are built in.", "List the bearings under `candidates`.")
    return {
        entry.designation: look_up(
            sheet.nested(f"no_{entry.designation}"), "bearing", DEEP_GROOVE_BEARINGS, entry.designation
        )
        for entry in DEEP_GROOVE_BEARINGS.entries
        if math.isclose(entry.data["d"][0], number_in(d, "mm"))
    }


def _has_bore(sheet: Sheet, bearing: Part, d: Expr) -> bool:
    return math.isclose(scalar(datum(sheet, bearing, "d", "mm")), scalar(d))


def _required_rating(sheet: Sheet, P: Expr, n: Expr, L_h: Expr, f_t: Expr | None, epsilon: Expr) -> Expr:
    return sheet.let("C_req", (P / f_t if f_t else P) * (n * L_h / 10**6) ** (1 / epsilon), "N")


def _life_exponent(sheet: Sheet, kind: Design) -> Expr:
    if kind in ("ball", "thrust"):
        return sheet.let("epsilon", as_expr(3), role="epsilon_ball")
    return sheet.let("epsilon", fraction(10, 3), role="epsilon_roller")


def _pure_thrust(kind: Design, F_r: Expr | None, F_a: Expr | None) -> Expr:
    if kind != "thrust":
        raise InputError("A radial bearing needs its radial load F_r.", "Give F_r under `with`, if only as 0 N.")
    if F_r or not F_a:
        raise InputError("A thrust ball bearing takes an axial load and no radial one.", "Give F_a, and no F_r.")
    return F_a


def _equivalent_load(sheet: Sheet, bearing: Part, kind: Design, F_r: Expr | None, F_a: Expr | None) -> Expr:
    if kind == "thrust" or not F_r:
        return sheet.let("P", _pure_thrust(kind, F_r, F_a), "N", role="P_axial")
    if not F_a or sheet.holds(F_a <= 0):
        return sheet.let("P", F_r, "N", role="P_radial")
    if kind == "roller":
        sheet.require(F_a <= 0, _AXIAL_ON_ROLLERS)
    e, Y = datum(sheet, bearing, "e", ""), datum(sheet, bearing, "Y", "")
    if sheet.holds(F_r > 0) and sheet.holds(sheet.let("F_a_over_F_r", F_a / F_r) <= e):
        return sheet.let("P", F_r, "N", role="P_small_axial", e=e)
    return sheet.let("P", (0.56 if kind == "ball" else 0.4) * F_r + Y * F_a, "N", role="P_combined", e=e)
