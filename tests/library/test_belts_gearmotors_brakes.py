"""V-belts, gearmotors and brakes, against exact geometry and statics."""

import cmath
import math

import pytest

from reportgen.errors import ReportgenError
from tests.support import failed_checks, numbers_of, text_of

BELT = """
- {{use: v_belt.layout, with: {{d_1: {d_1} mm, d_2: {d_2} mm, L_w: {L_w} mm}}}}
- {{use: v_belt.forces, with: {{P: 3 kW, n: 1500 rpm, mu: 0.15, gamma: 36 deg, f_b_allow: 30 1/s}}}}
"""
GEARMOTOR = """
- use: gearmotor.rating
  id: drive
  with:
    motor: {{designation: M, data: {{P_N: 1.1 kW, n_N: 1400 rpm}}}}
    gearbox: {{designation: G, data: {{i: 20, T_N: 150 N*m}}}}
    P: 1 kW
    T: 100 N*m
    n: {n} rpm
    K_A: {K_A}
"""


@pytest.mark.parametrize(("d_1", "d_2"), [(100, 300), (300, 100)])
def test_the_centre_distance_gives_back_the_belt_s_exact_length(run_steps, d_1, d_2):
    numbers = numbers_of(run_steps(BELT.format(d_1=d_1, d_2=d_2, L_w=1600)))
    slant = math.asin(100 / numbers["layout.a"])
    exact = 2 * numbers["layout.a"] * math.cos(slant) + 50 * (math.pi - 2 * slant) + 150 * (math.pi + 2 * slant)
    assert exact == pytest.approx(1600, rel=1e-4)
    assert numbers["layout.beta"] == pytest.approx(180 - 2 * math.degrees(slant))


def test_the_belt_forces_carry_the_torque_and_add_up_to_the_pull(run_steps):
    numbers = numbers_of(run_steps(BELT.format(d_1=100, d_2=300, L_w=1600)))
    tight, slack, wrap = numbers["forces.F_1"], numbers["forces.F_2"], math.radians(numbers["layout.beta"])
    assert (tight - slack) * 0.05 * 50 * math.pi == pytest.approx(3000)
    assert math.log(tight / slack) == pytest.approx(0.15 / 0.309017 * wrap)
    assert numbers["forces.F_R"] == pytest.approx(abs(tight + cmath.rect(slack, math.pi - wrap)))
    assert numbers["forces.F_p"] == pytest.approx((tight + slack) / 2)
    assert numbers["forces.f_b"] == pytest.approx(2 * 7.85398 / 1.6)


def test_a_belt_that_is_too_short_is_refused_and_one_too_long_fails(run_steps):
    with pytest.raises(ReportgenError, match="needs L_w >"):
        run_steps(BELT.format(d_1=100, d_2=300, L_w=1000))
    assert failed_checks(run_steps(BELT.format(d_1=100, d_2=300, L_w=2500))) == {"layout.centre_distance"}


def test_the_belts_share_the_power(run_steps):
    report = run_steps("- {use: v_belt.rating, with: {P: 5 kW, P_N: 2 kW, z: 3, K_A: 1.2, c_beta: 0.9, c_L: 1}}")
    assert numbers_of(report)["rating.P_allow"] == pytest.approx(4500)
    assert not report.passed


def test_the_service_factor_raises_the_torque_that_the_gearbox_needs(run_steps):
    assert run_steps(GEARMOTOR.format(n=70, K_A=1.5)).passed
    assert failed_checks(run_steps(GEARMOTOR.format(n=70, K_A=1.6))) == {"drive.gearbox_torque"}


def test_a_gearbox_of_the_wrong_ratio_gets_a_warning(run_steps):
    assert "Choose another gearbox" in text_of(run_steps(GEARMOTOR.format(n=60, K_A=1)))
    assert "Choose another gearbox" not in text_of(run_steps(GEARMOTOR.format(n=72, K_A=1)))


def test_a_brake_with_several_faces(run_steps):
    report = run_steps("- {use: brake.disc, with: {T: 20 N*m, mu: 0.4, d_m: 100 mm, z: 4, n: 60 rpm, P_allow: 100 W}}")
    assert (numbers_of(report)["disc.F_N"], numbers_of(report)["disc.P_f"]) == pytest.approx((250, 40 * math.pi))
    assert failed_checks(report) == {"disc.power"}


def test_a_brake_s_heat_cannot_be_checked_without_its_speed(run_steps):
    with pytest.raises(ReportgenError, match="without a speed"):
        run_steps("- {use: brake.disc, with: {T: 20 N*m, mu: 0.4, d_m: 100 mm, P_allow: 100 W}}")
