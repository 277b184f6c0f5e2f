"""The equilibrium of one rigid disc without clearance or friction: each force is proportional to its arm.

The same steps serve one input angle and a whole turn at once. Each roller's values are computed quietly and listed in
a table, and the formulas are printed for one of them.
"""

from collections.abc import Callable, Sequence
from decimal import Decimal
from typing import NamedTuple

import numpy as np

from reportgen.formula.entries import Cell, Equation, Reading
from reportgen.formula.functions import cos, maximum, sin, sqrt, summation
from reportgen.formula.labels import axis_label, symbol_label
from reportgen.formula.sheet import Sheet
from reportgen.formula.tree import Expr, Number, as_expr, scalar
from reportgen.formula.values import Value
from reportgen.library.cycloids.gearing import Balance, Disc, Gearing, Member, pitch_point_distance
from reportgen.library.cycloids.geometry import FULL_TURN


def balance(sheet: Sheet, disc: Disc, T_d: Expr, beta: Expr, worked: bool = False) -> Balance:
    rollers = ring_forces(sheet, disc.gearing, T_d, beta, worked)
    pins = _pin_forces(sheet, disc, T_d, beta, worked)
    terms, symbols = [(each.force, *each.place[:2]) for each in loaded(rollers)], ("F_Nk", "theta_k", "s_k")
    lambda_ = disc.gearing.lambda_
    F_Et = sheet.let("F_Et", summation(lambda F, theta, s: F * sin(theta) / s, terms, symbols), "N")
    F_Nr = sheet.let("F_Nr", summation(lambda F, theta, s: F * (lambda_ - cos(theta)) / s, terms, symbols), "N")
    F_K_tot = sheet.let("F_K_tot", summation(lambda F: F, [(each.force,) for each in loaded(pins)], ["F_Kj"]), "N")
    F_Er = sheet.let("F_Er", F_K_tot - F_Nr, "N")
    return Balance(rollers, pins, F_K_tot, F_Et, F_Er, sheet.let("F_E", sqrt(F_Et**2 + F_Er**2), "N"))


def ring_forces(sheet: Sheet, gearing: Gearing, T_d: Expr, beta: Expr, worked: bool = False) -> list[Member]:
    def place(sheet: Sheet, k: Expr, index: str) -> tuple[Value, ...]:
        theta = sheet.let(f"theta_{index}", k * FULL_TURN / gearing.z_2 - beta, "deg", role="theta_k")
        s = sheet.let(f"s_{index}", pitch_point_distance(gearing.lambda_, theta), role="s_k")
        return theta, s, sheet.let(f"l_{index}", gearing.d_w1 / 2 * maximum(sin(theta), 0) / s, "mm", role="l_k")

    return _share(sheet, _Set("rollers", "N", "k", ("theta_k", "s_k", "l_k"), gearing.z_2, place), T_d, worked)


def loaded(members: Sequence[Member]) -> list[Member]:
    """Those that carry load; in a sweep, at any of its points."""
    return [member for member in members if _has_arm(member.place)]


def _pin_forces(sheet: Sheet, disc: Disc, T_d: Expr, beta: Expr, worked: bool) -> list[Member]:
    def place(sheet: Sheet, j: Expr, index: str) -> tuple[Value, ...]:
        turned = beta * disc.gearing.z_2 / disc.gearing.z_1
        psi = sheet.let(f"psi_{index}", j * FULL_TURN / disc.z_p - turned, "deg", role="psi_j")
        return psi, sheet.let(f"a_{index}", disc.D_p / 2 * maximum(sin(psi), 0), "mm", role="a_j")

    return _share(sheet, _Set("pins", "K", "j", ("psi_j", "a_j"), disc.z_p, place), T_d, worked)


class _Set(NamedTuple):
    """The ring rollers or the output pins, with the letters that name their forces and count them."""

    name: str
    letter: str
    counter: str
    symbols: tuple[str, ...]
    size: Expr
    place: Callable[[Sheet, Expr, str], tuple[Value, ...]]


def _share(sheet: Sheet, members: _Set, T_d: Expr, worked: bool) -> list[Member]:
    """Divide the torque among the members in proportion to their arms."""
    quiet, force = sheet.quietly(), f"F_{members.letter}{members.counter}"
    places = [members.place(quiet, as_expr(number), str(number)) for number in range(round(scalar(members.size)))]
    arms = [place[-1:] for place in places if _has_arm(place)]
    squares = summation(lambda arm: arm**2, arms, members.symbols[-1:])
    J = quiet.let(f"J_{members.letter}", squares, "mm^2")

    def let_force(sheet: Sheet, index: str, place: Sequence[Value]) -> Value:
        return sheet.let(f"F_{members.letter}{index}", T_d * place[-1] / J, "N", role=force)

    shared = [Member(number, place, let_force(quiet, str(number), place)) for number, place in enumerate(places)]
    if sheet.mode == "printed":
        _table(sheet, members, force, loaded(shared))
        if worked:
            greatest = max(shared, key=lambda member: round(scalar(member.force), 6))
            number = sheet.looked_up(members.counter, Number(Decimal(greatest.number)), "given")
            place = members.place(sheet, number, members.counter)
            sheet.print(Equation(J, sheet.text("leads", J.id.rpartition(".")[2])))
            let_force(sheet, members.counter, place)
    return shared


def _table(sheet: Sheet, members: _Set, force: str, rows: Sequence[Member]) -> None:
    units = [value.unit for value in (*rows[0].place, rows[0].force)]
    header = [axis_label(symbol, unit) for symbol, unit in zip((*members.symbols, force), units, strict=True)]
    cells: list[list[Cell]] = [[as_expr(row.number), *map(Reading, (*row.place, row.force))] for row in rows]
    sheet.table(members.name, [symbol_label(members.counter), *header], cells)


def _has_arm(place: Sequence[Value]) -> bool:
    return bool(np.any(place[-1].magnitude > 0))
