"""Chooses a chart's scales so that its data and labels have room."""

from collections.abc import Sequence

import numpy as np

from reportgen.formula.drawing import Axis, Band, Bar, Chart, Curve, Level, Note, Shape
from reportgen.render.figures.bars import value_rooms
from reportgen.render.figures.canvas import Canvas
from reportgen.render.figures.geometry import heading
from reportgen.render.figures.scales import Room, Scale, make_scale
from reportgen.render.figures.symbols import NOTE_CLEARANCE
from reportgen.render.figures.view import Range, coordinates

_MARGIN = 2


def bars_of(chart: Chart) -> list[Bar]:
    return [shape for shape in chart.shapes if isinstance(shape, Bar)]


def level_label_width(canvas: Canvas, chart: Chart) -> float | None:
    """Among bars, the labels of limits wrap to a narrow column of their own."""
    return max(0.2 * canvas.width, 18) if bars_of(chart) else None


def upright_scale(canvas: Canvas, chart: Chart, decimal_mark: str) -> Scale:
    values = coordinates(chart.shapes)[1]
    placeable = values[values > 0] if chart.y.logarithmic else values
    rooms = []
    if len(placeable):
        low, high = float(placeable.min()), float(placeable.max())
        # Data that starts at zero stands on the frame, but a filled diagram hangs on a zero line of its own.
        floating = any(isinstance(shape, Curve) and shape.filled for shape in chart.shapes) and chart.height_mm <= 30
        rooms = [Room(low, _MARGIN if low or floating else 0, 0), Room(high, 0, _MARGIN)]
    for shape in chart.shapes:
        if isinstance(shape, Note):
            rise = 0 if shape.toward is None else heading(shape.toward).imag
            height = canvas.letter(shape.label).height
            need = height + NOTE_CLEARANCE + 0.9 if abs(rise) > 0.3 else height / 2 + 0.6
            rooms.append(Room(shape.at[1], need * (rise <= 0.3), need * (rise >= -0.3)))
        elif isinstance(shape, Level) and shape.axis == "y":
            rooms.append(
                Room(shape.value, 0, canvas.letter(shape.label, level_label_width(canvas, chart)).height + 1.5)
            )
    if bars := bars_of(chart):
        # The frame's width waits on this very scale, so take it at its narrowest.
        across = bar_scale(canvas, chart, length := max(canvas.width - 24, 10)).range
        rooms += value_rooms(canvas, bars, length / (across.high - across.low))
    return make_scale(values, rooms, chart.y, chart.height_mm, decimal_mark, upright=True)


def level_scale(shapes: Sequence[Shape], axis: Axis, length: float, decimal_mark: str, margin: float = 0) -> Scale:
    """The scale across, which ends where the curves end unless a `margin` or a marked point asks for more."""
    values = coordinates(shapes)[0]
    placeable = values[values > 0] if axis.logarithmic else values
    rooms = [Room(float(end(placeable)), margin, margin) for end in (np.min, np.max) if len(placeable)]
    marked = coordinates([shape for shape in shapes if not isinstance(shape, Curve | Band)])[0]
    if len(marked):
        low, high = float(marked.min()), float(marked.max())
        rooms += [Room(low, _MARGIN if low else 0, 0), Room(high, 0, _MARGIN)]
    return make_scale(values, rooms, axis, length, decimal_mark, upright=False)


def bar_scale(canvas: Canvas, chart: Chart, length: float) -> Scale:
    """One unit for each bar, and a column at the right for the labels of limits, which bars would crowd out."""
    limits = [shape for shape in chart.shapes if isinstance(shape, Level | Band) and shape.axis == "y"]
    column = max((canvas.letter(limit.label, level_label_width(canvas, chart)).width for limit in limits), default=0)
    share = min((column + 2) / length, 0.4) if column else 0
    others = coordinates(chart.shapes)[0]
    low, high = others.min(initial=0) - 0.6, others.max(initial=len(bars_of(chart)) - 1) + 0.6
    return Scale(Range(float(low), float(low + (high - low) / (1 - share))))
