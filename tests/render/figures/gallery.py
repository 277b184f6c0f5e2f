"""Figures of the kinds that reports contain, with plain strings for labels."""

import re

import numpy as np

from reportgen.formula.drawing import (
    SUPPORT_HEIGHT_MM,
    AngleMark,
    Arrow,
    Axis,
    Band,
    Bar,
    Chart,
    Circle,
    Curve,
    Dimension,
    Drawing,
    Fill,
    Force,
    Label,
    Level,
    Line,
    Moment,
    Note,
    Shape,
    Sketch,
    Support,
)
from reportgen.render.spans import Span


def typeset(label: Label) -> list[Span]:
    """`*F*` is italic, `_{t}` a subscript and `^{2}` a superscript."""
    spans = []
    for italic, sub, sup, plain in re.findall(r"\*(.+?)\*|_\{(.+?)\}|\^\{(.+?)\}|(.)", str(label), re.DOTALL):
        spans.append(Span(italic or sub or sup or plain, bool(italic), "sub" if sub else "sup" if sup else ""))
    return spans


def rectangle(left: float, bottom: float, right: float, top: float, fill: Fill = "white") -> Line:
    return Line([left, right, right, left], [bottom, bottom, top, top], fill=fill)


def sweep(peak: float = 31, limit: float = 12) -> Drawing:
    angle = np.linspace(0, 47.5, 200)
    shapes: list[Shape] = [
        Curve(angle, 11.2 - (angle - peak) ** 2 / 260),
        Level(limit, "*l*_{D} = 12 mm"),
        Note((peak, 11.2), "*l*_{req,max} = 11,2 mm", dot=True),
    ]
    return Drawing([Chart(shapes, Axis("Kut nagiba *φ*, °"), Axis("Potrebna duljina *l*_{req}, mm"))])


def efficiencies() -> Drawing:
    angle = np.linspace(0, 47.5, 200)
    curves = [
        Curve(angle, top - (angle - 10 * index) ** 2 / 3e4, name)
        for index, (top, name) in enumerate([(0.98, "*η*_{1} ulaz"), (0.96, "*η*_{3} izlaz"), (0.93, "*η* ukupno")])
    ]
    return Drawing([Chart([*curves, Band(20, 30, "radno područje", "x")], Axis("*φ*, °"), Axis("Korisnost *η*"))])


def shaft(gear: float = 100, bearing: float = 200) -> Drawing:
    beam: list[Shape] = [
        Line([0, 280], [0, 0]),
        Support((0, 0), "A", locating=True),
        Support((bearing, 0), "B"),
        Force((0, 0), 90, "*F*_{Av}", reaction=True, gap_mm=SUPPORT_HEIGHT_MM),
        Force((bearing, 0), 90, "*F*_{Bv}", reaction=True, gap_mm=SUPPORT_HEIGHT_MM),
        Force((gear, 0), 270, "*F*_{t2} + *G*_{z2}"),
        Force((280, 0), 270, "*G*_{ES}/2"),
        Force((280, 0), 0, "*F*_{a}", pulls=True),
        Moment((255, 0), "*T*"),
        Moment((gear / 2, 0), "*M*_{a}", "couple", clockwise=True),
        Dimension((0, 0), (gear, 0), "*l*_{3} = 100", -23),
        Dimension((gear, 0), (bearing, 0), "100", -23),
        Dimension((bearing, 0), (280, 0), "80", -23),
    ]
    shear = Curve(
        [0, 0, gear, gear, bearing, bearing, 280, 280], [0, 3459, 3459, -3619, -3619, 200, 200, 0], filled=True
    )
    moment = Curve([0, gear, bearing, 280], [0, 345.9, -16, 0], filled=True)
    torque = Curve([0, gear, gear, 280, 280], [0, 0, 986.7, 986.7, 0], filled=True)
    x = Axis("*x*, mm")
    panels: list[Sketch | Chart] = [
        Sketch(beam, 45, "Vertikalna ravnina", to_scale=False),
        Chart([shear, Note((gear / 2, 3459), "3459"), Note((gear, -3619), "−3619", 270)], x, Axis("*Q*, N"), 22),
        Chart(
            [moment, Note((gear, 345.9), "345,9", dot=True), Note((bearing, -16), "−16", 270, True)],
            x,
            Axis("Moment savijanja *M*_{v}, N·m"),
            22,
        ),
        Chart([Curve([0, 280], [0, 0], filled=True)], x, Axis("*M*_{h}, N·m"), 22),
        Chart([torque, Note((190, 986.7), "986,7")], x, Axis("*T*, N·m"), 22),
    ]
    return Drawing(panels, shared_x=True)


