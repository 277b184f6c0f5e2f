"""A stepped shaft from its segments: their lengths, its mass and its dimensioned sketch."""

from collections.abc import Mapping
from dataclasses import dataclass

from reportgen.errors import InputError
from reportgen.formula.entries import Cell
from reportgen.formula.functions import minimum, summation
from reportgen.formula.labels import axis_label
from reportgen.formula.sheet import Sheet
from reportgen.formula.tree import Expr, pi
from reportgen.formula.values import Value
from reportgen.library.catalogue import datum
from reportgen.library.cells import reading
from reportgen.library.kinds import Density, Key, Length, Position
from reportgen.library.method import method
from reportgen.library.parameters import Arguments
from reportgen.library.shafts.beam import Beam, distance
from reportgen.library.shafts.contour import Cylinder, Keyway, SteppedShaft
from reportgen.library.shafts.sketches import dimensioned


@dataclass(frozen=True)
class Segment(Arguments):
    """A cylinder that ends at x, with its tolerance class. A key of length l_k is centred on x_k."""

    d: Length
    x: Position
    fit: str | None = None
    key: Key | None = None
    l_k: Length | None = None
    x_k: Position | None = None


@method("shaft.stepped", source="decker")
def stepped(
    sheet: Sheet,
    *,
    shaft: Beam,
    x_0: Position,
    segments: Mapping[str, Segment],
    rho: Density | None = None,
    l_min: Position | None = None,
) -> SteppedShaft:
    """The shape of a shaft whose reactions are known, as segments from its left end x_0, with length and mass.

    With l_min, a segment that is not longer than that fails the check `layout`; without it, one of no length is
    refused. The mass neglects keyways and chamfers.
    """
    if not segments:
        raise InputError("The shaft has no segment.", "List them under `segments`, from left to right.")
    cylinders, start = [], x_0
    for name, segment in segments.items():
        length = sheet.quietly().let(f"l_{name}", distance(start, segment.x), "mm", role="length", point=name)
        if not l_min:
            sheet.require(length > 0, "List the segments from left to right, each with the x of its right end.")
        cylinders.append(
            Cylinder(name, start, segment.x, length, segment.d, segment.fit or "", _keyway(sheet, segment))
        )
        start = segment.x
    result = SteppedShaft(shaft.supports, shaft.points, shaft.planes, shaft.torques, shaft.sections, cylinders)
    for x in shaft.supports.values():
        result.diameter(x)

    header: list[Cell] = [sheet.text("labels", key) for key in ("segment", "from", "to")]
    header += [axis_label("l", "mm"), axis_label("d", "mm"), sheet.text("labels", "fit")]
    rows: list[list[Cell]] = [
        [each.name, *(reading(size, "mm") for size in (each.start, each.end, each.length, each.d)), each.fit or "–"]
        for each in cylinders
    ]
    sheet.table("segments", header, rows)
    sheet.figure("sketch", lambda: dimensioned(result))
    lengths = [each.length for each in cylinders]
    if l_min:
        shortest = minimum(*lengths) if len(lengths) > 1 else lengths[0]
        sheet.check("layout", shortest > l_min)
    sheet.let("L", summation(lambda l: l, [[length] for length in lengths], ["l_i"]), "mm")
    if rho:
        sizes = [(each.d, each.length) for each in cylinders if isinstance(each.d, Value)]
        sheet.let("m", rho * pi / 4 * summation(_square_times_length, sizes, ["d_i", "l_i"]), "kg")
    return result


def _square_times_length(d: Expr, l: Expr) -> Expr:
    return d**2 * l


def _keyway(sheet: Sheet, segment: Segment) -> Keyway | None:
    if segment.key and segment.l_k and segment.x_k:
        b, t_1 = (datum(sheet, segment.key, symbol, "mm") for symbol in ("b", "t_1"))
        return Keyway(segment.x_k, segment.l_k, b, t_1)
    if segment.key or segment.l_k or segment.x_k:
        raise InputError("A keyway needs its key, its length and its place.", "Give key, l_k and x_k together.")
    return None
