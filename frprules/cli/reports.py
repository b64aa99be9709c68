"""Writing the reports of several members, for `check` and `batch`."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from pathlib import Path

import click

from frprules.cli.progress import progress_bar
from frprules.job import CheckedJob


def _pattern(ctx: click.Context, param: click.Parameter, pattern: str | None) -> Path | None:
    if pattern is None:
        return None
    from frprules.report.separate import read_pattern

    return read_pattern(pattern)


each_option = click.option(
    "--each",
    metavar="PATTERN",
    callback=_pattern,
    help="Write one report for each member: a folder for PDFs, or a name such as 'reports/{name}.docx'.",
)


def write_report(
    jobs: Iterable[CheckedJob], outputs: Sequence[Path], *, brief: bool, detail: str | None, firm: Path | None
) -> None:
    """One report of all the jobs, in each of the files."""
    if outputs:
        from frprules.report.formats import save_each

        with progress_bar("Writing") as progress:
            save_each(jobs, outputs, brief=brief, detail=detail, firm=firm, progress=progress)


def write_separately(
    jobs: Iterable[CheckedJob], names: Sequence[str], each: Path, *, brief: bool, detail: str | None, firm: Path | None
) -> str:
    """What `--each` asks for; and a line that says what was written."""
    from frprules.report.separate import save_separately

    with progress_bar("Writing") as progress:
        paths = save_separately(jobs, each, names=names, brief=brief, detail=detail, firm=firm, progress=progress)
    return f"Wrote {len(paths)} report{'s' * (len(paths) != 1)} in {each.parent}"
