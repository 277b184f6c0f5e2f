"""A cycloidal disc to scale: its teeth, its mesh, and the forces on it."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from reportgen.formula.drawing import Arrow, Dimension, Drawing, Force, Label, Note, Shape, Sketch
from reportgen.formula.labels import value_label
from reportgen.formula.sheet import Sheet
from reportgen.formula.text import pattern
from reportgen.formula.tree import Expr, as_expr, scalar
from reportgen.library.cycloids.gearing import Balance, Disc, Gearing, Member
from reportgen.library.cycloids.outline import hole_centres, outline, profile_at, toward
from reportgen.library.sketching import circle, line, mm, xy

# Beyond so many rollers or pins, only some are labelled.
_MOST_LABELS = 14


class _Mesh:
    """Where the parts stand, in millimetres from the centre of the ring, when the input has turned by beta."""

    def __init__(self, disc: Disc, beta: float) -> None:
        gearing, count = disc.gearing, round(scalar(disc.gearing.z_2))
        self.disc, self.r_2, self.d_c = disc, mm(gearing.r_2), mm(gearing.d_c)
        self.outward = toward(beta)
        self.centre = mm(gearing.e) * self.outward
        self.pitch_point = count * self.centre
        self.turn = complex(np.exp(1j * beta / scalar(gearing.z_1)))
        self.rollers = [self.r_2 * toward(2 * np.pi * k / count) for k in range(count)]
        self.pins = [self.turn * hole for hole in hole_centres(disc)]

    def body(self) -> list[Shape]:
        points = self.centre + self.turn * outline(self.disc.gearing, self.r_2 / 2000)
        return [line(points, fill="light"), circle(self.centre, mm(self.disc.D_bore), fill="white")]

    def ring(self) -> list[Shape]:
        return [circle(roller, self.d_c, fill="white") for roller in self.rollers]

    def holes(self) -> list[Shape]:
        holes = [circle(self.centre + pin, mm(self.disc.d_hole), fill="white") for pin in self.pins]
        return [*holes, *(circle(pin, mm(self.disc.d_p), fill="accent") for pin in self.pins)]


def teeth_drawing(gearing: Gearing, shifts: Sequence[Expr]) -> Drawing:
    pitch = 2 * np.pi / scalar(gearing.z_1)
    phi, upright = np.linspace(-0.12 * pitch, 1.12 * pitch, 400), np.exp(0.5j * pitch)
    panels = []
    for x in shifts:
        shifted = replace(gearing, lambda_=1 - x)
        working = upright * profile_at(shifted, phi)
        theoretical = upright * profile_at(replace(shifted, r_c=as_expr(0)), phi)
        foot = working.imag.min() - 0.2 * mm(gearing.m)
        body = np.append(working, working[[-1, 0]].real + 1j * foot)
        shapes: list[Shape] = [
            line(body, "none", "light"),
            line(working),
            line(theoretical, "dashed"),
            circle(theoretical[len(phi) // 2], mm(gearing.d_c), "thin"),
        ]
        panels.append(Sketch(shapes, height_mm=38, title=pattern("{$x} = {shift}", shift=x)))
    return Drawing(panels, columns=min(len(panels), 4), width_mm=160)


def mesh_drawing(disc: Disc) -> Drawing:
    mesh, gearing = _Mesh(disc, 0), disc.gearing
    centre, reach = mesh.centre, mesh.r_2 + 0.65 * mesh.d_c
    shapes = [*mesh.body(), *mesh.ring(), *mesh.holes()]
    shapes += [circle(centre, mm(diameter), "thin") for diameter in (gearing.d_a1, gearing.d_f1)]
    shapes += [circle(0, 2 * mesh.r_2, "centre"), circle(0, mm(disc.D_p), "centre")]
    shapes += [line([-reach, reach], "centre"), line([-1j * reach, 1j * reach], "centre")]
    # Dimension lines count their offset on paper, where the figure is about 100 mm across.
    paper = 47 / reach
    for at, diameter, side, step in (
        (centre, gearing.d_f1, 1, 0),
        (centre, gearing.d_a1, 1, 1),
        (0j, disc.D_p, -1, 0),
        (0j, gearing.d_2, -1, 1),
    ):
        half = 0.5j * mm(diameter)
        offset = -side * (reach * paper + 7 + 7 * step)
        shapes.append(Dimension(xy(at - half), xy(at + half), value_label(diameter), offset, "y"))
    every = label_spacing(len(mesh.rollers))
    for number, roller in list(enumerate(mesh.rollers))[::every]:
        shapes.append(_outside(roller, mesh.r_2 + mesh.d_c / 2, str(number)))
    shapes += [Note((0, 0), "O", 225, dot=True), Note(xy(centre), "E", 45, dot=True)]
    return Drawing([Sketch(shapes, height_mm=98)], width_mm=150)


def ring_sketch(sheet: Sheet, disc: Disc, beta: Expr, found: Balance) -> Sketch:
    mesh = _Mesh(disc, scalar(beta))
    shapes = [*mesh.body(), *mesh.ring(), line([0, mesh.pitch_point], "centre")]
    for roller, length, labelled in _arrows(found.rollers, 0.62 * mesh.r_2):
        centre = mesh.rollers[roller.number]
        outward = (centre - mesh.pitch_point) / abs(centre - mesh.pitch_point)
        contact = centre - outward * mesh.d_c / 2
        tail = contact + length * outward
        shapes += [line([contact, mesh.pitch_point], "dashed"), Arrow(xy(tail), xy(contact), None, "accent")]
        if labelled:
            shapes.append(_outside(outward, max(length, mesh.d_c), roller.force, contact))
    shapes += [
        Note(xy(mesh.pitch_point), "C", 180, dot=True),
        Note((0, 0), "O", 225, dot=True),
        Note(xy(mesh.centre), "E", 160, dot=True),
    ]
    return Sketch(shapes, height_mm=60, title=sheet.text("labels", "rollers"))


def pins_sketch(sheet: Sheet, disc: Disc, beta: Expr, found: Balance) -> Sketch:
    mesh = _Mesh(disc, scalar(beta))
    shapes = [*mesh.body(), *mesh.holes()]
    for pin, length, labelled in _arrows(found.pins, 0.3 * mesh.r_2):
        contact = mesh.pins[pin.number] - mesh.outward * mm(disc.d_p) / 2
        shapes.append(Arrow(xy(contact + length * mesh.outward), xy(contact), None, "accent"))
        if labelled:
            shapes.append(_outside(mesh.pins[pin.number], mm(disc.gearing.d_a1) / 2, pin.force, mesh.centre))
    radial = float(np.angle(mesh.outward, deg=True))
    shapes += [
        Force(xy(mesh.centre), direction, force, reaction=True, pulls=True, length_mm=5.5)
        for direction, force in ((radial, found.F_Er), (radial - 90, found.F_Et))
    ]
    return Sketch(shapes, height_mm=60, title=sheet.text("labels", "pins"))


def label_spacing(count: int) -> int:
    return -(-count // _MOST_LABELS)


def _arrows(members: Sequence[Member], longest: float) -> list[tuple[Member, float, bool]]:
    """Each loaded member, the length of its arrow, and whether it is labelled."""
    greatest, every = max(scalar(member.force) for member in members), label_spacing(len(members))
    lengths = [longest * scalar(member.force) / greatest for member in members]
    return [
        (member, length, not member.number % every) for member, length in zip(members, lengths, strict=True) if length
    ]


def _outside(direction: complex, radius: float, label: Label, centre: complex = 0) -> Note:
    """A label just beyond a circle about `centre`."""
    return Note(xy(centre + radius * direction / abs(direction)), label, float(np.angle(direction, deg=True)))
