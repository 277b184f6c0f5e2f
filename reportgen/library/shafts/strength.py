"""The diameter that a shaft needs, and its safety against fatigue at a notch."""

from typing import Literal, TypeAlias

from reportgen.errors import InputError
from reportgen.formula.functions import cbrt, sqrt
from reportgen.formula.sheet import Sheet
from reportgen.formula.tree import Expr, pi
from reportgen.library.kinds import Factor, Length, Moment, Stress, assumed
from reportgen.library.method import method

# exact: W = pi d^3 / 32. rounded: W = 0.1 d^3.
Modulus: TypeAlias = Literal["exact", "rounded"]


@method("shaft.strength_ratio", source="horvat")
def strength_ratio(sheet: Sheet, *, sigma_fD: Stress, tau_tD: Stress) -> Expr:
    """Bach's ratio alpha_0, which weighs torsion against bending when the two vary differently in time."""
    return sheet.let("alpha_0", sigma_fD / (1.73 * tau_tD))


@method("shaft.diameter", source="horvat")
def diameter(
    sheet: Sheet,
    *,
    sigma_allow: Stress,
    alpha_0: Factor,
    M: Moment | None = None,
    T: Moment | None = None,
    d: Length | None = None,
    modulus: Modulus = "rounded",
) -> Expr:
    """The least diameter of a solid shaft under bending and torsion, checked against the chosen d if there is one.

    A first sizing: notches, size and surface are covered only by the low allowable stress.
    """
    M_red = sheet.let("M_red", reduced_moment(M, T and alpha_0 * T), "N*m")
    needed = 10 * M_red / sigma_allow if modulus == "rounded" else 32 * M_red / (pi * sigma_allow)
    d_req = sheet.let("d_req", cbrt(needed), "mm")
    if d:
        sheet.check("diameter", d >= d_req)
    return d_req


@method("shaft.fatigue", source="horvat")
def fatigue(
    sheet: Sheet,
    *,
    d: Length,
    b_1: Factor,
    b_2: Factor,
    sigma_fD: Stress,
    alpha_0: Factor,
    S_req: Factor,
    M: Moment | None = None,
    T: Moment | None = None,
    beta_kf: Factor | None = None,
    beta_kt: Factor | None = None,
    phi: Factor = assumed("1"),
    modulus: Modulus = "exact",
) -> Expr:
    """Safety against fatigue at one section of a solid shaft, from nominal stresses and notch factors.

    Give beta_kf with M and beta_kt with T; a plain section has 1. Valid for notch factors of 1 or more.
    """
    for load, symbol, beta in ((M, "beta_kf", beta_kf), (T, "beta_kt", beta_kt)):
        if load and not beta:
            raise InputError(f"The section's load needs its notch factor {symbol}.", "Give 1 for a plain section.")
    M_red = sheet.let(
        "M_red", reduced_moment(M and beta_kf and beta_kf * M, T and beta_kt and alpha_0 * beta_kt * T), "N*m"
    )
    for beta in (beta_kf, beta_kt):
        if beta:
            sheet.warn_unless(beta >= 1, "notch_below_one", beta=beta)
    W = sheet.let("W", section_modulus(d, modulus), "mm^3")
    sigma_red = sheet.let("sigma_red", M_red / W, "N/mm^2")
    S = sheet.let("S", b_1 * b_2 * sigma_fD / (phi * sigma_red))
    sheet.check("safety", S >= S_req)
    return S


def section_modulus(d: Expr, modulus: Modulus) -> Expr:
    return pi * d**3 / 32 if modulus == "exact" else 0.1 * d**3


def reduced_moment(bending: Expr | None, torsion: Expr | None) -> Expr:
    """Bending and torsion combined by the distortion energy hypothesis."""
    if torsion:
        return sqrt(bending**2 + 0.75 * torsion**2) if bending else sqrt(0.75 * torsion**2)
    if not bending:
        raise InputError("The shaft has no load here.", "Give M, T or both.")
    return bending
