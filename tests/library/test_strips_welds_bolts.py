"""Strip bending, ring welds and bolts, against integrals and tabled loads."""

import math

import numpy as np
import pytest

from reportgen.errors import ReportgenError
from tests.support import numbers_of, text_of

STRIP = "- {{use: strip.bending, with: {{b: {b} mm, s: 2 mm, R_m: 400 MPa, k_h: 1, l: {l} mm, phi: 90 deg}}}}"


def test_the_plastic_moment_is_that_of_a_fully_yielded_section(run_steps):
    numbers = numbers_of(run_steps(STRIP.format(b=30, l=10)))
    across = np.linspace(-1, 1, 201)
    assert numbers["bending.M"] == pytest.approx(np.trapezoid(400 * 30 * abs(across), across))
    assert numbers["bending.F"] == pytest.approx(2400)


def test_a_narrow_strip_is_warned_of_and_a_sheared_one_refused(run_steps):
    assert "not plane" in text_of(run_steps(STRIP.format(b=5, l=10)))
    with pytest.raises(ReportgenError, match="needs l > s"):
        run_steps(STRIP.format(b=30, l=1))


def test_a_ring_weld_under_force_and_torque(run_steps):
    report = run_steps(
        "- {use: weld.ring_fillet, id: w, with: {F: 9 kN, T: 200 N*m, d: 40 mm, a: 2 mm, sigma_allow: 70 MPa}}"
    )
    radius = np.linspace(20, 22, 401)
    sigma = 9000 / np.trapezoid(2 * math.pi * radius, radius)
    tau = 200e3 * 22 / np.trapezoid(2 * math.pi * radius**3, radius)
    assert numbers_of(report)["w.sigma_red"] == pytest.approx(math.sqrt(sigma**2 + 3 * tau**2), rel=1e-5)
    assert not report.passed
    assert "load-bearing fillet" in text_of(report)


@pytest.mark.parametrize(("force", "passes"), [("37.1 kN", True), ("37.2 kN", False)])
def test_an_m10_bolt_of_class_8_8_yields_at_its_tabled_load(run_steps, force, passes):
    report = run_steps(f"- {{use: bolt.tension, with: {{thread: M10, F: {force}, R_e: 640 MPa, nu: 1}}}}")
    assert report.passed == passes
