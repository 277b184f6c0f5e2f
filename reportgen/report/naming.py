"""How tables and lists away from the calculation name a value or a check."""

from reportgen.formula.checks import Check
from reportgen.formula.text import Text, pattern, phrase
from reportgen.formula.values import Value
from reportgen.report.outline import Outline


def titled(name: Text | None, subject: Text | None) -> Text | str:
    if name and subject:
        return phrase("titled", subject=subject, name=name)
    return phrase("untitled", name=name or subject) if name or subject else ""


def subject_of(check: Check, outline: Outline) -> Text | None:
    """What a check is about; failing that, the title under which it stands."""
    heading = outline.heading_at(check.position)
    return check.subject or (heading.title if heading else None)


def check_name(check: Check) -> Text:
    return check.name or pattern("{condition}", condition=check.governing)


def section_of(item: Value | Check, outline: Outline) -> Text | str:
    """The number of the section that holds it, as a link."""
    heading = outline.heading_at(item.position)
    return pattern("{section}", section=outline.targets[heading]) if heading else "–"
