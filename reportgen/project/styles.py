"""A project's own CSS, admitted only if it fetches nothing and cannot leave its <style> element."""

from typing import Any

from reportgen.errors import InputError, Location
from reportgen.project.decoding import decode

LARGEST_STYLE_KB = 200
DEEPEST_STYLE = 20

_FETCHING_FUNCTIONS = ("url", "src", "image", "image-set", "-webkit-image-set", "expression")


def read_style(data: bytes, file: str) -> str:
    if len(data) > LARGEST_STYLE_KB * 1024:
        raise InputError(f"The style sheet is larger than {LARGEST_STYLE_KB} kB.", "Shorten it.", Location(file, 1))
    css = decode(data, file)
    refuse_fetching(css, file, located=True)
    return css.replace("</", "\\3c /")


def refuse_fetching(css: str, file: str, located: bool = False) -> None:
    import tinycss2

    pending: list[tuple[Any, int]] = [(token, 0) for token in reversed(tinycss2.parse_component_value_list(css))]
    while pending:
        token, depth = pending.pop()
        inner = getattr(token, "arguments", None) or getattr(token, "content", None) or []
        if depth > DEEPEST_STYLE or _fetches(token, inner):
            line = token.source_line
            where = Location(file, line, "".join(css.split("\n")[line - 1 : line])) if located else None
            if depth > DEEPEST_STYLE:
                raise InputError(
                    f"The style in '{file}' is nested more than {DEEPEST_STYLE} deep.", "Flatten it.", where
                )
            remedy = "Remove the url() or @import. Pictures go in with `logo` or an `image` step."
            raise InputError(f"'{file}' would load something from elsewhere.", remedy, where)
        pending += [(each, depth + 1) for each in reversed(inner)]


def _fetches(token: Any, arguments: list[Any]) -> bool:
    """A url(#id) only points within its own document."""
    if token.type == "at-keyword":
        return bool(token.lower_value == "import")
    if token.type == "url":
        return not token.value.startswith("#")
    if token.type == "function" and token.lower_name in _FETCHING_FUNCTIONS:
        given = [each for each in arguments if each.type != "whitespace"]
        return not (len(given) == 1 and given[0].type == "string" and given[0].value.startswith("#"))
    return bool(token.type == "error" and token.kind == "bad-url")
