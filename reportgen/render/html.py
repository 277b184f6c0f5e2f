"""The report as one HTML file that works offline, with its formulas in MathML."""

from html import unescape

from markupsafe import Markup

from reportgen.formula.drawing import Drawing
from reportgen.render.document import Document, Pictures
from reportgen.render.math.mathml import chain_html
from reportgen.render.math.notation import Chain
from reportgen.render.webfonts import font_faces
from reportgen.report.model import Report

FORMULA_WIDTH_EM = 38
_FONTS_GO_HERE = "/* fonts */"


class _WebPage(Document):
    def formula(self, chain: Chain) -> Markup:
        return Markup(chain_html(chain, FORMULA_WIDTH_EM))

    def picture(self, drawing: Drawing, description: str = "") -> Markup:
        picture = self.pictures.of(drawing)
        frame = Markup('<div class="picture" role="img" aria-label="{}" style="width:{:.1f}em">{}</div>')
        return frame.format(description, picture.width_mm / 3.88, Markup(picture.svg))


def render_html(report: Report, pictures: Pictures) -> bytes:
    page = _WebPage(report, pictures).render("screen.html", fonts=_FONTS_GO_HERE)
    # The fonts are cut down to the page's characters, so they can only go in last.
    return page.replace(_FONTS_GO_HERE, font_faces(unescape(page)), 1).encode()
