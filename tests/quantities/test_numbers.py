from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from reportgen.errors import InputError
from reportgen.quantities.numbers import parse_number, split_number
from reportgen.quantities.rounding import scientific, significant


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("1,5", "1.5"), ("1.5", "1.5"), (",5", "0.5"), ("+3", "3"), ("−2,5", "-2.5"), ("010", "10"),
        ("1 400", "1400"), ("1\u00a0400", "1400"), ("1\u202f400,5", "1400.5"), ("12\u2009345\u2009678", "12345678"),
        ("1.400,5", "1400.5"), ("1,400.5", "1400.5"), ("1.400.000", "1400000"), ("1,400", "1.4"), ("1.400", "1.4"),
        ("2,1·10^5", "210000"), ("2.1*10^5", "210000"), ("2,1 × 10⁵", "210000"), ("3·10⁻³", "0.003"),
        ("1e6", "1000000"), ("625E7", "6250000000"), ("10^6", "1000000"), ("10^-3", "0.001"), ("10", "10"),
    ],
)  # fmt: skip
def test_numbers_as_people_type_them(typed, meant):
    assert parse_number(typed) == Decimal(meant)


@pytest.mark.parametrize("typed", ["", "abc", "1,2,3", "1.40.0", "1e999", "10^", "nan", "inf", "1 40", "1:20"])
def test_what_is_no_number_is_refused(typed):
    with pytest.raises(InputError):
        parse_number(typed)


def test_the_rest_after_a_number_is_kept():
    assert split_number("1400 1/min") == (1400, "1/min")
    assert split_number("3,5kN") == (Decimal("3.5"), "kN")


@given(st.text() | st.text("0123456789.,eE·×*^+-− ⁻⁵()", max_size=12))
def test_any_text_gives_a_finite_number_or_an_input_error(text):
    try:
        number, _ = split_number(text)
    except InputError as error:
        assert error.remedy
    else:
        assert abs(float(number)) < 1e200


@pytest.mark.parametrize(
    ("value", "mantissa", "exponent"),
    [
        (97.2445, "97.24", 0), (135.0, "135", 0), (31.5002, "31.50", 0), (13233.8, "13234", 0), (0.1 + 0.2, "0.3", 0),
        (2.0005, "2.001", 0), (1.0005, "1.001", 0), (-2.0005, "-2.001", 0), (9.99961, "10.00", 0), (-0.0, "0", 0),
        (275585.2, "275600", 0), (8561912.0, "8.562", 6), (1e-5, "1", -5), (0.00002491, "2.491", -5), (1e6, "1", 6),
    ],
)  # fmt: skip
def test_four_figures_with_halves_rounded_up(value, mantissa, exponent):
    assert scientific(significant(value)) == (mantissa, exponent)


def test_an_input_keeps_the_digits_it_was_given():
    assert scientific(parse_number("0,90")) == ("0.90", 0)
    assert scientific(parse_number("1234,5678")) == ("1234.5678", 0)
