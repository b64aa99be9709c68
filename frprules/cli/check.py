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
from frprules.cli.summary import say_summary
from frprules.job import exit_status_of, package_record
from frprules.job.record import require_package_size


@click.command("check")
@click.argument("jobs", metavar="JOB...", nargs=-1, required=True, type=PATH)
@report_option
@detail_option
@brief_option
@firm_option
@json_option
@rules_option
def command(
    jobs: tuple[Path, ...],
    outputs: tuple[Path, ...],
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
    if outputs:
        from frprules.report import save_each

        save_each(calculations, outputs, brief=brief, detail=detail, firm=firm)
    if as_json:
        records = [calculation.to_dict() for calculation in calculations]
        say_json(records[0] if len(records) == 1 else package_record(records))
    else:
        for position, calculation in enumerate(calculations):
            if position:
                say()
            say_summary(calculation)
        for output in outputs:
            say(f"Wrote {output}")
    raise SystemExit(exit_status_of(calculation.verdict for calculation in calculations))
