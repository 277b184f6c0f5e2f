"""Fits a sketch to its panel."""

import math
from collections.abc import Sequence

from reportgen.formula.drawing import Bar, Sketch
from reportgen.render.figures.canvas import Canvas, Typeset
from reportgen.render.figures.geometry import Box, Floats
from reportgen.render.figures.placement import place_labels
from reportgen.render.figures.shapes import draw_shapes
from reportgen.render.figures.view import Range, View, coordinates

_ROUNDS = 5
_SLACK = 0.5
_NEARLY_ALIKE = 0.7
# The geometry keeps this share of the panel, even if the panel must then grow higher to hold the labels.
_SMALLEST_SHARE = 0.3


def draw_sketches(sketches: Sequence[Sketch], typeset: Typeset, width: float) -> list[Canvas]:
    """Each as large as fits. Sketches to scale that come out nearly alike get one scale, so they can be compared."""
    fitted = [_fit(sketch, typeset, width) for sketch in sketches]
    canvases = []
    for sketch, (canvas, scale) in zip(sketches, fitted, strict=True):
        common = min((other for _, other in fitted if other > _NEARLY_ALIKE * scale), default=scale)
        canvases.append(_fit(sketch, typeset, width, common)[0] if common < scale else canvas)
    return canvases


def draw_aligned_sketch(sketch: Sketch, typeset: Typeset, width: float, x: Range, left: float, right: float) -> Canvas:
    """With the range `x` reaching from `left` to `right`, as in the charts under it."""
    height = sketch.height_mm
    for _ in range(_ROUNDS):
        view = _aligned_view(sketch, x, left, right, height)
        canvas = _drawn(sketch, typeset, width, view)
        place_labels(canvas)
        lower = _shrunk(height, view.frame.height, canvas.bounds().height, sketch.height_mm)
        if _aligned_view(sketch, x, left, right, lower) == view:
            break
        height = lower
    return _titled(canvas, sketch, (left + right) / 2)


def aligned_bounds(sketch: Sketch, typeset: Typeset, width: float, x: Range, left: float, right: float) -> Box:
    """How far the lines and symbols of an aligned sketch reach."""
    return _drawn(sketch, typeset, width, _aligned_view(sketch, x, left, right, sketch.height_mm)).bounds()


def widest_alignment(sketch: Sketch, x: Range) -> float:
    """The length of the range `x` on paper at which a sketch to scale fills its height."""
    y = _ranges(sketch)[1]
    return sketch.height_mm * (x.high - x.low) / (y.high - y.low) if sketch.to_scale and y.high > y.low else math.inf


def _fit(sketch: Sketch, typeset: Typeset, width: float, largest_scale: float = 0) -> tuple[Canvas, float]:
    """The centred sketch and its scale, or 0. Symbols and labels do not shrink with it, so that is found by trial."""
    x, y = _ranges(sketch)
    room_x, room_y = width, sketch.height_mm
    if largest_scale:
        room_x, room_y = largest_scale * (x.high - x.low), largest_scale * (y.high - y.low)
    for _ in range(_ROUNDS):
        frame = _frame(sketch, x, y, room_x, room_y)
        canvas = _drawn(sketch, typeset, width, View(x, y, frame))
        place_labels(canvas, walled=False)
        bounds = canvas.bounds()
        smaller_x = _shrunk(room_x, frame.width, bounds.width, width)
        smaller_y = _shrunk(room_y, frame.height, bounds.height, sketch.height_mm)
        if _frame(sketch, x, y, smaller_x, smaller_y) == frame:
            break
        room_x, room_y = smaller_x, smaller_y
    if bounds.width <= width:
        centred = Canvas(typeset, width)
        centred.paste(canvas, width / 2 - bounds.centre.real)
    else:
        shift = width / 2 - _drawn(sketch, typeset, width, View(x, y, frame)).bounds().centre.real
        centred = _drawn(sketch, typeset, width, View(x, y, frame._replace(left=shift, right=shift + frame.width)))
        place_labels(centred)
    span = abs(complex(x.high - x.low, y.high - y.low))
    return _titled(centred, sketch), abs(frame.size) / span if sketch.to_scale and span else 0


def _ranges(sketch: Sketch) -> tuple[Range, Range]:
    x, y = map(_range, coordinates(sketch.shapes))
    if bars := sum(isinstance(shape, Bar) for shape in sketch.shapes):
        x = Range(min(x.low, -0.5), max(x.high, bars - 0.5))
    return x, y


def _range(values: Floats) -> Range:
    return Range(float(values.min()), float(values.max())) if len(values) else Range(0, 0)


def _frame(sketch: Sketch, x: Range, y: Range, room_x: float, room_y: float) -> Box:
    span_x, span_y = x.high - x.low, y.high - y.low
    if not sketch.to_scale:
        return Box(0, 0, room_x if span_x else 0, room_y if span_y else 0)
    scale = min((room / span for room, span in ((room_x, span_x), (room_y, span_y)) if span), default=0)
    return Box(0, 0, scale * span_x, scale * span_y)


def _aligned_view(sketch: Sketch, x: Range, left: float, right: float, height: float) -> View:
    y = _ranges(sketch)[1]
    if sketch.to_scale or y.high == y.low:
        # One far too high for its width gives up its scale rather than run off the page.
        height = min((y.high - y.low) * (right - left) / (x.high - x.low), 2 * sketch.height_mm)
    return View(x, y, Box(left, 0, right, height))


def _shrunk(room: float, geometry: float, whole: float, limit: float) -> float:
    """The room for the geometry in one direction, once the whole has been measured against its limit."""
    return room if whole <= limit else min(room, max(geometry - (whole - limit) - _SLACK, _SMALLEST_SHARE * limit))


def _drawn(sketch: Sketch, typeset: Typeset, width: float, view: View) -> Canvas:
    canvas = Canvas(typeset, width)
    draw_shapes(canvas, sketch.shapes, view)
    return canvas


def _titled(canvas: Canvas, sketch: Sketch, middle: float | None = None) -> Canvas:
    middle = canvas.width / 2 if middle is None else middle
    title = canvas.letter(sketch.title, 2 * min(middle, canvas.width - middle))
    canvas.write(title, complex(middle, canvas.bounds().bottom - 1.5 - title.height / 2))
    return canvas
