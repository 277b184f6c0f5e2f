"""Finite life of case-hardened gears, by the life curves of ISO 6336."""

from reportgen.formula.functions import ln
from reportgen.formula.sheet import Sheet
from reportgen.formula.tree import as_expr
from reportgen.library.kinds import Duration, Factor, RotationalSpeed, Stress
from reportgen.library.method import method

_TEN = as_expr(10)


@method("gear.pitting_life", source="iso6336_2")
def pitting_life(sheet: Sheet, *, sigma_H: Stress, sigma_Hlim: Stress, n: RotationalSpeed) -> None:
    """Load cycles and running time until a case-hardened gear pits.

    A tooth meshes once in each turn. The life curve falls from 1.6 sigma_Hlim at 1e5 cycles to sigma_Hlim at 5e7
    cycles. Valid between the two. The factors for lubricant, speed, roughness and size are taken as 1.
    """
    Z_NT = sheet.let("Z_NT", sigma_H / sigma_Hlim)
    k_H = sheet.let("k_H", ln(5 * _TEN**7 / _TEN**5) / ln(1.6))
    N_H = sheet.let("N_H", 5 * _TEN**7 / Z_NT**k_H)
    sheet.let("t_H", N_H / n, "h")
    sheet.warn_unless(Z_NT <= 1.6, "beyond_static_limit")
    sheet.warn_unless(Z_NT >= 1, "below_endurance_limit")


@method("gear.root_safety", source="iso6336_3")
def root_safety(
    sheet: Sheet,
    *,
    sigma_F: Stress,
    sigma_Flim: Stress,
    n: RotationalSpeed,
    L_h: Duration,
    S_F_req: Factor,
) -> None:
    """Safety of a case-hardened gear against tooth breakage within the life L_h.

    A tooth meshes once in each turn. The life factor falls from 2.5 at 1e3 cycles to 1 at 3e6 cycles. The factors for
    notch sensitivity, roughness and size are taken as 1. Valid for teeth loaded on one flank only.
    """
    N_L = sheet.let("N_L", n * L_h, "")
    if sheet.holds(N_L <= 1000):
        Y_NT = sheet.let("Y_NT", 2.5, role="Y_NT_static")
    elif sheet.holds(N_L >= 3_000_000):
        Y_NT = sheet.let("Y_NT", 1, role="Y_NT_endurance")
    else:
        Y_NT = sheet.let("Y_NT", (3 * _TEN**6 / N_L) ** (ln(2.5) / ln(3000)))
    S_F = sheet.let("S_F", 2 * sigma_Flim * Y_NT / sigma_F)
    sheet.check("safety", S_F >= S_F_req)
