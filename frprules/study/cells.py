"""What one cell of a sweep holds: a check of the member, the answer of a solve, or the winner of a design."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from frprules.errors import InputError
from frprules.files import where_of
from frprules.job import Job
from frprules.resolve import Status
from frprules.resolve.blocks import BLOCK
from frprules.resolve.results import Array
from frprules.rulebook import Library
from frprules.study.axes import Axis
from frprules.study.designing import Search
from frprules.study.measures import Measure
from frprules.study.solving import SLOW_SCAN, Goal, Scan
from frprules.study.space import VERDICTS, Cases, Grid, Space
from frprules.study.tables import ResultColumn, words

VERDICT, GOVERNING, RATIO, LIMIT = (
    ResultColumn("verdict"),
    ResultColumn("governing"),
    ResultColumn("ratio"),
    ResultColumn("limited by"),
)
SCAN_POINTS = 1_000  # Values tried in each cell before the bisection.
_CASES_AT_ONCE = 5 * BLOCK


@dataclass(frozen=True)
class Filled:
    values: list[Array]  # One array for each of the cell's columns.
    verdict: Array
    cases: Cases  # The member that each cell stands for.
    empty: Array  # Where there is no such member.


def axis_column(axis: Axis) -> ResultColumn:
    return ResultColumn(axis.name, axis.unit.text if axis.unit else "")


def axis_values(axis: Axis, positions: Array) -> Array:
    if axis.numbers is None:
        return words(axis.typed, positions)
    return np.where(positions < 0, np.nan, axis.numbers[positions])


def _governing(cases: Cases, empty: Array) -> list[Array]:
    position, ratio = cases.governing
    return [words([check.id for check in cases.checks], np.where(empty, -1, position)), np.where(empty, np.nan, ratio)]


def _check_notes(space: Space, wanted: Sequence[str] | None) -> list[str]:
    sample, notes = space.sample_of(wanted) if wanted else space.sample, []
    if left_out := [check.id for check in sample.all_checks if check not in sample.checks]:
        notes.append(f"Checks left out: {', '.join(left_out)}.")
    by_reason: dict[str, list[str]] = {}
    for check in sample.all_checks:
        unmade = (check.code == Status.INCOMPLETE) & ~sample.impossible
        if check.id not in left_out and unmade.any():
            by_reason.setdefault(check.reason, []).append(check.id)
    return notes + [f"Not made in some or all cells: {', '.join(ids)}. {reason}" for reason, ids in by_reason.items()]


class CheckCell:
    cost, at_once = 1, BLOCK
    measures: tuple[Measure, ...] = ()

    def __init__(self, space: Space, checks: Sequence[str], shows_values: bool) -> None:
        self.space = space
        self.answers: list[ResultColumn] = []
        none = [name.lower() for name in checks] == ["none"]
        if none and not shows_values:
            raise InputError("this sweep has no checks and shows nothing", where_of(checks[0]), "Add `show`.")
        idle = shows_values and not checks and not (space.sample.governing[0] >= 0).any()
        self.wanted = () if none or idle else space.select(checks) if checks else None
        self.columns = [] if self.wanted == () else [VERDICT, GOVERNING, RATIO]
        self.notes = _check_notes(space, self.wanted) if self.columns else ["No checks are made: values only."]

    def fill(self, cells: Mapping[str, Array], count: int) -> Filled:
        cases = self.space.cases(cells, self.wanted)
        values = [words(VERDICTS, cases.verdict), *_governing(cases, cases.impossible)] if self.columns else []
        return Filled(values, cases.verdict, cases, cases.impossible)


class SolveCell:
    measures: tuple[Measure, ...] = ()

    def __init__(self, job: Job, library: Library, grid: Grid, goal: Goal) -> None:
        self.space, self.goal = Space(job, library, [*grid.axes, goal.axis]), goal
        self.wanted = self.space.select(goal.checks) if goal.checks else None
        self.each = (self.wanted or [check.id for check in self.space.sample.all_checks]) if goal.each else ()
        answer = axis_column(goal.axis)
        self.answers = [answer, *(ResultColumn(f"{answer.name} by {check}", answer.unit) for check in self.each)]
        self.columns = [answer, VERDICT, LIMIT, *self.answers[1:]]
        self.cost = min(SLOW_SCAN if self.space.is_slow else SCAN_POINTS, len(goal.axis))
        self.at_once = min(BLOCK, _CASES_AT_ONCE // self.cost)
        ends = f"{goal.axis.text(0)} to {goal.axis.text(len(goal.axis) - 1)}"
        self.notes = [f"Each cell holds the {goal.sense} {answer.name} that passes, from {ends}."]
        if self.each:
            self.notes.append("Where a check allows the end of that range, its own limit may lie beyond.")
        self.notes += _check_notes(self.space, self.wanted)

    def fill(self, cells: Mapping[str, Array], count: int) -> Filled:
        axis = self.goal.axis
        scan = Scan(self.space, self.goal, cells, count, self.cost, wanted=self.wanted)
        found = scan.find(self.wanted)
        values = [axis_values(axis, found.position), words(VERDICTS, found.verdict), found.limit.astype(object)]
        values += [axis_values(axis, scan.find([check]).position) for check in self.each]
        cases = self.space.cases({**cells, **axis.columns(found.position)})
        return Filled(values, found.verdict, cases, found.position < 0)


class DesignCell:
    def __init__(self, job: Job, library: Library, grid: Grid, search: Search) -> None:
        self.space, self.search = Space(job, library, [*grid.axes, *search.grid.axes]), search
        self.measures = search.objectives
        chosen = [axis_column(axis) for axis in search.grid.axes]
        self.answers = [ResultColumn(search.objectives[0].name, search.objectives[0].unit.text)]
        self.columns = [*chosen, VERDICT, GOVERNING, RATIO]
        self.cost = search.grid.size
        self.at_once = max(1, min(BLOCK, _CASES_AT_ONCE // self.cost))
        order = ", then ".join(objective.name for objective in search.objectives)
        self.notes = [f"Each cell holds the passing design with the least {order}.", *_check_notes(self.space, None)]

    def fill(self, cells: Mapping[str, Array], count: int) -> Filled:
        grid = self.search.grid
        winners, verdict = self.search.best_in_cells(self.space, cells, count)
        empty, numbers = winners < 0, np.maximum(winners, 0)
        cases = self.space.cases({**cells, **grid.columns(numbers)})
        positions = (np.where(empty, -1, position) for position in grid.positions(numbers))
        values = [*map(axis_values, grid.axes, positions), words(VERDICTS, verdict), *_governing(cases, empty)]
        return Filled(values, verdict, cases, empty)


Cell = CheckCell | SolveCell | DesignCell
