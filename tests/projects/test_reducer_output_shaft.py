import pytest

from reportgen.errors import ReportgenError
from tests.support import design, failed_checks, numbers_of, text_of

NAME = "reducer-output-shaft"


def test_five_of_the_checks_fail():
    assert len(design(NAME).checks) == 21
    assert failed_checks(design(NAME)) == {
        "contour.segment_VII.keyway",
        "sec5.safety",
        "sec6.safety",
        "key_gear.pressure",
        "key_coupling.pressure",
    }


def test_the_revised_shaft():
    safeties = zip("1234B56", (73.78, 24.31, 3.615, 4.423, 4.617, 3.609, 2.486), strict=True)
    lengths = zip(("I", "II", "III", "IV", "V", "VI", "VII"), (25.25, 33.5, 110, 33.5, 23, 8.5, 122.25), strict=True)
    expected = {
        **{f"sec{name}.S": S for name, S in safeties},
        **{f"stepped.l_{name}": length for name, length in lengths},
        **{"stepped.L": 356, "stepped.m": 9.71, "key_gear.p": 58.7, "key_coupling.p": 65.0},
        **{"contour.segment_III.d_core": 62.5, "contour.segment_VII.d_core": 53},
    }
    found = numbers_of(design(NAME, "revised"))
    assert {id: found[id] for id in expected} == pytest.approx(expected, 1e-3)


@pytest.mark.parametrize(
    ("setting", "id", "expected"),
    [
        ("P=25 kW", "shaft2.T", 986.693 / 2),
        ("n_1=750 rpm", "shaft2.T", 986.693 * 2),
        ("i_z=7.1", "shaft2.n", 422.535 / 2),
        ("d_2=150 mm", "gear.F_t", 6577.96 * 2),
        ("l=300 mm", "stepped.L", 445),
        ("l_o=150 mm", "stepped.L", 415),
        ("L_h=96000 h", "bearing_B.C_req", 26917.3 * 2),
    ],
)
def test_a_headline_input_carries_through(setting, id, expected):
    report = design(NAME, None, setting)
    assert numbers_of(report)[id] == pytest.approx(expected, 1e-5)
    assert len(report.checks) == 21


def test_the_shaft_passes_up_to_the_power_that_its_keys_allow():
    assert numbers_of(design(NAME))["P_allow"] == pytest.approx(30.3, abs=0.05)
    assert failed_checks(design(NAME, None, "P=30.4 kW")) == {"key_coupling.pressure"}
    assert design(NAME, None, "P=30.3 kW").passed


def test_the_conclusion_follows_the_verdicts():
    assert "is too thin" in text_of(design(NAME))
    assert "is too thin" not in text_of(design(NAME, None, "P=30.3 kW"))


@pytest.mark.parametrize("setting", ["l=130 mm", "l_o=60 mm", "l_o=5 mm"])
def test_parts_that_overlap_fail_the_layout(setting):
    report = design(NAME, None, setting)
    assert "stepped.layout" in failed_checks(report)
    assert "The parts overlap" in text_of(report)


def test_a_span_shorter_than_the_hub_is_refused():
    with pytest.raises(ReportgenError, match="Neither bending nor torsion"):
        design(NAME, None, "l=40 mm")
