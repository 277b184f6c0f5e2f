from xml.etree import ElementTree

from reportgen.render.math.mathml import chain_html, to_mathml
from reportgen.render.math.notation import Atom, Chain, Fence, Fraction, Root, Row, Scripts

X, N = Atom("x", "variable"), Atom("97,24", "number")


def test_a_decimal_comma_stays_inside_its_number() -> None:
    assert to_mathml(N) == "<mn>97,24</mn>"


def test_only_variables_slant() -> None:
    assert to_mathml(Atom("N", "upright")) == '<mi mathvariant="normal">N</mi>'
    assert to_mathml(Atom("ΔHB", "variable")) == '<mrow><mi mathvariant="normal">Δ</mi><mi>H</mi><mi>B</mi></mrow>'


def test_text_and_keys_are_escaped() -> None:
    text = '<b a="1">&'
    node = Scripts(Root(Atom(text, "variable"), text), Atom(text, "upright", key=text), key=text)
    element = ElementTree.fromstring(to_mathml(node))
    assert element.get("data-value") == element[1].get("data-value") == text
    assert "".join(element.itertext()) == 3 * text


def test_brackets_stretch_only_around_tall_content() -> None:
    assert 'stretchy="true"' not in to_mathml(Fence(Scripts(X, sup=N)))
    assert to_mathml(Fence(Fraction(X, N))).count('stretchy="true"') == 2


def test_a_fraction_has_two_children_and_none_in_an_exponent() -> None:
    fraction = Fraction(Row((X, Atom("+", "sum"), N)), N)
    assert len(ElementTree.fromstring(to_mathml(fraction))) == 2
    assert "mfrac" not in to_mathml(Scripts(X, sup=fraction))


def test_each_link_can_wrap_by_itself() -> None:
    head, lines = ElementTree.fromstring(chain_html(Chain(X, (("=", N), ("<", N), ("=", N))), 9))
    assert "".join(head.itertext()) == "x"
    assert [["".join(link.itertext()) for link in line] for line in lines] == [["=97,24", "<97,24"], ["=97,24"]]
