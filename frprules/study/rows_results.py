"""A member's result in a batch, and how one member is checked by itself."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from frprules.errors import FrprulesError, InputError, each_error
from frprules.job import CheckedJob, Job
from frprules.resolve import Deviation
from frprules.resolve.results import is_load
from frprules.study.measures import Measure
from frprules.study.rows import ReadMember, Template

BAD_ROW = "error"


@dataclass(frozen=True, slots=True)
class MemberResult:
    """It keeps the way to its job rather than the whole calculation, so that many fit in memory."""

    number: int  # Of its first row, as the spreadsheet or the editor counts it.
    mark: str
    cells: dict[str, str]
    verdict: str = BAD_ROW
    errors: tuple[FrprulesError, ...] = ()
    governing: str = ""
    combination: str = ""  # The load combination in which that check governs.
    ratio: float = math.nan
    ratios: dict[str, float] = field(default_factory=dict)
    values: dict[str, float | str] = field(default_factory=dict)
    unchecked: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    deviations: tuple[Deviation, ...] = ()
    unused: frozenset[str] = frozenset()  # The inputs that change nothing, where nothing else says so.
    make_job: Callable[[], Job] | None = field(default=None, repr=False, compare=False)

    @property
    def job(self) -> Job | None:
        return self.make_job() if self.make_job else None


def bad_row(read: ReadMember, errors: Sequence[FrprulesError]) -> MemberResult:
    return MemberResult(read.member.line, read.member.mark, read.member.cells, errors=tuple(errors))


def good_row(template: Template, read: ReadMember, warnings: Sequence[str], **found: Any) -> MemberResult:
    member, unused = read.member, found["unused"]
    for name in unused & read.values.keys():
        source = read.values[name].source
        if source != name and source in read.values and source not in unused:  # The 12 of `12 #8`, in a column.
            cause = f"`{member.inputs[source]}` gives {name}, which this member does not use"
            return bad_row(read, [InputError(cause, member.where(source), _INSTEAD)])
    job = partial(template.job_of, read)
    return MemberResult(
        member.line, member.mark, member.cells, warnings=(*read.warnings, *warnings), make_job=job, **found
    )


_INSTEAD = "Give only the size here, and the rest in the inputs that `frprules new` lists for the member."


def check_alone(template: Template, read: ReadMember, shown: Sequence[Measure]) -> MemberResult:
    if read.errors:
        return bad_row(read, read.errors)
    try:
        checked = CheckedJob(template.job_of(read), template.library)
        values = {measure.name: shown_value(measure, measure.of(checked.resolver).value) for measure in shown}
    except FrprulesError as error:
        return bad_row(read, [_at_row(one, read) for one in each_error(error)])
    governing = checked.governing
    return good_row(
        template,
        read,
        checked.warnings,
        verdict=checked.verdict,
        governing=governing.id if governing else "",
        combination=str(governing.combination) if governing else "",
        ratio=float(governing.ratio) if governing else math.nan,
        ratios={check.id: float(check.ratio) for check in checked.checks},
        values=values,
        unchecked=tuple(f"{check.id}: {check.reason}" for check in checked.checks if check.status == "incomplete"),
        deviations=tuple(checked.deviations),
        unused=unused_in(checked),
    )


def shown_value(measure: Measure, value: float) -> float | str:
    return measure.show(float(value)) if measure.choices else float(value) / measure.unit.factor


def unused_in(checked: CheckedJob) -> frozenset[str]:
    """A load that no check reads already stops a pass. Any input may yet be read once the missing ones are there."""
    is_waiting = any(p.is_missing_input for c in checked.checks if c.status == "incomplete" for p in c.problems)
    idle = (g for g in checked.idle if not (is_load(g.quantity) or g.quantity.checked or g.quantity.is_field))
    return frozenset(g.name for g in idle if not (is_waiting and g.quantity.name in checked.book.names_read))


def _at_row(error: FrprulesError, read: ReadMember) -> FrprulesError:
    """An error that points into the template, or nowhere, is still this row's."""
    if error.where and error.where.file == read.member.place:
        return error
    where = read.member.where(read.values[error.name].source if error.name in read.values else "")
    return InputError(error.cause + (f" (see {error.where})" if error.where else ""), where, error.mend, error.name)
