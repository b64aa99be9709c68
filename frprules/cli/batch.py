"""frprules batch"""

from __future__ import annotations

import math
from functools import lru_cache
from pathlib import Path

import click

from frprules.cli.console import say, say_errors, say_table, say_wrapped
from frprules.cli.options import PATH, brief_option, detail_option, firm_option, require_report_names, rules_option
from frprules.cli.progress import progress_bar
from frprules.cli.reports import each_option, write_report, write_separately
from frprules.cli.studies import count_line, show_option
from frprules.job.record import require_package_size
from frprules.study import Batch, batch
from frprules.study.rows_results import BAD_ROW
from frprules.study.tables import TABLE_FORMATS, require_format
from frprules.units import format_ratio

_NAMED_ROWS = 8


@click.command("batch")
@click.argument("job", type=PATH)
@click.argument("schedule", type=PATH)
@click.option("-o", "--output", "outputs", multiple=True, type=PATH, metavar="FILE", help="Results: .csv or .xlsx.")
@click.option(
    "--package",
    "packages",
    multiple=True,
    type=PATH,
    metavar="FILE",
    callback=require_report_names,
    help="One report of all the members.",
)
@each_option
@click.option("--sheet", metavar="NAME", help="The workbook's sheet that holds the schedule.")
@click.option("--encoding", metavar="NAME", help="A CSV file's code page, if not Unicode or Windows-1252: cp1251, gbk.")
@click.option("--ignore", multiple=True, metavar="HEADING", help="A column that is no input. May be repeated.")
@show_option
@brief_option
@detail_option
@firm_option
@rules_option
def command(
    job: Path,
    schedule: Path,
    outputs: tuple[Path, ...],
    packages: tuple[Path, ...],
    each: Path | None,
    sheet: str | None,
    encoding: str | None,
    ignore: tuple[str, ...],
    show: tuple[str, ...],
    brief: bool,
    detail: str | None,
    firm: Path | None,
    rules: tuple[Path, ...],
) -> None:
    """Check a CSV or xlsx schedule, with a member a row, or with rows of forces for each mark.

    JOB gives all that the schedule does not. A bad row is reported, the rest still run, and the exit status is 2.

    \b
    Examples:
      frprules batch slab.yaml schedule.csv -o results.xlsx
      frprules batch slab.yaml slabs.xlsx --sheet "Level 2" --ignore Grid -o results.csv --package slabs.pdf
    """
    for output in outputs:
        require_format(output, TABLE_FORMATS, 0)
    with progress_bar("Checking") as progress:
        done = batch(
            job,
            schedule,
            rules=rules,
            progress=progress,
            sheet=sheet,
            encoding=encoding,
            ignore=ignore,
            show=show,
            for_package=bool(packages),
        )
    say_errors(error for row in done.rows for error in row.errors)
    for output in outputs:
        done.save(output)
    _say_results(done)
    for output in outputs:
        say(f"Wrote {output}")
    bad = [str(row.number) for row in done.rows if row.verdict == BAD_ROW]
    lacking = f", without these rows, which could not be read: {', '.join(bad)}" if bad else ""
    if packages:
        require_package_size(len(done.titles))
        write_report(done.each_checked(), packages, brief=brief, detail=detail, firm=firm)
    for package in packages:
        say(f"Wrote {package}{lacking}")
    if each:
        say(write_separately(done.each_checked(), done.titles, each, brief=brief, detail=detail, firm=firm) + lacking)
    raise SystemExit(done.exit_status)


@lru_cache(maxsize=256)
def _by_reason(unchecked: tuple[str, ...]) -> list[str]:
    checks: dict[str, list[str]] = {}
    for check, _, reason in (text.partition(": ") for text in unchecked):
        checks.setdefault(reason, []).append(check)
    return [f"{', '.join(ids)}: {reason}" for reason, ids in checks.items()]


def _say_results(done: Batch) -> None:
    rows = [
        [
            str(row.number),
            row.mark,
            row.verdict + (" with deviations" if row.deviations else ""),
            row.governing,
            "" if math.isnan(row.ratio) else format_ratio(row.ratio),
            row.combination,
        ]
        for row in done.rows
    ]
    header = ["Row", "Mark", "Verdict", "Governing", "Ratio"] + ["Combination"] * any(row[-1] for row in rows)
    statuses = [{"pass": "", BAD_ROW: "fail"}.get(row.verdict, row.verdict) for row in done.rows]
    say_table(header, (row[: len(header)] for row in rows), statuses)
    say()
    for note in done.notes:
        say_wrapped(note, "Note: ")
    remarks: dict[tuple[str, str], list[str]] = {}
    for row in done.rows:
        for remark in [
            *(("Not checked", text) for text in _by_reason(row.unchecked)),
            *(("Warning", w) for w in row.warnings),
        ]:
            remarks.setdefault(remark, []).append(str(row.number))
    for (kind, text), numbers in remarks.items():
        named = ", ".join(numbers[:_NAMED_ROWS]) + (" and more" if numbers[_NAMED_ROWS:] else "")
        say_wrapped(f"{text} (row{'s' * (len(numbers) > 1)} {named})", f"{kind}: ")
    say(count_line("rows", done.counts))
