import shutil
import subprocess
import sys
from io import BytesIO

import pytest
from pypdf import PdfReader
from weasyprint import HTML
from weasyprint.text.fonts import FontConfiguration

from reportgen.render.fonts import FAMILY, font_path
from reportgen.render.math.notation import Atom, Chain, Fraction, Row, Scripts, Space
from reportgen.render.math.pdf_image import FormulaImages

MOMENT = Row(
    (Atom("39,1", "number"), Atom("·", "product"), Scripts(Atom("10", "number"), sup=Atom("3", "number"))),
)
STRESS = Chain(
    Atom("σ", "variable"),
    (
        ("=", Fraction(Atom("M", "variable"), Atom("W", "variable"))),
        ("=", Fraction(MOMENT, Atom("402,1", "number"))),
        ("=", Row((Atom("97,24", "number"), Space(0.25), Atom("N/mm²", "upright")))),
    ),
)


def numbered_pdf(chain: Chain, width_pt: float = 300, centred: bool = False) -> bytes:
    images, font_config = FormulaImages(), FontConfiguration()
    placed = images.add(chain, width_pt, 12, centred)
    faces = "".join(
        f'@font-face {{ font-family: "{FAMILY}"; font-style: {style}; src: url({font_path(italic).as_uri()}) }}'
        for style, italic in (("normal", False), ("italic", True))
    )
    page = HTML(
        string=f'<style>{faces} @page {{ margin: 0 }} body {{ margin: 0; font: 12pt "{FAMILY}" }}</style>'
        f'<img src="{placed.url}" style="vertical-align: {-placed.depth_pt}pt">(1)'
    )
    pdf: bytes = page.write_pdf(font_config=font_config, cache=images.cache(font_config))
    return pdf


def text_origins(pdf: bytes) -> list[tuple[float, float]]:
    """Where each run starts on the page, in pt. WeasyPrint draws the equation number before the image."""
    origins = []

    def note(operator: bytes, _operands: object, page: list[float], text: list[float]) -> None:
        if operator == b"TJ":
            origins.append((page[0] * text[4] + page[4], page[3] * text[5] + page[5]))

    PdfReader(BytesIO(pdf)).pages[0].extract_text(visitor_operand_before=note)
    return origins


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="needs poppler")
def test_a_formula_reads_as_one_line_of_text() -> None:
    text = subprocess.run(["pdftotext", "-", "-"], input=numbered_pdf(STRESS), capture_output=True, check=True).stdout
    assert text.decode().splitlines()[0] == "σ = M/W = (39,1·10³)/402,1 = 97,24 N/mm²"


def test_a_formula_is_text_in_the_two_faces_that_the_document_has() -> None:
    page = PdfReader(BytesIO(numbered_pdf(STRESS))).pages[0]
    assert "97,24" in page.extract_text()
    names = sorted(font["/BaseFont"].split("+")[1] for font in page["/Resources"]["/Font"].values())  # type: ignore[index]
    assert names == ["Report-Serif", "Report-Serif-Italic"]


def test_the_equation_number_follows_on_the_last_baseline() -> None:
    number, head, *_, result = text_origins(numbered_pdf(STRESS, width_pt=120))
    assert head[1] > result[1]
    assert number == pytest.approx((120, result[1]), abs=0.02)


def test_a_centred_formula_has_equal_margins() -> None:
    _, (x, _) = text_origins(numbered_pdf(Chain(Atom("1000", "number"), ()), centred=True))
    assert x == pytest.approx((300 - 4 * 6) / 2, abs=0.02)


def test_characters_that_the_typeface_lacks_are_still_text() -> None:
    pdf = numbered_pdf(Chain(Atom("a✗\u200b\U000f0000b", "upright"), ()))
    assert "✗" in PdfReader(BytesIO(pdf)).pages[0].extract_text()


def test_adding_a_formula_does_not_load_weasyprint() -> None:
    program = (
        "import sys; from reportgen.render.math import notation, pdf_image;"
        "pdf_image.FormulaImages().add(notation.Chain(notation.Atom('x', 'variable'), ()), 100, 11);"
        "sys.exit('weasyprint' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", program], check=False).returncode == 0
