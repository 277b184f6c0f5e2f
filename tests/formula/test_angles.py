import pytest

from reportgen.errors import InputError
from tests.support import text_of


@pytest.mark.parametrize("speed", ["1500 rpm", "1500 o/min", "1500 min^-1", "25 1/s", "25 Hz"])
def test_omega_is_two_pi_n_whatever_the_unit_of_n(run_steps, speed):
    values = run_steps("- let: omega = 2 * pi * n\n- let: T = 5[kW] / omega", f"n: {speed}").values
    assert (values["omega"].number, str(values["omega"].unit)) == (pytest.approx(157.0796), "rad/s")
    assert values["T"].number == pytest.approx(31.83099)


@pytest.mark.parametrize(
    ("steps", "inputs"),
    [
        ("- let: T = 5[kW] / (2 * pi * n)", "n: 146.6 rad/s"),
        ("- let: T = 5[kW] / omega", "omega: 1400 rpm"),
        ("- let: T = 5[kW] / (2 * pi * speed)", "speed: 146.6 rad/s"),
        ("- {let: speed = omega, unit: rpm}", "omega: 146.6 rad/s"),
        ("- {let: w = n, unit: rad/s}", "n: 1400 rpm"),
        ("- let: w = n + omega", "n: 1400 rpm\nomega: 1 rad/s"),
        ("- check: n <= omega", "n: 1400 rpm\nomega: 1 rad/s"),
    ],
)
def test_what_would_be_off_by_two_pi_is_refused(run_steps, steps, inputs):
    with pytest.raises(InputError, match="omega = 2 "):
        run_steps(steps, inputs)


def test_a_method_converts_an_angular_speed_in_plain_sight(run_steps):
    report = run_steps("- use: drive.torque\n  with: {P: 1 kW, n: omega}", "omega: 100 rad/s")
    assert report.values["torque.T"].number == pytest.approx(10)
    assert report.values["torque.n"].number == pytest.approx(954.9297)


def test_a_method_converts_an_angular_speed_typed_into_it(run_steps):
    report = run_steps("- use: drive.torque\n  with: {P: 1 kW, n: 100 rad/s}")
    assert report.values["torque.T"].number == pytest.approx(10)


def test_a_speed_cannot_be_set_in_radians(run_steps):
    with pytest.raises(InputError, match="rad/s"):
        run_steps("- let: half = speed / 2", "speed: 1400 rpm", settings=["speed=146.6 rad/s"])


def test_doubtful_formulas_get_a_warning(run_steps):
    assert "taken in radians" in text_of(run_steps("- let: y = sin(56)"))
    assert "not multiplied by 2π" in text_of(run_steps("- let: T = 5[kW] / n", "n: 1400 rpm"))
    assert not run_steps("- let: y = sin(56[deg]) + sin(3 * pi) + sin(0.5)").warnings


@pytest.mark.parametrize(
    ("formula", "unit"),
    [
        ("F / d^2", "N/mm^2"), ("F * d", "N*m"), ("d^3", "mm^3"), ("F * v", "W"), ("atan(d / d)", "deg"),
        ("n / 2", "rpm"), ("v / (pi * d)", "rpm"), ("1e6 / n", "h"), ("F / d", "N/mm"), ("d / d", ""),
        ("20[°C] + 5[K]", "degC"), ("F * d^2", "N*mm^2"),
    ],
)  # fmt: skip
def test_a_result_gets_the_usual_unit_of_its_dimension(run_steps, formula, unit):
    report = run_steps(f"- let: y = {formula}", "F: 2 kN\nd: 0.1 m\nv: 3 m/s\nn: 100 rpm")
    assert str(report.values["y"].unit) == unit
