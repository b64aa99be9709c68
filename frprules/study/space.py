"""A job with some inputs left open, and many of its cases worked out at once."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from frprules.errors import InputError, Location, nearest, raise_all
from frprules.files import where_of
from frprules.job import CheckedJob, Job, reasons_of
from frprules.job.checked import job_warnings, refuse_overridden
from frprules.job.jobfile import dotted_items
from frprules.resolve import Account, CheckResult, Lack, Resolver, Result, Status, account_for, read_inputs, verdict_of
from frprules.resolve.accounting import ACCOUNTING
from frprules.resolve.blocks import BLOCK, block_length, lists_loads
from frprules.resolve.results import Array, is_array
from frprules.resolve.trace import ancestry_of_all
from frprules.rulebook import Library, Rulebook
from frprules.study.axes import Axis, AxisReader
from frprules.study.changes import texts_in, without_inputs
from frprules.study.limits import MAX_CASES, MAX_VARIED_INPUTS
from frprules.units import uses_decimal_comma

Progress = Callable[[int, int], None]  # Told how much is done, and of how much.
IMPOSSIBLE = max(Status) + 1  # A verdict beside the statuses: no such member can exist.
VERDICTS = (*(status.label for status in Status), "impossible")
_SAMPLE = 500


@dataclass(frozen=True)
class Grid:
    """Every combination of the axes' values, numbered with the last axis running fastest."""

    axes: tuple[Axis, ...]

    @property
    def shape(self) -> tuple[int, ...]:
        return tuple(map(len, self.axes))

    @property
    def size(self) -> int:
        return math.prod(self.shape)

    def positions(self, cases: Array | int) -> tuple[Array, ...]:
        return np.unravel_index(cases, self.shape) if self.axes else ()

    def columns(self, cases: Array) -> dict[str, Array]:
        pairs = zip(self.axes, self.positions(cases), strict=True)
        return {name: values for axis, positions in pairs for name, values in axis.columns(positions).items()}

    def chosen(self, case: int) -> dict[str, str]:
        return {axis.name: axis.text(int(at)) for axis, at in zip(self.axes, self.positions(case), strict=True)}


def axis_reader(job: Job, book: Rulebook, block: Mapping[str, Any]) -> AxisReader:
    return AxisReader(book, job.units, uses_decimal_comma(texts_in([job.inputs, block])))


def read_grid(reader: AxisReader, vary: Mapping[str, Any], may_join: bool = False) -> Grid:
    read = reader.read_joined if may_join else reader.read
    entries = list(dotted_items(vary))
    if not 1 <= len(entries) <= MAX_VARIED_INPUTS:
        cause = f"`vary` needs from 1 to {MAX_VARIED_INPUTS} inputs, not {len(entries)}"
        raise InputError(cause, where_of(vary), "Write one a line, as in `h: 5 in .. 10 in step 0.5 in`.")
    grid = Grid(())
    for key, raw in entries:
        grid = Grid((*grid.axes, read(key, raw)))
        require_within_limit(grid.size, where_of(key))
    return grid


def require_within_limit(cases: int, where: Location | None) -> None:
    if cases > MAX_CASES:
        cause = f"the grid is too large: it has {cases:,} cases or more, and the limit is {MAX_CASES:,}"
        raise InputError(cause, where, "Take longer steps, or vary fewer inputs.")


class Cases:
    """One block of cases. Its checks are run when they are first asked for."""

    def __init__(self, resolver: Resolver, size: int, wanted: Sequence[str] | None = None) -> None:
        self.resolver, self.size, self.wanted = resolver, size, wanted

    def whole(self, values: Array) -> Array:
        return np.broadcast_to(values, self.size)

    @cached_property
    def account(self) -> Account:
        return account_for(self.resolver, self.wanted)

    @property
    def all_checks(self) -> list[CheckResult]:
        return self.account.checks

    @cached_property
    def checks(self) -> list[CheckResult]:
        if self.wanted is None:
            return self.all_checks
        return [check for check in self.all_checks if check.id in (*self.wanted, *ACCOUNTING)] if self.wanted else []

    @cached_property
    def traced(self) -> list[Result]:
        checks = [] if self.wanted == () else self.all_checks
        return list(ancestry_of_all(read for check in checks for read in check.sources))

    @cached_property
    def impossible(self) -> Array:
        """Where `check` would refuse the member as one that cannot exist."""
        found = np.zeros(self.size, dtype=bool)
        for given in self.resolver.givens:
            if given.has_gaps:
                found |= np.isnan(given.value)
            if given.quantity.must:
                found |= self.resolver.result(given.quantity.name, given.scope).lack == Lack.ERROR
        for result in self.traced:
            if result.quantity.must and any(p.lack == Lack.ERROR and p.name == result.name for p in result.problems):
                found |= (result.lack == Lack.ERROR) & (self.count_unchecked(self.all_checks) > 0)
        return found

    def count_unchecked(self, checks: Iterable[CheckResult]) -> Array:
        return sum((check.code == Status.INCOMPLETE for check in checks), np.zeros(self.size, dtype=np.int16))

    @cached_property
    def verdict(self) -> Array:
        """Positions in VERDICTS."""
        return np.where(self.impossible, IMPOSSIBLE, verdict_of(self.checks)).astype(np.int8)

    @cached_property
    def governing(self) -> tuple[Array, Array]:
        """The position in `checks` of the governing check, or -1; and its ratio, or NaN."""
        position, ratio = np.full(self.size, -1), np.full(self.size, -np.inf)
        for index, check in enumerate(self.checks):
            claim = check.claim
            np.copyto(position, index, where=claim > ratio)
            np.maximum(ratio, claim, out=ratio)
        position[self.impossible] = -1
        return position, np.where(position < 0, np.nan, ratio)


