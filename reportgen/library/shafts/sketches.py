"""A stepped shaft drawn to scale: with its dimensions, with its parts, and around its ideal outline."""

from collections.abc import Iterator, Mapping

import numpy as np
from numpy.typing import NDArray

from reportgen.formula.drawing import Dimension, Drawing, Fill, Line, Note, Shape, Sketch
from reportgen.formula.labels import bare_number, value_label
from reportgen.formula.text import Text, pattern
from reportgen.formula.tree import Expr
from reportgen.library.shafts.contour import Cylinder, Keyway, Mounted, SteppedShaft
from reportgen.library.sketching import mm

_WIDTH_MM = 160
# How far out a part is drawn, in the shaft's greatest radii.
_OUTSIDE = {"bearing": 1.4, "coupling": 1.6, "wheel": 2.1}


def dimensioned(shaft: SteppedShaft, with_sections: bool) -> Drawing:
    left, right, radius = _extent(shaft)
    shapes: list[Shape] = [_rectangle(cylinder) for cylinder in shaft.cylinders]
    for cylinder in shaft.cylinders:
        start, end, r = mm(cylinder.start), mm(cylinder.end), mm(cylinder.d) / 2
        size = pattern("Ø{d:mm:bare} {fit}" if cylinder.fit else "Ø{d:mm:bare}", d=cylinder.d, fit=cylinder.fit)
        at = (start + end) / 2
        if with_sections and any(abs(mm(x) - at) < 0.2 * (end - start) for x in shaft.sections.values()):
            at = start + 0.25 * (end - start)
        shapes.append(Dimension((at, -r), (at, r), size))
        shapes.append(Line([end, end], [-r, -radius], "thin"))
        shapes.append(Dimension((start, -radius), (end, -radius), _length(cylinder.length), -8))
        if keyway := cylinder.keyway:
            first, last = _ends(keyway)
            shapes += [_groove(keyway, r), Dimension((first, r), (last, r), _length(keyway.length), 7)]
    shapes.append(Line([left, left], [0, -radius], "thin"))
    shapes.append(Dimension((left, -radius), (right, -radius), bare_number(right - left), -18))
    if with_sections:
        shapes += _section_marks(shaft, radius, radius + 0.09 * (right - left))
    return Drawing([Sketch([*shapes, _axis(left, right)], _height(shaft, 38 + 10 * with_sections))], width_mm=_WIDTH_MM)


def with_parts(shaft: SteppedShaft, parts: Mapping[str, Mounted]) -> Drawing:
    left, right, radius = _extent(shaft)
    shapes: list[Shape] = [_rectangle(cylinder) for cylinder in shaft.cylinders]
    shapes += [_groove(each.keyway, mm(each.d) / 2) for each in shaft.cylinders if each.keyway]
    lowest = -radius * max((_OUTSIDE[part.kind] for part in parts.values()), default=1)
    levels = 0
    for name, part in sorted(parts.items(), key=lambda named: abs(mm(named[1].x))):
        x, outside = mm(part.x), radius * _OUTSIDE[part.kind]
        shapes += _cut_through(part, mm(shaft.diameter(part.x)) / 2, outside)
        shapes += [Line([x, x], [lowest, 1.06 * outside], "centre"), Note((x, 1.06 * outside), name)]
        if x:
            levels += 1
            start, end = sorted((0, x))
            shapes.append(Dimension((start, lowest), (end, lowest), value_label(part.x), -7 * levels))
    height = 2 * _height(shaft, 6 + 3.5 * levels)
    return Drawing([Sketch([*shapes, _axis(left, right)], height)], width_mm=0.85 * _WIDTH_MM)


def _cut_through(part: Mounted, bore: float, outside: float) -> Iterator[Line]:
    """Both halves of a part in section: a hub hatched, a bearing crossed."""
    start, end = mm(part.x) - mm(part.b) / 2, mm(part.x) + mm(part.b) / 2
    for inner, outer in ((bore, outside), (-bore, -outside)):
        fill: Fill = "white" if part.kind == "bearing" else "hatch"
        yield Line([start, end, end, start], [inner, inner, outer, outer], fill=fill)
        if part.kind == "bearing":
            yield from (Line([start, end], ends, "thin") for ends in ([inner, outer], [outer, inner]))


def around_ideal(shaft: SteppedShaft, x: NDArray[np.float64], d_ideal: NDArray[np.float64]) -> Drawing:
    left, right, radius = _extent(shaft)
    shapes: list[Shape] = [_rectangle(cylinder) for cylinder in shaft.cylinders]
    shapes.append(Line(np.append(x, x[::-1]), np.append(d_ideal, -d_ideal[::-1]) / 2, "accent", "light"))
    for cylinder in shaft.cylinders:
        r = mm(cylinder.d) / 2
        shapes.append(Note(((mm(cylinder.start) + mm(cylinder.end)) / 2, -1.15 * radius), cylinder.name, 270))
        if cylinder.keyway:
            shapes.append(_groove(cylinder.keyway, r))
    shapes += _section_marks(shaft, radius, 1.25 * radius)
    return Drawing([Sketch([*shapes, _axis(left, right)], _height(shaft, 22))], width_mm=_WIDTH_MM)


def _section_marks(shaft: SteppedShaft, below: float, above: float) -> Iterator[Shape]:
    for name, at in shaft.sections.items():
        yield from (Line([mm(at)] * 2, [-below, above], "dashed"), Note((mm(at), above), name))


def _length(size: Expr) -> Text:
    return pattern("{size:mm:bare}", size=size)


def _extent(shaft: SteppedShaft) -> tuple[float, float, float]:
    """Left end, right end and greatest radius."""
    cylinders = shaft.cylinders
    return mm(cylinders[0].start), mm(cylinders[-1].end), max(mm(each.d) for each in cylinders) / 2


def _height(shaft: SteppedShaft, margin_mm: float) -> float:
    left, right, radius = _extent(shaft)
    return margin_mm + min(60, 2 * radius * _WIDTH_MM / max(right - left, radius))


def _axis(left: float, right: float) -> Line:
    beyond = 0.015 * (right - left)
    return Line([left - beyond, right + beyond], [0, 0], "centre")


def _rectangle(cylinder: Cylinder) -> Line:
    start, end, r = mm(cylinder.start), mm(cylinder.end), mm(cylinder.d) / 2
    return Line([start, end, end, start], [-r, -r, r, r], fill="white")


def _ends(keyway: Keyway) -> tuple[float, float]:
    return mm(keyway.x) - mm(keyway.length) / 2, mm(keyway.x) + mm(keyway.length) / 2


def _groove(keyway: Keyway, r: float) -> Line:
    """The keyway from the side."""
    (first, last), bottom = _ends(keyway), r - mm(keyway.depth)
    return Line([first, first, last, last], [r, bottom, bottom, r], "outline")
