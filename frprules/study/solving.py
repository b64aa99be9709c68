"""solve: the least or greatest value of one input that passes the chosen checks.

The values tried are those that can be printed, so the answer needs no rounding after it has passed.
"""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from frprules.errors import InputError, Location
from frprules.expression.numbers import NOISE
from frprules.files import where_of
from frprules.job import CheckedJob, Job, JobSource, exit_status_of, open_job, record_of
from frprules.resolve import CheckResult, Status, read_inputs
from frprules.resolve.accounting import ACCOUNTING
from frprules.resolve.inputs import FOOT
from frprules.resolve.results import Array
from frprules.rulebook import Folders
from frprules.rulebook.schema import flag, texts
from frprules.study.axes import Axis, AxisReader, has_step, is_range, named_input, value_texts
from frprules.study.blocks import block_of
from frprules.study.space import IMPOSSIBLE, VERDICTS, Progress, Space, axis_reader
from frprules.units import Reading

DIGITS = 4
SLOW_SCAN = 60  # Values tried before the bisection, where each needs an analysis of its own.
DECADES = 6  # How far below the range's larger end the values go on, toward zero.
END_OF_RANGE = "end of range"
SENSES = ("least", "greatest")


@dataclass(frozen=True)
class Goal:
    """A solve block, read. The axis rises."""

    axis: Axis
    sense: str
    checks: tuple[str, ...]  # As typed; none means all.
    each: bool

    @classmethod
    def read(cls, reader: AxisReader, job: Job, block: Mapping[str, Any]) -> Goal:
        senses = [sense for sense in SENSES if block.get(sense)]
        if len(senses) != 1:
            raise InputError("a solve needs either `least` or `greatest`", where_of(block), "Name one input, once.")
        axis = _axis(reader, job, block[senses[0]], block.get("between")).ascending()
        return cls(axis, senses[0], texts(block, "checks"), flag(block, "each"))

    def position(self, rank: Array) -> Array:
        """Rank 0 is the value most wished for."""
        return rank if self.sense == "least" else len(self.axis) - 1 - rank


def _axis(reader: AxisReader, job: Job, key: str, between: Any) -> Axis:
    name, quantity = named_input(reader.book, key)
    where = where_of(between, where_of(key))
    if between is None and quantity.choices:
        return reader.read(key, list(quantity.choices))
    if between is None:
        unit = quantity.display_unit(job.units)
        inputs = {k: raw for k, raw in job.inputs.items() if not isinstance(raw, str) or raw.strip()}
        own = next((g for g in read_inputs(reader.book, inputs, job.units) if g.name == name), None)
        like = Reading(0.0, own.unit or unit, own.per_length) if own else Reading(0.0, unit)
        low, high = max(quantity.usual.low, quantity.possible.low), min(quantity.usual.high, quantity.possible.high)
        if not math.isfinite(high - low):
            raise InputError(f"`{name}` has no usual range to search", where, "Give `between: LOW .. HIGH`.", name)
        width = FOOT if like.per_length else 1
        return _printable(reader, name, low / width, high / width, like, where, with_ends=False)
    entries = value_texts(between, where)
    if len(entries) != 1 or not is_range(entries[0]) or has_step(entries[0]) or quantity.choices or quantity.whole:
        return reader.read(key, between)
    start, end = reader.bounds(name, entries[0])
    return _printable(reader, name, float(start.si), float(end.si), end, where, with_ends=True)


def _printable(
    reader: AxisReader, name: str, low: float, high: float, like: Reading, where: Location | None, with_ends: bool
) -> Axis:
    """Every number of DIGITS significant figures in the range."""
    low, high = low / like.unit.factor, high / like.unit.factor
    top = math.floor(math.log10(max(abs(low), abs(high)) or 1))
    figures = np.arange(10 ** (DIGITS - 1), 10**DIGITS) / 10 ** (DIGITS - 1)
    sizes = np.concatenate([figures * 10.0**power for power in range(top - DECADES, top + 2)])
    values = np.concatenate([-sizes[::-1], [0.0], sizes])
    if named_input(reader.book, name)[1].whole:
        values = np.unique(values.round())
    margins = NOISE * abs(low), NOISE * abs(high)
    if with_ends:
        values = np.concatenate([[low], values[(values > low + margins[0]) & (values < high - margins[1])], [high]])
    else:
        values = values[(values >= low - margins[0]) & (values <= high + margins[1])]
    return reader.of_numbers(name, values * like.unit.factor, like, where)


@dataclass(frozen=True)
class Found:
    """For each cell: the answer's position on the axis or -1, its verdict, and what stops it going further."""

    position: Array
    verdict: Array
    limit: Array  # Text.
    met: Array  # By cell and scanned value.


