"""The filter winding machine. Expected figures are model-made recomputations, without this program."""

import pytest

from reportgen.errors import ReportgenError
from tests.support import design, failed_checks, numbers_of, text_of

NAME = "flame-arrester-winder"


def test_two_of_sixty_checks_fail():
    assert len(design(NAME).checks) == 60
    assert failed_checks(design(NAME)) == {"encoder.reach", "cal_bearing.clearance"}


def test_the_revised_design():
    expected = {
        "encoder.D_reach": 350.9,
        "torsion.alpha_2": 328.7,
        "torsion.sigma_q": 1220,
        "torsion.D_i2": 25.70,
        "cal_bearing.Z": 40,
        "cal_bearing.So": 1.227,
        "cal_bearing.n_tr": 56.6,
    }
    numbers = numbers_of(design(NAME, "revised"))
    assert {id: numbers[id] for id in expected} == pytest.approx(expected, rel=1e-3)


def test_the_revised_journals_reach_the_tolerance_table_and_the_conclusion():
    def clearance(report):
        (fit,) = (each.fit for each in report.tolerances if each.fit.kind and each.fit.size_mm == 25)
        return fit.min_clearance_um, fit.max_clearance_um

    assert (clearance(design(NAME)), clearance(design(NAME, "revised"))) == ((0, 34), (20, 62))
    assert "need a looser fit" in text_of(design(NAME))
    assert "need a looser fit" not in text_of(design(NAME, "revised"))


def test_the_parts_list_is_whole():
    assemblies = design(NAME).bom.rolled.assemblies
    assert (len(assemblies), sum(len(each.lines) for each in assemblies)) == (17, 182)
    assert not design(NAME).bom.rolled.warnings


@pytest.mark.parametrize(
    ("setting", "id", "ratio", "failing"),
    [
        ("P_test=4340 W", "F_t", 2, {"drive.motor_power", "drive.gearbox_torque"}),
        ("P_test=1085 W", "F_t", 0.5, set()),
        ("n_roll=150 rpm", "rolls.T", 2, {"drive.gearbox_torque"}),
        ("n_roll=600 rpm", "v_max", 2, set()),
        ("F_spring=2550 N", "weld.sigma", 1.5, {"spring.force", "spring.static"}),
        ("F_spring=850 N", "bolt.sigma", 0.5, {"spring.force"}),
        ("P_cal=750 W", "belt.F_t", 1.5, {"belt_rating.power", "drive.gearbox_torque"}),
        ("b_strip=60 mm", "F_r", 0.5, set()),
        ("s_strip=0.1 mm", "strip.M", 0.25, set()),
        ("D_max=700 mm", "n_2", 0.5, {"encoder.reach"}),
        ("D_max=175 mm", "n_2", 2, set()),
        ("m_machine=462 kg", "F_wheel", 1.1, {"mass", "caster_capacity"}),
    ],
)
def test_a_headline_input_moves_the_results_and_the_verdicts(setting, id, ratio, failing):
    changed = design(NAME, "revised", setting)
    assert numbers_of(changed)[id] == pytest.approx(ratio * numbers_of(design(NAME))[id])
    assert failed_checks(changed) == failing


@pytest.mark.parametrize("setting", ["D_max=800 mm", "D_max=20 mm", "s_strip=2 mm", "n_roll=0 rpm", "F_spring=0 N"])
def test_an_impossible_input_is_refused(setting):
    with pytest.raises(ReportgenError):
        design(NAME, None, setting)
