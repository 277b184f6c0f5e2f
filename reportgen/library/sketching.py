"""Shorthand for sketches to scale. Lengths are in millimetres, and a point is the complex number x + iy."""

from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from reportgen.formula.drawing import Circle, Fill, Line, Point, Stroke
from reportgen.formula.tree import Expr
from reportgen.formula.values import number_in

Points: TypeAlias = NDArray[np.complex128]


def mm(length: Expr) -> float:
    return number_in(length, "mm")


def xy(point: complex) -> Point:
    return point.real, point.imag


def line(points: Points | list[complex], stroke: Stroke = "outline", fill: Fill = "none") -> Line:
    return Line(np.real(points), np.imag(points), stroke, fill)


def circle(centre: complex, diameter: float, stroke: Stroke = "outline", fill: Fill = "none") -> Circle:
    return Circle(xy(centre), diameter / 2, stroke, fill)
