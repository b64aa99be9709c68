"""design: the least member on a grid that passes every check."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass
from typing import Any

import numpy as np

from frprules.errors import InputError
from frprules.files import where_of
from frprules.job import CheckedJob, JobSource, open_job, record_of
from frprules.resolve import Status
from frprules.resolve.results import Array, explain
from frprules.rulebook import Folders
from frprules.rulebook.schema import texts
from frprules.study.axes import AxisReader
from frprules.study.blocks import block_of
from frprules.study.measures import Measure, read_measures
from frprules.study.ranking import alternatives, best, best_of_each, unbeaten
from frprules.study.space import IMPOSSIBLE, VERDICTS, Cases, Grid, Progress, Space, axis_reader, read_grid
from frprules.study.ways_out import ways_out

RUNNERS_UP = 5
LEADERS = 2_000  # The runners-up are sought among this many of the best.
TRADE_POINTS = 12


@dataclass(frozen=True)
class Candidate:
    chosen: dict[str, str]  # Each varied input, as one would type it.
    values: dict[str, str]  # Each minimized quantity, as it is printed.
    governing: str | None
    ratio: float | None


@dataclass(frozen=True)
class Miss:
    """The candidate that comes nearest when none passes."""

    chosen: dict[str, str]
    checked: CheckedJob
    ways_out: tuple[str, ...] = ()

    @property
    def in_the_way(self) -> list[str]:
        """The failing checks, the worst first, and then those that could not be made."""
        failing = sorted((c for c in self.checked.checks if c.status == "fail"), key=lambda check: -check.ratio)
        return [check.id for check in (*failing, *(c for c in self.checked.checks if c.status == "incomplete"))]


@dataclass(frozen=True)
class Design:
    winner: CheckedJob | None
    chosen: dict[str, str]  # Empty where there is no winner.
    minimized: dict[str, str]
    runners_up: tuple[Candidate, ...]
    trade: tuple[Candidate, ...]  # Each gives up some of the first minimized quantity to gain on the second.
    nearest_miss: Miss | None
    counts: dict[str, int]  # Candidates by verdict.

    @property
    def checked(self) -> CheckedJob:
        """The winner, or else the nearest miss."""
        found = self.nearest_miss.checked if self.nearest_miss else self.winner
        assert found is not None
        return found

    @property
    def exit_status(self) -> int:
        return self.checked.exit_status

    def to_dict(self) -> dict[str, Any]:
        """The record of the winner, or else of the nearest miss, with the search under `design`."""
        miss = self.nearest_miss
        search = {
            "found": self.winner is not None,
            "chosen": self.chosen,
            "minimized": self.minimized,
            "candidates": self.counts,
            "runners_up": [asdict(candidate) for candidate in self.runners_up],
            "trade": [asdict(candidate) for candidate in self.trade],
            "nearest_miss": {"chosen": miss.chosen, "in_the_way": miss.in_the_way, "ways_out": list(miss.ways_out)}
            if miss
            else None,
        }
        return record_of(self.checked) | {"design": search}


@dataclass(frozen=True)
class Search:
    """A design block, read."""

    grid: Grid
    objectives: tuple[Measure, ...]

    @classmethod
    def read(cls, reader: AxisReader, block: Mapping[str, Any]) -> Search:
        objectives = read_measures(reader.book, texts(block, "minimize"), reader.units)
        if not objectives:
            raise InputError("`minimize` names nothing", where_of(block), "List quantities in order of priority.")
        return cls(read_grid(reader, block["vary"]), objectives)

    def keys(self, cases: Cases, numbers: Array) -> Array:
        """A column a case: the objectives, then the governing ratio and the case's number to break ties."""
        rows = [cases.whole(objective.of(cases.resolver).value) for objective in self.objectives]
        keys = np.array([*rows, cases.governing[1], numbers])
        keys[np.isnan(keys)] = np.inf
        return keys

    def require_values(self, cases: Cases) -> None:
        """Passing candidates cannot be ranked by what they do not have."""
        for objective in self.objectives:
            outcome = objective.of(cases.resolver)
            if (np.isnan(outcome.value) & (cases.verdict == Status.PASS)).any():
                cause = f"`{objective.name}` cannot be minimized: a passing candidate has no value for it"
                raise InputError(cause, objective.formula.where, explain(outcome.problems))

    def best_in_cells(self, space: Space, cells: Mapping[str, Array], count: int) -> tuple[Array, Array]:
        """For each of `count` cells: the number of its winner, or -1; and its verdict."""
        winners = np.empty((len(self.objectives) + 3, 0))
        seen = np.zeros((count, len(VERDICTS)), dtype=bool)
        for flat in space.stretches(count * self.grid.size):
            cell, numbers = np.divmod(flat, self.grid.size)
            cases = space.cases({name: values[cell] for name, values in cells.items()} | self.grid.columns(numbers))
            self.require_values(cases)
            seen[cell, cases.verdict] = True
            passing = np.vstack([cell, self.keys(cases, numbers)])[:, cases.verdict == Status.PASS]
            winners = best_of_each(np.hstack([winners, passing]))
        found = np.full(count, -1)
        found[winners[0].astype(int)] = winners[-1]
        return found, seen.argmax(axis=1)  # The mildest verdict of any candidate.


