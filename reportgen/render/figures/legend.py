"""The legend, in rows over a chart, where it can cover nothing."""

from collections.abc import Sequence

from reportgen.formula.drawing import Shape
from reportgen.render.figures.canvas import Canvas
from reportgen.render.figures.geometry import Box, polyline
from reportgen.render.figures.lettering import Lettering
from reportgen.render.figures.shapes import curves_with_pens
from reportgen.render.figures.style import Pen

_SAMPLE = 8.7
_SAMPLE_GAP = 1.5
_ENTRY_GAP = 5


def draw_legend(canvas: Canvas, shapes: Sequence[Shape], frame: Box) -> None:
    rows: list[list[tuple[Lettering, Pen]]] = []
    for curve, pen in curves_with_pens(shapes):
        name = canvas.letter(curve.label, max(frame.width - _SAMPLE - _SAMPLE_GAP, 10))
        if name.runs:
            if not rows or _row_width([*rows[-1], (name, pen)]) > frame.width:
                rows.append([])
            rows[-1].append((name, pen))
    bottom = max(frame.top + 1.2, canvas.bounds().top) if rows else 0
    for row in reversed(rows):
        height = max(name.height for name, _ in row)
        at = complex(frame.centre.real - _row_width(row) / 2, bottom + height / 2)
        for name, pen in row:
            canvas.stroke(pen, polyline(at, at + _SAMPLE))
            canvas.write(name, at + _SAMPLE + _SAMPLE_GAP + name.width / 2)
            at += _SAMPLE + _SAMPLE_GAP + name.width + _ENTRY_GAP
        bottom += height + 0.6


def _row_width(row: Sequence[tuple[Lettering, Pen]]) -> float:
    return sum(_SAMPLE + _SAMPLE_GAP + name.width + _ENTRY_GAP for name, _ in row) - _ENTRY_GAP
