"""frprules check"""

from __future__ import annotations

from pathlib import Path

import click

from frprules.api import check
from frprules.cli.console import say, say_json
from frprules.cli.options import (
    PATH,
    brief_option,
    detail_option,
    firm_option,
    json_option,
    report_option,
    rules_option,
)
from frprules.cli.reports import each_option, write_report, write_separately
from frprules.cli.summary import say_summary
from frprules.job import exit_status_of, package_record
from frprules.job.record import require_package_size


@click.command("check")
@click.argument("jobs", metavar="JOB...", nargs=-1, required=True, type=PATH)
@report_option
@each_option
@detail_option
@brief_option
@firm_option
@json_option
@rules_option
def command(
    jobs: tuple[Path, ...],
    outputs: tuple[Path, ...],
    each: Path | None,
    detail: str | None,
    brief: bool,
    firm: Path | None,
    as_json: bool,
    rules: tuple[Path, ...],
) -> None:
    """Check a member, and write its calculation.

    Several jobs make one package with one index.

    \b
    Examples:
      frprules check slab.yaml
      frprules check slab.yaml -o slab.pdf -o slab.docx
      frprules check slab.yaml beam.yaml -o package.pdf --firm firm.yaml
    """
    if outputs:
        require_package_size(len(jobs))
    calculations = [check(job, rules=rules) for job in jobs]
    write_report(calculations, outputs, brief=brief, detail=detail, firm=firm)
    written = [f"Wrote {output}" for output in outputs]
    if each:
        names = [job.stem for job in jobs]
        written.append(write_separately(calculations, names, each, brief=brief, detail=detail, firm=firm))
    if as_json:
        records = [calculation.to_dict() for calculation in calculations]
        say_json(records[0] if len(records) == 1 else package_record(records))
    else:
        for position, calculation in enumerate(calculations):
            if position:
                say()
            say_summary(calculation)
        for line in written:
            say(line)
    raise SystemExit(exit_status_of(calculation.verdict for calculation in calculations))
