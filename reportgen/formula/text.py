"""Prose before it has a language: the user's own words, or the key of a phrase in the templates."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, NamedTuple

from reportgen.errors import Location

if TYPE_CHECKING:
    from reportgen.formula.scope import Scope

EVERY_LANGUAGE = ""


@dataclass(frozen=True, eq=False)
class Text:
    versions: Mapping[str, str] = field(default_factory=dict)
    """The words by language code."""
    key: tuple[str, ...] = ()
    """Without versions: the path to a phrase in the templates."""
    scope: Scope | None = None
    """Where the {names} in the words are looked up, after `words`."""
    words: Mapping[str, object] = field(default_factory=dict)
    where: Location | None = None

    def version(self, language: str) -> str:
        """The user's words in `language`; a text given in one language only serves for all."""
        return self.versions.get(language) or next(iter(self.versions.values()), "")


class Joined(NamedTuple):
    """Several texts or values as one of a text's words."""

    items: Sequence[object]
    separator: str = " "


def phrase(key: str, **words: object) -> Text:
    """A phrase of report.yaml, such as phrase("checks.passed")."""
    return Text(key=("report", *key.split(".")), words=words)


def pattern(layout: str, **words: object) -> Text:
    """Values and other texts arranged the same way in every language, such as pattern("{=F}", F=force)."""
    return Text({EVERY_LANGUAGE: layout}, words=words)
