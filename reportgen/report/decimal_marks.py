"""1,400 is read as 1.4. In a manifest that otherwise writes 0.5, it may have meant 1400, and gets a warning."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace

from reportgen.formula.entries import Caution
from reportgen.formula.text import phrase
from reportgen.project.source import Scalar
from reportgen.quantities.numbers import parse_number

_ONE_MARK = re.compile(r"(?<![\w.,])[0-9]+([.,])[0-9]+(?![0-9]|[.,][0-9])")
_LIKE_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")


def doubtful_marks(typed: Iterable[Scalar]) -> Iterator[Caution]:
    numbers = {(text.where, number[0], number[1]): None for text in typed for number in _ONE_MARK.finditer(text)}
    clear = Counter(mark for _, number, mark in numbers if not _LIKE_THOUSANDS.fullmatch(number))
    for where, number, mark in numbers:
        if _LIKE_THOUSANDS.fullmatch(number) and clear["." if mark == "," else ","] >= max(1, clear[mark]):
            warning = phrase(
                "warnings.decimal_mark",
                typed=number,
                read=parse_number(number).normalize(),
                whole=number.replace(mark, ""),
            )
            yield Caution(replace(warning, where=where))
