"""A toleranced size or a fit of hole and shaft, as it is written on a drawing."""

import re
from collections.abc import Sequence
from typing import Literal, NamedTuple

from reportgen.errors import InputError
from reportgen.quantities.numbers import parse_number
from reportgen.standards.iso286 import Zone, without_float_noise, zone
from reportgen.standards.iso2768 import general_tolerance_mm

Kind = Literal["clearance", "transition", "interference"]

DIAMETER_SIGNS = "Øø⌀∅φΦϕ"
_EXAMPLES = "Write a size in mm and its class, such as 30 H7/k6, 25,6 h9 or 120 ISO 2768-m."
_DASHES = str.maketrans("−–‒‑", "----")
# No exponents here: in 30e7, e7 is the class.
_SIZE = re.compile(
    rf"[{DIAMETER_SIGNS}]? ?(?P<size>-?(?:[1-9] [0-9]{{3}}(?![0-9])|[0-9]*)(?:[.,][0-9]+)*) ?(?:mm(?![0-9]))?"
)
_CLASSES = re.compile(r"([A-Za-z]+ ?[0-9]+)(?: ?[/-]? ?([A-Za-z]+ ?[0-9]+))?")
# The capital after the class (2768-mK) is about form and position, and leaves sizes alone.
_GENERAL = re.compile(r"(?:(?:DIN|HRN|EN|ISO) ?)*2768(?:-1)? ?-? ?([a-z])(?:-?[HKL])?", re.IGNORECASE)
_AWAITS_CLASS = rf"(?i)[{DIAMETER_SIGNS}]?[0-9., ]+(?:mm)?|.*(?:/|-|ISO|DIN|HRN|EN|2768(?:-1)?)"
_CONTINUES = rf"[^{DIAMETER_SIGNS}0-9.,]|2768(?:-|$)"


class Fit(NamedTuple):
    """A nominal size with a hole's zone, a shaft's, both, or else a general tolerance."""

    size_mm: float
    hole: Zone | None
    shaft: Zone | None
    general: Zone | None = None

    @property
    def zones(self) -> dict[str, Zone]:
        """The zones that are present, under 'hole', 'shaft' and 'general'."""
        features = {"hole": self.hole, "shaft": self.shaft, "general": self.general}
        return {feature: zone for feature, zone in features.items() if zone}

    @property
    def designation(self) -> str:
        return "/".join(zone.tolerance_class for zone in self.zones.values())

    @property
    def kind(self) -> Kind | None:
        """None unless this is a pair. Zones that only touch, as in H7/h6, do not make a transition fit."""
        if not (self.hole and self.shaft):
            return None
        if self.min_clearance_um >= 0:
            return "clearance"
        return "interference" if self.max_clearance_um <= 0 else "transition"

    @property
    def max_clearance_um(self) -> float:
        """For a pair only. A negative clearance is an interference."""
        hole, shaft = self._pair()
        return without_float_noise(hole.upper_um - shaft.lower_um)

    @property
    def min_clearance_um(self) -> float:
        hole, shaft = self._pair()
        return without_float_noise(hole.lower_um - shaft.upper_um)

    def as_json(self) -> dict[str, object]:
        result: dict[str, object] = {"size_mm": _int_if_whole(self.size_mm)}
        for feature, (tolerance_class, upper_um, lower_um) in self.zones.items():
            result[feature] = {
                "class": tolerance_class,
                "upper_um": _int_if_whole(upper_um),
                "lower_um": _int_if_whole(lower_um),
            }
        if self.kind:
            result["kind"] = self.kind
            result["max_clearance_um"] = _int_if_whole(self.max_clearance_um)
            result["min_clearance_um"] = _int_if_whole(self.min_clearance_um)
        return result

    def _pair(self) -> tuple[Zone, Zone]:
        if not (self.hole and self.shaft):
            raise InputError(
                f"{self.size_mm:g} {self.designation} has no clearance, as it is not a pair.",
                "Give the classes of both hole and shaft, such as H7/k6.",
            )
        return self.hole, self.shaft


def parse_fit(text: str) -> Fit:
    """Read '30H7/k6', 'Ø30 H7/k6', '25,6 h9' or '120 ISO 2768-m'."""
    typed = _tidy(text)
    match = _SIZE.match(typed)
    if not match or not match["size"].strip("-") or _GENERAL.fullmatch(typed):
        raise InputError(f"'{typed}' does not start with a size.", _EXAMPLES)
    classes = typed[match.end() :].strip()
    if not classes:
        raise InputError(f"'{typed}' has no tolerance class.", _EXAMPLES)
    return fit_at(float(parse_number(match["size"])), classes)


def fit_at(size_mm: float, classes: str) -> Fit:
    """The fit for a size that is already a number; `classes` is 'H7/k6', 'h9' or 'ISO 2768-m'."""
    # A size that was calculated or converted may be 30.000000000000004, which belongs to the next range.
    size_mm = round(float(size_mm), 9)
    typed = _tidy(classes)
    if general := _GENERAL.fullmatch(typed):
        letter = general[1].lower()
        deviation_um = without_float_noise(1000 * general_tolerance_mm(size_mm, letter))
        return Fit(size_mm, None, None, Zone(f"ISO 2768-{letter}", deviation_um, -deviation_um))
    match = _CLASSES.fullmatch(typed)
    if not match or "2768" in typed:
        raise InputError(f"'{typed}' is not a tolerance class or a pair of them.", _EXAMPLES)
    first, second = match.groups()
    if second is None:
        only = zone(size_mm, first)
        return Fit(size_mm, only, None) if _is_hole(first) else Fit(size_mm, None, only)
    _require_hole_then_shaft(first, second)
    return Fit(size_mm, zone(size_mm, first), zone(size_mm, second))


def _require_hole_then_shaft(first: str, second: str) -> None:
    pair, meant = f"{first}/{second}", f"{first.upper()}/{second.lower()}"
    if _is_hole(first) and _is_hole(second):
        raise InputError(f"{pair} names two holes.", f"A shaft's letter is lower case: write {meant}.")
    if _is_hole(second):
        raise InputError(f"{pair} names the shaft first.", f"The hole comes first: write {second}/{first}.")
    if not _is_hole(first):
        raise InputError(f"{pair} names two shafts.", f"A hole's letter is upper case: write {meant}.")


def _is_hole(tolerance_class: str) -> bool:
    return tolerance_class[0].isupper()


def _tidy(text: str) -> str:
    return " ".join(text.translate(_DASHES).split())


def _int_if_whole(number: float) -> float:
    return int(number) if number == int(number) else number


def rejoined(arguments: Sequence[str]) -> list[str]:
    """Put together again what the shell split at spaces, as in an unquoted 30 H7/k6."""
    texts: list[str] = []
    for argument in map(str.strip, arguments):
        if texts and _belongs_to(texts[-1], argument):
            texts[-1] += f" {argument}"
        else:
            texts.append(argument)
    return texts


def _belongs_to(previous: str, argument: str) -> bool:
    if previous in tuple(DIAMETER_SIGNS) or argument.startswith("/"):
        return True
    return bool(re.fullmatch(_AWAITS_CLASS, previous) and re.match(_CONTINUES, argument))
