"""batch: a job as the template, and a schedule of members."""

from __future__ import annotations

import math
import os
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from frprules.errors import InputError, raise_all
from frprules.job import CheckedJob, JobSource, exit_status_of, open_job
from frprules.job.record import require_package_size
from frprules.rulebook import Folders, Library
from frprules.schedule import Schedule, read_schedule
from frprules.schedule.header import ways_out
from frprules.schedule.worksheet import place_of
from frprules.study.measures import Measure, read_measures
from frprules.study.rows import ReadMember, Template
from frprules.study.rows_arrays import check_members
from frprules.study.rows_results import BAD_ROW, MemberResult
from frprules.study.space import Progress
from frprules.study.tables import TABLE_FORMATS, ResultColumn, require_format, write_table

_BAD_INPUT = 2
_NAMED_MARKS = 20


@dataclass(frozen=True)
class Batch:
    title: str
    rows: tuple[MemberResult, ...]
    notes: tuple[str, ...]
    headings: tuple[str, ...]
    shown: tuple[Measure, ...]
    library: Library = field(repr=False)

    @property
    def counts(self) -> dict[str, int]:
        return dict(Counter(row.verdict for row in self.rows))

    @property
    def exit_status(self) -> int:
        return _BAD_INPUT if BAD_ROW in self.counts else exit_status_of(self.counts)

    def checked(self) -> list[CheckedJob]:
        """The full calculation of each row that could be read."""
        return list(self.each_checked())

    def each_checked(self) -> Iterator[CheckedJob]:
        """The same, one at a time."""
        return (CheckedJob(job, self.library) for row in self.rows if (job := row.job))

    @property
    def titles(self) -> list[str]:
        """Of the rows that could be read."""
        return [row.mark or f"Row {row.number}" for row in self.rows if row.verdict != BAD_ROW]

    def save(self, path: str | os.PathLike[str]) -> Path:
        """Write the results as .csv or .xlsx."""
        path, rows = Path(path), self.rows
        require_format(path, TABLE_FORMATS, len(rows))
        checks = dict.fromkeys(check for row in rows for check in row.ratios)
        table: list[tuple[ResultColumn, Sequence[float | str]]] = [
            (ResultColumn("row"), [float(row.number) for row in rows]),
            (ResultColumn("mark"), [row.mark for row in rows]),
            (ResultColumn("verdict"), [row.verdict for row in rows]),
            (ResultColumn("governing"), [row.governing for row in rows]),
            (ResultColumn("ratio"), [row.ratio for row in rows]),
            *((ResultColumn(heading), [row.cells.get(heading, "") for row in rows]) for heading in self.headings),
            *((ResultColumn(check), [row.ratios.get(check, math.nan) for row in rows]) for check in checks),
            *(
                (
                    ResultColumn(m.name, m.unit.text),
                    [row.values.get(m.name, "" if m.choices else math.nan) for row in rows],
                )
                for m in self.shown
            ),
            (ResultColumn("errors"), ["; ".join(" ".join(str(e).split()) for e in row.errors) for row in rows]),
            (ResultColumn("not checked"), [" ".join(row.unchecked) for row in rows]),
            (ResultColumn("warnings"), [" ".join(row.warnings) for row in rows]),
            (ResultColumn("combination"), [row.combination for row in rows]),
            (ResultColumn("deviations"), [" ".join(map(str, row.deviations)) for row in rows]),
        ]
        block = [np.array(cells, dtype=object if isinstance(cells[0], str) else float) for _, cells in table]
        write_table(path, [column for column, _ in table], [block], [self.title, *self.notes])
        return path

    def save_package(
        self,
        path: str | os.PathLike[str],
        *,
        brief: bool = False,
        detail: str | None = None,
        firm: str | os.PathLike[str] | None = None,
        progress: Progress | None = None,
    ) -> Path:
        """Write one report of all the rows that could be read."""
        from frprules.report import save

        require_package_size(len(self.titles))
        return save(self.each_checked(), path, brief=brief, detail=detail, firm=firm, progress=progress)

    def save_reports(
        self,
        pattern: str | os.PathLike[str],
        *,
        brief: bool = False,
        detail: str | None = None,
        firm: str | os.PathLike[str] | None = None,
        progress: Progress | None = None,
    ) -> list[Path]:
        """Write one report for each, named by its mark: PDFs in a folder, or as in `reports/{name}.docx`."""
        from frprules.report.separate import save_separately

        jobs, names = self.each_checked(), self.titles
        return save_separately(jobs, pattern, names=names, brief=brief, detail=detail, firm=firm, progress=progress)


def batch(
    job: JobSource,
    schedule: str | os.PathLike[str],
    *,
    rules: Folders = None,
    progress: Progress | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
    ignore: Collection[str] = (),
    show: Sequence[str] = (),
    for_package: bool = False,
) -> Batch:
    """Check each row of a CSV or xlsx schedule. A row that cannot be read is a result too, with its errors.

    With `for_package`, a schedule too long for one package is refused before any row is checked.
    """
    job, library = open_job(job, rules)
    template = Template(job, library)
    shown = read_measures(template.book, show, job.units)
    read = read_schedule(
        Path(schedule), job, library, sheet=sheet, encoding=encoding, ignore=ignore, job_has_commas=template.has_commas
    )
    if for_package:
        require_package_size(len(read.members))
    template.require_sound([name for _, column in read.columns for name in column.names])
    members = [template.read(member) for member in read.members]
    results: dict[ReadMember, MemberResult] = {}
    for member, result in check_members(template, members, shown):
        results[member] = result
        if progress:
            progress(len(results), len(members))
    raise_all(_unused_columns(read, results))
    rows = tuple(results[member] for member in members)
    marks = Counter(row.mark for row in rows if row.mark)
    twice = [f"The mark {mark} stands in {count} rows." for mark, count in marks.items() if count > 1]
    twice[_NAMED_MARKS:] = ["More marks stand in several rows."] if twice[_NAMED_MARKS:] else []
    headings = tuple(dict.fromkeys(c.heading for _, c in read.columns if c.role != "mark"))
    if any(member.lists for member in read.members):  # A member's many rows of forces do not fit in its one result.
        headings = tuple(heading for heading in headings if any(heading in row.cells for row in rows))
    return Batch(job.title or template.book.member.title, rows, (*read.notes, *twice), headings, shown, library)


def _unused_columns(schedule: Schedule, results: dict[ReadMember, MemberResult]) -> Iterator[InputError]:
    """A column that changes nothing was meant as something else, whose value the template then gives."""
    if not any(result.unused for result in results.values()):
        return
    used: dict[tuple[int, str], bool] = {}
    for read, result in results.items():
        for name, one in read.values.items() if result.verdict != BAD_ROW else ():
            column = read.member.sources[one.source][1]
            key = column.position, column.heading
            used[key] = used.get(key, False) or name not in result.unused
    for line, column in schedule.columns:
        if not used.pop((column.position, column.heading), True):
            cause = f"the column `{column.heading}` gives {', '.join(column.names)}, which no check of any row uses"
            mend = f"{schedule.headings.offer_for(column.heading, column.names)} {ways_out(column.heading)}".strip()
            yield InputError(cause, place_of(schedule.place, line, column.position), mend)
