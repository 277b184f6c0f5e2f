"""Outlines of the signs that stretch: rules, radicals and brackets. Lengths are in em, and y points up."""

from typing import NamedTuple, TypeAlias

Point: TypeAlias = tuple[float, float]

RULE = 0.052


class Shape(NamedTuple):
    """A filled outline. The first step is its start; then one point is a line, and three are a Bézier curve."""

    steps: tuple[tuple[Point, ...], ...]

    def placed(self, x: float, y: float, scale_x: float, scale_y: float) -> "Shape":
        return Shape(tuple(tuple((x + u * scale_x, y + v * scale_y) for u, v in step) for step in self.steps))


def _polygon(*corners: Point) -> Shape:
    return Shape(tuple((corner,) for corner in corners))


def rectangle(width: float, height: float) -> Shape:
    return _polygon((0, 0), (width, 0), (width, height), (0, height))


class Radical(NamedTuple):
    shape: Shape
    width: float
    hook_height: float


def radical(height: float) -> Radical:
    """A radical sign that stands on y = 0. Its top right corner joins a rule that starts at its width."""
    width = 0.6 + 0.09 * min(height, 3.5)
    hook = min(0.5 * height, 0.42 + 0.2 * height, 1.1)
    foot, thin, thick, shoulder = 0.53 * width, 0.042, 0.092, 0.21
    # The crotch is where the upper edge of the thick stroke meets the left edge of the thin one.
    thin_slope, thick_slope = (width - thin - foot) / height, (foot + thick - shoulder) / hook
    crotch = thick / (thin_slope + thick_slope)
    shape = _polygon(
        (0.04, hook - 0.115),
        (shoulder, hook),
        (foot + thin_slope * crotch, crotch),
        (width - thin, height),
        (width + RULE, height),
        (width + RULE, height - RULE),
        (width - thin_slope * RULE, height - RULE),
        (foot + thin, 0),
        (foot, 0),
        (shoulder - thick + thick_slope * 0.095, hook - 0.095),
        (0.058, hook - 0.143),
    )
    return Radical(shape, width, hook)


def bracket(sign: str, height: float) -> tuple[Shape, float]:
    """A bracket that stands on y = 0, and its width."""
    if sign == "|":
        return rectangle(RULE, height).placed(0.12, 0, 1, 1), 0.24 + RULE
    shape, width = _parenthesis(height) if sign in "()" else _square(height, sign not in "⌊⌋", sign not in "⌈⌉")
    return (shape if sign in "([⌊⌈" else shape.placed(width, 0, -1, 1)), width


def _parenthesis(height: float) -> tuple[Shape, float]:
    growth = min(height, 3.5)
    back, tip = 0.09, 0.28 + 0.085 * growth
    belly, hair = back + 0.07 + 0.01 * growth, 0.02
    middle, bend = height / 2, min(0.14 * height, 0.5)
    outer, inner = back + 0.3 * (tip - back), belly + 0.2 * (tip - belly)
    steps = (
        ((tip - hair, 0.0),),
        ((outer, bend), (back, 2.2 * bend), (back, middle)),
        ((back, height - 2.2 * bend), (outer, height - bend), (tip - hair, height)),
        ((tip, height - hair),),
        ((inner, height - 1.1 * bend), (belly, height - 2.2 * bend), (belly, middle)),
        ((belly, 2.2 * bend), (inner, 1.1 * bend), (tip, hair)),
    )
    return Shape(steps), tip + 0.03


def _square(height: float, has_top: bool, has_bottom: bool) -> tuple[Shape, float]:
    back, inner, tip, arm = 0.12, 0.185, 0.38, 0.04
    bottom = ((tip, 0.0), (tip, arm), (inner, arm)) if has_bottom else ((inner, 0.0),)
    top = ((inner, height - arm), (tip, height - arm), (tip, height)) if has_top else ((inner, height),)
    return _polygon((back, 0), *bottom, *top, (back, height)), tip + 0.03
