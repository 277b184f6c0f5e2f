import csv
import json
from contextlib import suppress
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from reportgen.errors import InputError
from reportgen.standards.fits import fit_at, parse_fit

# Deviations as the five source designs' drawings print them; for a pair, its greatest and least clearance.
DRAWINGS = list(csv.DictReader(Path(__file__).with_name("drawing_fits.csv").read_text("utf-8").splitlines()))


@pytest.mark.parametrize("row", DRAWINGS, ids=lambda row: f"{row['design']} {row['size_mm']} {row['class']}")
def test_right_drawings_agree_and_wrong_ones_do_not(row: dict[str, str]) -> None:
    fit = fit_at(float(row["size_mm"]), row["class"])
    zone = fit.hole or fit.shaft
    assert zone
    computed = (fit.max_clearance_um, fit.min_clearance_um) if fit.kind else (zone.upper_um, zone.lower_um)
    printed = (1000 * float(row["printed_upper_mm"]), 1000 * float(row["printed_lower_mm"]))
    assert (computed == pytest.approx(printed)) == (row["printed"] == "right")


@pytest.mark.parametrize(
    ("text", "size", "designation"),
    [
        *((f"{sign}30 H7/k6", 30, "H7/k6") for sign in ("", "Ø", "⌀", "ø", "φ", "Ø ")),
        ("30H7/k6", 30, "H7/k6"),
        ("30 mm H7 / k6", 30, "H7/k6"),
        (" 30\u00a0H7-k6\n", 30, "H7/k6"),
        ("25,6 h9", 25.6, "h9"),
        ("8P9", 8, "P9"),
        ("30e7", 30, "e7"),
        ("30E7", 30, "E7"),
        ("30 e8", 30, "e8"),
        ("30x10", 30, "x10"),
        ("30m6", 30, "m6"),
        ("30mm m6", 30, "m6"),
        ("12 Js9", 12, "JS9"),
        ("1 250 H7", 1250, "H7"),
        ("2768m6", 2768, "m6"),
        ("120 ISO 2768-m", 120, "ISO 2768-m"),
        ("5 2768-m", 5, "ISO 2768-m"),
        ("120 mm DIN ISO 2768-mK", 120, "ISO 2768-m"),
        ("120 ISO 2768-1 f", 120, "ISO 2768-f"),
    ],
)
def test_sizes_as_people_type_them(text: str, size: float, designation: str) -> None:
    fit = parse_fit(text)
    assert (fit.size_mm, fit.designation) == (size, designation)


@pytest.mark.parametrize(
    ("text", "hint"),
    [
        ("17 H6/P7", "shaft's letter is lower case: write H6/p7"),
        ("17 h6/p7", "hole's letter is upper case: write H6/p7"),
        ("17 p7/H6", "hole comes first: write H6/p7"),
        ("H7", "does not start with a size"),
        ("2768-m", "does not start with a size"),
        ("30", "has no tolerance class"),
        ("30 H7/", "not a tolerance class"),
        ("30 ISO 2768", "not a tolerance class"),
        ("-30 H7", "over 0"),
    ],
)
def test_refusals_say_what_to_write(text: str, hint: str) -> None:
    with pytest.raises(InputError, match=hint):
        parse_fit(text)


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("30 H7/h6", "clearance"),
        ("30 H7/k6", "transition"),
        ("17 H7/p6", "interference"),
        ("30 H7", None),
    ],
)
def test_kind(text: str, kind: str | None) -> None:
    assert parse_fit(text).kind == kind


def test_a_single_zone_has_no_clearance() -> None:
    with pytest.raises(InputError, match="not a pair"):
        _ = parse_fit("30 H7").max_clearance_um


def test_float_noise_does_not_move_a_size_to_the_next_range() -> None:
    assert fit_at(30.000000000000004, "H7") == parse_fit("30 H7")


@settings(derandomize=True, max_examples=300, deadline=None, database=None)
@given(st.text() | st.lists(st.sampled_from([*"0123 ,./-ØHhKjezcm٣²", "2768", "ISO", "9" * 70])).map("".join))
def test_any_text_gives_a_fit_or_an_input_error(text: str) -> None:
    for typed in (text, f"30 {text}", f"{text} H7"):
        with suppress(InputError):
            json.dumps(parse_fit(typed).as_json(), allow_nan=False)
