"""Running a member's checks. Only a computed demand and capacity can pass."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from enum import IntEnum
from functools import cached_property, partial
from typing import Any

import numpy as np

from frprules.expression import Formula, Mask, Numbers
from frprules.expression.numbers import NOISE
from frprules.resolve.cases import select, stated_absence, validity
from frprules.resolve.combined_checks import governing_behind, run_under
from frprules.resolve.conditions import Truth, judge
from frprules.resolve.frame import Frame, merge_cases
from frprules.resolve.lists import places_of
from frprules.resolve.messages import sentence, state_condition
from frprules.resolve.resolver import Resolver
from frprules.resolve.results import (
    NO_VALUE,
    Governing,
    Lack,
    Outcome,
    Problem,
    Result,
    Value,
    anywhere,
    explain,
    lack_where,
    worse_of,
)
from frprules.rulebook import Check
from frprules.rulebook.editions import OTHER_CHECKS
from frprules.rulebook.provisions import title_from_id

LEFT_OUT, DEVIATIONS, AGREEMENT = "inputs-checked", "deviations", "inputs-agree"  # Checks of the job itself.
Statuses = Any  # A Status, or an int8 array of them.


class Status(IntEnum):
    """From best to worst, so that a verdict is the greatest status."""

    NOT_APPLICABLE = 0
    PASS = 1
    INCOMPLETE = 2
    FAIL = 3

    @property
    def label(self) -> str:
        return self.name.lower().replace("_", "-")


_NOT_APPLICABLE, _PASS, _INCOMPLETE, _FAIL = map(np.int8, Status)


@dataclass(eq=False)
class CheckResult:
    id: str  # With its contexts, as in negative.flexure.
    title: str
    scope: int
    code: Statuses
    ratio: Value = NO_VALUE  # NaN where not computed; infinite where there is no capacity at all.
    demand: Outcome = field(default_factory=lambda: Outcome(NO_VALUE, Lack.MISSING))
    capacity: Outcome = field(default_factory=lambda: Outcome(NO_VALUE, Lack.MISSING))
    check: Check | None = None  # The case that applied, if it was the same one for every element.
    problems: tuple[Problem, ...] = ()
    reads: dict[str, Result] = field(default_factory=dict)
    detailing: bool = False
    read_where: Mapping[str, list[Mask]] = field(default_factory=dict)  # The reads that only some elements make.
    also_read: Sequence[Result] = ()  # What it rests on beyond its trace, as the loads of other combinations.
    deciding: Sequence[Result] = ()  # What tells whether it is made at all, and what each open case would read.
    mends: tuple[str, ...] = ()  # Where it fails: the ways out that its provision names.
    under: Governing | None = None  # Where it ran under each combination of a table: their ratios.

    @property
    def sources(self) -> list[Result]:
        """All that stands behind it in the trace."""
        return [*self.reads.values(), *self.deciding]

    @cached_property
    def governing(self) -> Governing | None:
        """The combinations behind it, and the worst: its own, or those of the nearest value that it rests on."""
        demanded = self.check.demand.names if self.check and self.check.demand else ()
        first = [self.reads[name.dotted] for name in demanded if name.dotted in self.reads]
        return self.under or governing_behind(first) or governing_behind(self.reads.values())

    @property
    def combination(self) -> Any:
        """The name of the combination that governs, or an array of names; empty where no load enters."""
        return self.governing.name if self.governing else ""

    @property
    def at(self) -> Value:
        """On a line of spans: where it governs, from the first end."""
        return self.governing.at if self.governing else None

    @property
    def each(self) -> list[tuple[str, float]]:
        """For a single case that ran under a table: every combination's name and ratio."""
        return list(zip(self.under.names, map(float, self.under.values), strict=True)) if self.under else []

    @property
    def claim(self) -> Value:
        """How strongly it claims to govern: its ratio, or minus infinity where it has no claim."""
        silent = np.isnan(self.ratio) | (self.detailing & (self.code != Status.FAIL))
        return np.where(silent, -np.inf, self.ratio)[()]

    @property
    def status(self) -> str:
        """For a single case: pass, fail, incomplete or not-applicable."""
        return Status(int(self.code)).label

    @property
    def reason(self) -> str:
        return " ".join((explain(self.problems), *self.mends)).strip()


def run_provisions(resolver: Resolver) -> list[CheckResult]:
    """Every check of the member, in reading order. `run_checks` also accounts for what was typed."""
    found: dict[str, CheckResult] = {}
    for result in _each_check(resolver):
        earlier = found.setdefault(result.id, result)
        if earlier is not result:  # Listed under two conditions: each element keeps the worse status.
            earlier.code = np.maximum(earlier.code, result.code)
            earlier.ratio = np.fmax(earlier.ratio, result.ratio)
            earlier.also_read = [*earlier.also_read, *result.also_read, *result.reads.values()]
            earlier.problems = tuple(dict.fromkeys(earlier.problems + result.problems))
    return list(found.values())


def verdict_of(checks: Iterable[CheckResult]) -> Statuses:
    """Where nothing at all was checked, nothing has passed."""
    worst: Statuses = _NOT_APPLICABLE
    for check in checks:
        worst = np.maximum(worst, check.code)
    return np.where(worst == Status.NOT_APPLICABLE, _INCOMPLETE, worst)[()]


