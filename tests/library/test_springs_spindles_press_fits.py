import pytest

from reportgen.errors import InputError
from tests.support import failed_checks, numbers_of, text_of


@pytest.mark.parametrize(
    ("spring", "f", "tabled"), [("A31.5", 0.525, 3871), ("A56", 0.975, 11388), ("A71", 1.2, 20535)]
)
def test_a_disc_gives_the_force_that_din_2093_tables(run_steps, spring, f, tabled):
    report = run_steps(f"- use: disc_spring.stack\n  with: {{spring: {spring}, f: {f} mm, n: 3, i: 2, F_req: 1 kN}}")
    assert report.values["stack.F_tot"].number == pytest.approx(3 * tabled, rel=1e-3)
    assert report.values["stack.f_tot"].number == pytest.approx(2 * f)
    assert "elastic constant of the spring steel (assumed)" in text_of(report)


def test_a_disc_warns_when_deflected_deeply_and_cannot_pass_flat(run_steps):
    steps = "- use: disc_spring.stack\n  with: {{spring: A56, f: {} mm, n: 1, i: 1, F_req: 1 kN}}"
    assert "three quarters" in text_of(run_steps(steps.format(1.2)))
    with pytest.raises(InputError, match=r"f = 1\.4 mm and h = 1\.3 mm"):
        run_steps(steps.format(1.4))


@pytest.mark.parametrize(
    ("arguments", "stress", "named"),
    [
        ("l_0: 400 mm", 89.26, "Euler"),
        ("l_0: 210 mm", 285.4, "Tetmajer"),
        ("l_0: 21 mm, R_e: 295 MPa", 295, "Tetmajer"),
    ],
)
def test_a_spindle_buckles_by_euler_or_tetmajer(run_steps, arguments, stress, named):
    report = run_steps(
        f"- use: spindle.buckling\n  with: {{thread: Tr14x3, sigma: 20 MPa, E: 210 GPa, S_K_req: 2, {arguments}}}"
    )
    assert report.values["buckling.sigma_K"].number == pytest.approx(stress, rel=1e-4)
    assert f"follows {named}" in text_of(report)
    assert report.passed


@pytest.mark.parametrize(("mu", "said"), [(0.1, "is self-locking"), (0.05, "is not self-locking")])
def test_the_report_says_whether_a_thread_locks(run_steps, mu, said):
    steps = f"- use: spindle.strength\n  with: {{thread: Tr14x3, F: 1 kN, mu: {mu}, sigma_allow: 100 MPa}}"
    assert said in text_of(run_steps(steps))


PRESS_FIT = """
    - use: press_fit.cylindrical
      id: fit
      with: {{T: 200 Nm, D: 50 mm, l: 50 mm, D_hub: 100 mm, mu: 0.1, S_slip: 1.5, R_e: 355 MPa, S_hub: 1.2, E: 210 GPa,
             {}}}
"""


def test_a_press_fit_follows_lame_and_iso_286(run_steps):
    found = numbers_of(run_steps(PRESS_FIT.format("fit: H7/s6")))
    # Lamé for a solid shaft: p = E U / (2 D) * (1 - Q^2).
    assert 210_000 * found["fit.U_req"] / 100 * 0.75 == pytest.approx(found["fit.p_req"])
    assert (found["fit.p_req"], found["fit.U_min"], found["fit.U_max"]) == pytest.approx(
        (15.279, 0.018, 0.059), rel=1e-4
    )


@pytest.mark.parametrize(
    ("arguments", "failing"),
    [
        ("fit: H7/s6", set()),
        ("fit: H7/s6, G: 12 um", {"fit.slip"}),
        ("fit: H7/x6", {"fit.elastic"}),
        ("fit: H7/g6", {"fit.slip"}),
    ],
)
def test_a_press_fit_fails_when_too_loose_or_too_tight(run_steps, arguments, failing):
    assert failed_checks(run_steps(PRESS_FIT.format(arguments))) == failing
