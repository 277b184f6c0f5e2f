"""Writes runs into a WeasyPrint page as glyph strings, in the fonts that the document embeds anyway.

This is `weasyprint.draw.text.draw_first_line` cut down to what a formula needs: Pango is asked about each character
once, so there is no kerning or ligature to spoil the measured widths.
"""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import Any, NamedTuple

from reportgen.render.fonts import FAMILY
from reportgen.render.math.boxes import Run

# PDF gives advances in thousandths of an em, so at this size Pango's need no scaling.
_MEASURING_SIZE = 1000


class _ShapedCharacter(NamedTuple):
    text: str
    pango_font: Any
    glyph_id: int
    advance: int
    is_missing: bool
    # Owns the memory of `pango_font`.
    layout: Any


class TextWriter:
    def __init__(self, font_config: Any) -> None:
        self._font_config = font_config
        self._characters: dict[tuple[str, bool], _ShapedCharacter | None] = {}
        self._fonts: dict[Any, Any] = {}
        self._encoded: dict[tuple[str, bool], list[tuple[str, str]]] = {}

    def write(self, stream: Any, runs: Sequence[Run]) -> None:
        if not runs:
            return
        stream.begin_text()
        for run in runs:
            stream.stream.append(f"{run.size:.4f} 0 0 {run.size:.4f} {run.x:.3f} {run.y:.3f} Tm")
            key = run.text, run.italic
            if key not in self._encoded:
                self._encoded[key] = list(self._encode(stream, *key))
            for font_name, glyphs in self._encoded[key]:
                stream.set_font_size(font_name, 1)
                stream.show_text(glyphs)
        stream.end_text()

    def _encode(self, stream: Any, text: str, italic: bool) -> Iterator[tuple[str, str]]:
        """Each font's name with its share of the glyphs. The fonts are the document's, not one page's."""
        characters = filter(None, (self._shaped(character, italic) for character in text))
        for pango_font, same_font in groupby(characters, lambda character: character.pango_font):
            if pango_font not in self._fonts:
                self._fonts[pango_font] = stream.add_font(pango_font)[0]
            font = self._fonts[pango_font]
            yield font.hash, f"<{''.join(_embed(character, font) for character in same_font)}>"

    def _shaped(self, character: str, italic: bool) -> _ShapedCharacter | None:
        if (character, italic) not in self._characters:
            self._characters[character, italic] = _shape(character, italic, self._font_config)
        return self._characters[character, italic]


def _shape(character: str, italic: bool, font_config: Any) -> _ShapedCharacter | None:
    """The character's glyph, or None if it is invisible."""
    # Imported late: WeasyPrint is slow to load and needs system libraries that an HTML report does not.
    from weasyprint.css.properties import INITIAL_VALUES
    from weasyprint.svg.text import Style
    from weasyprint.text.ffi import FROM_UNITS, pango
    from weasyprint.text.line_break import Layout

    style = Style(INITIAL_VALUES)
    style.update(font_family=[FAMILY], font_style="italic" if italic else "normal", font_size=_MEASURING_SIZE)
    style.font_config = font_config
    layout = Layout(style)
    layout.set_text(character)
    line, _ = layout.get_first_line()
    if not line.runs:
        return None
    item = line.runs.data
    # A lone combining mark comes after a dotted circle.
    glyph = item.glyphs.glyphs[item.glyphs.num_glyphs - 1]
    if glyph.glyph == pango.PANGO_GLYPH_EMPTY:
        return None
    is_missing = bool(glyph.glyph & pango.PANGO_GLYPH_UNKNOWN_FLAG)
    advance = round(glyph.geometry.width * FROM_UNITS)
    return _ShapedCharacter(character, item.item.analysis.font, glyph.glyph, advance, is_missing, layout)


def _embed(character: _ShapedCharacter, font: Any) -> str:
    """Keep the glyph in the font's subset, and return its code."""
    glyph_id = font.get_unused_glyph_id(ord(character.text)) if character.is_missing else character.glyph_id
    font.widths.setdefault(glyph_id, character.advance)
    font.to_unicode.setdefault(glyph_id, character.text)
    return f"{glyph_id:02x}" if font.bitmap else f"{glyph_id:04x}"
