"""sweep: a grid of inputs to a table or a plot. It is worked out in blocks, so its size costs no memory."""

from __future__ import annotations

import os
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from frprules.errors import InputError
from frprules.files import where_of
from frprules.job import Job, JobSource, exit_status_of, open_job
from frprules.resolve import Status
from frprules.resolve.results import Array, explain
from frprules.rulebook import Folders, Library
from frprules.rulebook.schema import texts
from frprules.study.blocks import block_of, read_block
from frprules.study.cells import VERDICT, Cell, CheckCell, DesignCell, SolveCell, axis_column, axis_values
from frprules.study.designing import Search
from frprules.study.measures import Measure, read_measures
from frprules.study.solving import Goal
from frprules.study.space import (
    IMPOSSIBLE,
    VERDICTS,
    Cases,
    Progress,
    Space,
    axis_reader,
    read_grid,
    require_within_limit,
)
from frprules.study.tables import TABLE_FORMATS, Block, ResultColumn, require_format, words, write_table

PLOT_FORMATS = (".png", ".svg")
_KEPT_CELLS = 200_000  # A sweep up to this size is worked out once, however many files are written.


class Sweep:
    """A row a cell, with the last varied input running fastest. The work is done when rows are asked for."""

    def __init__(self, job: Job, library: Library, block: Mapping[str, Any], progress: Progress | None = None) -> None:
        book = library.rulebook(job.code, job.member)
        reader = axis_reader(job, book, block)
        self.title = job.title or book.member.title
        self.document = book.edition.document
        self.grid = read_grid(reader, block["vary"], may_join=True)
        self.plot: Mapping[str, Any] = read_block("plot", block.get("plot", {}))
        self._progress = progress
        if len(asked := [key for key in ("solve", "design", "checks") if key in block]) > 1:
            mend = "Keep one. A solve block has its own `checks`, and a design passes every check."
            raise InputError(f"a sweep cannot have both `{asked[0]}` and `{asked[1]}`", where_of(block), mend)
        self.cell: Cell
        if "solve" in block:
            self.cell = SolveCell(job, library, self.grid, Goal.read(reader, job, read_block("solve", block["solve"])))
        elif "design" in block:
            self.cell = DesignCell(job, library, self.grid, Search.read(reader, read_block("design", block["design"])))
        else:
            self.cell = CheckCell(Space(job, library, self.grid.axes), texts(block, "checks"), "show" in block)
        require_within_limit(self.grid.size * self.cell.cost, where_of(block))
        space = self.cell.space
        varied = [part for axis in self.grid.axes for part in (axis, *axis.joined)]
        leading = [*map(axis_column, varied), *self.cell.columns]
        run = {part for check in space.sample.all_checks for part in (check.id, check.id.rpartition(".")[2])}
        self._ratios = space.select(name for name in texts(block, "show") if name in run)
        named = read_measures(book, [name for name in texts(block, "show") if name not in run], job.units)
        taken = {column.name for column in leading}
        self._measures = list({m.name: m for m in (*self.cell.measures, *named) if m.name not in taken}.values())
        self.shown = [ResultColumn(m.name, m.unit.text) for m in self._measures] + [
            ResultColumn(id_) for id_ in self._ratios
        ]
        self.columns: list[ResultColumn] = leading + self.shown
        reads = [read for measure in self._measures for read in measure.reads(space.sample.resolver)]
        self.notes: list[str] = [*self.cell.notes, *self._lacking(space.sample), *space.warnings(reads)]
        self._kept: list[Block] | None = None
        self._tally: Array | None = None

    def blocks(self) -> Iterator[Block]:
        """Some thousands of rows at a time, as one array for each of `columns`."""
        if self._kept is not None:
            yield from self._kept
            return
        kept: list[Block] = []
        tally = np.zeros(len(VERDICTS), dtype=np.int64)
        for numbers in self.cell.space.stretches(self.grid.size, self.cell.at_once):
            block, verdict = self._block(numbers)
            tally += np.bincount(verdict, minlength=len(VERDICTS))
            if self.grid.size <= _KEPT_CELLS:
                kept.append(block)
            if self._progress:
                self._progress(int(numbers[-1]) + 1, self.grid.size)
            yield block
        self._kept, self._tally = kept or None, tally

    def table(self) -> dict[str, Array]:
        """Each column by name, as an array in the shape of the grid and in the column's unit."""
        parts = zip(*self.blocks(), strict=True)
        return {c.name: np.concatenate(p).reshape(self.grid.shape) for c, p in zip(self.columns, parts, strict=True)}

    def rows(self) -> Iterator[dict[str, Any]]:
        names = [column.name for column in self.columns]
        for block in self.blocks():
            for row in zip(*(values.tolist() for values in block), strict=True):
                yield dict(zip(names, row, strict=True))

    @property
    def has_verdicts(self) -> bool:
        return VERDICT in self.columns

    @property
    def counts(self) -> dict[str, int]:
        """Cells by verdict. With no checks, a cell is `computed` if it has every value."""
        if self._tally is None:
            for _ in self.blocks():
                pass
        assert self._tally is not None
        labels = [label if self.has_verdicts or label != "pass" else "computed" for label in VERDICTS]
        return {label: int(count) for label, count in zip(labels, self._tally, strict=True) if count}

    @property
    def exit_status(self) -> int:
        return exit_status_of("pass" if verdict == "computed" else verdict for verdict in self.counts)

    def require_writable(self, path: Path) -> None:
        """Refuse a format that cannot hold this sweep, before any work is done."""
        require_format(path, (*TABLE_FORMATS, *PLOT_FORMATS), self.grid.size)
        if path.suffix.lower() in PLOT_FORMATS:
            from frprules.study.plots import plan_plot

            plan_plot(self)

    def save(self, path: str | os.PathLike[str]) -> Path:
        """Write a table (.csv, .xlsx) or a plot (.png, .svg)."""
        path = Path(path)
        self.require_writable(path)
        if path.suffix.lower() in PLOT_FORMATS:
            from frprules.study.plots import save_plot

            save_plot(self, path)
        else:
            write_table(path, self.columns, self.blocks(), [self.title, self.document, *self.notes])
        return path

    def _block(self, numbers: Array) -> tuple[Block, Array]:
        filled = self.cell.fill(self.grid.columns(numbers), len(numbers))
        cases, verdict = filled.cases, filled.verdict
        shown = [_measured(measure, cases, filled.empty) for measure in self._measures]
        ratios = {check.id: check.ratio for check in cases.all_checks} if self._ratios else {}
        shown += [np.where(filled.empty, np.nan, ratios.get(check, np.nan)) for check in self._ratios]
        if not self.has_verdicts:
            gaps = np.any([values == "" if values.dtype == object else np.isnan(values) for values in shown], axis=0)
            verdict = np.where(filled.empty, IMPOSSIBLE, np.where(gaps, Status.INCOMPLETE, Status.PASS))
        placed = zip(self.grid.axes, self.grid.positions(numbers), strict=True)
        inputs = [axis_values(part, positions) for axis, positions in placed for part in (axis, *axis.joined)]
        return [*inputs, *filled.values, *shown], verdict

    def _lacking(self, sample: Cases) -> Iterator[str]:
        for measure in self._measures:
            outcome = measure.of(sample.resolver)
            if outcome.is_void:
                yield f"{measure.name} has no value. {explain(outcome.problems)}"


def _measured(measure: Measure, cases: Cases, empty: Array) -> Array:
    values = np.where(empty, np.nan, measure.of(cases.resolver).value)
    if measure.choices:
        return words(measure.choices, np.nan_to_num(values, nan=-1).astype(int))
    return values / measure.unit.factor


def sweep(
    job: JobSource,
    *,
    rules: Folders = None,
    progress: Progress | None = None,
    vary: Mapping[str, Any] | None = None,
    show: Sequence[str] | str | None = None,
    checks: Sequence[str] | str | None = None,
    solve: Mapping[str, Any] | None = None,
    design: Mapping[str, Any] | None = None,
    plot: Mapping[str, Any] | None = None,
) -> Sweep:
    """Set up the job's `sweep` block. The keywords stand in for its keys."""
    job, library = open_job(job, rules)
    changes = {"vary": vary, "show": show, "checks": checks, "solve": solve, "design": design, "plot": plot}
    return Sweep(job, library, block_of(job, "sweep", changes), progress)
