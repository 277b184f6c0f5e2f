"""The deflection and the slopes of a stepped shaft.

The shaft is thought of as clamped at the place x. Each half is then a cantilever, which the reaction lifts at its
support; setting both supports level again gives the deflection at x.
"""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from reportgen.formula.drawing import Axis, Chart, Curve, Drawing, Level, Shape
from reportgen.formula.entries import Cell
from reportgen.formula.functions import total
from reportgen.formula.labels import axis_label, symbol_label, value_label
from reportgen.formula.sheet import Sheet
from reportgen.formula.tree import Expr, scalar
from reportgen.formula.values import Value, number_in
from reportgen.library.cells import reading
from reportgen.library.kinds import Angle, Length, Position, Stress
from reportgen.library.mechanics import second_moment
from reportgen.library.method import method
from reportgen.library.shafts.beam import SAME_PLACE, Action, distance, lies_between, signed_sum
from reportgen.library.shafts.contour import SteppedShaft
from reportgen.library.shafts.diagrams import peak_labels, stations_of
from reportgen.library.shafts.loads import resultant


class Piece(NamedTuple):
    """A stretch of one diameter and no load, between two distances from a support. The first has no `near`."""

    near: Value | None
    far: Value
    d: Expr
    I: Value


class Cantilever(NamedTuple):
    support: str
    x: Expr
    inward: int
    """+1 if it runs to the right from its support."""
    pieces: Sequence[Piece]


@method("shaft.deflection", source="decker")
def deflection(
    sheet: Sheet,
    *,
    shaft: SteppedShaft,
    x: Position,
    E: Stress,
    f_allow: Length | None = None,
    beta_allow: Angle | None = None,
) -> None:
    """The deflection and the slopes of a stepped shaft.

    f is taken at a place x between the supports, and beta at both supports. Each limit that is given makes a check.
    Valid for any loads in two planes, also beyond the supports; shear, and the stiffening by hubs, are neglected.
    """
    (A, x_A), (B, x_B) = shaft.supports.items()
    for condition in (x > x_A, x < x_B):
        sheet.require(condition, "Choose a place between the supports.")
    inertias: dict[float, Value] = {}
    halves = [_cantilever(sheet, shaft, name, x, inertias) for name in (A, B)]
    rows: list[list[Cell]] = [
        [half.support, piece.far, reading(piece.far, "mm"), reading(piece.d, "mm"), piece.I]
        for half in halves
        for piece in half.pieces
    ]
    labels = [sheet.text("labels", key) for key in ("support", "distance")]
    sheet.table(
        "pieces", [*labels, axis_label("l", "mm"), axis_label("d", "mm"), sheet.text("labels", "inertia")], rows
    )
    l = sheet.let(f"l_{A}{B}", distance(x_A, x_B), "mm", role="span")

    deflections: list[Expr] = []
    slopes: dict[str, list[Expr]] = {A: [], B: []}
    for plane, forces in shaft.planes.items():
        f_A, f_B = (
            sheet.let(
                f"f_{half.support}{plane}",
                _bent(half, forces, E, 3),
                "mm",
                role="lift",
                point=half.support,
                plane=plane,
            )
            for half in halves
        )
        between = f_A + halves[0].pieces[-1].far / l * (f_B - f_A)
        deflections.append(sheet.let(f"f_{plane}", between, "mm", role="f_plane", plane=plane))
        for half, tilt in zip(halves, ((f_B - f_A) / l, (f_A - f_B) / l), strict=True):
            name, slope = half.support, _bent(half, forces, E, 2) + tilt
            slopes[name].append(
                sheet.let(f"beta_{name}{plane}", slope, "rad", role="beta_plane", point=name, plane=plane)
            )

    f = sheet.let("f", resultant(sheet, deflections), "mm")
    if f_allow:
        sheet.check("deflection", f <= f_allow)
    betas = [
        sheet.let(f"beta_{name}", resultant(sheet, slopes[name]), "rad", role="beta", point=name) for name in slopes
    ]
    if beta_allow:
        sheet.check("slope", *(beta <= beta_allow for beta in betas))
    sheet.figure("line", lambda: _elastic_line(shaft, E, f_allow))


