"""A part's contours as a DXF file in millimetres, for CAD or wire cutting."""

import io
import math
from collections.abc import Sequence

from reportgen.formula.drawing import Circle, Line


def render_dxf(contours: Sequence[Line | Circle]) -> bytes:
    from ezdxf import filemanagement, units
    from ezdxf._options import options

    # Otherwise each file would carry the time and random ids, and no two builds would be equal.
    options.write_fixed_meta_data_for_testing = True
    document = filemanagement.new("R2010", units=units.MM)
    space = document.modelspace()
    for contour in contours:
        if isinstance(contour, Circle):
            space.add_circle(contour.centre, contour.radius)
        else:
            points = [(float(x), float(y)) for x, y in zip(contour.x, contour.y, strict=True)]
            space.add_lwpolyline(points[:-1] if math.dist(points[0], points[-1]) < 1e-9 else points, close=True)
    # The library adds these from a set, in an order that changes from run to run.
    for kind in sorted(document.entitydb.dxf_types_in_use()):
        document.classes.add_class(kind)
    text = io.StringIO()
    document.write(text)
    return text.getvalue().encode()
