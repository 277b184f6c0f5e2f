"""The list of symbols: Latin letters, then Greek, with symbols of one meaning on one line."""

from typing import NamedTuple

from reportgen.formula.text import phrase
from reportgen.formula.values import Value
from reportgen.render.prose import Prose
from reportgen.report.outline import Linked, Outline, Target


class SymbolLine(NamedTuple):
    values: list[Value]
    defined_in: Linked
    """The equation that defines it; for a given value, the equation, table or section that first states it."""


def symbol_list(outline: Outline, prose: Prose) -> list[SymbolLine]:
    lines: dict[tuple[str, str, str], dict[str, Value]] = {}
    for value in outline.symbols:
        if value.symbol:
            symbol, meaning = prose.plain(value), prose.plain(value.name)
            lines.setdefault((symbol[0] if meaning else symbol, str(value.unit), meaning.lower()), {}).setdefault(
                symbol, value
            )
    listed = [[symbols[symbol] for symbol in sorted(symbols, key=_order)] for symbols in lines.values()]
    return [
        SymbolLine(values, _place(outline.homes[values[0]]))
        for values in sorted(listed, key=lambda values: _order(prose.plain(values[0])))
    ]


def _place(home: Target) -> Linked:
    if home.kind == "equation":
        return Linked(f"({home.number})", home)
    return Linked(
        phrase("front.in_table", number=home.number)
        if home.kind == "table"
        else phrase("front.in_section", number=home.section),
        home,
    )


def _order(symbol: str) -> tuple[str, bool, str]:
    return symbol[0].lower(), symbol[0].islower(), symbol[1:].lower()
