"""Arranges the panels of a drawing on one canvas."""

from collections.abc import Sequence
from typing import NamedTuple

from reportgen.formula.drawing import Axis, Chart, Drawing, Sketch
from reportgen.render.figures.canvas import Canvas, Typeset
from reportgen.render.figures.chart import ChartPanel, overhang
from reportgen.render.figures.chart_scales import level_scale
from reportgen.render.figures.placement import interrupt_lines
from reportgen.render.figures.sketch import aligned_bounds, draw_aligned_sketch, draw_sketches, widest_alignment

# Keeps the thickness of the outermost lines, and accents on capitals, inside the picture.
EDGE = 0.5
_COLUMN_GAP = 5
_ROW_GAP = 4
_SHARED_ROW_GAP = 1.8
_SHARED_MARGIN = 4
_NARROWEST_SHARED_FRAME = 30


class _Panel(NamedTuple):
    canvas: Canvas
    is_chart: bool


def lay_out(drawing: Drawing, typeset: Typeset, decimal_mark: str) -> tuple[Canvas, float, float]:
    """The finished canvas, with its origin at the lower left corner, and its width and height."""
    width = drawing.width_mm - 2 * EDGE
    if drawing.shared_x:
        rows, gap = [[panel] for panel in _shared_column(drawing, typeset, decimal_mark, width)], _SHARED_ROW_GAP
    else:
        rows, gap = _grid(drawing, typeset, decimal_mark, width), _ROW_GAP
    stack, top = Canvas(typeset, width), 0.0
    for row in rows:
        top -= _paste_row(stack, row, top) + gap
    # Symbols that no fitting can shrink widen the picture rather than being cut off.
    bounds = stack.bounds()
    left, right = min(bounds.left, 0), max(bounds.right, width)
    page = Canvas(typeset, right - left + 2 * EDGE)
    page.paste(stack, complex(EDGE - left, EDGE - bounds.bottom))
    return page, page.width, bounds.height + 2 * EDGE


def _paste_row(stack: Canvas, row: Sequence[_Panel], top: float) -> float:
    """Hang a centred row of panels from `top`, and return its height."""
    measured = [(panel, panel.canvas.bounds()) for panel in row]
    # Charts stand on one line, that of their frames; sketches end on one line, that of their titles.
    chart_top = max((box.top for panel, box in measured if panel.is_chart), default=0)
    height = max(chart_top - box.bottom if panel.is_chart else box.height for panel, box in measured)
    left = (stack.width + _COLUMN_GAP - sum(panel.canvas.width + _COLUMN_GAP for panel in row)) / 2
    for panel, box in measured:
        interrupt_lines(panel.canvas)
        stack.paste(panel.canvas, complex(left, top - (chart_top if panel.is_chart else height + box.bottom)))
        left += panel.canvas.width + _COLUMN_GAP
    return height


def _grid(drawing: Drawing, typeset: Typeset, decimal_mark: str, width: float) -> list[list[_Panel]]:
    columns = max(min(drawing.columns, len(drawing.panels)), 1)
    cell = (width - (columns - 1) * _COLUMN_GAP) / columns
    charts = _chart_panels(drawing, typeset, decimal_mark, cell)
    sketches = iter(draw_sketches([panel for panel in drawing.panels if isinstance(panel, Sketch)], typeset, cell))
    panels = []
    for index, panel in enumerate(drawing.panels):
        if isinstance(panel, Sketch):
            panels.append(_Panel(next(sketches), is_chart=False))
        else:
            margin = max(chart.margin for other, chart in charts.items() if other % columns == index % columns)
            panels.append(_Panel(charts[index].draw_alone(margin), is_chart=True))
    return [panels[start : start + columns] for start in range(0, len(panels), columns)]


def _shared_column(drawing: Drawing, typeset: Typeset, decimal_mark: str, width: float) -> list[_Panel]:
    charts = _chart_panels(drawing, typeset, decimal_mark, width)
    sketches = [panel for panel in drawing.panels if isinstance(panel, Sketch)]
    axis = next((chart.chart.x for chart in reversed(charts.values()) if chart.chart.x), None)
    shapes = [shape for panel in drawing.panels for shape in panel.shapes]
    margin = max((chart.margin for chart in charts.values()), default=0)
    padding = _SHARED_MARGIN if sketches else 0

    left, right = margin, width - 0.5
    x = level_scale(shapes, axis or Axis(), max(right - left, _NARROWEST_SHARED_FRAME), decimal_mark, padding)
    reaches = [aligned_bounds(sketch, typeset, width, x.range, left, right) for sketch in sketches]
    left += max([0, *(-1.1 * box.left for box in reaches)])
    right -= max([overhang(x, right - left), *(1.1 * (box.right - width) for box in reaches)])
    length = max(
        min([right - left, *(widest_alignment(sketch, x.range) for sketch in sketches)]), _NARROWEST_SHARED_FRAME
    )
    left += max(right - left - length, 0) / 2
    right = left + length
    if length < 0.9 * (width - margin):
        x = level_scale(shapes, axis or Axis(), length, decimal_mark, padding)
    if axis is None:
        x = x._replace(ticks=(), minor_ticks=())

    panels = []
    for index, panel in enumerate(drawing.panels):
        if isinstance(panel, Sketch):
            panels.append(_Panel(draw_aligned_sketch(panel, typeset, width, x.range, left, right), is_chart=False))
        else:
            foot = (axis or Axis()) if index == max(charts) else None
            panels.append(_Panel(charts[index].draw(x, left, right, left - margin, foot), is_chart=True))
    return panels


def _chart_panels(drawing: Drawing, typeset: Typeset, decimal_mark: str, width: float) -> dict[int, ChartPanel]:
    return {
        index: ChartPanel(panel, typeset, decimal_mark, width)
        for index, panel in enumerate(drawing.panels)
        if isinstance(panel, Chart)
    }
