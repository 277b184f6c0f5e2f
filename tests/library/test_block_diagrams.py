import pytest

from reportgen.errors import ReportgenError
from reportgen.formula.drawing import Arrow, Line
from reportgen.formula.entries import Figure
from tests.support import text_of

DIAGRAM = """
- use: diagram.blocks
  with:
    caption: {{hr: Pogon, en: Drive}}
    blocks:
      motor: {{at: A1, label: Motor}}
      drum: {{at: {at}, label: {{hr: Bubanj, en: Drum}}}}
    flows:
      drive: {{path: {path}, kind: energy}}
"""


def test_an_arrow_runs_from_the_edge_of_one_block_to_that_of_the_next(run_steps):
    report = run_steps(DIAGRAM.format(at="B1", path="motor > drum"))
    (figure,) = (entry for entry in report.body if isinstance(entry, Figure))
    shapes = figure.drawing.panels[0].shapes
    motor, drum = (shape for shape in shapes if isinstance(shape, Line))
    (arrow,) = (shape for shape in shapes if isinstance(shape, Arrow))
    assert (*arrow.tail, *arrow.head) == pytest.approx((max(motor.x), 0, min(drum.x), 0))
    assert "Bubanj" in text_of(report, "hr")
    assert "Drum" in text_of(report, "en")


@pytest.mark.parametrize(
    ("at", "path", "message"),
    [
        ("A1", "motor > drum", "a cell of its own"),
        ("2B", "motor > drum", "not a cell"),
        ("B1", "motor > drums", "no block 'drums'"),
        ("B1", "motor", "does not lead"),
        ("B1", "motor > motor", "does not lead"),
    ],
)
def test_a_diagram_that_cannot_be_drawn_is_refused(run_steps, at, path, message):
    with pytest.raises(ReportgenError, match=message):
        run_steps(DIAGRAM.format(at=at, path=path))
