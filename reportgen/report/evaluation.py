"""From a project to its Report."""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import partial
from typing import NamedTuple

from reportgen.errors import InputError, ReportgenError, did_you_mean, raise_all
from reportgen.formula.checks import Check
from reportgen.formula.entries import Entry, Heading
from reportgen.formula.sensitivity import Influence, influences
from reportgen.formula.sheet import Sheet, Source
from reportgen.formula.text import phrase
from reportgen.formula.values import Value
from reportgen.library.catalogue import cite
from reportgen.project.fit_list import read_fits
from reportgen.project.manifest import Project
from reportgen.project.parts_list import read_parts_list
from reportgen.project.phrases import own_wording
from reportgen.project.stated_values import read_stated_values
from reportgen.project.styles import read_style
from reportgen.report import verdicts
from reportgen.report.bom import Bom
from reportgen.report.comparison import compare, comparison_appendix
from reportgen.report.decimal_marks import doubtful_marks
from reportgen.report.inputs import Changes, changes_from
from reportgen.report.model import Report
from reportgen.report.outline import Outline
from reportgen.report.placeholders import faults_in
from reportgen.report.references import References
from reportgen.report.runner import Runner
from reportgen.report.summary import summarise
from reportgen.report.tolerances import tolerances_appendix, tolerances_of
from reportgen.report.variants import VariantOutcome, differences, variant_verdict

_FRONT = ("title", "subtitle", "kind", "institution", "place", "credit", "abstract", "keywords")


class Calculation(NamedTuple):
    sheet: Sheet
    runner: Runner
    body_length: int
    """The entries after so many are the project's own appendices."""


def calculate(project: Project, changes: Changes) -> Calculation:
    """Run every step. This is all the engineering; the rest of a report only arranges it."""
    manifest = project.manifest
    sheet, runner = Sheet(figures=manifest.digits), Runner(project.folder, changes)
    for key, reference in manifest.literature.items():
        sheet.record.sources[key] = Source(key, runner.bind(reference, sheet))
    runner.declare(sheet, manifest.inputs, manifest.blocks)
    for section in manifest.sections():
        runner.declare(sheet, section.inputs, section.blocks)
    runner.foresee([*manifest.chapters, *manifest.conclusion, *manifest.appendices])
    runner.run(sheet, manifest.chapters, 0)
    sheet.print(Heading(phrase("conclusion.title"), 1, "report.conclusion"))
    runner.run(sheet, manifest.conclusion, 1)
    sheet.record.entries += doubtful_marks(runner.inputs.typed)
    body_length = len(sheet.record.entries)
    runner.run(sheet, manifest.appendices, 0)
    raise_all(runner.errors or list(runner.inputs.unused_changes()))
    return Calculation(sheet, runner, body_length)


