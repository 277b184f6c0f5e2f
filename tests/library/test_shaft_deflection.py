"""Deflections against closed forms, and against Mohr's integral worked numerically here."""

import math

import numpy as np
import pytest

from reportgen.errors import InputError
from reportgen.formula.drawing import Curve
from reportgen.formula.entries import Figure
from tests.support import failed_checks, numbers_of

E = 210000
STEPS = {70: 30, 180: 45, 400: 35}
SHAFT = """
- use: shaft.reactions
  id: beam
  with: {{supports: {{A: {{x: 0 mm}}, B: {{x: 300 mm}}}}, loads: {{{loads}}}}}
- use: shaft.stepped
  with:
    shaft: beam
    x_0: -80 mm
    segments: {{I: {{d: 30 mm, x: 70 mm}}, II: {{d: 45 mm, x: 180 mm}}, III: {{d: 35 mm, x: 400 mm}}}}
- {{use: shaft.deflection, id: bent, with: {{shaft: stepped, x: {x} mm, E: 210000 N/mm^2{more}}}}}
"""


def run_shaft(run_steps, loads, x, more="", planes=("y",)):
    typed = ", ".join(
        f"P{n}: {{x: {at} mm, {', '.join(f'F_{plane}: {F} N' for plane in planes)}}}"
        for n, (at, F) in enumerate(loads.items())
    )
    return run_steps(SHAFT.format(loads=typed, x=x, more=more))


def by_mohr(loads, place):
    """The deflection at `place` and the slopes at both supports."""
    x = np.arange(0.005, 300, 0.01)

    def moment(forces):
        F_A = sum(F * (300 - at) for at, F in forces.items()) / 300
        return F_A * x - sum(F * np.maximum(x - at, 0) for at, F in forces.items())

    d = np.array(list(STEPS.values()))[np.searchsorted(list(STEPS), x)]
    curvature = moment(loads) / (E * math.pi * d**4 / 64)
    return [0.01 * np.sum(curvature * unit) for unit in (moment({place: 1}), 1 - x / 300, x / 300)]


def curves_of(report, id):
    (figure,) = (entry for entry in report.body if isinstance(entry, Figure) and entry.id == id)
    return [shape for shape in figure.drawing.panels[-1].shapes if isinstance(shape, Curve)]


@pytest.mark.parametrize("x", [40, 120, 250])
@pytest.mark.parametrize("loads", [{120: 5000}, {-60: 1000, 100: 4000, 220: -1500, 380: 800}, {380: 2000}])
def test_a_stepped_shaft_under_any_loads(run_steps, loads, x):
    report = run_shaft(run_steps, loads, x)
    found, expected = numbers_of(report), by_mohr(loads, x)
    assert [found[f"bent.{name}"] for name in ("f_y", "beta_Ay", "beta_By")] == pytest.approx(expected, 1e-5)
    (line,) = curves_of(report, "bent.line")
    assert np.interp(x, line.x, line.y) == pytest.approx(expected[0], 1e-3)


def test_two_planes_add_as_vectors_and_each_limit_is_a_check(run_steps):
    f, beta_A, _ = (math.sqrt(2) * size for size in by_mohr({120: 5000}, 120))
    limits = f", f_allow: {1.01 * f:.5f} mm, beta_allow: {0.99 * beta_A:.7f} rad"
    report = run_shaft(run_steps, {120: 5000}, 120, limits, "yz")
    assert numbers_of(report)["bent.f"] == pytest.approx(f, 1e-5)
    assert {id: check.passed for id, check in report.checks.items()} == {"bent.deflection": True, "bent.slope": False}


def test_a_place_beyond_the_supports_is_refused(run_steps):
    with pytest.raises(InputError, match="needs x"):
        run_shaft(run_steps, {120: 5000}, 350)


def uniform(l_a):
    return f"""
    - use: shaft.uniform_deflection
      id: u
      with: {{F: 8000 N, l: 300 mm, l_a: {l_a} mm, d: 40 mm, E: 210000 N/mm^2, f_allow: 0.16 mm}}
    - {{use: shaft.uniform_curves, with: {{shafts: {{a: u}}}}}}
    """


def test_a_uniform_shaft_loaded_at_mid_span(run_steps):
    report, EI = run_steps(uniform(150)), E * math.pi * 40**4 / 64
    found = numbers_of(report)
    assert [found[f"u.{name}"] for name in ("f_max", "f_m", "f_F")] == pytest.approx([8000 * 300**3 / (48 * EI)] * 3)
    assert [found["u.beta_A"], found["u.beta_B"]] == pytest.approx([8000 * 300**2 / (16 * EI)] * 2)
    assert failed_checks(report) == {"u.deflection"}


@pytest.mark.parametrize("l_a", [60, 220])
def test_the_closed_forms_lie_on_the_elastic_line(run_steps, l_a):
    report = run_steps(uniform(l_a))
    found, (line,) = numbers_of(report), curves_of(report, "uniform_curves.curves")
    assert found["u.f_max"] == pytest.approx(max(line.y), 1e-4)
    assert found["u.x_f"] == pytest.approx(line.x[np.argmax(line.y)], abs=1)
    assert [found["u.f_m"], found["u.f_F"]] == pytest.approx(np.interp([150, l_a], line.x, line.y), 1e-4)
    assert found["u.beta_A"] == pytest.approx(line.y[1] / line.x[1], 1e-3)
