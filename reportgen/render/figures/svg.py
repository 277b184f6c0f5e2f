"""Draws any Drawing as one SVG element, to stand inline in HTML or as an image in the PDF.

Only matplotlib's paths and SVG renderer are used. Its figures, axes and texts are slow, and they read
the user's matplotlibrc.
"""

import io
import re
from collections.abc import Iterator, Sequence
from html import escape
from typing import NamedTuple

import numpy as np
from matplotlib.backend_bases import RendererBase
from matplotlib.backends.backend_svg import RendererSVG
from matplotlib.colors import to_rgb
from matplotlib.path import Path
from matplotlib.transforms import IdentityTransform

from reportgen.formula.drawing import Drawing
from reportgen.render.figures.canvas import Mark, Typeset, Writing
from reportgen.render.figures.geometry import heading, joined
from reportgen.render.figures.layout import lay_out
from reportgen.render.figures.style import BLACK, FONT_SIZE, POINT, Layer
from reportgen.render.fonts import FAMILY

# Inline, the page's own text styles would otherwise be inherited and spoil the measured widths.
_TEXT_RESET = "font-kerning:none;font-variant:none;letter-spacing:0;word-spacing:0;text-rendering:geometricPrecision"


class Picture(NamedTuple):
    svg: str
    width_mm: float
    height_mm: float


def draw_svg(drawing: Drawing, typeset: Typeset, decimal_mark: str, prefix: str) -> Picture:
    """`typeset` turns a label into spans, and `prefix` starts the picture's id."""
    canvas, width_mm, height_mm = lay_out(drawing, typeset, decimal_mark)
    width_mm, height_mm = round(width_mm, 2), round(height_mm, 2)
    width, height = round(width_mm / POINT, 2), round(height_mm / POINT, 2)
    svg = "\n".join(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" id="{escape(prefix)}-drawing" width="{width_mm:g}mm"'
            f' height="{height_mm:g}mm" viewBox="0 0 {width:g} {height:g}" font-family="{FAMILY}"'
            f' font-size="{_points(FONT_SIZE)}" font-style="normal" font-weight="normal" stroke-linejoin="round"'
            f' style="{_TEXT_RESET}">',
            *_paths(_merged(canvas.marks), width, height),
            *(text for writing in canvas.writings for text in _texts(writing, height * POINT)),
            "</svg>",
        ]
    )
    return Picture(svg, width_mm, height_mm)


def _merged(marks: Sequence[Mark]) -> list[Mark]:
    """One mark for each style, since WeasyPrint's time goes by the element. Filled bodies keep their order."""
    merged: dict[object, Mark] = {}
    covers = 0
    for mark in sorted(marks, key=lambda mark: mark.layer):
        # Overlapping polygons of opposite sense would also cancel in one path.
        alone = bool(mark.fill) and mark.layer in (Layer.BODY, Layer.SHADE)
        covers += alone
        key = (mark.layer, mark.pen, mark.fill, covers)
        merged[key] = mark._replace(lines=[*merged[key].lines, *mark.lines]) if key in merged else mark
    return [mark for mark in merged.values() if mark.lines]


def _paths(marks: Sequence[Mark], width: float, height: float) -> list[str]:
    document = io.StringIO()
    no_metadata = dict.fromkeys(("Creator", "Date", "Format", "Type"))
    renderer: RendererBase = RendererSVG(width, height, document, metadata=no_metadata)  # type: ignore[no-untyped-call]
    for mark in marks:
        context = renderer.new_gc()
        context.set_linewidth(round(mark.pen.width / POINT, 2) if mark.pen else 0)
        if mark.pen:
            context.set_foreground(mark.pen.colour)
            context.set_dashes(0, [round(dash / POINT, 2) for dash in mark.pen.dashes] or None)
        renderer.draw_path(context, _path(mark), IdentityTransform(), to_rgb(mark.fill) if mark.fill else None)
    # The renderer's own frame, with its prolog and global style rule, cannot stand inside a page.
    return [" ".join(element.split()) for element in re.findall(r"<path [^>]*>", document.getvalue())]


def _path(mark: Mark) -> Path:
    points = joined(mark.lines) / POINT
    codes = np.full(len(points), Path.LINETO)
    codes[np.cumsum([0, *map(len, mark.lines[:-1])])] = Path.MOVETO
    path = Path(np.column_stack([points.real, points.imag]).round(2), codes)
    path.should_simplify = False
    return path


def _texts(writing: Writing, height_mm: float) -> Iterator[str]:
    for run in writing.lettering.runs:
        at = writing.centre + run.at * heading(writing.degrees)
        x, y = _points(at.real), _points(height_mm - at.imag)
        attributes = [
            f'transform="translate({x} {y}) rotate({-writing.degrees:g})"' if writing.degrees else f'x="{x}" y="{y}"'
        ]
        if run.italic:
            attributes.append('font-style="italic"')
        if run.size != FONT_SIZE:
            attributes.append(f'font-size="{_points(run.size)}"')
        if writing.colour != BLACK:
            attributes.append(f'fill="{writing.colour}"')
        yield f"<text {' '.join(attributes)}>{escape(run.text, quote=False)}</text>"


def _points(millimetres: float) -> str:
    return f"{round(millimetres / POINT, 2) + 0.0:g}"