def _cantilever(sheet: Sheet, shaft: SteppedShaft, support: str, x: Expr, inertias: dict[float, Value]) -> Cantilever:
    """The half of the shaft from a support to x, cut at every shoulder and load. Equal diameters share one I."""
    at = shaft.supports[support]
    inward = 1 if scalar(at) < scalar(x) else -1
    shoulders = [left.end for left, right in pairwise(shaft.cylinders) if scalar(left.d) != scalar(right.d)]
    low, high = sorted((at, x), key=scalar)
    inside = {round(scalar(cut), 9): cut for cut in (*shoulders, *stations_of(shaft)) if lies_between(low, cut, high)}
    cuts = [at, *(inside[place] for place in sorted(inside, reverse=inward < 0)), x]
    pieces: list[Piece] = []
    for count, (start, end) in enumerate(pairwise(cuts), 1):
        d = shaft.diameter((start + end) / 2)
        if scalar(d) not in inertias:
            inertias[scalar(d)] = sheet.let(f"I_{len(inertias) + 1}", second_moment(d), "mm^4", role="I")
        reach = distance(at, end) if inward > 0 else distance(end, at)
        far = sheet.quietly().let(f"l_{support}{count}", reach, "mm", role="reach", point=support)
        pieces.append(Piece(pieces[-1].far if pieces else None, far, d, inertias[scalar(d)]))
    return Cantilever(support, at, inward, pieces)


def _bent(half: Cantilever, forces: Sequence[Action], E: Expr, power: int) -> Expr:
    """How far the forces lift the cantilever at its support (power 3), or turn it there (power 2)."""
    terms = []
    for force in forces:
        offset = half.inward * (scalar(force.x) - scalar(half.x))
        bent = [piece for piece in half.pieces if scalar(piece.far) > offset + SAME_PLACE]
        if not bent:
            continue
        if abs(offset) <= SAME_PLACE:
            terms.append((force.sign, force.size / (power * E) * _flexibility(bent, power)))
            continue
        own, shifted = _flexibility(bent, power) / power, _flexibility(bent, power - 1)
        shifted = shifted / 2 if power == 3 else shifted
        arm = distance(*sorted((force.x, half.x), key=scalar))
        terms.append((force.sign, force.size / E * (own - arm * shifted if offset > 0 else own + arm * shifted)))
    return signed_sum(terms)


def _flexibility(pieces: Sequence[Piece], power: int) -> Expr:
    def raised(length: Expr) -> Expr:
        return length**power if power > 1 else length

    return total((raised(each.far) - raised(each.near) if each.near else raised(each.far)) / each.I for each in pieces)


def _elastic_line(shaft: SteppedShaft, E: Expr, f_allow: Expr | None) -> Drawing:
    """The curvature M / (E I), integrated twice in small steps."""
    stations = stations_of(shaft)
    places, ends = [scalar(at) for at in stations], [scalar(each.end) for each in shaft.cylinders]
    x = np.union1d(np.linspace(places[0], places[-1], 801), [end for end in ends if places[0] < end < places[-1]])
    middles, steps = (x[1:] + x[:-1]) / 2, np.diff(x)
    stiffness = np.array([scalar(E * second_moment(each.d)) for each in shaft.cylinders])
    stiffness = stiffness[np.minimum(np.searchsorted(ends, middles), len(ends) - 1)]
    x_A, x_B = map(scalar, shaft.supports.values())
    lines = {}
    for plane in shaft.planes:
        M = np.interp(middles, places, [scalar(shaft.moment(plane, at)) for at in stations])
        slope = np.append(0, np.cumsum(-M / stiffness * steps))
        f = np.append(0, np.cumsum((slope[1:] + slope[:-1]) / 2 * steps))
        f_A, f_B = np.interp([x_A, x_B], x, f)
        lines[f"f_{plane}"] = 1000 * (f - f_A - (f_B - f_A) * (x - x_A) / (x_B - x_A))
    if len(lines) > 1:
        lines["f"] = np.hypot(*lines.values())
    shapes: list[Shape] = [
        Curve(1000 * x, line, symbol_label(name) if len(lines) > 1 else None) for name, line in lines.items()
    ]
    shapes += peak_labels((1000 * x).tolist(), [*lines.values()][-1].tolist())
    if f_allow:
        shapes.append(Level(number_in(f_allow, "mm"), value_label(f_allow)))
    return Drawing([Chart(shapes, Axis(axis_label("x", "mm")), Axis(axis_label("f", "mm")), 50)], width_mm=135)
