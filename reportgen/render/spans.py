"""One line of typeset text, the form in which prose reaches a figure."""

from typing import Literal, NamedTuple


class Span(NamedTuple):
    text: str
    italic: bool = False
    script: Literal["", "sub", "sup"] = ""
