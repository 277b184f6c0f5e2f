"""Every word of one language, from templates/<language>/."""

import re
from datetime import date
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from reportgen.formula.text import Text
from reportgen.resources import TEMPLATES


class MissingWording(LookupError):
    """A phrase that the templates lack: a fault of the installation, not of a project."""


class Wording:
    def __init__(self, language: str) -> None:
        self.language = language
        self.report = _read(TEMPLATES / language / "report.yaml")
        self.decimal_mark: str = self.report["format"]["decimal_mark"]
        self.argument_separator: str = self.report["format"]["argument_separator"]
        self.subscripts: dict[str, str] = self.report["format"]["subscripts"]
        self.units: dict[str, str] = self.report["format"]["units"]

    def __call__(self, key: str) -> str:
        """A phrase of report.yaml that has no placeholders."""
        return self.template(Text(key=("report", *key.split("."))))

    def template(self, text: Text) -> str:
        """The text's words in this language, placeholders and all."""
        if not text.key:
            return text.version(self.language)
        found = self._find(text.key)
        if found is None:
            if "fallback" in text.words:
                return "{fallback}"
            raise MissingWording(f"templates/{self.language} has no words for {' / '.join(text.key)}")
        return found if isinstance(found, str) else self._by_count(found, text.words["count"])

    def date(self, day: date) -> str:
        form = self.report["format"]
        name = form["months"][day.month - 1]
        return str(form["date"]).format(day=day.day, month=day.month, month_name=name, year=day.year)

    def _find(self, key: tuple[str, ...]) -> Any:
        owner, *path = key
        if owner == "report":
            return _follow(self.report, path)
        element, _, method = owner.partition(".")
        folder = TEMPLATES / self.language / "methods"
        words = _read(folder / f"{element}.yaml")
        places = (words.get(method), words, _read(folder / "common.yaml"))
        return next((found for place in places if (found := _follow(place, path)) is not None), None)

    def _by_count(self, forms: dict[str, str], count: object) -> str:
        rules = self.report["format"]["plurals"]
        return next(
            (forms[form] for form in rules if form in forms and re.search(rules[form], str(count))), forms["other"]
        )


def _follow(words: Any, path: list[str]) -> Any:
    for key in path:
        words = words.get(key) if isinstance(words, dict) else None
    return words


@cache
def _read(path: Path) -> dict[str, Any]:
    words: dict[str, Any] = yaml.load(path.read_text(encoding="utf-8"), getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    return words
