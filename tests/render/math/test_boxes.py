import pytest

from reportgen.render.fonts import text_width
from reportgen.render.math.boxes import AXIS, Run, display_list, lay_out
from reportgen.render.math.glyphs import glyph
from reportgen.render.math.linear import items_of
from reportgen.render.math.notation import Atom, BigOperator, Fence, Fraction, Node, Root, Row, Scripts
from reportgen.render.math.shapes import Shape

A, B, TWO = Atom("a", "variable"), Atom("b", "variable"), Atom("2", "number")
DOT = Atom("·", "product")


def runs(node: Node) -> list[Run]:
    return [mark for mark in display_list(lay_out(items_of(node))) if isinstance(mark, Run)]


def outlines(node: Node) -> list[list[tuple[float, float]]]:
    marks = display_list(lay_out(items_of(node)))
    return [[point for step in mark.steps for point in step] for mark in marks if isinstance(mark, Shape)]


def test_a_number_and_its_brackets_are_one_run_of_their_natural_width() -> None:
    node = Fence(Atom("97,24", "number"))
    assert [run.text for run in runs(node)] == ["(97,24)"]
    assert lay_out([node]).width == pytest.approx(text_width("(97,24)"))


def test_greek_capitals_stay_upright() -> None:
    assert [(run.text, run.italic) for run in runs(Atom("Δσ", "variable"))] == [("Δ", False), ("σ", True)]


@pytest.mark.parametrize("letter", "fVTW")
def test_exponent_and_bracket_clear_an_italic_letter(letter: str) -> None:
    variable = Atom(letter, "variable")
    for node in (Scripts(variable, sup=TWO), Fence(variable)):
        base, follower = runs(node)[-2:]
        assert follower.x >= base.x + glyph(letter, italic=True).right


def test_a_subscript_tucks_in_under_the_exponent() -> None:
    base, sub, sup = runs(Scripts(Atom("V", "variable"), TWO, TWO))
    assert sub.x < base.end < sup.x
    assert sub.y + sub.size * glyph("2").height < sup.y


def test_a_fraction_rule_lies_on_the_axis() -> None:
    (rule,) = outlines(Fraction(A, B))
    assert sum(y for _, y in rule) / len(rule) == pytest.approx(AXIS)


def test_a_nested_fraction_is_smaller() -> None:
    inner, _, outer = runs(Fraction(Fraction(A, B), TWO))
    assert 0.8 < inner.size < outer.size == 1


def test_a_fraction_in_an_exponent_has_a_slash() -> None:
    power = Scripts(A, sup=Fraction(TWO, Row((TWO, DOT, B))))
    assert not outlines(power)
    assert "".join(run.text for run in runs(power)) == "a2/(2·b)"


@pytest.mark.parametrize("kind", ["()", "[]", "||", "⌊⌋", "⌈⌉"])
def test_brackets_stretch_only_around_tall_content(kind: str) -> None:
    assert not outlines(Fence(Scripts(A, B, TWO), kind))  # type: ignore[arg-type]
    content = lay_out([Fraction(A, B)])
    opening, _, closing = outlines(Fence(Fraction(A, B), kind))  # type: ignore[arg-type]
    for bracket in (opening, closing):
        assert max(y for _, y in bracket) >= content.height
        assert min(y for _, y in bracket) <= -content.depth


def test_a_root_covers_its_radicand() -> None:
    _, rule = outlines(Root(B, "3"))
    index, radicand = runs(Root(B, "3"))
    assert index.end < min(x for x, _ in rule) <= radicand.x < radicand.end < max(x for x, _ in rule)
    assert min(y for _, y in rule) > glyph("b", italic=True).height


def test_limits_stand_below_and_above_a_sum() -> None:
    sign, below, above = runs(BigOperator("∑", A, B))
    assert sign.size > 1
    assert below.y < sign.y < above.y


def test_the_dot_of_a_nested_row_is_tight() -> None:
    product = Row((A, DOT, B))
    assert lay_out([product]).width < lay_out(product.items).width - 0.2
