"""Which inputs a check depends on most, found by perturbing each and running the recorded formulas again.

All inputs are perturbed in one pass: every number becomes an array with one place for each input. Standard sizes that
were looked up, and the choice between formulas, stay as they are.
"""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from reportgen.formula.checks import Check
from reportgen.formula.rules import FUNCTIONS
from reportgen.formula.tree import Call, Expr, Negation, Operation, scalar
from reportgen.formula.values import Value

_STEP = 1e-4
_NEGLIGIBLE = 0.01
_OPERATORS = {"+": np.add, "-": np.subtract, "*": np.multiply, "/": np.divide, "^": np.power}


class Influence(NamedTuple):
    input: Value
    elasticity: float
    """By how many per cent the utilisation rises when the input rises by one."""


def influences(
    checks: Sequence[Check], values: Sequence[Value], inputs: Sequence[Value]
) -> dict[Check, list[Influence]]:
    """For each check, the inputs that move it, strongest first. `values` are all values, in the order of definition."""
    if not checks:
        return {}
    perturbed = _Perturbed(inputs)
    found = {}
    with np.errstate(all="ignore"):
        # In order, so that no value's turn starts a long chain of recursion.
        for value in values:
            if not value.is_series:
                perturbed.of(value)
        for check in checks:
            condition = check.governing
            sides = (condition.left, condition.right)[:: 1 if condition.relation.startswith("<") else -1]
            demand, capacity = map(scalar, sides)
            moved = [perturbed.of(side) - scalar(side) for side in sides]
            if demand > 0 and capacity > 0:
                change = moved[0] / demand - moved[1] / capacity
            else:
                change = (moved[0] - moved[1]) / (max(abs(demand), abs(capacity)) or 1)
            elasticities = np.nan_to_num(np.broadcast_to(change / _STEP, len(inputs)), posinf=0, neginf=0)
            moving = [
                Influence(inputs[place], round(float(elasticities[place]), 2))
                for place in np.flatnonzero(abs(elasticities) >= _NEGLIGIBLE).tolist()
            ]
            found[check] = sorted(moving, key=lambda influence: -abs(influence.elasticity))
    return found


class _Perturbed:
    def __init__(self, inputs: Sequence[Value]) -> None:
        self.known: dict[tuple[Value, int | None], Any] = {}
        for place, value in enumerate(inputs):
            self.known[value, None] = np.full(len(inputs), scalar(value))
            self.known[value, None][place] += _STEP * abs(scalar(value))

    def of(self, node: Expr, point: int | None = None) -> Any:
        """`point` says which point of a sweep its series stand for."""
        if isinstance(node, Value):
            key = node, point if node.is_series else None
            if key not in self.known:
                self.known[key] = self._defined(*key)
            return self.known[key]
        operands = [self.of(operand, point) for operand in node.operands]
        if isinstance(node, Operation):
            return _OPERATORS[node.operator](*operands)
        if isinstance(node, Call):
            return FUNCTIONS[node.function].compute(*operands)
        if isinstance(node, Negation):
            return -operands[0]
        return operands[0] if operands else node.magnitude

    def _defined(self, value: Value, point: int | None) -> Any:
        if point is not None and point in value.at_points:
            return self.of(value.at_points[point])
        if value.formula:
            return self.of(value.formula, point)
        if value.extreme_of:
            return self.of(*value.extreme_of)
        own = float(np.atleast_1d(value.magnitude)[point or 0])
        if not (value.solves and own):
            return own
        # One step of Newton's method moves a root to where the perturbed equation has it.
        left, right = value.solves
        excess = []
        for trial in (own, own * (1 + _STEP)):
            self.known[value, point] = trial
            excess.append(self.of(left, point) - self.of(right, point))
        return own - excess[0] * own * _STEP / (excess[1] - excess[0])
