import pytest

from reportgen.formula.entries import Caution
from tests.support import failed_checks, numbers_of


def pin(run_steps, d, l="50 mm"):
    return run_steps(f"- {{use: pin.bending, with: {{F: 2 kN, l: {l}, d: {d}, sigma_f_limit: 300 N/mm^2, S_req: 2}}}}")


def test_a_cantilever_pin(run_steps):
    found = numbers_of(pin(run_steps, "20 mm"))
    assert (found["bending.W"], found["bending.sigma_f"]) == pytest.approx((785.4, 127.32), 1e-4)
    assert found["bending.d_req"] == pytest.approx(18.937, 1e-4)


def test_the_check_turns_at_the_required_diameter(run_steps):
    assert failed_checks(pin(run_steps, "18.9 mm")) == {"bending.stress"}
    assert not failed_checks(pin(run_steps, "19 mm"))


def test_a_stub_is_warned_about(run_steps):
    assert any(isinstance(entry, Caution) for entry in pin(run_steps, "20 mm", "5 mm").body)
