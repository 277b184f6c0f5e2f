"""Parallel keys of DIN 6885."""

from typing import Literal, TypeAlias

from reportgen.errors import InputError
from reportgen.formula.entries import Cell, Verdict
from reportgen.formula.labels import axis_label
from reportgen.formula.sheet import Sheet
from reportgen.formula.tree import Expr, Number, quantity
from reportgen.formula.values import Part, number_in
from reportgen.library.catalogue import datum, look_up
from reportgen.library.cells import reading
from reportgen.library.kinds import Factor, Key, Length, Moment, Stress
from reportgen.library.mechanics import tangential_force
from reportgen.library.method import method
from reportgen.standards.parts import KEY_LENGTHS_MM, PARALLEL_KEYS, key_for_shaft

# The height that bears: half the key's, the shaft's keyway depth t_1, or the hub's t_2.
Flank: TypeAlias = Literal["half", "shaft", "hub"]

# The chosen length, and the nearest that are too short.
_LENGTHS_SHOWN = 4


@method("key.bearing_length", source="din6885")
def bearing_length(
    sheet: Sheet,
    *,
    T: Moment,
    d: Length,
    l_t: Length,
    p_allow: Stress,
    key: Key | None = None,
    z: Factor | None = None,
    flank: Flank = "half",
) -> None:
    """The bearing length that a parallel key needs for a torque.

    It is checked against the chosen l_t, the total of z keys. Without `key`, the section is the standard's for the
    diameter. Valid while one key needs at most 1.3 d: a longer one is not loaded evenly.
    """
    key = chosen_key(sheet, key, d)
    F_t = sheet.let("F_t", tangential_force(T, d), "N")
    l_req = sheet.let("l_req", F_t / (bearing_height(sheet, key, flank) * p_allow), "mm", role=f"l_req_{flank}")
    sheet.check("length", l_req <= l_t)
    each = sheet.let("l_req_1", l_req / z, "mm") if z else l_req
    sheet.warn_unless(each <= 1.3 * d, "too_long")


@method("key.flank_pressure", source="din6885")
def flank_pressure(
    sheet: Sheet,
    *,
    T: Moment,
    d: Length,
    l: Length,
    p_allow: Stress,
    key: Key | None = None,
    z: Factor | None = None,
    K_A: Factor | None = None,
    tau_allow: Stress | None = None,
    flank: Literal["half", "shaft", "hub", "both"] = "half",
) -> None:
    """Flank pressure on round-ended parallel keys of length l.

    z keys bear in full. With tau_allow their shear is checked too. Without `key`, the section is the standard's for the
    diameter. Valid while one key needs at most 1.3 d.
    """
    key = chosen_key(sheet, key, d)
    b = datum(sheet, key, "b", "mm")
    sheet.require(l > b, "A round-ended key must be longer than it is wide.")
    F_t = sheet.let("F_t", tangential_force(T, d), "N")
    l_t = sheet.let("l_t", l - b, "mm")
    load = K_A * F_t if K_A else F_t
    flanks: tuple[Flank, ...] = ("hub", "shaft") if flank == "both" else (flank,)
    for each in flanks:
        height = bearing_height(sheet, key, each)
        area = z * height * l_t if z else height * l_t
        suffix = f"_{each}" if flank == "both" else ""
        p = sheet.let(f"p{suffix}", load / area, "N/mm^2", role=f"p_{each}")
        sheet.check(f"pressure{suffix}", p <= p_allow)
        if each == flanks[0]:
            sheet.warn_unless(l_t * p / p_allow <= 1.3 * d, "too_long")
    if tau_allow:
        tau = sheet.let("tau", load / (z * b * l_t if z else b * l_t), "N/mm^2")
        sheet.check("shear", tau <= tau_allow)


@method("key.select", source="din6885")
def select(
    sheet: Sheet,
    *,
    T: Moment,
    d: Length,
    p_allow: Stress,
    key: Key | None = None,
    l_max: Length | None = None,
    z: Factor | None = None,
    flank: Flank = "half",
) -> None:
    """The shortest standard parallel key that carries a torque.

    It has round ends and is no longer than l_max. Without `key`, the section is the standard's for the diameter. The
    result is the length `l`, for key.flank_pressure to check; if none is enough, it is the longest. Valid as
    key.flank_pressure is, which warns of a key that is too long.
    """
    key = key or _standard_key(sheet, d)
    b, height = datum(sheet, key, "b", "mm"), bearing_height(sheet, key, flank)
    height = z * height if z else height
    F_t = sheet.quietly().let("F_t", tangential_force(T, d), "N")
    l_req = sheet.let("l_req", F_t / (height * p_allow), "mm", role=f"l_req_{flank}")
    lengths = _standard_lengths(sheet, key, l_max)
    enough = [l for l in lengths if sheet.holds(l - b >= l_req)]
    chosen = enough[0] if enough else lengths[-1]

    rows: list[list[Cell]] = []
    for length in lengths[: lengths.index(chosen) + 1][-_LENGTHS_SHOWN:]:
        trial = sheet.nested(f"trial_{length.digits}", quiet=True)
        l = trial.looked_up("l", length)
        l_t = trial.let("l_t", l - b, "mm")
        p = trial.let("p", F_t / (height * l_t), "N/mm^2", role=f"p_{flank}")
        rows.append([reading(l, "mm"), reading(l_t, "mm"), reading(p, "N/mm^2"), Verdict(length in enough)])
    header = [axis_label("l", "mm"), axis_label("l_t", "mm"), axis_label("p", "N/mm^2")]
    sheet.table("candidates", [*header, sheet.text("labels", "enough")], rows)
    sheet.looked_up("l", chosen)
    if enough:
        sheet.note("shortest")
    else:
        sheet.warn(sheet.text("warnings", "none_enough"))


def _standard_lengths(sheet: Sheet, key: Part, l_max: Expr | None) -> list[Number]:
    """The standard's series, within the range in which the section is made, if its data give one."""
    lower = [datum(sheet, key, "l_min", "mm")] if "l_min" in key.data else []
    upper = [limit for limit in (l_max, "l_max" in key.data and datum(sheet, key, "l_max", "mm")) if limit]
    lengths = [
        l
        for l in (quantity(f"{size} mm") for size in KEY_LENGTHS_MM)
        if all(map(sheet.holds, (l > key["b"], *(l >= limit for limit in lower), *(l <= limit for limit in upper))))
    ]
    if not lengths:
        raise InputError(f"No standard key {key.designation} is that short.", "Raise l_max, or choose another key.")
    return lengths


def _standard_key(sheet: Sheet, d: Expr) -> Part:
    return look_up(sheet, "key", PARALLEL_KEYS, key_for_shaft(number_in(d, "mm")).designation)


def chosen_key(sheet: Sheet, key: Part | None, d: Expr) -> Part:
    key = key or _standard_key(sheet, d)
    sheet.choose(key, "b", "h", "t_1", "t_2")
    if "d_over" in key.data and "d_up_to" in key.data:
        least, most = key["d_over"], key["d_up_to"]
        for within in (least <= d, d <= most):
            sheet.warn_unless(within, "other_shaft", size=key.designation, least=least, most=most, shaft=d)
    return key


def bearing_height(sheet: Sheet, key: Part, flank: Flank) -> Expr:
    if flank == "half":
        return 0.5 * datum(sheet, key, "h", "mm")
    return datum(sheet, key, "t_1" if flank == "shaft" else "t_2", "mm")
