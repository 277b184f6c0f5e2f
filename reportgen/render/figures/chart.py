"""Draws a chart: frame, grid, ticks, data, legend and title."""

from reportgen.formula.drawing import Axis, Chart
from reportgen.render.figures.bars import write_names
from reportgen.render.figures.canvas import Canvas, Typeset
from reportgen.render.figures.chart_scales import bar_scale, bars_of, level_label_width, level_scale, upright_scale
from reportgen.render.figures.geometry import Box, polyline
from reportgen.render.figures.legend import draw_legend
from reportgen.render.figures.lettering import letter
from reportgen.render.figures.placement import place_labels
from reportgen.render.figures.scales import Scale
from reportgen.render.figures.shapes import draw_shapes
from reportgen.render.figures.style import FRAME, GRID, Layer
from reportgen.render.figures.view import View

_TICK = 0.9
_TICK_GAP = _TICK + 0.7
_NAME_GAP = 1.6
_NARROWEST_FRAME = 15


class ChartPanel:
    """A chart whose upright scale is settled, so that neighbours can agree on a margin before any is drawn."""

    def __init__(self, chart: Chart, typeset: Typeset, decimal_mark: str, width: float) -> None:
        self.chart = chart
        self.decimal_mark = decimal_mark
        self.canvas = Canvas(typeset, width)
        self.y = upright_scale(self.canvas, chart, decimal_mark)
        name = () if chart.y.label is None else typeset(chart.y.label)
        self.y_name = letter(name, chart.height_mm + 2, split_words=False)
        ticks_width = max((label.width for _, label in self.y.ticks), default=0)
        self.margin = self.y_name.height + _NAME_GAP + ticks_width + _TICK_GAP

    def draw_alone(self, left: float) -> Canvas:
        """With a scale across of its own."""
        chart, right = self.chart, max(self.canvas.width - 0.5, left + _NARROWEST_FRAME)
        if bars_of(chart):
            x = bar_scale(self.canvas, chart, right - left)
        elif chart.x is None:
            x = Scale(level_scale(chart.shapes, Axis(), right - left, self.decimal_mark, margin=3).range)
        else:
            x = level_scale(chart.shapes, chart.x, right - left, self.decimal_mark)
            right -= overhang(x, right - left)
        return self.draw(x, left, right, left - self.margin, foot=chart.x or Axis())

    def draw(self, x: Scale, left: float, right: float, name_left: float, foot: Axis | None) -> Canvas:
        """Between `left` and `right`. The scale across is written out only if there is a `foot`."""
        canvas, chart = self.canvas, self.chart
        view = View(x.range, self.y.range, Box(left, 0, right, chart.height_mm))
        self._draw_axes(x, view)
        canvas.write(self.y_name, complex(name_left + self.y_name.height / 2, view.frame.centre.imag), 90)
        if foot:
            self._write_foot(x, view, foot)
        draw_shapes(canvas, chart.shapes, view, level_label_width(canvas, chart))
        place_labels(canvas, frame=view.frame)
        draw_legend(canvas, chart.shapes, view.frame)
        title = canvas.letter(chart.title, view.frame.width)
        top = max(canvas.bounds().top, view.frame.top + 1)
        canvas.write(title, complex(view.frame.centre.real, top + title.height / 2))
        return canvas

    def _draw_axes(self, x: Scale, view: View) -> None:
        canvas, frame = self.canvas, view.frame
        for value, label in [*self.y.ticks, *((value, None) for value in self.y.minor_ticks)]:
            at = complex(frame.left, view.up(value))
            canvas.stroke(GRID, polyline(at, at + frame.width), layer=Layer.GRID)
            if label:
                canvas.stroke(FRAME, polyline(at, at - _TICK), layer=Layer.AXES)
                canvas.write(label, at - _TICK_GAP - label.width / 2)
        for value, label in [*x.ticks, *((value, None) for value in x.minor_ticks)]:
            at = complex(view.across(value), frame.bottom)
            canvas.stroke(GRID, polyline(at, at + 1j * frame.height), layer=Layer.GRID)
            if label:
                canvas.stroke(FRAME, polyline(at, at - 1j * _TICK), layer=Layer.AXES)
        if view.y.low < 0 < view.y.high:
            zero = complex(frame.left, view.up(0))
            canvas.stroke(FRAME, polyline(zero, zero + frame.width), layer=Layer.AXES)
        canvas.stroke(FRAME, frame.outline(), layer=Layer.AXES)

    def _write_foot(self, x: Scale, view: View, axis: Axis) -> None:
        canvas = self.canvas
        for value, label in x.ticks:
            canvas.write(label, complex(view.across(value), view.frame.bottom - _TICK_GAP - 0.2 - label.height / 2))
        if bars := bars_of(self.chart):
            write_names(canvas, bars, view)
        name = canvas.letter(axis.label, view.frame.width)
        canvas.write(name, complex(view.frame.centre.real, canvas.bounds().bottom - 0.8 - name.height / 2))


def overhang(x: Scale, length: float) -> float:
    """How far the tick labels stick out past the right end of a scale."""
    return max([0, *(label.width / 2 - 0.9 * length * (1 - x.range.share(value)) for value, label in x.ticks)])
