import math

import pytest

from reportgen.errors import InputError
from tests.support import text_of

THROW = """
    - sweep: a
      id: throw
      from: 0 deg
      to: 47.5 deg
      step: 10 deg
      steps:
        - let: reach = 10[m] * sin(2 * a)
    - maximum: throw.reach
    - minimum: throw.reach
"""


def test_an_extreme_lies_on_the_grid_whose_end_is_always_a_point(run_steps):
    values = run_steps(THROW + "    - let: twice = 2 * throw.reach_max").values
    assert values["throw.a_at_reach_max"].number == pytest.approx(47.5)
    assert values["twice"].number == pytest.approx(20_000 * math.sin(math.radians(95)))
    assert values["throw.reach_min"].number == values["throw.a_at_reach_min"].number == 0


def test_the_report_says_that_an_extreme_was_found_numerically(run_steps):
    assert "found numerically among 6 points" in text_of(run_steps(THROW))


def test_a_series_is_no_single_value(run_steps):
    with pytest.raises(InputError, match="maximum"):
        run_steps(THROW + "    - check: throw.reach <= 5[m]")


def test_a_sweep_that_crosses_from_one_formula_to_another_uses_each_in_its_range(run_steps):
    report = run_steps(
        """
        - sweep: l_0
          id: lengths
          from: 105 mm
          to: 525 mm
          points: 2
          use: spindle.buckling
          with: {thread: Tr14x3, sigma: 10 MPa, E: 210 GPa, S_K_req: 2}
        - maximum: lengths.sigma_K
        - minimum: lengths.sigma_K
        """
    )
    assert report.values["lengths.sigma_K_max"].number == pytest.approx(335 - 0.62 * 40)
    assert report.values["lengths.sigma_K_min"].number == pytest.approx(math.pi**2 * 210_000 / 200**2)
    assert not report.checks


@pytest.mark.parametrize("range", ["to: 1 m, step: 1 um", "to: -1 m", "to: 1 m, step: 0 m", "to: 1 kg"])
def test_an_impossible_range_is_refused(run_steps, range):
    with pytest.raises(InputError, match=r"project\.yaml:5"):
        run_steps(f"- {{sweep: x, id: s, from: 0 m, {range}}}")


def test_a_solved_value_prints_its_equation(run_steps):
    report = run_steps("- {solve: a, equation: tan(a) - a = 0.014904, from: 1 deg, to: 60 deg}")
    assert report.values["a"].number == pytest.approx(20, abs=1e-3)
    assert "The equation was solved numerically." in text_of(report)
    assert not report.substitutions


@pytest.mark.parametrize("equation", ["x^2 = -1", "1 / (x - 0.7) = 0"])
def test_an_equation_without_a_root_is_refused(run_steps, equation):
    with pytest.raises(InputError, match="no single solution|Division by zero"):  # noqa: RUF043
        run_steps(f"- solve: x\n  equation: {equation}\n  from: 0\n  to: 2")