def design(
    job: JobSource,
    *,
    rules: Folders = None,
    progress: Progress | None = None,
    vary: Mapping[str, Any] | None = None,
    minimize: Sequence[str] | str | None = None,
) -> Design:
    """Search the whole grid of the job's `design` block. `vary` and `minimize` stand in for its keys."""
    job, library = open_job(job, rules)
    block = block_of(job, "design", {"vary": vary, "minimize": minimize})
    search = Search.read(axis_reader(job, library.rulebook(job.code, job.member), block), block)
    space = Space(job, library, search.grid.axes)
    leaders, front, miss, tally = _search(space, search, progress)
    counts = {verdict: int(count) for verdict, count in zip(VERDICTS, tally, strict=True) if count}
    ranking = _candidates(space, search, leaders)
    for place, candidate in enumerate(ranking):
        if (checked := space.checked(candidate.chosen)).verdict == "pass":
            shown = np.unique(np.linspace(0, len(front) - 1, min(len(front), TRADE_POINTS)).round().astype(int))
            trade = _candidates(space, search, front[shown])
            return Design(checked, candidate.chosen, candidate.values, ranking[place + 1 :], trade, None, counts)
    # Where every candidate is impossible, checking the first one refuses the job and says why.
    chosen = search.grid.chosen(int(np.concatenate([leaders, miss, [0]])[0]))
    checked = space.checked(chosen)
    return Design(None, {}, {}, (), (), Miss(chosen, checked, tuple(ways_out(checked, search.grid.axes))), counts)


def _search(space: Space, search: Search, progress: Progress | None) -> tuple[Array, Array, Array, Array]:
    """The numbers of the leading candidates, of the trade and of the nearest miss; and a count of each verdict."""
    width, grid = len(search.objectives) + 2, search.grid
    leaders, front, miss = np.empty((width, 0)), np.empty((width, 0)), np.empty((width + 3, 0))
    tally = np.zeros(len(VERDICTS), dtype=np.int64)
    for numbers in space.stretches(grid.size):
        cases = space.cases(grid.columns(numbers))
        search.require_values(cases)
        tally += np.bincount(cases.verdict, minlength=len(VERDICTS))
        keys = search.keys(cases, numbers)
        passing = keys[:, cases.verdict == Status.PASS]
        leaders = best(np.hstack([leaders, passing]), LEADERS)
        if len(search.objectives) > 1:
            front = unbeaten(np.hstack([front, passing]))
        if not tally[Status.PASS]:
            failures = sum((cases.whole(check.code == Status.FAIL) for check in cases.checks), np.zeros(cases.size))
            distance = np.vstack([cases.count_unchecked(cases.checks), np.maximum(keys[-2], 1), failures, keys])
            miss = best(np.hstack([miss, distance[:, cases.verdict != IMPOSSIBLE]]), 1)
        if progress:
            progress(int(numbers[-1]) + 1, grid.size)
    best_ones = leaders[-1].astype(int)
    distinct = alternatives(leaders[:-2], np.array(grid.positions(best_ones)), 1 + RUNNERS_UP)
    return best_ones[distinct], front[-1].astype(int), miss[-1].astype(int), tally


def _candidates(space: Space, search: Search, numbers: Array) -> tuple[Candidate, ...]:
    if not len(numbers):
        return ()
    cases = space.cases(search.grid.columns(numbers))
    keys, (positions, ratios) = search.keys(cases, numbers), cases.governing
    return tuple(
        Candidate(
            search.grid.chosen(number),
            {objective.name: objective.show(key) for objective, key in zip(search.objectives, column, strict=False)},
            cases.checks[position].id if position >= 0 else None,
            float(ratio) if position >= 0 else None,
        )
        for number, column, position, ratio in zip(numbers, keys.T, positions, ratios, strict=True)
    )