class Scan:
    """The status of every check at evenly spread values of the goal's axis, for each of some cells."""

    def __init__(
        self,
        space: Space,
        goal: Goal,
        cells: Mapping[str, Array],
        count: int,
        points: int,
        progress: Progress | None = None,
        wanted: Sequence[str] | None = None,
    ) -> None:
        self.wanted = wanted
        self.space, self.goal, self.cells, self.count = space, goal, cells, count
        self.ranks = np.linspace(0, len(goal.axis) - 1, min(points, len(goal.axis))).round().astype(int)
        shape = (count, len(self.ranks))
        cell, point = np.divmod(np.arange(math.prod(shape)), len(self.ranks))
        codes, impossible = self._statuses(cell, self.ranks[point], progress)
        self.codes = {check: code.reshape(shape) for check, code in codes.items()}
        self.impossible = impossible.reshape(shape)

    def _statuses(self, cell: Array, rank: Array, progress: Progress | None = None) -> tuple[dict[str, Array], Array]:
        codes: dict[str, Array] = {}
        impossible = np.zeros(len(cell), dtype=bool)
        for part in self.space.stretches(len(cell)):
            columns = {name: values[cell[part]] for name, values in self.cells.items()}
            cases = self.space.cases(columns | self.goal.axis.columns(self.goal.position(rank[part])), self.wanted)
            impossible[part] = cases.impossible
            for check in cases.all_checks:
                if check.id not in codes:
                    codes[check.id] = np.full(len(cell), Status.NOT_APPLICABLE, dtype=np.int8)
                codes[check.id][part] = check.code
            if progress:
                progress(int(part[-1]) + 1, len(cell))
        return codes, impossible

    def find(self, checks: Sequence[str] | None) -> Found:
        """The first scanned value that passes, moved toward its failing neighbour by bisection."""
        every = np.arange(self.count)
        made = {
            check: (((code == Status.PASS) | (code == Status.FAIL)) & ~self.impossible).any(axis=1)
            for check, code in self.codes.items()
            if checks is None or check in checks
        }
        anything_made = np.any([np.zeros(self.count, dtype=bool), *made.values()], axis=0)
        # What the job must account for stops a value, unless it stops every value that might otherwise do.
        accounted = {check: code for check, code in self.codes.items() if check in ACCOUNTING}
        open_values = ~np.any([self.impossible, *(self.codes[check] == Status.FAIL for check in made)], axis=0)
        made |= {check: ((code != Status.INCOMPLETE) & open_values).any(axis=1) for check, code in accounted.items()}

        def obstacles(codes: Mapping[str, Array]) -> dict[str, Array]:
            # A check that cannot be made at any value is set aside, and leaves the verdict incomplete.
            return {
                check: (code.T == Status.FAIL) | ((code.T == Status.INCOMPLETE) & made.get(check, True))
                for check, code in codes.items()
                if checks is None or check in checks or check in ACCOUNTING
            }

        def meets(codes: Mapping[str, Array], impossible: Array) -> Array:
            return np.transpose(~np.any([impossible.T, *obstacles(codes).values()], axis=0) & anything_made)

        met = meets(self.codes, self.impossible)
        first, found = met.argmax(axis=1), met.any(axis=1)
        good, bad = self.ranks[first], self.ranks[np.maximum(first - 1, 0)]
        while (good - bad > 1).any():
            middle = (good + bad + 1) // 2
            passes = meets(*self._statuses(every, middle))
            good, bad = np.where(passes, middle, good), np.where(passes, bad, middle)
        codes, impossible = self._statuses(every, bad)
        limit = np.where(impossible, VERDICTS[IMPOSSIBLE], END_OF_RANGE).astype(object)
        for check, stops in reversed(obstacles(codes).items()):
            limit[stops & ~impossible] = check
        at_answer = [code for check, code in self._statuses(every, good)[0].items() if check in made]
        verdict = np.max([np.full(self.count, Status.PASS), *at_answer], axis=0)
        verdict = np.where(found, verdict, self._verdict_without_answer(list(made), anything_made))
        return Found(np.where(found, self.goal.position(good), -1), verdict, np.where(found, limit, ""), met)

    def _verdict_without_answer(self, checks: Sequence[str], anything_made: Array) -> Array:
        worst = np.max([self.impossible * IMPOSSIBLE, *(self.codes[check] for check in checks)], axis=0)
        mildest = worst.min(axis=1)
        idle = np.where((worst == Status.INCOMPLETE).any(axis=1), Status.INCOMPLETE, mildest)
        return np.where(anything_made, np.maximum(mildest, Status.INCOMPLETE), idle)


