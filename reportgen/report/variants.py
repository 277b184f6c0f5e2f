"""What a variant changes against the design as it stands, and with what result."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from reportgen.errors import InputError, InputErrors
from reportgen.formula.checks import Check
from reportgen.formula.scope import Scope
from reportgen.formula.text import Text, phrase
from reportgen.formula.values import Part, Value
from reportgen.project.manifest import Project
from reportgen.report.calculation import Calculation, calculate
from reportgen.report.inputs import Changes
from reportgen.report.naming import titled


class VariantOutcome(NamedTuple):
    title: Text | str
    changes: Sequence[Text]
    verdict: Text
    text: Text | None


def variant_outcomes(
    project: Project, current: Calculation, shown: str | None, set_by_hand: Changes
) -> Iterator[VariantOutcome]:
    """Every variant against the design shown; or, in a variant's own report, that one against the design."""
    for name, variant in project.manifest.variants.items():
        if shown not in (None, name):
            continue
        try:
            other: Calculation | None = calculate(project, {**({} if shown else variant.changes), **set_by_hand})
        except (InputError, InputErrors) as faults:
            if not (set_by_hand or shown):
                for error in faults.errors if isinstance(faults, InputErrors) else [faults]:
                    error.message += f" This is in the variant '{name}', at {name.where}."
                raise
            other = None
        title = current.runner.bind(variant.title, current.sheet) or str(name)
        before, after = (other, current) if shown else (current, other)
        changes = (
            list(_differences(list(variant.changes), before.sheet.scope, after.sheet.scope)) if before and after else []
        )
        verdict = _verdict(title, other and list(other.sheet.record.checks.values()), bool(shown))
        yield VariantOutcome(title, changes, verdict, after and current.runner.bind(variant.text, after.sheet))


def _verdict(title: Text | str, checks: Sequence[Check] | None, is_shown: bool) -> Text:
    """`checks` is None if the variant cannot be calculated with the inputs as they now are."""
    if is_shown:
        return phrase("variant.shown", title=title)
    if checks is None:
        return phrase("variant.impossible", title=title)
    failed = sum(not check.passed for check in checks)
    return phrase("variant.fails" if failed else "variant.passes", title=title, count=failed, total=len(checks))


def _differences(ids: Sequence[str], before: Scope, after: Scope) -> Iterator[Text]:
    for id in ids:
        old, new = before.find(id), after.find(id)
        if isinstance(old, Value) and isinstance(new, Value) and old.magnitude != new.magnitude:
            yield phrase("variant.value", name=titled(new.name, new.subject), old=old, new=new)
        elif isinstance(old, Part) and isinstance(new, Part):
            if old.designation != new.designation:
                yield phrase("variant.part", name=new.name or "", old=old, new=new)
                continue
            for symbol, value in new.data.items():
                if symbol in old.data and old.data[symbol].magnitude != value.magnitude:
                    yield phrase("variant.value", name=new.name or new, old=old.data[symbol], new=value)