class Space:
    def __init__(self, job: Job, library: Library, axes: Sequence[Axis]) -> None:
        self.library = library
        self.book = library.rulebook(job.code, job.member)
        self.grid = Grid(tuple(axes))
        varied = [given for axis in axes for given in axis.givens]
        names = [given.name for given in varied]
        raise_all(
            InputError(f"`{given.name}` is varied twice", given.where, "Keep one of them.", given.name)
            for position, given in enumerate(varied)
            if given.name in names[:position]
        )
        self.job = without_inputs(job, self.book, names)
        self.fixed = read_inputs(self.book, self.job.inputs, job.units)
        mend = "Put its values under `vary`."
        raise_all(InputError(f"`{g.name}` must be one value", g.where, mend) for g in self.fixed if is_array(g.value))
        self.is_slow = lists_loads(self.fixed)  # A case then costs an analysis under each combination.
        self._resolver = Resolver(self.book, (*self.fixed, *varied), job.units, reasons=reasons_of(job, self.book))

    def cases(self, columns: Mapping[str, Array], checks: Sequence[str] | None = None) -> Cases:
        """`columns` holds an array for each varied input. `checks` are ids from `select`; None is all."""
        arrays = {given: columns[given.name] for given in self._resolver.givens if given.name in columns}
        self._resolver = self._resolver.with_arrays(arrays)
        return Cases(self._resolver, len(next(iter(columns.values()))), checks)

    def stretches(self, size: int, most: int = BLOCK) -> Iterator[Array]:
        """The numbers up to `size`, in as many at a time as the last block of cases showed to fit."""
        start = 0
        while start < size:
            end = min(start + min(most, block_length(self._resolver)), size)
            yield np.arange(start, end)
            start = end

    def checked(self, chosen: Mapping[str, str]) -> CheckedJob:
        """One case, read from its texts and checked as `check` would."""
        return CheckedJob(replace(self.job, inputs={**self.job.inputs, **chosen}), self.library)

    @cached_property
    def sample(self) -> Cases:
        """Cases from all over the grid, which tell what checks and inputs the study involves."""
        return self.sample_of(None)

    def sample_of(self, checks: Sequence[str] | None) -> Cases:
        size = self.grid.size
        count = _SAMPLE // 10 if self.is_slow else _SAMPLE
        spread = np.arange(size) if size <= count else np.random.default_rng(0).integers(size, size=count)
        return self.cases(self.grid.columns(np.concatenate([[0, size - 1], spread])), checks)

    def select(self, typed: Iterable[str]) -> tuple[str, ...]:
        """The ids of these checks. A name without a context stands for the check in all its contexts."""
        run = [check.id for check in self.sample.all_checks]
        found: list[str] = []
        for name in typed:
            fitting = [check for check in run if f".{check}".endswith(f".{name.strip().lower()}")]
            if not fitting:
                raise InputError(f"`{name}` is not a check of this job", where_of(name), nearest(name, run))
            found += fitting
        return tuple(check for check in run if check in found)

    def warnings(self, also_read: Iterable[Result] = ()) -> list[str]:
        """What holds for every case. An input that every context overrides is refused, as `check` does."""
        traced = [*self.sample.traced, *ancestry_of_all(also_read)]
        used = {result.given.name for result in traced if result.given}
        shadowed = {given.name: name for given, name in self.sample.resolver.shadowed.items()}
        unused = [given for given in self.sample.resolver.givens if given.name not in used]
        offered = () if (self.sample.verdict == Status.PASS).any() else self.book.member.inputs
        refuse_overridden(
            (given for given in unused if given.name not in offered),
            {given: shadowed[given.name] for given in unused if given.name in shadowed},
        )
        rules = (result.rule for result in traced)
        return job_warnings(self.sample.resolver, self.fixed, rules, unused, self.sample.account)
