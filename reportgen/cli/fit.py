"""`reportgen fit`: tolerances and fits without a project."""

import json
import re
from collections.abc import Iterator, Sequence
from decimal import Decimal

import click

from reportgen.errors import InputError, Location, located, raise_all
from reportgen.standards.fits import DIAMETER_SIGNS, Fit, parse_fit

_HEADINGS = ("Size", "Feature", "Class", "Upper µm", "Lower µm", "Max mm", "Min mm", "Fit")
_NUMERIC_COLUMNS = range(3, 7)
_AWAITS_CLASS = re.compile(rf"[{DIAMETER_SIGNS}]?[0-9., ]+(?:mm)?|.*(?:/|-|ISO|DIN|HRN|EN|2768(?:-1)?)", re.IGNORECASE)
_CONTINUES = re.compile(rf"[^{DIAMETER_SIGNS}0-9.,]|2768(?:-|$)")


@click.command(short_help="Look up ISO tolerances and fits.")
@click.argument("sizes", nargs=-1, required=True)
@click.option("--json", "as_json", is_flag=True, help="Print a JSON list, one object per size.")
def fit(sizes: tuple[str, ...], as_json: bool) -> None:
    """Look up the limits of SIZES by ISO 286, or their general tolerance by ISO 2768-1.

    \b
    A capital letter is a hole and a small one a shaft. Sizes are in mm:
        reportgen fit 30H7/k6 8P9 "25,6 h9" "120 ISO 2768-m"
    """
    fits, errors = [], []
    for text in _rejoin(sizes):
        try:
            with located(Location(text)):
                fits.append(parse_fit(text))
        except InputError as error:
            errors.append(error)
    raise_all(errors)
    click.echo(json.dumps([fit.as_json() for fit in fits], indent=2) if as_json else _table(fits))


def _rejoin(arguments: Sequence[str]) -> list[str]:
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
    return bool(_AWAITS_CLASS.fullmatch(previous) and _CONTINUES.match(argument))


def _table(fits: Sequence[Fit]) -> str:
    rows = [_HEADINGS, *(row for fit in fits for row in _rows(fit))]
    if not any(fit.kind for fit in fits):
        rows = [row[:-1] for row in rows]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return "\n".join(
        "  ".join(
            cell.rjust(widths[column]) if column in _NUMERIC_COLUMNS else cell.ljust(widths[column])
            for column, cell in enumerate(row)
        ).rstrip()
        for row in rows
    )


def _rows(fit: Fit) -> Iterator[tuple[str, ...]]:
    title, verdict = f"{fit.size_mm:.10g} {fit.designation}", _describe_pair(fit)
    for feature, zone in fit.zones.items():
        deviations = (zone.upper_um, zone.lower_um)
        signed = [f"{deviation:+g}" if deviation else "0" for deviation in deviations]
        yield (title, feature, zone.tolerance_class, *signed, *_limits_mm(fit.size_mm, deviations), verdict)
        title = verdict = ""


def _limits_mm(size_mm: float, deviations_um: Sequence[float]) -> list[str]:
    """To the micrometre, or finer where a limit would otherwise be rounded."""
    limits = [Decimal(str(size_mm)) + Decimal(str(deviation)) / 1000 for deviation in deviations_um]
    places = max(3, *(-int(limit.normalize().as_tuple().exponent) for limit in limits))
    return [f"{limit:.{places}f}" for limit in limits]


def _describe_pair(fit: Fit) -> str:
    if not fit.kind:
        return ""
    loosest, tightest = abs(fit.max_clearance_um), abs(fit.min_clearance_um)
    return {
        "clearance": f"clearance of {tightest:g} to {loosest:g} µm",
        "transition": f"transition: clearance up to {loosest:g} µm, interference up to {tightest:g} µm",
        "interference": f"interference of {loosest:g} to {tightest:g} µm",
    }[fit.kind]
