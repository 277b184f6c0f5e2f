import json

import pytest
from click.testing import CliRunner

from reportgen.cli.fit import fit
from reportgen.errors import InputErrors


def run(*arguments: str) -> str:
    return CliRunner().invoke(fit, arguments, catch_exceptions=False).stdout


def test_json_has_one_object_per_size_and_whole_numbers_as_integers() -> None:
    assert json.loads(run("30H7/k6", "25,6 js6", "120 ISO 2768-m", "--json"), parse_float=str) == [
        {
            "size_mm": 30,
            "hole": {"class": "H7", "upper_um": 21, "lower_um": 0},
            "shaft": {"class": "k6", "upper_um": 15, "lower_um": 2},
            "kind": "transition",
            "max_clearance_um": 19,
            "min_clearance_um": -15,
        },
        {"size_mm": "25.6", "shaft": {"class": "js6", "upper_um": "6.5", "lower_um": "-6.5"}},
        {"size_mm": 120, "general": {"class": "ISO 2768-m", "upper_um": 300, "lower_um": -300}},
    ]


def test_table() -> None:
    assert run("35H7/f7", "12JS9").splitlines() == [
        "Size      Feature  Class  Upper µm  Lower µm   Max mm   Min mm  Fit",
        "35 H7/f7  hole     H7          +25         0   35.025   35.000  clearance of 25 to 75 µm",
        "          shaft    f7          -25       -50   34.975   34.950",
        "12 JS9    hole     JS9       +21.5     -21.5  12.0215  11.9785",
    ]


def test_interferences_are_printed_as_positive_amounts() -> None:
    assert "interference of 7 to 36 µm" in run("17H6/p7")
    assert "clearance up to 19 µm, interference up to 15 µm" in run("30H7/k6")


@pytest.mark.parametrize(
    "text", ["30 H7/k6", "Ø 30 mm H7 / k6", "30H7 /k6", "30 e7", "120 2768-m", "120 ISO 2768-m", "120 ISO 2768 m"]
)
def test_quotes_are_not_needed(text: str) -> None:
    assert run("8P9", *text.split(), "6h9") == run("8P9", text, "6h9")


def test_all_bad_sizes_are_reported_together() -> None:
    with pytest.raises(InputErrors) as caught:
        run("17", "H6/P7", "30H7", "banana", "40", "4000h6")
    assert [str(error.where) for error in caught.value.errors] == ["17 H6/P7", "banana", "40", "4000h6"]
