"""ISO 286-1:2010: the limit deviations of every hole and shaft class, for sizes up to 3150 mm.

As in the standard, ES and EI are the upper and lower deviation of a hole, es and ei those of a shaft, all in µm.
"""

import re
from typing import NamedTuple

from reportgen.errors import InputError
from reportgen.standards.datafiles import record_for_size, records

LARGEST_SIZE_MM = 3150
A_TO_H = ("a", "b", "c", "cd", "d", "e", "ef", "f", "fg", "g", "h")
LETTERS = (*A_TO_H, "js", "j", "k", "m", "n", "p", "r", "s", "t", "u", "v", "x", "y", "z", "za", "zb", "zc")
# IT01 is one step finer than IT0, so it counts as -1.
GRADES = {"01": -1} | {str(grade): grade for grade in range(19)}

_TOLERANCES = "iso286-it.csv"
_SHAFT_DEVIATIONS = "iso286-shaft-deviations.csv"
_J_HOLES = "iso286-hole-j.csv"


class Zone(NamedTuple):
    tolerance_class: str
    upper_um: float
    lower_um: float


class _Undefined(Exception):
    """Carries the reason why the standard has no such zone."""


def zone(size_mm: float, tolerance_class: str) -> Zone:
    """The deviations of a hole (capital letter) or a shaft (small letter).

    >>> zone(25, "g6")
    Zone(tolerance_class='g6', upper_um=-7.0, lower_um=-20.0)
    """
    letter, grade_name = _split_class(tolerance_class)
    if not 0 < size_mm <= LARGEST_SIZE_MM:
        raise InputError(
            f"ISO 286 has no tolerances for a size of {size_mm:.10g} mm.",
            f"It covers sizes over 0 and up to {LARGEST_SIZE_MM} mm.",
        )
    grade = GRADES[grade_name]
    try:
        _refuse_for_small_sizes(size_mm, letter, grade)
        upper, lower = (_hole if letter.isupper() else _shaft)(size_mm, letter, grade)
    except _Undefined as reason:
        raise InputError(
            f"ISO 286 does not define {letter}{grade_name} for {size_mm:.10g} mm: {reason}.",
            "Choose another tolerance class.",
        ) from None
    return Zone(letter + grade_name, without_float_noise(upper), without_float_noise(lower))


def without_float_noise(micrometres: float) -> float:
    """The tables have tenths, whose binary sums are a hair off. Adding zero turns -0 into 0."""
    return round(micrometres, 3) + 0.0


def _split_class(tolerance_class: str) -> tuple[str, str]:
    match = re.fullmatch(r"([A-Za-z]+)\s*([0-9]+)", tolerance_class.strip())
    if not match:
        raise InputError(f"'{tolerance_class}' is not a tolerance class.", "Write a letter and a grade, such as H7.")
    # Older drawings write Js for JS: the first letter tells a hole from a shaft.
    letter = match[1].upper() if match[1][0].isupper() else match[1]
    if letter.lower() not in LETTERS or not (letter.isupper() or letter.islower()):
        raise InputError(
            f"ISO 286 has no letter '{match[1]}'.",
            f"Shafts have {', '.join(LETTERS)}; holes have the same in capitals.",
        )
    if match[2] not in GRADES:
        raise InputError(f"ISO 286 has no grade IT{match[2]}.", "The grades are 01, 0 and 1 to 18.")
    return letter, match[2]


def _refuse_for_small_sizes(size_mm: float, letter: str, grade: int) -> None:
    if size_mm > 1:
        return
    if letter.lower() in ("a", "b"):
        raise _Undefined(f"{letter} is only for sizes over 1 mm")
    if grade >= 14:
        raise _Undefined("IT14 to IT18 are only for sizes over 1 mm")
    if letter == "N" and grade >= 9:
        raise _Undefined("N9 and coarser are only for sizes over 1 mm")


def _shaft(size_mm: float, letter: str, grade: int) -> tuple[float, float]:
    IT = _standard_tolerance(size_mm, grade)
    if letter == "js":
        return IT / 2, -IT / 2
    if letter in A_TO_H:
        es = _look_up(_SHAFT_DEVIATIONS, letter, size_mm, letter)
        return es, es - IT
    if letter == "j":
        if not 5 <= grade <= 8:
            raise _Undefined("j has only the grades 5 to 8")
        ei = _look_up(_SHAFT_DEVIATIONS, f"j{grade}", size_mm, f"j{grade}")
    elif letter == "k":
        ei = _look_up(_SHAFT_DEVIATIONS, "k4_7" if 4 <= grade <= 7 else "k_other", size_mm, letter)
    else:
        ei = _look_up(_SHAFT_DEVIATIONS, letter, size_mm, letter)
    return ei + IT, ei


def _hole(size_mm: float, letter: str, grade: int) -> tuple[float, float]:
    IT = _standard_tolerance(size_mm, grade)
    if letter == "JS":
        return IT / 2, -IT / 2
    if letter.lower() in A_TO_H:
        EI = -_look_up(_SHAFT_DEVIATIONS, letter.lower(), size_mm, letter)
        return EI + IT, EI
    if letter == "J":
        if not 6 <= grade <= 8:
            raise _Undefined("J has only the grades 6 to 8")
        ES = _look_up(_J_HOLES, f"J{grade}", size_mm, letter)
    else:
        ES = _upper_deviation_K_to_ZC(size_mm, letter, grade)
    return ES, ES - IT


def _upper_deviation_K_to_ZC(size_mm: float, letter: str, grade: int) -> float:
    """The mirror image of the shaft, raised by delta in the fine grades so that P7/h6 fits like H7/p6."""
    if letter == "K" and grade >= 9 and size_mm > 3:
        raise _Undefined("K9 and coarser are only for sizes up to 3 mm")
    mirrored = -_look_up(_SHAFT_DEVIATIONS, "k4_7" if letter == "K" else letter.lower(), size_mm, letter)
    if not 3 < size_mm <= 500:
        return mirrored
    if letter == "N" and grade >= 9:
        return 0
    if letter == "M" and grade == 6 and 250 < size_mm <= 315:
        return -9  # The standard's own special case; the rule would give -11.
    if grade > (8 if letter in ("K", "M", "N") else 7):
        return mirrored
    if grade < 3:
        raise _Undefined("over 3 and up to 500 mm, the holes K to ZC start at grade 3")
    delta = _standard_tolerance(size_mm, grade) - _standard_tolerance(size_mm, grade - 1)
    return mirrored + delta


def _standard_tolerance(size_mm: float, grade: int) -> float:
    column = "IT01" if grade == GRADES["01"] else f"IT{grade}"
    return _look_up(_TOLERANCES, column, size_mm, column)


def _look_up(file: str, column: str, size_mm: float, name: str) -> float:
    if cell := record_for_size(file, size_mm).get(column):
        return float(cell)
    defined = [row for row in records(file) if row[column]]
    raise _Undefined(f"{name} is only for sizes over {defined[0]['over_mm']} and up to {defined[-1]['up_to_mm']} mm")
