"""Mathematical notation as a small tree, from which the PDF's boxes and the HTML's MathML are both made."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal, TypeAlias

# variable: italic. number, upright (units, subscripts), function: upright. sign: a leading minus, set tight.
# sum (+ −), product (· /), relation (= ≤), separator (; ,): spaced as operators, and a long line may break there.
Role: TypeAlias = Literal[
    "variable", "number", "upright", "function", "sign", "sum", "product", "relation", "separator"
]


@dataclass(frozen=True)
class Atom:
    text: str
    role: Role
    key: str = ""  # The id of the value that the symbol stands for, so that HTML can link to it.


@dataclass(frozen=True)
class Space:
    em: float


@dataclass(frozen=True)
class Row:
    items: tuple[Node, ...]


@dataclass(frozen=True)
class Fraction:
    numerator: Node
    denominator: Node


@dataclass(frozen=True)
class Root:
    radicand: Node
    index: str = ""


@dataclass(frozen=True)
class Scripts:
    base: Node
    sub: Node | None = None
    sup: Node | None = None
    key: str = ""


@dataclass(frozen=True)
class Fence:
    """Brackets that stretch to their content."""

    content: Node
    kind: Literal["()", "[]", "||", "⌊⌋", "⌈⌉"] = "()"


@dataclass(frozen=True)
class BigOperator:
    """A sum sign (∑) with its limits."""

    sign: str
    below: Node | None = None
    above: Node | None = None


Node: TypeAlias = Atom | Space | Row | Fraction | Root | Scripts | Fence | BigOperator


@dataclass(frozen=True)
class Chain:
    """`head = link = link`. Each link starts with its relation sign; a long chain breaks and aligns at one."""

    head: Node
    links: tuple[tuple[str, Node], ...]


def row(*items: Node) -> Node:
    """The items side by side, with nested rows flattened."""
    flat = tuple(part for item in items for part in (item.items if isinstance(item, Row) else (item,)))
    return flat[0] if len(flat) == 1 else Row(flat)
