"""The data of a chart: curves, limits and bands."""

import math

import numpy as np

from reportgen.formula.drawing import Band, Curve, Level
from reportgen.render.figures.canvas import Canvas, Spot
from reportgen.render.figures.geometry import Box, finite_runs, polyline, simplified, unit
from reportgen.render.figures.lettering import Lettering
from reportgen.render.figures.spots import along
from reportgen.render.figures.style import LIMIT, PALE_BLUE, PALE_GREY, RED, Layer, Pen
from reportgen.render.figures.view import View

# From the far end of a line, which is where a reader looks for its name.
_SHARES = (1, 0, 0.9, 0.1, 0.8, 0.2, 0.7, 0.3, 0.6, 0.4, 0.5)
_INSET = 1.5


def draw_curve(canvas: Canvas, curve: Curve, view: View, pen: Pen) -> None:
    for run in map(simplified, finite_runs(view.points(curve.x, curve.y))):
        if len(run) == 1:
            canvas.dot(complex(run[0]), pen.colour)
            continue
        canvas.stroke(pen, run, layer=Layer.BODY)
        if curve.filled:
            feet = run[[-1, 0]].real + 1j * view.up(0)
            canvas.fill(PALE_BLUE, np.concatenate([run, feet, run[:1]]), layer=Layer.SHADE)


def draw_level(canvas: Canvas, level: Level, view: View, label_width: float | None = None) -> None:
    if not math.isfinite((view.x if level.axis == "x" else view.y).shares([level.value])[0]):
        return
    start, end = _right_across(view, level.axis, level.value)
    canvas.stroke(LIMIT, polyline(start, end))
    lettering = canvas.letter(level.label, label_width)
    canvas.request(lettering, _spots_along(start, end, lettering), start + 0.8 * (end - start), RED)


def draw_band(canvas: Canvas, band: Band, view: View, label_width: float | None = None) -> None:
    if math.isnan(band.low) or math.isnan(band.high):
        return
    edges = [_right_across(view, band.axis, value) for value in (band.high, band.low)]
    area = Box.around(polyline(*edges[0], *edges[1]))
    canvas.fill(PALE_GREY, area.outline(), layer=Layer.BAND)
    lettering = canvas.letter(band.label, label_width)
    spots = [
        spot._replace(cost=spot.cost / 2 + 3 * (area.nearest(spot.centre) != spot.centre))
        for edge in edges
        for spot in _spots_along(*edge, lettering)
    ]
    canvas.request(lettering, spots, area.centre)


def _right_across(view: View, axis: str, value: float) -> tuple[complex, complex]:
    if axis == "x":
        return complex(view.across(value), view.frame.bottom), complex(view.across(value), view.frame.top)
    return complex(view.frame.left, view.up(value)), complex(view.frame.right, view.up(value))


def _spots_along(start: complex, end: complex, lettering: Lettering) -> list[Spot]:
    direction = unit(end - start)
    if not direction.imag:
        inset = _INSET + lettering.width / 2
        return list(along(start + inset, end - inset, _SHARES, 1j, lettering))
    # Beside an upright line a label stays level if it can.
    spots = []
    for turned in (False, True):
        inset_up = 1j * (_INSET / 2 + lettering.size(turned).imag / 2)
        found = along(start + inset_up, end - inset_up, _SHARES, 1, lettering, turned, gap=0.9)
        spots += [spot._replace(cost=spot.cost + 2 * turned) for spot in found]
    return spots
