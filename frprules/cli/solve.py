"""frprules solve"""

from __future__ import annotations

from pathlib import Path

import click

from frprules.cli import studies
from frprules.cli.console import say, say_table, say_wrapped
from frprules.cli.options import (
    PATH,
    brief_option,
    detail_option,
    firm_option,
    json_option,
    report_option,
    rules_option,
)
from frprules.cli.progress import progress_bar
from frprules.cli.summary import other_warnings, say_deviations
from frprules.study import Solution, solve
from frprules.study.solving import END_OF_RANGE
from frprules.units import format_ratio

_SHOWN_STRETCHES = 6
_LIMITS = {
    END_OF_RANGE: "This is the end of the range that was searched, and no check's limit.",
    "impossible": "Beyond it the member cannot exist.",
}


@click.command("solve")
@click.argument("job", type=PATH)
@studies.least_option
@studies.greatest_option
@studies.between_option
@studies.checks_option
@studies.each_option
@report_option
@detail_option
@brief_option
@firm_option
@json_option
@rules_option
def command(
    job: Path,
    least: str | None,
    greatest: str | None,
    between: str | None,
    checks: tuple[str, ...],
    each: bool,
    outputs: tuple[Path, ...],
    detail: str | None,
    brief: bool,
    firm: Path | None,
    as_json: bool,
    rules: tuple[Path, ...],
) -> None:
    """Find the least or greatest value of one input that passes.

    The options stand in for the job's `solve:` block. The exit status is that of the checks asked for.

    \b
    Examples:
      frprules solve slab.yaml --greatest l
      frprules solve slab.yaml --least h --between "5 in .. 12 in step 0.25 in" -o slab.pdf
      frprules solve slab.yaml --least A_f --check deflection-live --check deflection-long-term
      frprules solve slab.yaml --greatest s --each
    """
    with progress_bar("Solving") as progress:
        found = solve(
            job,
            rules=rules,
            progress=progress,
            least=least,
            greatest=greatest,
            between=between,
            checks=studies.listed(checks),
            each=each or None,
        )
    written = studies.save_reports(found.checked, outputs, brief, detail, firm)
    studies.conclude(found, _say_solution, as_json, written)


def _say_solution(found: Solution) -> None:
    answer, searched = found.answer, " to ".join(found.searched)
    if found.checked is None:
        say(f"No value of {found.name} from {searched} passes the checks asked for.", status=answer.verdict)
    else:
        say(f"{found.sense.capitalize()} {found.name} = {answer.value}", status=answer.verdict)
        say(_LIMITS.get(answer.limited_by, f"Limited by {answer.limited_by}."))
        stretches = [" to ".join(dict.fromkeys(ends)) for ends in found.passing]
        stretches[_SHOWN_STRETCHES:] = ["and more"] if stretches[_SHOWN_STRETCHES:] else []
        say_wrapped(f"Searched {searched}. The checks that were made are met for: {'; '.join(stretches)}.")
        say()
        rows = [
            [
                c.id,
                format_ratio(float(c.ratio)).replace("NaN", ""),
                c.status,
                "" if c.id in found.checks else "left out",
            ]
            for c in found.checked.checks
        ]
        say_table(["Check", "Ratio", "Status", "Note"], rows, [row[2].replace("pass", "") for row in rows])
    if found.each:
        say()
        rows = [[check, one.value or "none", one.verdict, one.limited_by] for check, one in found.each.items()]
        say_table(["By itself", f"{found.sense.capitalize()} {found.name}", "Status", "Limited by"], rows)
    for warning in other_warnings(found.checked) if found.checked else ():
        say_wrapped(warning, "Warning: ")
    for check, reason in found.unmade.items():
        say_wrapped(f"{check}: {reason}", "Could not be made: ", status="incomplete")
    if found.checked:
        say_deviations(found.checked)
    if found.checked and found.checked.verdict != "pass":
        say(f"\nWith all its checks, the member's verdict is {found.checked.verdict.upper()}.")
