"""The chain of one step: symbol = formula = numbers = result."""

from reportgen.formula.entries import Extreme, Solution
from reportgen.formula.substitution import Substitution
from reportgen.formula.values import Value
from reportgen.render.math.notation import Atom, Chain, Fence, Node, Row, Space
from reportgen.render.math.typeset import Typesetter


def equation_chain(typesetter: Typesetter, value: Value, substitution: Substitution | None) -> Chain:
    """Without a substitution, as for a series, the chain ends with the formula."""
    assert value.formula is not None
    formula = typesetter.formula(value.formula)
    links = (
        [typesetter.formula(value), formula]
        if value.symbol not in ("", getattr(value.formula, "symbol", ""))
        else [formula]
    )
    if substitution:
        links.append(typesetter.formula(substitution.shown))
        links.append(typesetter.quantity(substitution.result, substitution.unit))
        if substitution.unit != value.unit:
            links.append(typesetter.quantity(value.printed(), value.unit))
    head, *rest = _without_repeats(links)
    return Chain(head, tuple(("=", link) for link in rest))


def extreme_chain(typesetter: Typesetter, extreme: Extreme) -> Chain:
    series, value = typesetter.formula(extreme.series), extreme.value
    assert value.at is not None
    search = Row((Atom(extreme.kind, "function"), Space(0.17), series, Fence(typesetter.formula(extreme.variable))))
    found = Row((series, Fence(typesetter.quantity(value.at.printed(), value.at.unit))))
    result = typesetter.quantity(value.printed(), value.unit)
    return Chain(typesetter.formula(value), (("=", search), ("=", found), ("=", result)))


def solution_chain(typesetter: Typesetter, solution: Solution) -> Chain:
    value, (left, right) = solution.value, map(typesetter.formula, solution.sides)
    result = Row((typesetter.formula(value), Atom("=", "relation"), typesetter.quantity(value.printed(), value.unit)))
    return Chain(left, (("=", right), ("⇒", result)))


def _without_repeats(links: list[Node]) -> list[Node]:
    """Drop a link that the next one repeats, with or without a unit: not `P = F = 67 = 67 N`."""
    bare = [_unwrapped(link) for link in links]
    result = bare[-1]
    number = result.items[0] if isinstance(result, Row) and isinstance(result.items[1], Space) else result
    kept = [link for link, own, following in zip(links, bare, bare[1:], strict=False) if own not in (following, number)]
    return [*kept, links[-1]]


def _unwrapped(node: Node) -> Node:
    match node:
        case Row((Atom("−", "sign"), Atom(digits, "number"))):
            return Atom(f"−{digits}", "number")
    return _unwrapped(node.items[0]) if isinstance(node, Row) and len(node.items) == 1 else node
