import pytest

from reportgen.errors import InputError
from reportgen.standards.iso2768 import general_tolerance_mm


@pytest.mark.parametrize(
    ("size", "tolerance_class", "deviation"),
    [(0.5, "f", 0.05), (6, "m", 0.1), (120, "m", 0.3), (120.1, "m", 0.5), (25, "c", 0.5), (4000, "v", 8)],
)
def test_general_tolerance(size: float, tolerance_class: str, deviation: float) -> None:
    assert general_tolerance_mm(size, tolerance_class) == deviation


@pytest.mark.parametrize(
    ("size", "tolerance_class", "reason"),
    [
        (0.4, "m", "from 0.5"),
        (4001, "m", "up to 4000"),
        (3, "v", "over 3"),
        (2001, "f", "up to 2000"),
        (30, "over_mm", "no class"),
    ],
)
def test_what_is_undefined_is_refused(size: float, tolerance_class: str, reason: str) -> None:
    with pytest.raises(InputError, match=reason):
        general_tolerance_mm(size, tolerance_class)
