import numpy as np
import pytest

from reportgen.formula.drawing import Axis
from reportgen.render.figures.scales import make_scale


def ticks_of(low, high, length):
    scale = make_scale(np.array([low, high], dtype=float), [], Axis("Q"), length, ",", upright=True)
    return [value for value, _ in scale.ticks]


def test_a_low_chart_takes_closer_ticks_rather_than_zero_alone():
    assert ticks_of(-8000, 9000, 20) == [-5000, 0, 5000]


@pytest.mark.parametrize("length", [20, 22, 26, 40])
def test_every_range_gets_a_scale(length):
    for low, high in np.random.default_rng(1).uniform(1, 100, (200, 2)):
        assert len(ticks_of(-low, high, length)) > 1
