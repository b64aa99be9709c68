"""A checked job as the page shows it: its checks, one step, and a comparison with another edition."""

from __future__ import annotations

import math
from base64 import b64encode
from dataclasses import dataclass

from markupsafe import Markup

from frprules.job import CheckedJob
from frprules.report import step_html
from frprules.report.figures import figures_of
from frprules.report.steps import check_digits
from frprules.resolve import CheckResult, Result
from frprules.resolve.results import Outcome, explain
from frprules.rulebook import Rulebook
from frprules.units import format_ratio, format_value

FULL_BAR = 1.25  # The ratio at which a bar is full, so that a failing one is seen to pass the limit.


@dataclass(frozen=True)
class LinkedValue:
    text: str = ""
    step: str = ""


@dataclass(frozen=True)
class CheckRow:
    id: str
    title: str
    status: str
    clause: str
    demand: LinkedValue
    capacity: LinkedValue
    ratio: str
    bar: float  # As a share of the full bar.
    governs: bool
    reason: str


@dataclass(frozen=True)
class StepView:
    name: str
    html: Markup
    made_from: list[Result]
    used_by: list[Result | CheckRow]
    result: Result | None


def in_context(book: Rulebook, text: str, scope: int) -> str:
    return ", ".join((text, *(book.contexts.meanings[name] for name in book.contexts.names(scope))))


def rows_of(checked: CheckedJob) -> list[CheckRow]:
    return [_row(checked, result) for result in checked.checks]


def _row(checked: CheckedJob, result: CheckResult) -> CheckRow:
    check, ratio = result.check, float(result.ratio)
    # Missing inputs are marked on the form, under the names that it uses.
    stated = [problem for problem in result.problems if not problem.is_missing_input]
    return CheckRow(
        id=result.id,
        title=in_context(checked.book, result.title, result.scope),
        status=result.status,
        clause=check.cited_within(checked.book.edition.document) if check else "",
        demand=_side(checked, result, result.demand),
        capacity=_side(checked, result, result.capacity),
        ratio="" if math.isnan(ratio) else format_ratio(ratio),
        bar=0 if math.isnan(ratio) else min(max(ratio, 0) / FULL_BAR, 1),
        governs=result is checked.governing,
        reason=explain(stated) if result.status in ("incomplete", "not-applicable") else "",
    )


def _side(checked: CheckedJob, result: CheckResult, side: Outcome) -> LinkedValue:
    if not (result.check and result.check.demand and math.isfinite(side.value)):
        return LinkedValue()
    unit, formula = checked.book.check_unit(result.check, checked.job.units), side.formula
    read = result.reads.get(formula.names[0].dotted) if formula and formula.names == (formula.tree,) else None
    return LinkedValue(format_value(side.value, unit, check_digits(result, unit)), read.name if read else result.id)


def pictures_of(checked: CheckedJob) -> list[tuple[str, str]]:
    """Each figure's title and address. As an image, a figure can neither run nor load anything."""
    return [(f.title, f"data:image/svg+xml;base64,{b64encode(f.svg.encode()).decode()}") for f in figures_of(checked)]


def step_view(checked: CheckedJob, name: str) -> StepView | None:
    """None if the calculation, as it now stands, has no such step."""
    shown = (*checked.inputs, *checked.steps)
    result = next((each for each in shown if each.name == name), None)
    entry = next((check for check in checked.checks if check.id == name), result)
    if entry is None:
        return None
    made_from = [read for read in dict.fromkeys(entry.reads.values()) if read in shown and read is not entry]
    used_by: list[Result | CheckRow] = [s for s in checked.steps if result in s.reads.values() and s is not result]
    used_by += [_row(checked, check) for check in checked.checks if result in check.reads.values()]
    return StepView(name, step_html(checked, name), made_from, used_by, result if entry is result else None)


def paired_rows(first: CheckedJob, second: CheckedJob) -> list[tuple[CheckRow | None, CheckRow | None]]:
    ours, theirs = ({row.id: row for row in rows_of(checked)} for checked in (first, second))
    return [(ours.get(check), theirs.get(check)) for check in ours | theirs]


def differing_steps(first: CheckedJob, second: CheckedJob) -> list[tuple[Result, Result]]:
    """The values that both editions work out, and print differently."""
    theirs, units = {step.name: step for step in second.steps}, first.job.units
    pairs = ((step, theirs[step.name]) for step in first.steps if step.name in theirs)
    return [(ours, other) for ours, other in pairs if ours.show(units) != other.show(units)]
