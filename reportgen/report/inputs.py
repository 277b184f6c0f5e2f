"""A project's inputs put on the sheet, as a variant or --set may have changed them."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping

from reportgen.errors import InputError, Location, did_you_mean, located
from reportgen.formula import angles
from reportgen.formula.sheet import Sheet
from reportgen.formula.text import Text
from reportgen.formula.tree import Number
from reportgen.formula.values import Origin, Part, Value
from reportgen.library.catalogue import TABLES, fill_from_table
from reportgen.project.schema import validate
from reportgen.project.source import Scalar, scalar_at
from reportgen.project.steps import Input
from reportgen.quantities.systems import describe
from reportgen.quantities.units import parse_quantity

Changes = Mapping[str, Input]


def changes_from(settings: Iterable[str]) -> dict[str, Input]:
    """Changes from the command line, each as NAME=VALUE."""
    changes = {}
    for setting in settings:
        name, equals, value = map(str.strip, setting.partition("="))
        where = Location(f'--set "{setting}"')
        if not (name and equals and value):
            raise InputError("A change is written as NAME=VALUE.", 'For example: --set "P=7 kW".', where)
        changes[name] = validate(Input, scalar_at(value, where))
    return changes


def _typed_number(typed: str) -> Number:
    try:
        return Number(*parse_quantity(typed))
    except InputError as error:
        if re.search(r"^[^\W\d]+ ?[0-9]", typed):
            error.remedy = f"For a part or a material, write {{designation: {typed}}}."
        elif re.search(r"^[0-9.,]+ ?(?:[*/:+^] ?[\w(]|°[0-9])", typed):
            error.message = f"'{typed}' is not a number with a unit."
            error.remedy = "An input is one number. Compute anything else in a step, such as - let: k = 1 / 20"
        raise


class Inputs:
    def __init__(self, changes: Changes, bind: Callable[[Text | None, Sheet], Text | None]) -> None:
        self.changes, self.bind = changes, bind
        self.offered: dict[str, None] = {}
        """The ids that a change may name."""
        self.typed: list[Scalar] = []
        """Every quantity and formula as it was typed."""

    def define(self, sheet: Sheet, name: str, given: Input) -> Value | Part:
        named = self.read(sheet, name, given)
        if isinstance(named, Value):
            with located(named.where):
                angles.require_speed_named_rightly(named.symbol or name, named.unit)
            named.id, named.symbol = sheet.scope.id_of(name), named.symbol or sheet.symbol_for(name) or name
            sheet.keep(named)
        sheet.scope.define(name, named)
        return named

    def read(self, sheet: Sheet, name: str, given: Input) -> Value | Part:
        """The input as it now stands. A value has no id yet: whoever takes it names it."""
        id = sheet.scope.id_of(name)
        return (
            self._value(sheet, id, given, "given", None) if given.designation is None else self._part(sheet, id, given)
        )

    def unused_changes(self) -> Iterator[InputError]:
        for id, change in self.changes.items():
            if id not in self.offered:
                remedy = did_you_mean(id, self.offered, "Only given values can be changed, not computed ones.")
                yield InputError(f"The project has no input '{id}'.", remedy, change.where)

    def _change(self, id: str) -> Input | None:
        self.offered[id] = None
        return self.changes.get(id)

    def _value(self, sheet: Sheet, id: str, given: Input, origin: Origin, source: Text | None) -> Value:
        if given.value is None:
            raise InputError("A part's data are values, not parts.", "Give a `value`.", given.where)
        with located(given.value.where):
            number = _typed_number(given.value)
        self.typed.append(given.value)
        value = Value("", str(given.symbol or ""), number.magnitude, number.unit, given.origin or origin)
        value.digits, value.where, value.name = number.digits, given.value.where, self.bind(given.label, sheet)
        value.source = self.bind(given.source, sheet) or (None if given.origin else source)
        return self._changed(sheet, id, value)

    def _changed(self, sheet: Sheet, id: str, value: Value) -> Value:
        change = self._change(id)
        if not change:
            return value
        with located(change.where):
            if change.value is None:
                raise InputError(f"'{id}' is a value, not a part.", "Give it a number and a unit.")
            number = Number(*parse_quantity(change.value))
            self.typed.append(change.value)
            if (number.dimension, number.unit.has_angle) != (value.dimension, value.unit.has_angle):
                found = f"in {number.unit}" if number.unit.terms else "a plain number"
                kind = "an angle" if value.unit.is_angle else describe(value.dimension)
                raise InputError(
                    f"'{id}' is {kind} given in {value.unit}, but '{change.value}' is {found}."
                    if value.unit.terms
                    else f"'{id}' is a plain number, but '{change.value}' is {found}.",
                    f"Write it like {id}={value.digits if number.unit.terms else number.digits:f} {value.unit}".strip()
                    + ".",
                )
        value.magnitude, value.unit, value.digits = number.magnitude, number.unit, number.digits
        # The chart or catalogue that the old number came from does not vouch for the new one.
        value.origin = change.origin or (value.origin if value.origin in ("chosen", "assumed") else "given")
        value.source, value.where, value.looked_up = self.bind(change.source, sheet), change.where, False
        return value

    def _part(self, sheet: Sheet, id: str, given: Input) -> Part:
        label, catalogue = given.label, given.catalogue
        if change := self._change(id):
            # Another part has other data, so none of the old ones carry over.
            given, label, catalogue = change, change.label or label, change.catalogue or catalogue
        source = self.bind(given.source, sheet)
        designation = str(given.designation or given.value)
        part = Part(id, designation, given.origin or "chosen", self.bind(label, sheet), source, where=given.where)
        for symbol, datum in given.data.items():
            value = self._value(sheet, f"{id}.{symbol}", datum, given.origin or "given", source)
            value.id, value.symbol = f"{id}.{symbol}", value.symbol or str(symbol)
            part.data[str(symbol)] = sheet.keep(value)
            value.subject = value.subject or part.name
        if catalogue:
            if catalogue not in TABLES:
                raise InputError(
                    f"There is no catalogue '{catalogue}'.", did_you_mean(catalogue, TABLES), catalogue.where
                )
            with located(given.where):
                fill_from_table(sheet, part, TABLES[catalogue])
            self.change_table_data(sheet, part)
        if sheet.mode != "swept":
            sheet.record.parts[id] = part
        return part

    def change_table_data(self, sheet: Sheet, part: Part) -> None:
        for value in part.data.values():
            if value.id not in self.offered:
                self._changed(sheet, value.id, value)
