"""frprules lint"""

from __future__ import annotations

from pathlib import Path

import click

from frprules.authoring.lineage import what_users_replace
from frprules.authoring.lint import lint_books
from frprules.cli.console import say
from frprules.cli.options import rules_option
from frprules.report.figure_faults import figure_faults
from frprules.rulebook import load_library


@click.command("lint")
@click.option("--code", "codes", multiple=True, metavar="ID", help="Lint only this edition. May be repeated.")
@rules_option
def command(codes: tuple[str, ...], rules: tuple[Path, ...]) -> None:
    """Check rule files: units, graph, conditions and examples.

    It finds formulas whose dimensions disagree, cycles, gaps and overlaps between conditions, dead rules, stale
    citations and locks, what is replaced or amended without saying so, and examples that are lacking or fail.
    With --rules it lints that folder, and notes what its rules replace.

    \b
    Examples:
      frprules lint --rules county
      frprules lint --code aci-440.11-22
    """
    library = load_library(rules)
    linted = lint_books(library, codes)
    can_run = all(finding.kind != "cycle" for finding in linted.findings)
    findings = [*linted.findings, *figure_faults(library, linted.books if can_run else ())]
    for line in what_users_replace(linted.books):
        say(f"note: {line}")
    for finding in findings:
        say(str(finding))
    say(f"{len(findings)} finding{'s' * (len(findings) > 1)}." if findings else "No findings.")
    raise SystemExit(1 if findings else 0)
