"""Labels stay clear of each other, of lines and of the edge, however the design changes."""

from itertools import combinations

import numpy as np
import pytest

from reportgen.formula.drawing import (
    Axis,
    Bar,
    Chart,
    Circle,
    Curve,
    Dimension,
    Drawing,
    Force,
    Line,
    Note,
    Shape,
    Sketch,
)
from reportgen.render.figures.canvas import Canvas, Writing
from reportgen.render.figures.geometry import Box, heading
from reportgen.render.figures.layout import lay_out
from reportgen.render.figures.style import LEADER, OUTLINE, Layer
from tests.render.figures import gallery

CROWD = [Note((0, 0), f"note {index}", dot=True) for index in range(10)]
CASES = {
    **gallery.GALLERY,
    **{f"peak at {peak}": gallery.sweep(peak, 11.3) for peak in (0, 2, 47.5)},
    **{f"gear at {gear}": gallery.shaft(gear, 240) for gear in (4, 30, 236)},
    **{f"tilt {tilt}": Drawing([gallery.variator_section(tilt)], width_mm=80) for tilt in (0, 2, 47.5)},
    **{f"collar {collar}": gallery.stepped_shaft(collar) for collar in (0.5, 2.5, 400)},
    **{f"{count} bars": gallery.masses(count) for count in (1, 5, 30, 44)},
    "crowd": Drawing([Sketch([Line([-1, 1], [0, 0]), *CROWD])]),
    "long note": Drawing([Sketch([Circle((0, 0), 1), Note((1, 0), "many words " * 8, 0)], 30)], width_mm=50),
}


def laid_out(drawing: Drawing) -> Canvas:
    return lay_out(drawing, gallery.typeset, ",")[0]


def covers(writing: Writing, points: np.ndarray) -> bool:
    local = (points - writing.centre) / heading(writing.degrees)
    return bool(
        ((abs(local.real) < writing.lettering.width / 2) & (abs(local.imag) < writing.lettering.height / 2)).any()
    )


def traced(line: np.ndarray) -> np.ndarray:
    distance = np.append(0, np.cumsum(abs(np.diff(line))))
    return np.asarray(np.interp(np.arange(0, distance[-1], 0.2), distance, line))


def outline(writing: Writing) -> np.ndarray:
    return traced(writing.centre + heading(writing.degrees) * Box.centred(0, writing.lettering.size()).outline())


def text(writing: Writing) -> str:
    return "".join(run.text for run in writing.lettering.runs)


def find(canvas: Canvas, wanted: str) -> Writing:
    return next(writing for writing in canvas.writings if text(writing) == wanted)


def body(canvas: Canvas) -> Box:
    return Box.around(np.concatenate([line for mark in canvas.marks if mark.pen == OUTLINE for line in mark.lines]))


@pytest.mark.parametrize("name", CASES)
def test_labels_touch_nothing(name: str) -> None:
    canvas, width, height = lay_out(CASES[name], gallery.typeset, ",")
    assert width == pytest.approx(CASES[name].width_mm)
    ink = np.concatenate(
        [traced(line) for mark in canvas.marks if mark.pen or mark.layer == Layer.TIP for line in mark.lines]
    )
    for writing in canvas.writings:
        box = writing.box
        assert 0 < box.left < box.right < width and 0 < box.bottom < box.top < height, text(writing)
        assert not covers(writing, ink), text(writing)
    for first, second in combinations(canvas.writings, 2):
        assert not covers(first, outline(second)) and not covers(second, outline(first)), (text(first), text(second))


def test_a_crowded_label_gets_a_leader() -> None:
    assert any(mark.pen == LEADER for mark in laid_out(CASES["crowd"]).marks)


@pytest.mark.parametrize("toward", [0, 90, 180, 270])
def test_a_note_takes_its_preferred_side(toward: float) -> None:
    canvas = laid_out(Drawing([Sketch([Circle((0, 0), 1), Note((0, 0), "O", toward)])]))
    away = (find(canvas, "O").centre - body(canvas).centre) / heading(toward)
    assert away.real > 1 and away.imag == pytest.approx(0, abs=0.05)


def test_dimension_labels_sit_over_the_middle_and_turn_with_their_line() -> None:
    shapes: list[Shape] = [
        gallery.rectangle(0, 0, 40, 20),
        Dimension((0, 20), (40, 20), "b", 6),
        Dimension((0, 0), (0, 20), "h", 6),
    ]
    canvas = laid_out(Drawing([Sketch(shapes)]))
    part, across, upright = body(canvas), find(canvas, "b"), find(canvas, "h")
    assert across.centre.real == pytest.approx(part.centre.real) and across.degrees == 0
    assert upright.centre.imag == pytest.approx(part.centre.imag) and upright.degrees == 90
    assert across.box.bottom > part.top + 6 and upright.box.right < part.left - 6


def test_the_label_of_a_short_dimension_moves_outside() -> None:
    canvas = laid_out(Drawing([Sketch([gallery.rectangle(0, 0, 1, 30), Dimension((0, 30), (1, 30), "1±0,05", 6)])]))
    assert find(canvas, "1±0,05").box.left > body(canvas).right


def test_a_narrow_sketch_fills_its_height_and_is_centred() -> None:
    canvas, width, height = lay_out(
        Drawing([Sketch([Circle((5, 5), 2), Force((5, 7), 270, "F")], 50)]), gallery.typeset, ","
    )
    assert 48 < height <= 51
    assert body(canvas).centre.real == pytest.approx(width / 2, abs=0.1)
    assert body(canvas).width == pytest.approx(body(canvas).height, abs=0.1)


def test_a_low_sketch_leaves_no_blank_band() -> None:
    assert lay_out(Drawing([Sketch([gallery.rectangle(0, 0, 100, 10)], 70)]), gallery.typeset, ",")[2] < 17


def test_sketches_side_by_side_share_a_scale() -> None:
    panels = [Sketch([Circle((0, 0), 1)], 40), Sketch([Circle((0, 0), 1), Force((0, 1), 270)], 40)]
    canvas = laid_out(Drawing(panels, columns=2))
    first, second = (Box.around(mark.lines[0]).width for mark in canvas.marks if mark.pen == OUTLINE)
    assert first == pytest.approx(second, abs=0.05)


def test_shared_panels_line_up_and_only_the_last_has_a_scale() -> None:
    charts = [Chart([Curve([0, 70], [0, top])], Axis("x"), Axis("y"), 22) for top in (1, -250_000)]
    canvas = laid_out(Drawing([Sketch([Line([0, 70], [0, 0])], to_scale=False), *charts], shared_x=True))
    beam, *curves = (mark.lines[0].real for mark in canvas.marks if mark.layer == Layer.BODY)
    assert len(curves) == 2 and all(np.allclose(curve, beam) for curve in curves)
    assert [text(writing) for writing in canvas.writings].count("x") == 1


def test_a_chart_makes_headroom_for_its_top_label() -> None:
    charts: list[list[Shape]] = [[Curve([0, 1, 2], [0, 10, 0]), Note((1, 10), "top")], [Bar("a", 10, "top")]]
    for shapes in charts:
        canvas = laid_out(Drawing([Chart(shapes, None, Axis(), 22)]))
        frame = Box.around(np.concatenate([mark.lines[0] for mark in canvas.marks if mark.layer == Layer.AXES]))
        assert frame.centre.imag < find(canvas, "top").box.top < frame.top