def variator_section(tilt: float) -> Sketch:
    centre, radius = 65j, 50
    shapes: list[Shape] = []
    discs: list[tuple[int, Fill]] = [(-1, "hatch"), (1, "counterhatch")]
    for side, fill in discs:
        track = centre + radius * np.exp(1j * np.radians(np.linspace(-80, 20, 60)))
        shapes.append(
            Line(
                side * np.append(track.real, [62, 62, track.real[0]]),
                np.append(track.imag, [track.imag[-1], 6, 6]),
                fill=fill,
            )
        )
    first, third = (centre + radius * np.exp(1j * np.radians(270 + tilt + side * 56)) for side in (-1, 1))
    thickness = 7j * (third - first) / abs(third - first)
    roller = np.array([first, third, third + thickness, first + thickness])
    axis = centre + 45 * np.exp(1j * np.radians(270 + tilt))
    shapes += [
        Line(roller.real, roller.imag, fill="light"),
        Line([-70, 70], [0, 0], "centre"),
        Line([0, 0], [-4, 85], "centre"),
        Line([0, axis.real], [65, axis.imag], "centre"),
        Note((0, 65), "O", 135, dot=True),
        Arrow((0, 65), (first.real, first.imag), "*R*"),
        Line([0, third.real], [65, third.imag], "thin"),
        AngleMark((0, 65), 270 + tilt, 326 + tilt, "*θ*", 7),
        AngleMark((0, 65), 270, 270 + tilt, "*φ*", 17),
        Dimension((first.real, 0), (first.real, first.imag), "*R*_{1}", 18),
        Dimension((third.real, 0), (third.real, third.imag), "*R*_{3}", -13),
    ]
    return Sketch(shapes, 60, f"*φ* = {tilt:g}°")


def stepped_shaft(collar: float = 6) -> Drawing:
    shapes: list[Shape] = []
    left = 0.0
    for diameter, length, fit in [
        (45, 28, " k6"),
        (55, 40, ""),
        (66, collar, ""),
        (58, 70, " r6"),
        (50, 52, " k6"),
        (45, 82, " m6"),
    ]:
        shapes += [
            rectangle(left, -diameter / 2, left + length, diameter / 2),
            Dimension((left, -33), (left + length, -33), f"{length:.3g}", -8),
        ]
        if length > 20:
            shapes.append(
                Dimension(
                    (left + 0.6 * length, -diameter / 2), (left + 0.6 * length, diameter / 2), f"Ø{diameter}{fit}"
                )
            )
        left += length
    shapes += [Line([-5, left + 5], [0, 0], "centre"), Dimension((0, -22.5), (left, -22.5), f"{left:.4g}", -21, "x")]
    return Drawing([Sketch(shapes)])


def safety_bars() -> Drawing:
    values = [48.2, 6.1, 1.9, 1.25, 2.4, 13.7, 210, 3.3, 1.5]
    bars = [Bar(f"Presjek {index + 1}", value, f"{value:g}", value < 1.4) for index, value in enumerate(values)]
    return Drawing([Chart([*bars, Level(1.4, "*S*_{potr} = 1,4")], None, Axis("Sigurnost *S*", logarithmic=True))])