def evaluate(
    project: Project, variant: str | None = None, settings: Sequence[str] = (), verdicts_only: bool = False
) -> Report:
    """The report of a project, or of one of its variants, with `settings` (NAME=VALUE) applied last.

    `verdicts_only` leaves out what takes further calculations: the other variants, and what to change.
    """
    manifest, set_by_hand = project.manifest, changes_from(settings)
    variants = {str(name): each for name, each in manifest.variants.items()}
    if variant is not None and variant not in variants:
        remedy = did_you_mean(variant, variants, "" if variants else "Add it under `variants`.")
        raise InputError(f"{project.folder.path} has no variant '{variant}'.", remedy)
    calculation = calculate(project, {**(variants[variant].changes if variant else {}), **set_by_hand})
    sheet, runner, body_length = calculation
    record = sheet.record
    checks = list(record.checks.values())
    front = {key: runner.bind(text, sheet) for key in _FRONT if (text := getattr(manifest, key))}
    outcomes = [] if verdicts_only else list(_outcomes(project, calculation, variant, set_by_hand))
    if variant and outcomes:
        front["variant"] = phrase("variant.name", title=outcomes[0].title)

    folder, changed_inputs = project.folder, bool(variant or settings)
    references = References(sheet.scope, (lambda: calculate(project, {}).sheet.scope) if changed_inputs else None)
    bind = partial(runner.bind, sheet=sheet)
    compared, bom, tolerances = [], None, []
    if asked := manifest.comparison:
        with runner.attempt(asked.where):
            stated = read_stated_values(folder.read(asked.file, asked.file.where), folder.shown(asked.file))
            compared = compare(stated, sheet.scope)
    if asked := manifest.bom:
        with runner.attempt(asked.where):
            rows = read_parts_list(folder.read(asked.file, asked.file.where), folder.shown(asked.file))
            bom = Bom(rows, references, bind)
    with runner.attempt(manifest.where):
        tolerances = tolerances_of(read_fits(manifest.fits, folder), references, bind)
    logo, style, wording = None, "", {}
    with runner.attempt(manifest.where):
        logo = runner.image(manifest.logo).within(60, 28) if manifest.logo else None
    with runner.attempt(manifest.where):
        style = read_style(folder.read(name, name.where), folder.shown(name)) if (name := manifest.style) else ""
    with runner.attempt(manifest.where):
        wording = own_wording(manifest.wording)
    raise_all(runner.errors)
    for each in tolerances:
        cite(sheet, "iso2768" if each.fit.general else "iso286")

    outline = Outline(record.sources)
    outline.add(record.entries[:body_length])
    outline.start_appendices()
    outline.add(record.entries[body_length:])
    assumed = _assumed(sheet, outline)
    body = [*record.entries[:body_length], *verdicts.conclusion(checks, assumed, outcomes, outline)]

    generated: list[Entry] = []
    if checks:
        generated += verdicts.checks_appendix(checks, outline)
    if assumed:
        generated += verdicts.assumed_appendix(assumed)
    if manifest.comparison:
        generated += comparison_appendix(compared, manifest.comparison.text, changed_inputs, outline, bind)
    if manifest.bom and bom:
        generated += bom.appendix(front["title"], runner.bind(manifest.bom.text, sheet))
    if tolerances:
        generated += tolerances_appendix(tolerances)
    outline.add(generated)

    levers = {} if verdicts_only else _levers(calculation)
    summary = summarise(sheet, manifest.summary, runner.bind, outline, levers)
    raise_all([fault for text in runner.texts for fault in faults_in(text, outline)])
    changed = [sheet.scope.named(id) for id in set_by_hand]
    return Report(
        name=f"{project.folder.name}-{variant}" if variant else project.folder.name,
        project=project,
        variant=variant,
        typed_settings=tuple(settings),
        levers=levers,
        parts=record.parts,
        front=front,
        logo=logo,
        style=style,
        wording=wording,
        summary=summary,
        variants=outcomes,
        settings=[phrase("setting", name=getattr(named, "name", None) or "", value=named) for named in changed],
        body=body,
        appendices=[*record.entries[body_length:], *generated],
        sources=list(record.sources.values()),
        outline=outline,
        values={id: value for id, value in record.values.items() if not value.is_series},
        checks=record.checks,
        comparison=compared,
        contours=record.contours,
        bom=bom,
        tolerances=tolerances,
    )


def _levers(calculation: Calculation) -> dict[Check, list[Influence]]:
    """For each failed check, the inputs that move it most.

    Material constants and chart readings come last, however strong: a designer cannot simply change them.
    """
    record, changeable = calculation.sheet.record, calculation.runner.inputs.offered
    values = list(record.values.values())
    inputs = [value for value in values if value.id in changeable and value.digits is not None]
    of_parts = {value for part in record.parts.values() for value in part.data.values()}
    fixed = {value for value in inputs if value.origin in ("table", "chart", "software")} - of_parts
    found = influences([check for check in record.checks.values() if not check.passed], values, inputs)
    # Of two inputs that are equally strong, the one that concerns fewer checks is the more local remedy.
    reach = Counter(input for moving in found.values() for input, _ in moving)
    return {
        check: sorted(moving, key=lambda each: (each.input in fixed, -abs(each.elasticity), reach[each.input]))
        for check, moving in found.items()
    }


def _assumed(sheet: Sheet, outline: Outline) -> list[Value]:
    """The assumed values that the calculation rests on; a default that no formula took is not among them."""
    record = sheet.record
    formulas = [value.formula for value in record.values.values() if value.formula]
    formulas += [
        side for check in record.checks.values() for each in check.conditions for side in (each.left, each.right)
    ]
    used = {node for formula in formulas for node in formula.walk()} | outline.symbols.keys()
    return [value for value in record.values.values() if value.origin == "assumed" and value in used]


def _outcomes(
    project: Project, current: Calculation, shown: str | None, set_by_hand: Changes
) -> Iterator[VariantOutcome]:
    """Every variant against the design shown; or, in a variant's own report, that one against the design."""
    for name, variant in project.manifest.variants.items():
        if shown not in (None, name):
            continue
        try:
            other: Calculation | None = calculate(project, {**({} if shown else variant.changes), **set_by_hand})
        except ReportgenError:
            if not (set_by_hand or shown):
                raise
            other = None
        title = current.runner.bind(variant.title, current.sheet) or str(name)
        before, after = (other, current) if shown else (current, other)
        changes = (
            list(differences(list(variant.changes), before.sheet.scope, after.sheet.scope)) if before and after else []
        )
        verdict = variant_verdict(title, other and list(other.sheet.record.checks.values()), bool(shown))
        yield VariantOutcome(title, changes, verdict, after and current.runner.bind(variant.text, after.sheet))
