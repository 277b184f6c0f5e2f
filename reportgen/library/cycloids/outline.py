"""A disc's contours as numbers in millimetres, for figures and for CAD. A point is the complex number x + iy."""

import numpy as np
from numpy.typing import NDArray

from reportgen.formula.drawing import Circle, Line
from reportgen.formula.tree import scalar
from reportgen.formula.values import Value, number_in, numbers_in
from reportgen.library.cycloids.gearing import Disc, Gearing, pitch_point_distance, profile_point
from reportgen.library.sketching import Points, circle, line
from reportgen.quantities.units import parse_unit

CAD_TOLERANCE_MM = 0.001
_SURVEYED_POINTS = 4001


def profile_at(gearing: Gearing, radians: NDArray[np.float64]) -> Points:
    phi = Value("", "phi", radians, parse_unit("rad"), "given")
    X, Y = profile_point(gearing, phi, pitch_point_distance(gearing.lambda_, gearing.z_1 * phi))
    return numbers_in(X, "mm") + 1j * numbers_in(Y, "mm")


def outline(gearing: Gearing, tolerance_mm: float) -> Points:
    """Points of the whole profile, the first repeated at the end, whose chords stay about within the tolerance."""
    teeth = round(scalar(gearing.z_1))
    pitch = 2 * np.pi / teeth
    survey = np.linspace(0, pitch / 2, _SURVEYED_POINTS)
    chords = np.diff(profile_at(gearing, survey))
    turns = abs(np.gradient(np.unwrap(np.angle(chords))))
    # A chord of length L that spans the turn t lies L t / 8 off the curve. The mean keeps inflections from being
    # bridged by one long chord.
    needed = np.sqrt(abs(chords) * turns / (8 * tolerance_mm))
    count = np.append(0, np.cumsum(needed + 0.3 * needed.mean()))
    flank = np.interp(np.linspace(0, count[-1], int(count[-1]) + 2), count, survey)
    tooth = np.concatenate([flank[:-1], pitch - flank[:0:-1]])
    points = profile_at(gearing, np.concatenate([tooth + place * pitch for place in range(teeth)]))
    return np.append(points, points[0])


def hole_centres(disc: Disc) -> list[complex]:
    holes = round(scalar(disc.z_p))
    return [number_in(disc.D_p, "mm") / 2 * toward(2 * np.pi * j / holes) for j in range(holes)]


def contours(disc: Disc) -> list[Line | Circle]:
    """The profile, the bore and the holes, about the disc's centre."""
    holes = [circle(centre, number_in(disc.d_hole, "mm")) for centre in hole_centres(disc)]
    return [line(outline(disc.gearing, CAD_TOLERANCE_MM)), circle(0, number_in(disc.D_bore, "mm")), *holes]


def toward(radians: float) -> complex:
    """The direction at an angle clockwise from +y."""
    return complex(np.sin(radians), np.cos(radians))