def masses(count: int = 14) -> Drawing:
    names = ["Postolje", "Valjak za profiliranje trake", "Namatalica", "Elektromotor s reduktorom"]
    bars = [Bar(names[index % 4], 90 / (index + 1), f"{90 / (index + 1):.2f}") for index in range(count)]
    return Drawing([Chart(bars, None, Axis("*m*, kg"), 40)])


def spring() -> Drawing:
    shapes: list[Shape] = [
        Curve([0, 32], [0, 800]),
        Band(475, 525, "±5 %"),
        Line([20, 20, 0], [0, 500, 500], "dashed"),
        Note((20, 500), "Radna točka (20 mm; 500 N)", 315, dot=True),
        Level(32, "blok *s*_{c}", "x"),
    ]
    return Drawing([Chart(shapes, Axis("*s*, mm"), Axis("*F*, N", from_zero=True), 45)], width_mm=120)


def tolerance_zones() -> Drawing:
    shapes: list[Shape] = [
        rectangle(1, 0, 2.2, 21, "hatch"),
        rectangle(2.8, 2, 4, 15, "accent"),
        Line([0, 5], [0, 0], "thin"),
        Note((0, 0), "0", 180),
        Note((1.6, 21), "H7"),
        Note((3.4, 8.5), "k6", None),
        Note((1, 21), "+21", 180),
        Note((4, 15), "+15", 0),
        Note((4, 2), "+2", 20),
    ]
    return Drawing([Sketch(shapes, 22, to_scale=False)], width_mm=45)


def grid() -> Drawing:
    angle, cycles = np.linspace(0, 360, 721), np.logspace(3, 9, 50)
    waves = [Curve(angle, np.sin(np.radians(angle + 40 * index)), f"valjčić {index + 1}") for index in range(4)]
    charts = [
        Chart(waves, Axis("*β*, °"), Axis("*F*/*F*_{max}"), 38, "a) Sile"),
        Chart([Curve(cycles, 9e3 * cycles**-0.1)], Axis("*N*", True), Axis("*σ*_{H}, N/mm^{2}", True), 38, "b) Vijek"),
        Chart([Curve(angle, angle**2 * 3e-10)], Axis("*β*, °"), Axis("*w*, m"), 38, "c) Progib"),
        Chart([Curve(angle * 1e4, 0 * angle + 2.5)], Axis("$ & <b>"), Axis("*k*"), 38, "d) Stalno"),
    ]
    return Drawing(charts, columns=2)


def cycloid_mesh() -> Drawing:
    turn = np.linspace(0, 2 * np.pi, 1500)
    profile = (42 + 3 * np.cos(8 * turn)) * np.exp(1j * turn)
    shapes: list[Shape] = [
        Line(profile.real, profile.imag, fill="light"),
        Circle((0, 0), 50, "centre"),
        Circle((0, 0), 12, fill="white"),
    ]
    for index in range(9):
        roller = 50 * np.exp(2j * np.pi * (index + 0.5) / 9)
        at, degrees = (roller.real, roller.imag), 40 * index + 20
        shapes += [Circle(at, 5, fill="dark" if index == 6 else "white"), Note(at, str(index + 1), None)]
        if index < 4:
            shapes.append(Force(at, degrees + 180, f"*F*_{{N{index + 1}}}", gap_mm=3))
    shapes += [
        Arrow((0, 0), (22, -22), "*F*_{E}", "accent"),
        Dimension((-12, 0), (12, 0), "Ø24"),
        Dimension((-30, -10), (-12, -28), "*a*", 2),
    ]
    return Drawing([Sketch(shapes, 80)])


GALLERY = {
    "sweep": sweep(),
    "efficiencies": efficiencies(),
    "safety bars": safety_bars(),
    "shaft": shaft(),
    "variator": Drawing([variator_section(8), variator_section(30)], columns=2),
    "stepped shaft": stepped_shaft(),
    "spring": spring(),
    "tolerance zones": tolerance_zones(),
    "masses": masses(),
    "grid": grid(),
    "cycloid mesh": cycloid_mesh(),
}
