import pytest

from reportgen.render.results import results_of
from tests.projects.test_every_design import reference
from tests.support import design, failed_checks, numbers_of, page_of, text_of

FAILING = {
    *("size1.diameter", "size2.diameter", "size3.diameter", "shaft3_keyway.safety", "shaft3_groove.safety"),
    *("shaft2_carrier.safety", "shaft2_lever.safety", "bearing1A.rating", "bearing2A.safety", "bearing3B.rating"),
    *("bearingT2.rating", "key3.length", "key4.length", "spring1.force", "spring3.force", "spindle.stress"),
    "buckling.safety",
    *(f"fit_{hub}.{check}" for hub in ("lever", "carrier") for check in ("pressure", "slip", "elastic")),
}


def test_23_of_45_checks_fail_and_the_report_says_so():
    report = design("arter-cvt")
    assert (len(report.checks), failed_checks(report)) == (45, FAILING)
    assert "od 45 uvjeta nisu zadovoljena 23" in text_of(report, "hr")
    assert text_of(report).count("The condition is NOT met.") == 23


def test_the_revised_design():
    found = numbers_of(design("arter-cvt", "revised"))
    expected = {
        "shaft1_keyway.S": 2.86, "bearing3B.C_req": 32045, "bearingT2.C_req": 18144, "key3.l_req": 49.2,
        "spring1.F_tot": 3808, "spring3.F_tot": 20306, "size2.d_req": 36.78, "bearing2A.s_0": 1.20,
        "fit_lever.U_req": 0.0249, "fit_lever.U_allow": 0.0541, "spindle.sigma_red": 48.1, "buckling.S_K": 3.07,
    }  # fmt: skip
    assert {id: found[id] for id in expected} == pytest.approx(expected, rel=4e-3)


def test_more_power_changes_numbers_plots_prose_and_verdicts():
    before, after = design("arter-cvt"), design("arter-cvt", None, "P=7 kW")
    assert after.values["sweep.output.T_max"].number == pytest.approx(301.262 * 7 / 5, rel=1e-5)
    assert {"contact_length", "key1.length"} <= failed_checks(after) - failed_checks(before)
    assert "421.8 N·m at 47.5°" in text_of(after)
    assert "The friction discs do not pass" in text_of(after)
    assert "The friction discs pass all" in text_of(before)
    for stale in ("301.3", "5 kW", "19044"):
        assert stale in text_of(before)
        assert stale not in text_of(after)


@pytest.mark.parametrize(
    "setting", ["n_1=2800 rpm", "R=150 mm", "e=25 mm", "theta=65 deg", "phi_max=30 deg", "l_D=20 mm", "S_k=1,4"]
)
def test_a_headline_input_reaches_the_results(setting):
    report = design("arter-cvt", None, setting)
    assert report.values["T_tilt"].number != pytest.approx(264.675, rel=1e-3)
    assert page_of(report, "hr").count("<svg") == page_of(design("arter-cvt"), "hr").count("<svg")


def test_the_comparison_finds_the_slips_and_no_others():
    status = {row["ref"]: row["status"] for row in results_of(design("arter-cvt"))["comparison"]}
    printed = [row for row in reference("arter-cvt") if row["printed"]]
    assert status == {row["ref"]: "agrees" if row["status"] == "agrees" else "differs" for row in printed}


def test_the_revised_parts_list_and_fits_show_the_revised_parts():
    base, revised = results_of(design("arter-cvt")), results_of(design("arter-cvt", "revised"))
    masses = {row["name"]: row["mass_kg"] for row in revised["bom"]["rows"]}
    assert masses["Stožasti ležaj 31307"] is None
    assert masses["Stožasti ležaj 32303 J2/Q"] == 0.13
    assert not any("32005" in name for name in masses)
    assert (base["fits"][6]["size_mm"], revised["fits"][6]["size_mm"]) == (17, 40)
    assert revised["fits"][6]["min_clearance_um"] == -54


def test_the_drawings_that_disagree_with_iso_286_are_flagged():
    wrong = [
        f"{each.fit.size_mm:g} {each.fit.designation}" for each in design("arter-cvt").tolerances if each.disagrees
    ]
    assert wrong == ["8 P9/h9", "17 H6/p7", "5 P9", "5 P9", "15 k6", "17 k6", "10 k6", "9.3 h11", "3 h6", "0.4 H11"]
