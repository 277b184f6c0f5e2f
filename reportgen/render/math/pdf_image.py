"""Formulas as images of our own kind, which WeasyPrint takes from its cache and asks to draw themselves.

They write real text straight into the page. SVG would do as well, but WeasyPrint lays its text out letter by letter.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from reportgen.render.math.boxes import Box, Mark, Run, display_list, lay_out
from reportgen.render.math.breaking import Items, Lines, break_chain
from reportgen.render.math.glyphs import glyph
from reportgen.render.math.linear import LOWERED, row_text, slashed
from reportgen.render.math.notation import Atom, Chain, Fraction, Space
from reportgen.render.math.pdf_text import TextWriter
from reportgen.render.math.shapes import Shape

_PX_PER_PT = 4 / 3

# In em. Even a line of small letters is as high and deep as text, so that formulas are evenly spaced.
_LEAST_HEIGHT, _LEAST_DEPTH = 0.8, 0.3
_LINE_GAP = 0.4
_ROW_HEIGHT, _ROW_DEPTH = 1.22, 0.3


class Placed(NamedTuple):
    """`height_pt` is that of the whole image, of which `depth_pt` lies below the baseline of the last line."""

    url: str
    height_pt: float
    depth_pt: float


class _Phrase(NamedTuple):
    """Marks with the text that they read as, where the glyphs alone would not say it."""

    marks: list[Mark]
    reading: str


@dataclass(frozen=True)
class _Formula:
    """In em, from the top left corner, with y pointing up."""

    phrases: tuple[_Phrase, ...]
    width: float
    height: float
    size_pt: float


class FormulaImages:
    """The formulas of one document, which must declare the faces of `fonts.FAMILY`."""

    def __init__(self) -> None:
        self._formulas: dict[str, _Formula] = {}

    def add(
        self,
        chain: Chain,
        width_pt: float,
        size_pt: float,
        centred: bool = False,
        number: str = "",
        margins_pt: tuple[float, float] = (0, 0),
    ) -> Placed:
        """Set the chain in an image exactly `width_pt` wide, for an <img> whose src is the returned URL.

        The image is wider by `margins_pt`, left and right; `number` ends the last line at the right edge.
        """
        width = width_pt / size_pt
        lines = break_chain(chain, width)
        left, right = (margin / size_pt for margin in margins_pt)
        phrases, height, depth = _stack(lines, left + ((width - lines.width) / 2 if centred else 0.0))
        width += left + right
        if number:
            run = Run(0.0, depth - height, number, False, 1.0)
            phrases.append(_Phrase([run._replace(x=width - run.end)], ""))
        return self._place(_Formula(tuple(phrases), width, height, size_pt), depth)

    def add_line(self, runs: Sequence[Run], width_pt: float, size_pt: float) -> Placed:
        """An image of runs that are already set along one baseline, as high as a line of a table."""
        marks: list[Mark] = [run._replace(y=run.y - _ROW_HEIGHT + _ROW_DEPTH) for run in runs]
        return self._place(_Formula((_Phrase(marks, ""),), width_pt / size_pt, _ROW_HEIGHT, size_pt), _ROW_DEPTH)

    def _place(self, formula: _Formula, depth: float) -> Placed:
        url = f"formula:{len(self._formulas)}"
        self._formulas[url] = formula
        return Placed(url, formula.height * formula.size_pt, depth * formula.size_pt)

    def cache(self, font_config: Any) -> dict[str, Any]:
        """WeasyPrint's `cache` option, for a rendering that is given the same `font_config`."""
        writer = TextWriter(font_config)
        return {url: _Image(formula, writer) for url, formula in self._formulas.items()}


def _stack(lines: Lines, left: float) -> tuple[list[_Phrase], float, float]:
    """The lines one under another, their whole height, and the depth of the last."""
    phrases: list[_Phrase] = []
    top, depth = 0.0, 0.0
    for index, line in enumerate(lines.lines):
        head_items = () if index else lines.head
        head, body = lay_out(head_items), lay_out(line.items)
        baseline = top - max(_LEAST_HEIGHT, head.height, body.height * line.scale)
        depth = max(_LEAST_DEPTH, head.depth, body.depth * line.scale)
        phrases += _phrases(head_items, head, left, baseline, 1.0)
        phrases += _phrases(line.items, body, left + lines.column + line.indent, baseline, line.scale)
        top = baseline - depth - _LINE_GAP
    return phrases, -top - _LINE_GAP, depth


def _phrases(items: Items, row: Box, left: float, baseline: float, scale: float) -> Iterator[_Phrase]:
    for index, (item, (offset, _, box)) in enumerate(zip(items, row.children, strict=True)):
        x = left + offset * scale
        marks = display_list(box, x, baseline, scale)
        if isinstance(item, Space) or (isinstance(item, Atom) and LOWERED.keys().isdisjoint(item.text)):
            yield _Phrase(marks, "")
            continue
        reading = row_text(slashed(item, items[:index], items[index + 1 :]) if isinstance(item, Fraction) else (item,))
        # Readers place the text from the first glyph to the last, so two blanks pin it to the baseline.
        end = x + (box.width - glyph(" ").advance) * scale
        yield _Phrase([Run(x, baseline, " ", False, scale), *marks, Run(end, baseline, " ", False, scale)], reading)


@dataclass(frozen=True)
class _Image:
    """The interface of `weasyprint.images.SVGImage`."""

    formula: _Formula
    writer: TextWriter

    def get_intrinsic_size(self, _resolution: float, _font_size: float) -> tuple[float, float, float]:
        formula = self.formula
        em = formula.size_pt * _PX_PER_PT
        return formula.width * em, formula.height * em, formula.width / formula.height

    def draw(self, stream: Any, width: float, height: float, style: Any) -> None:
        stream.set_color(style["color"])
        stream.transform(a=width / self.formula.width, d=-height / self.formula.height)
        for marks, reading in self.formula.phrases:
            if reading:
                stream.stream.append(f"/Span <</ActualText <feff{reading.encode('utf-16-be').hex()}>>> BDC")
            self.writer.write(stream, [mark for mark in marks if isinstance(mark, Run)])
            if reading:
                stream.end_marked_content()
            stream.stream.extend(_fill(mark) for mark in marks if isinstance(mark, Shape))


def _fill(shape: Shape) -> str:
    operators = ["m"] + ["l" if len(step) == 1 else "c" for step in shape.steps[1:]]
    points = (" ".join(f"{x:.3f} {y:.3f}" for x, y in step) for step in shape.steps)
    return " ".join(f"{step} {operator}" for step, operator in zip(points, operators, strict=True)) + " h f"
