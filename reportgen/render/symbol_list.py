"""The list of symbols: Latin letters, then Greek, with symbols of one meaning on one line."""

from typing import NamedTuple

from reportgen.formula.values import Value
from reportgen.render.prose import Prose
from reportgen.report.outline import Outline, Target


class SymbolLine(NamedTuple):
    values: list[Value]
    defined_in: Target | None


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
        SymbolLine(values, next(filter(None, (outline.symbols[value] for value in values)), None))
        for values in sorted(listed, key=lambda values: _order(prose.plain(values[0])))
    ]


def _order(symbol: str) -> tuple[str, bool, str]:
    return symbol[0].lower(), symbol[0].islower(), symbol[1:].lower()