@dataclass(frozen=True)
class Answer:
    value: str | None  # As one would type it; None where no value passes.
    verdict: str  # Of the checks that were asked for.
    limited_by: str  # The check that the next value does not meet, or `end of range`, or `impossible`.


@dataclass(frozen=True)
class Solution:
    name: str
    sense: str
    answer: Answer
    checked: CheckedJob | None  # The job with the answer put in, checked in full as a single case.
    checks: tuple[str, ...]  # Those that were asked for.
    searched: tuple[str, str]
    passing: tuple[tuple[str, str], ...]  # Every stretch of passing values.
    each: dict[str, Answer]  # What each check allows by itself.
    unmade: dict[str, str]  # The checks asked for that could not be made, each with its reason.

    @property
    def value(self) -> str | None:
        return self.answer.value

    @property
    def left_out(self) -> list[CheckResult]:
        """The checks that were not asked for, as they stand at the answer."""
        return [check for check in self.checked.checks if check.id not in self.checks] if self.checked else []

    @property
    def exit_status(self) -> int:
        return exit_status_of([self.answer.verdict])

    def to_dict(self) -> dict[str, Any]:
        search = {"input": self.name, "sense": self.sense, **vars(self.answer), "checks": self.checks}
        search |= {"searched": self.searched, "passing": self.passing, "not_made": self.unmade}
        search |= {"left_out": {check.id: check.status for check in self.left_out}}
        search |= {"each": {check: vars(answer) for check, answer in self.each.items()}}
        return (record_of(self.checked) if self.checked else {"verdict": self.answer.verdict}) | {"solve": search}


def solve(
    job: JobSource,
    *,
    rules: Folders = None,
    progress: Progress | None = None,
    least: str | None = None,
    greatest: str | None = None,
    between: Any = None,
    checks: Sequence[str] | str | None = None,
    each: bool | None = None,
) -> Solution:
    """Answer the job's `solve` block. The keywords stand in for its keys; naming an input sets the block aside."""
    job, library = open_job(job, rules)
    changes = {"least": least, "greatest": greatest, "between": between, "checks": checks, "each": each}
    block = block_of(replace(job, studies={}) if least or greatest else job, "solve", changes)
    goal = Goal.read(axis_reader(job, library.rulebook(job.code, job.member), block), job, block)
    axis = goal.axis
    space = Space(job, library, [axis])
    wanted = space.select(goal.checks) if goal.checks else None
    scan = Scan(space, goal, {}, 1, SLOW_SCAN if space.is_slow else len(axis), progress, wanted)
    if scan.impossible.all():
        space.checked({axis.name: axis.text(0)})  # This refuses the job, and says why.
    asked = tuple(check for check in scan.codes if wanted is None or check in (*wanted, *ACCOUNTING))
    found = scan.find(wanted)
    answer = _answer(axis, found)
    checked = space.checked({axis.name: answer.value}) if answer.value else None
    if checked:  # The verdict is that of the text that is printed.
        codes = [int(check.code) for check in checked.checks if check.id in asked]
        answer = replace(answer, verdict=VERDICTS[max([Status.PASS, *codes])])
    else:
        space.warnings()
    lacking = [
        check
        for check in (checked.checks if checked else space.sample.all_checks)
        if check.id in asked and np.all((check.code == Status.INCOMPLETE) | (not checked and space.sample.impossible))
    ]
    return Solution(
        name=axis.name,
        sense=goal.sense,
        answer=answer,
        checked=checked,
        checks=asked,
        searched=(axis.text(0), axis.text(len(axis) - 1)),
        passing=tuple((axis.text(start), axis.text(end)) for start, end in _passing(scan, found)),
        each={
            check: _answer(axis, scan.find([check]))
            for check in asked
            if check not in ACCOUNTING and (goal.each or not checked)
        },
        unmade={check.id: check.reason for check in lacking},
    )


def _passing(scan: Scan, found: Found) -> list[list[int]]:
    """The first and last position of each stretch of scanned values that pass. The answer is the end of one."""
    edges = np.flatnonzero(np.diff(found.met[0], prepend=False, append=False)).reshape(-1, 2)
    ends = scan.goal.position(scan.ranks[edges - np.array([0, 1])])
    ends[:1, 0] = found.position[0]
    return sorted(np.sort(ends, axis=1).tolist())


def _answer(axis: Axis, found: Found) -> Answer:
    position = int(found.position[0])
    return Answer(axis.text(position) if position >= 0 else None, VERDICTS[found.verdict[0]], str(found.limit[0]))
