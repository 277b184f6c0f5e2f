import math

import pytest

from reportgen.errors import InputError
from reportgen.formula.entries import Caution
from tests.support import failed_checks, numbers_of


def contact(run_steps, more="", F="5 kN", rho_2="40 mm"):
    given = f"F: {F}, l: 20 mm, rho_1: 10 mm, rho_2: {rho_2}, E_red: 115385 N/mm^2, sigma_Hlim: 1300 N/mm^2"
    return run_steps(f"- {{use: contact.line, with: {{{given}, {more}}}}}")


@pytest.mark.parametrize(
    ("second", "expected"),
    [("", 115384.6), ("E_2: 70000 N/mm^2, nu_2: 0.33", 58605.2), ("E_2: 105000 N/mm^2", 76923.1)],
)
def test_reduced_modulus(run_steps, second, expected):
    report = run_steps(f"- {{use: contact.reduced_modulus, id: c, with: {{E: 210000 N/mm^2, nu: 0.3, {second}}}}}")
    assert numbers_of(report)["c.E_red"] == pytest.approx(expected, 1e-5)


@pytest.mark.parametrize(("kind", "rho"), [("outer", 8), ("inner", 40 / 3)])
def test_steel_on_steel_agrees_with_the_handbook_form(run_steps, kind, rho):
    found = numbers_of(contact(run_steps, f"kind: {kind}"))
    assert found["line.sigma_H"] == pytest.approx(0.418 * math.sqrt(5000 * 210000 / (rho * 20)), 1e-3)
    assert found["line.b"] == pytest.approx(1.52 * math.sqrt(5000 * rho / (210000 * 20)), 2e-3)
    # The half ellipse of pressure carries the force.
    assert math.pi / 2 * found["line.b"] * found["line.sigma_H"] * 20 == pytest.approx(5000)


def test_the_safety_is_checked_only_against_a_given_limit(run_steps):
    assert not contact(run_steps).checks
    assert not failed_checks(contact(run_steps, "S_H_req: 1.2"))
    assert failed_checks(contact(run_steps, "S_H_req: 1.3")) == {"line.safety"}


def test_a_close_fit_is_beyond_hertz(run_steps):
    assert any(isinstance(entry, Caution) for entry in contact(run_steps, "kind: inner", rho_2="10.05 mm").body)


def test_a_body_must_fit_its_hollow(run_steps):
    with pytest.raises(InputError, match="rho_2 > rho_1"):
        contact(run_steps, "kind: inner", rho_2="10 mm")
