"""A checked job as the page shows it: its checks, one step, and a comparison with another edition."""

from __future__ import annotations

import math
from base64 import b64encode
from collections.abc import Sequence
from dataclasses import dataclass

from markupsafe import Markup

from frprules.expression.words import choice_words
from frprules.job import CheckedJob
from frprules.report import step_html
from frprules.report.chapter import Chapter
from frprules.report.figures import drawings_of
from frprules.report.firm import Firm
from frprules.report.outcomes import is_requirement, where_it_governs
from frprules.report.steps import check_digits
from frprules.resolve import CheckResult, Result
from frprules.resolve.accounting import ACCOUNTING
from frprules.resolve.results import Lack, Outcome, explain
from frprules.rulebook import Rulebook
from frprules.units import format_ratio, format_value
from frprules.web.words import in_context

FULL_BAR = 1.25  # The ratio at which a bar is full, so that a failing one is seen to pass the limit.
_PIXELS_A_MM = 4.1  # So that a figure's lettering is as large as the page's.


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
    under: str  # The load combination, and the position on a line of spans.
    rank: int  # Failures come first; then strength and service, detailing, and what does not apply.
    is_requirement: bool  # Only an assumed value meets it, so the drawings have still to.


@dataclass(frozen=True)
class PageFigure:
    title: str
    address: str
    width: int
    height: int


@dataclass(frozen=True)
class StepView:
    name: str
    html: Markup
    made_from: list[Result]
    used_by: list[Result | CheckRow]
    result: Result | None


def shown_value(book: Rulebook, result: Result, units: str) -> str:
    text = result.show(units)
    return choice_words(result.name, text, book) if result.quantity.choices and not result.quantity.free_text else text


def rows_of(checked: CheckedJob) -> list[CheckRow]:
    return [_row(checked, result) for result in checked.checks]


def _row(checked: CheckedJob, result: CheckResult) -> CheckRow:
    check, ratio, chapter = result.check, float(result.ratio), Chapter(checked, Firm())
    # Missing inputs are marked on the form, under the names that it uses.
    is_waiting = any(problem.is_missing_input for problem in result.problems)
    stated = [problem for problem in result.problems if not (is_waiting and problem.lack == Lack.MISSING)]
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
        reason=explain(stated) if result.status in ("incomplete", "not-applicable") else " ".join(result.mends),
        under=where_it_governs(chapter, result) if not math.isnan(ratio) else "",
        rank={"fail": -1, "not-applicable": 2}.get(result.status, int(result.detailing)),
        is_requirement=is_requirement(chapter, result),
    )


def obstacles_of(rows: Sequence[CheckRow]) -> list[CheckRow]:
    """One check for each reason that stops a pass. What is wrong with the job itself is the cause of the rest."""
    stopped = [row for row in rows if row.status == "incomplete" and row.reason]
    by_reason: dict[str, CheckRow] = {}
    for row in [row for row in stopped if row.id in ACCOUNTING] or stopped:
        by_reason.setdefault(row.reason, row)
    return list(by_reason.values())


def other_warnings(checked: CheckedJob) -> list[str]:
    """Deviations stand beside the verdict."""
    deviations = {f"Deviation: {deviation}" for deviation in checked.deviations}
    return [text for text in checked.warnings if text not in deviations]


def _side(checked: CheckedJob, result: CheckResult, side: Outcome) -> LinkedValue:
    if not (result.check and result.check.demand and math.isfinite(side.value)):
        return LinkedValue()
    unit, formula = checked.book.check_unit(result.check, checked.job.units), side.formula
    read = result.reads.get(formula.names[0].dotted) if formula and formula.names == (formula.tree,) else None
    return LinkedValue(format_value(side.value, unit, check_digits(result, unit)), read.name if read else result.id)


def pictures_of(checked: CheckedJob) -> tuple[list[PageFigure], list[str]]:
    """The figures, and a sentence for each that is lacking. As an image, a figure can neither run nor load anything."""
    figures, undrawn = drawings_of(checked)
    addresses = (f"data:image/svg+xml;base64,{b64encode(figure.svg.encode()).decode()}" for figure in figures)
    pictures = [
        PageFigure(figure.title, address, round(figure.width_mm * _PIXELS_A_MM), round(figure.height_mm * _PIXELS_A_MM))
        for figure, address in zip(figures, addresses, strict=True)
    ]
    return pictures, list(map(str, undrawn))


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
    ours, theirs = _by_subject(first), _by_subject(second)
    pairs = ((step, theirs[subject]) for subject, step in ours.items() if subject in theirs)
    return [(one, other) for one, other in pairs if one.show(first.job.units) != other.show(first.job.units)]


def _by_subject(checked: CheckedJob) -> dict[str, Result]:
    """Combinations are numbered as they are met, so of a value under several, the first stands for them all."""
    contexts, found = checked.book.contexts, dict[str, Result]()
    for step in checked.steps:
        found.setdefault(contexts.dotted(step.scope & ~contexts.combination_bits, step.quantity.name), step)
    return found
