import pytest

from tests.support import failed_checks, numbers_of


@pytest.mark.parametrize(("machine", "failing"), [("", set()), (", n_max: 600 rpm", {"turning.speed"})])
def test_spindle_speed(run_steps, machine, failing):
    report = run_steps(f"- {{use: machining.spindle_speed, id: turning, with: {{v_c: 100 m/min, D: 50 mm{machine}}}}}")
    assert numbers_of(report)["turning.n"] == pytest.approx(636.62, 1e-5)
    assert failed_checks(report) == failing
