"""The functions of the formula language, for formulas written in Python."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from functools import reduce
from operator import add

from reportgen.formula.tree import Call, Expr, Operand, Summation, as_expr, quantity
from reportgen.formula.values import Value


def _function(name: str) -> Callable[..., Expr]:
    def call(*arguments: Operand) -> Expr:
        return Call(name, [as_expr(argument) for argument in arguments])

    return call


sqrt, cbrt, exp, ln, log10 = map(_function, ("sqrt", "cbrt", "exp", "ln", "log10"))
sin, cos, tan, asin, acos, atan, atan2 = map(_function, ("sin", "cos", "tan", "asin", "acos", "atan", "atan2"))
minimum, maximum, floor, ceil = map(_function, ("min", "max", "floor", "ceil"))


def fraction(numerator: int, denominator: int) -> Expr:
    """1/3 as a formula; Python's own 1/3 is already a rounded number."""
    return as_expr(numerator) / denominator


def one(unit: str) -> Expr:
    """States an empirical formula's units: `rho / one("mm")` prints as rho, with the note that it is in mm."""
    return quantity(f"1 {unit}")


def total(terms: Iterable[Expr]) -> Expr:
    """The terms added up, each of them printed."""
    listed = list(terms)
    return reduce(add, listed) if listed else as_expr(0)


def summation(term: Callable[..., Expr], members: Sequence[Sequence[Value]], symbols: Sequence[str]) -> Expr:
    """∑ term(*member) over `members`. The general term is printed with `symbols` in place of a member's values."""
    general = term(*(replace(value, symbol=symbol) for value, symbol in zip(members[0], symbols, strict=True)))
    return Summation(general, total(term(*member) for member in members))
