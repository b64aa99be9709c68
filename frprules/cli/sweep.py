"""frprules sweep"""

from __future__ import annotations

import math
from itertools import islice
from pathlib import Path
from typing import Any

import click

from frprules.cli import studies
from frprules.cli.console import say, say_table, say_wrapped
from frprules.cli.options import PATH, rules_option
from frprules.cli.progress import progress_bar
from frprules.job import read_job
from frprules.study import sweep
from frprules.study.blocks import block_of
from frprules.study.cells import RATIO
from frprules.units import format_number, format_ratio

_SHOWN_ROWS = 200


@click.command("sweep")
@click.argument("path", metavar="JOB", type=PATH)
@studies.vary_option
@studies.show_option
@studies.checks_option
@studies.least_option
@studies.greatest_option
@studies.between_option
@studies.each_option
@click.option("--design", is_flag=True, help="Put the winner of the job's `design:` block in each cell.")
@click.option("-x", metavar="NAME", help="The input along the plot's horizontal axis.")
@click.option("-y", multiple=True, metavar="NAME", help="A column to plot. May be repeated.")
@click.option(
    "-o",
    "--output",
    "outputs",
    multiple=True,
    type=PATH,
    metavar="FILE",
    help="Write a table (.csv .xlsx) or a plot (.png .svg). May be repeated.",
)
@rules_option
def command(
    path: Path,
    vary: tuple[str, ...],
    show: tuple[str, ...],
    checks: tuple[str, ...],
    least: str | None,
    greatest: str | None,
    between: str | None,
    each: bool,
    design: bool,
    x: str | None,
    y: tuple[str, ...],
    outputs: tuple[Path, ...],
    rules: tuple[Path, ...],
) -> None:
    """Run a grid of inputs to a table or a plot.

    The options stand in for the job's `sweep:` block. The exit status is that of the worst cell.

    \b
    Examples:
      frprules sweep span-table.yaml -o spans.xlsx -o spans.png
      frprules sweep slab.yaml --vary "l=10 ft .. 24 ft step 1 ft" --vary "h=6 in .. 12 in step 1 in" -o map.svg
      frprules sweep slab.yaml --vary "h=6 in .. 12 in step 1 in" --vary "q_L=40 psf, 100 psf" --greatest l
      frprules sweep slab.yaml --vary "f_c=4 ksi, 5 ksi, 6 ksi" --show phi_M_n --check none
    """
    job = read_job(path)
    own = job.studies.get("sweep", {}).get("solve")
    goal = {"least": least, "greatest": greatest, "between": between, "checks": studies.listed(checks), "each": each}
    solve = {key: value for key, value in goal.items() if value}
    if isinstance(own, dict) and not (least or greatest):
        solve = own | solve
    solving = least or greatest or between or each or own
    with progress_bar("Sweeping") as progress:
        grid = sweep(
            job,
            rules=rules,
            progress=progress,
            vary=studies.read_varied(vary),
            show=studies.listed(show),
            checks=None if solving else studies.listed(checks),
            solve=solve if solving else None,
            design=block_of(job, "design", {}) if design else None,
            plot={key: value for key, value in (("x", x), ("y", list(y))) if value} or None,
        )
        for output in outputs:
            grid.require_writable(output)
        for output in outputs:
            grid.save(output)
        counts = grid.counts
        rows = [] if outputs else list(islice(grid.rows(), _SHOWN_ROWS))
    if rows:
        cells = [[_shown(name, value) for name, value in row.items()] for row in rows]
        say_table([column.header for column in grid.columns], cells)
        say(f"These are the first {len(rows)} rows; -o writes them all.\n" if grid.grid.size > len(rows) else "")
    say(studies.count_line("cells", counts))
    for note in grid.notes:
        say_wrapped(note, "Note: ")
    for output in outputs:
        say(f"Wrote {output}")
    raise SystemExit(grid.exit_status)


def _shown(name: str, value: Any) -> str:
    if isinstance(value, str):
        return value
    return "" if math.isnan(value) else format_ratio(value) if name == RATIO.name else format_number(value, 6)
