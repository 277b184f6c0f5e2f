import pytest

from reportgen.render.math.linear import plain_text
from reportgen.render.math.notation import Atom, Fraction, Node, Root, Row, Scripts, Space

A, B, C = (Atom(letter, "variable") for letter in "abc")
PLUS, DOT, SLASH = Atom("+", "sum"), Atom("·", "product"), Atom("/", "product")


@pytest.mark.parametrize(
    ("node", "text"),
    [
        (Row((C, PLUS, Fraction(A, B))), "c + a/b"),
        (Fraction(Row((A, PLUS, B)), Row((B, DOT, C))), "(a + b)/(b·c)"),
        (Fraction(A, Fraction(B, C)), "a/(b/c)"),
        (Row((C, SLASH, Fraction(A, B))), "c/(a/b)"),
        (Row((Atom("sin", "function"), Space(0.2), Fraction(A, B))), "sin (a/b)"),
        (Scripts(Fraction(A, B), sup=Atom("−2", "number")), "(a/b)⁻²"),
        (Scripts(A, sup=Atom("1,5", "number")), "a^1,5"),
        (Root(Row((A, PLUS, B))), "√(a + b)"),
        (Root(A, "3"), "(a)^(1/3)"),
    ],
)
def test_one_line_of_text_keeps_the_meaning(node: Node, text: str) -> None:
    assert plain_text(node) == text