def _each_check(resolver: Resolver) -> Iterator[CheckResult]:
    book = resolver.book
    resolver.combinations.runs = []
    for group in book.check_groups:
        gate = Frame(resolver, 0, book.member.id)
        truth = judge(gate, group.when)
        for scope, stated in places_of(gate, group, truth):
            for listed in group.run:
                for name in book.other_checks if listed == OTHER_CHECKS else [listed]:
                    if name in book.checks or name not in book.member.optional:
                        frame = Frame(resolver, scope, str(name))
                        # A listed check is named for its context even if nothing in it differs there.
                        frame.touched = 0 if listed == OTHER_CHECKS else stated
                        run = partial(_run_where, condition=group.where)
                        yield _gated(run_under(frame, group.under, run) if group.under else run(frame), truth, gate)


def _run_where(frame: Frame, condition: Formula | None) -> CheckResult:
    """The check, in those elements and combinations in which the condition holds."""
    if condition is None:
        return run_check(frame)
    gate = frame.scratch()
    truth = judge(gate, condition)
    frame.touched |= gate.touched  # Its name must not depend on which of its cases applies.
    return _gated(run_check(frame), truth, gate)


def _gated(result: CheckResult, gate: Truth, frame: Frame) -> CheckResult:
    result.deciding = [*result.deciding, *frame.reads.values()]
    if gate.problems or anywhere(gate.fails):
        otherwise = np.where(gate.fails, _NOT_APPLICABLE, _INCOMPLETE)
        result.code = np.where(gate.holds, result.code, otherwise)[()]
        result.ratio = np.where(gate.holds, result.ratio, NO_VALUE)[()]
        # Where it is not known whether the check is made, its scope says nothing about the member.
        own = tuple(p for p in result.problems if anywhere(gate.holds) or not gate.problems or p.is_missing_input)
        result.problems = tuple(dict.fromkeys(gate.problems + own))
    return result


def _sides(frame: Frame, check: Check) -> tuple[Outcome, Outcome]:
    if not (check.demand and check.capacity):
        absent = stated_absence(frame, check)
        return absent, absent
    lack, problems = validity(frame, check)
    return frame.number(check.demand), frame.number(check.capacity).without_value(lack, problems)


def _problems_of(frame: Frame, check: Check) -> tuple[Problem, ...]:
    demand, capacity = _sides(frame, check)
    return demand.problems + capacity.problems


def run_check(frame: Frame) -> CheckResult:
    book = frame.source.book
    cases = book.checks.get(frame.name)
    if not cases:
        text = f"{book.edition.id} has no provision for the {frame.name} check."
        problem = Problem(Lack.OUT_OF_SCOPE, frame.label, text)
        title = title_from_id(frame.name)
        return CheckResult(frame.label, title, frame.scope, _INCOMPLETE, problems=(problem,))
    selection = select(frame, cases, _problems_of)
    sides = [(mask, frame.within(mask, _sides, check)) for mask, check in selection.chosen]
    demand = merge_cases([(mask, pair[0]) for mask, pair in sides])
    capacity = merge_cases([(mask, pair[1]) for mask, pair in sides])
    problems = demand.problems + capacity.problems + selection.problems
    exempt = selection.uncovered
    if anywhere(exempt):
        conditions = ", or where ".join(state_condition(frame, case.when) for case in cases if case.when)
        text = f"{cases[0].citation} applies only where {sentence(conditions)}"
        problems += (Problem(Lack.NOT_APPLICABLE, frame.label, text, provision=cases[0]),)
    # A check is set aside only by its own words. A value that is "not applicable" leaves it unchecked.
    for mask, check in selection.chosen:
        exempt = exempt | (mask & (selection.undecided == 0)) if check.not_applicable else exempt
    lacking = worse_of(
        worse_of(demand.lack, capacity.lack), worse_of(selection.undecided, lack_where(exempt, Lack.NOT_APPLICABLE))
    )
    ratio = _ratio(demand.value, capacity.value)
    ratio = np.where(lacking, NO_VALUE, ratio)[()] if anywhere(lacking) else ratio
    code: Statuses = np.where(ratio <= 1 + NOISE, _PASS, _FAIL)
    if anywhere(unknown := np.isnan(ratio)):
        code = np.where(exempt, _NOT_APPLICABLE, np.where(unknown, _INCOMPLETE, code))
    mends = []
    for mask, check in selection.chosen:
        for mend in check.mends:
            if anywhere(fails := mask & (code == _FAIL)) and anywhere(fails & judge(frame.scratch(), mend.when).holds):
                mends.append(sentence(mend.text))
    title = (selection.only or cases[0]).title
    problems = tuple(dict.fromkeys(problems))
    scope = frame.scope & frame.touched
    result = CheckResult(frame.label, title, scope, code[()], ratio, demand, capacity, selection.only, problems)
    result.reads, result.detailing = frame.reads, cases[0].detailing
    result.deciding = frame.may_need
    result.mends = tuple(dict.fromkeys(mends))
    result.read_where, result.also_read = frame.read_where, frame.also_read
    return result


def _ratio(demand: Numbers, capacity: Numbers) -> Numbers:
    with np.errstate(all="ignore"):
        ratio = demand / capacity
        if not anywhere(capacity <= 0):
            return ratio
        nothing_asked = (capacity == 0) & (demand <= 0)
        return np.where(nothing_asked, 0.0, np.where((capacity <= 0) & ~np.isnan(demand), np.inf, ratio))[()]
