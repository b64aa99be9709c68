"""frprules design"""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

import click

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
from frprules.cli.studies import assignments, conclude, count_line, listed, read_varied, save_reports, vary_option
from frprules.cli.summary import say_summary
from frprules.study import Candidate, Design, design
from frprules.units import format_ratio


@click.command("design")
@click.argument("job", type=PATH)
@vary_option
@click.option("--minimize", multiple=True, metavar="EXPR", help="A quantity or a cost. Repeat in order of priority.")
@report_option
@detail_option
@brief_option
@firm_option
@json_option
@rules_option
def command(
    job: Path,
    vary: tuple[str, ...],
    minimize: tuple[str, ...],
    outputs: tuple[Path, ...],
    detail: str | None,
    brief: bool,
    firm: Path | None,
    as_json: bool,
    rules: tuple[Path, ...],
) -> None:
    """Find the least design that passes every check.

    It searches the whole grid of the job's `design:` block. If nothing passes, it shows the nearest miss and writes
    no report.

    \b
    Examples:
      frprules design slab-design.yaml -o slab.pdf
      frprules design slab-design.yaml --minimize "b*h + 40*A_f"
      frprules design slab.yaml --vary "h=6 in .. 10 in step 0.5 in" --vary "bar=No. 4, No. 5" --minimize h
    """
    with progress_bar("Searching") as progress:
        found = design(job, rules=rules, progress=progress, vary=read_varied(vary), minimize=listed(minimize))
    written = save_reports(found.winner, outputs, brief, detail, firm)
    conclude(found, _say_design, as_json, written)


def _say_design(found: Design) -> None:
    say(count_line("candidates", found.counts))
    if miss := found.nearest_miss:
        say("No candidate passes every check.", status=miss.checked.verdict)
        say_wrapped(assignments(miss.chosen), "Nearest miss: ")
        say_wrapped(", ".join(miss.in_the_way) or "no check applies", "In the way: ")
        say("Ways out:" if miss.ways_out else "Widen the ranges under `vary`.")
        for line in miss.ways_out:
            say_wrapped(line, "  - ")
    else:
        say_wrapped(assignments(found.chosen), "Design: ", status="pass")
        say_wrapped(assignments(found.minimized), "Minimized: ")
    if found.runners_up:
        _say_candidates("Runners-up", found.runners_up)
    if len(found.trade) > 1:
        _say_candidates("Trade between {} and {}".format(*found.minimized), found.trade)
    elif found.trade:
        say("\nNo trade: more {} does not save any {}.".format(*found.minimized))
    say()
    say_summary(found.checked)


def _say_candidates(title: str, candidates: Sequence[Candidate]) -> None:
    say(f"\n{title}:")
    rows = [one.chosen | {k: v for k, v in one.values.items() if k not in one.chosen} for one in candidates]
    ends = [[one.governing or "", "" if one.ratio is None else format_ratio(one.ratio)] for one in candidates]
    say_table([*rows[0], "Governing", "Ratio"], [[*row.values(), *end] for row, end in zip(rows, ends, strict=True)])
