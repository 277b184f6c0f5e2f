from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from reportgen.render.math.boxes import Run, display_list, lay_out
from reportgen.render.math.breaking import SMALLEST_SCALE, Lines, break_chain
from reportgen.render.math.linear import row_text
from reportgen.render.math.mathml import chain_html
from reportgen.render.math.notation import Atom, BigOperator, Chain, Fence, Fraction, Node, Root, Row, Scripts, Space

X, N = Atom("x", "variable"), Atom("1000", "number")
PLUS, DOT = Atom("+", "sum"), Atom("·", "product")


def joined(operator: Atom, *operands: Node) -> Row:
    return Row(tuple(item for operand in operands for item in (operator, operand))[1:])


def equation(*links: Node, head: Node = X) -> Chain:
    return Chain(head, tuple(("=", link) for link in links))


def texts(lines: Lines) -> list[str]:
    return [row_text(line.items) for line in lines.lines]


def test_a_chain_that_fits_is_one_line() -> None:
    lines = break_chain(equation(N, N), 30)
    assert (lines.head, texts(lines)) == ((X,), ["= 1000 = 1000"])


def test_links_are_packed_and_aligned() -> None:
    lines = break_chain(equation(N, N, N), 8)
    assert texts(lines) == ["= 1000 = 1000", "= 1000"]
    assert [line.indent for line in lines.lines] == [0, 0]


def test_a_sum_breaks_before_a_product_does() -> None:
    lines = break_chain(equation(Row((N, DOT, N, PLUS, N, DOT, N)), X), 11)
    assert texts(lines) == ["= 1000·1000", "+ 1000·1000", "= x"]
    assert [line.indent > 0 for line in lines.lines] == [False, True, False]


def test_a_nested_row_stays_together() -> None:
    lines = break_chain(equation(joined(DOT, N, joined(DOT, N, N))), 8)
    assert texts(lines) == ["= 1000", "·1000·1000"]


def test_a_fraction_that_nearly_fits_is_shrunk() -> None:
    chain = equation(Fraction(joined(PLUS, N, N, N, N), N))
    (line,) = break_chain(chain, 0.92 * break_chain(chain, 100).width).lines
    assert SMALLEST_SCALE <= line.scale < 1
    assert isinstance(line.items[1], Fraction)


@pytest.mark.parametrize(
    ("node", "expected"),
    [
        (Fraction(joined(PLUS, N, N, N, N), joined(DOT, X, X)), ["= (1000 + 1000 + 1000", "+ 1000)/(x·x)"]),
        (Root(joined(PLUS, N, N, N, N), "3"), ["= (1000 + 1000 + 1000", "+ 1000)^(1/3)"]),
    ],
)
def test_what_is_far_too_wide_is_rewritten(node: Node, expected: list[str]) -> None:
    assert texts(break_chain(equation(node), 11.5)) == expected


def test_a_wide_head_gets_its_own_line() -> None:
    lines = break_chain(equation(joined(PLUS, N, N), head=joined(PLUS, N, N)), 10)
    assert (lines.head, texts(lines)) == ((), ["1000 + 1000", "= 1000 + 1000"])


def test_a_head_without_links_breaks_too() -> None:
    assert texts(break_chain(equation(head=joined(PLUS, N, N, N)), 6)) == ["1000 + 1000", "+ 1000"]


OPERATORS = st.sampled_from([PLUS, DOT, Atom("/", "product"), Atom(";", "separator"), Atom("<", "relation")])
NODES: st.SearchStrategy[Node] = st.recursive(
    st.sampled_from([X, Atom("f", "variable"), Atom("7,7", "number"), Atom("7" * 30, "number"), Space(0.25)]),
    lambda nodes: st.one_of(
        st.builds(lambda operator, items: joined(operator, *items), OPERATORS, st.lists(nodes, max_size=6)),
        st.builds(Fraction, nodes, nodes),
        st.builds(Root, nodes, st.sampled_from(["", "3"])),
        st.builds(Scripts, nodes, st.none() | nodes, st.none() | nodes),
        st.builds(Fence, nodes, st.sampled_from(["()", "[]", "||", "⌊⌋", "⌈⌉"])),
        st.builds(BigOperator, st.just("∑"), st.none() | nodes, st.none() | nodes),
    ),
    max_leaves=15,
)


def sevens(lines: Lines) -> int:
    rows = [lines.head, *(line.items for line in lines.lines)]
    return sum(mark.text.count("7") for row in rows for mark in display_list(lay_out(row)) if isinstance(mark, Run))


@settings(derandomize=True, max_examples=150, deadline=None, database=None)
@given(NODES, st.lists(NODES, max_size=3), st.floats(6, 40))
def test_any_chain_fits_and_loses_nothing(head: Node, links: list[Node], width: float) -> None:
    chain = equation(*links, head=head)
    lines = break_chain(chain, width)
    assert lines.width <= width + 1e-9
    assert all(SMALLEST_SCALE - 1e-9 <= line.scale <= 1 for line in lines.lines)
    assert sevens(lines) == repr(chain).count("7")
    assert "".join(ElementTree.fromstring(chain_html(chain, width)).itertext()).count("7") == sevens(lines)
