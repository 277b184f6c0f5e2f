import pytest

from reportgen.errors import InputError, InputErrors
from tests.support import design, failed_checks, numbers_of, text_of

STALE_LOAD = "do not hold until the program is run again"
STALE_PAIR = "For an altered pair the program must be run again"
STALE_BEAM = "Its results hold only for the test beam"


def lancia(*settings):
    return design("lancia-gearbox-shaft", None, *settings)


def test_all_26_checks_pass():
    assert len(lancia().checks) == 26
    assert not failed_checks(lancia())


@pytest.mark.parametrize(
    ("setting", "id", "factor", "failing"),
    [
        ("T_1=315 N*m", "flank3.sigma_HB", 0.5**0.5, set()),
        ("T_1=787.5 N*m", "shaft.f_max", 1.25, {"power", "flank3.stress", "shaft.deflection"}),
        ("n_1=7500 rpm", "season_pinion.N_L", 1.25, {"power"}),
        ("n_max=17000 rpm", "life_A.L_10h", 0.5, set()),
        ("d_shaft=36 mm", "shaft.f_max", (40 / 36) ** 4, {"shaft.deflection"}),
        ("d_shaft=39 mm", "under_gear.sigma_f", (40 / 39) ** 3, set()),
        ("b=16 mm", "root3_1.sigma_F0", 1.25, {"flank3.stress"}),
        ("b=10 mm", "season_wheel.S_F", 0.5, {"flank3.stress", "season_pinion.safety", "season_wheel.safety"}),
        ("l_AB=300 mm", "beam.F_B", 0.75, {"shaft.deflection"}),
        ("l_a=135.7 mm", "shaft.f_max", 1, set()),
        ("D_k=585 mm", "speeds.VI.v_max", 0.9, set()),
    ],
)
def test_a_headline_input_carries_through(setting, id, factor, failing):
    assert numbers_of(lancia(setting))[id] == pytest.approx(factor * numbers_of(lancia())[id])
    assert failed_checks(lancia(setting)) == failing


@pytest.mark.parametrize(
    ("settings", "warnings"),
    [
        ((), set()),
        (("T_1=0.63 kN*m", "D_k=600 mm", "n_max=9000 rpm"), set()),
        (("T_1=600 N*m",), {STALE_LOAD, STALE_BEAM}),
        (("n_1=5000 rpm",), {STALE_LOAD}),
        (("b=25 mm",), {STALE_PAIR}),
        (("III.x_1=0.8",), {STALE_PAIR}),
        (("d_shaft=42 mm",), {STALE_BEAM}),
        (("l_a=100 mm",), {STALE_BEAM}),
    ],
)
def test_results_of_other_programs_are_flagged_once_their_inputs_have_moved(settings, warnings):
    text = text_of(lancia(*settings))
    assert {warning for warning in (STALE_LOAD, STALE_PAIR, STALE_BEAM) if warning in text} == warnings


def test_the_origins_of_what_was_not_calculated():
    origins = {id: lancia().values[id].origin for id in ("b", "S_Fmin", "zar.t_H1", "fe.f_2")}
    assert origins == {"b": "assumed", "S_Fmin": "assumed", "zar.t_H1": "software", "fe.f_2": "software"}


@pytest.mark.parametrize(
    ("setting", "before", "after"),
    [
        ("b=25 mm", "would miss the usual industrial safety of 1.4", "also reaches the usual industrial safety"),
        ("d_shaft=36 mm", "within the allowed 0.25 mm", "more than the allowed 0.25 mm"),
        ("T_1=315 N*m", "Third gear is not the most highly stressed", "pairs I and II also stay within it"),
    ],
)
def test_the_prose_follows_the_results(setting, before, after):
    assert [sentence in text_of(lancia()) for sentence in (before, after)] == [True, False]
    assert [sentence in text_of(lancia(setting)) for sentence in (before, after)] == [False, True]


@pytest.mark.parametrize("setting", ["l_a=230 mm", "b=0 mm", "a_w=60 mm", "d_shaft=-40 mm"])
def test_an_impossible_value_gets_a_located_error(setting):
    with pytest.raises((InputError, InputErrors), match=r"\.yaml:\d+"):
        lancia(setting)
