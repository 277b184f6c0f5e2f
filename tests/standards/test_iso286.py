import math
from contextlib import suppress
from itertools import product

import pytest

from reportgen.errors import InputError
from reportgen.standards.iso286 import GRADES, LETTERS, Zone, zone

WORKED_EXAMPLES = [
    (25, "g6", -7, -20),
    (20, "K7", 6, -15),
    (40, "K8", 12, -27),
    (40, "P7", -17, -42),
    (8, "P9", -15, -51),
    (8, "N9", 0, -36),
    (3, "N9", -4, -29),
    (300, "M6", -9, -41),
    (600, "M7", -26, -96),
    (12, "JS9", 21.5, -21.5),
]
# As the tables of limits in ISO 286-2 and bearing catalogues have them.
TABULATED = [
    (30, "H7", 21, 0),
    (30.001, "H7", 25, 0),
    (350, "E7", 182, 125),
    (8, "K6", 2, -7),
    (200, "D10", 355, 170),
    (25, "J7", 12, -9),
    (25, "j6", 9, -4),
    (25, "js6", 6.5, -6.5),
    (25, "k8", 33, 0),
    (25, "M8", 4, -29),
    (25, "N8", -3, -36),
    (25, "P8", -22, -55),
    (25, "M9", -8, -60),
    (25, "K3", -0.5, -4.5),
    (2, "K9", 0, -25),
    (2, "P7", -6, -16),
    (250, "M6", -8, -37),
    (600, "N9", -44, -219),
    (2, "h01", 0, -0.3),
    (3150, "h7", 0, -210),
]


@pytest.mark.parametrize(("size", "tolerance_class", "upper", "lower"), WORKED_EXAMPLES + TABULATED)
def test_deviations(size: float, tolerance_class: str, upper: float, lower: float) -> None:
    assert zone(size, tolerance_class) == Zone(tolerance_class, upper, lower)


def both(*shafts: str) -> list[str]:
    return [*shafts, *map(str.upper, shafts)]


@pytest.mark.parametrize(
    ("size", "classes", "reason"),
    [
        *((size, ["H7"], "over 0 and up to 3150 mm") for size in (0, -5, 3150.001, math.inf, math.nan)),
        (30, [*both("i7", "l7", "o7", "q7", "w7"), "jS7"], "no letter"),
        (30, ["H19", "h07"], "no grade"),
        (30, ["H", "7", ""], "not a tolerance class"),
        (501, both("h01", "h0", "a9", "b9", "c9", "j7", "v7", "x7", "y7", "z7", "za7", "zb7", "zc7"), "up to 500 mm"),
        (51, both("cd7", "ef7", "fg7"), "up to 50 mm"),
        (24, both("t7"), "over 24"),
        (14, both("v7"), "over 14"),
        (18, both("y7"), "over 18"),
        (3.1, ["j8", "K9", "K18"], "up to 3 mm"),
        (30, ["j4", "j9"], "grades 5 to 8"),
        (30, ["J5", "J9"], "grades 6 to 8"),
        (30, ["K2", "M1", "N0", "P01", "ZC2"], "start at grade 3"),
        (1, [*both("a11", "b11", "h14", "h18"), "N9"], "over 1 mm"),
    ],
)
def test_what_is_undefined_is_refused(size: float, classes: list[str], reason: str) -> None:
    for tolerance_class in classes:
        with pytest.raises(InputError, match=reason):
            zone(size, tolerance_class)


@pytest.mark.parametrize(
    ("size", "tolerance_class"),
    [(500, "J8"), (500, "a9"), (50, "cd7"), (24.1, "t7"), (3, "j8"), (3, "K2"), (501, "K2"), (1.1, "N9"), (1, "h13")],
)
def test_the_last_defined_case_is_not_refused(size: float, tolerance_class: str) -> None:
    assert zone(size, tolerance_class).tolerance_class == tolerance_class


@pytest.mark.parametrize("size", [1, 3, 30, 500, 3150])
def test_every_zone_is_as_wide_as_its_grade_and_free_of_float_noise(size: float) -> None:
    for letter, grade in product(both(*LETTERS), GRADES):
        with suppress(InputError):
            _, upper, lower = zone(size, letter + grade)
            assert upper - lower == pytest.approx(zone(size, f"H{grade}").upper_um)
            assert all(len(str(limit).partition(".")[2]) <= 2 and str(limit) != "-0.0" for limit in (upper, lower))
